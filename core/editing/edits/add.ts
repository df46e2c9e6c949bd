// Drawing: nodes and members, one at a time.
import { distance, position, type Vector3 } from '../../model/geometry';
import { idSequence } from '../../model/ids';
import { tidy } from '../../model/lists';
import type { Member, Model, Node } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import { materialPresets, presetNamed, sectionPresets } from '../presets';

export interface Added {
  readonly model: Model;
  readonly id: string;
}
export type MemberProperties = Partial<Omit<Member, 'id' | 'from' | 'to'>>;

export function pointAt([x, y, z]: Vector3, kind: Model['kind']): Omit<Node, 'id'> {
  return kind === 'plane' && y === 0 ? { x: tidy(x), z: tidy(z) } : { x: tidy(x), y: tidy(y), z: tidy(z) };
}

export const nodeAt = (id: string, point: Vector3, kind: Model['kind']): Node => ({ id, ...pointAt(point, kind) });

/** The node at this point: the one already there, or a new one. */
export function addNode(model: Model, point: Vector3): Added {
  const tolerance = drawingTolerance(model);
  const there = model.nodes.find((node) => distance(position(node), point) <= tolerance);
  if (there) return { model, id: there.id };
  const id = idSequence(model.nodes, 'n')();
  return { model: { ...model, nodes: [...model.nodes, nodeAt(id, point, model.kind)] }, id };
}

/** A model with no section or no material gets a steel one, so that a first member can be drawn at once. */
export function withStarterProperties(model: Model): Model {
  const { sections, materials, units } = model;
  if (sections.length && materials.length) return model;
  return {
    ...model,
    sections: sections.length ? sections : [presetNamed(sectionPresets(units), 'H400x200x8x13')],
    materials: materials.length ? materials : [presetNamed(materialPresets(units), 'Steel')],
  };
}

/**
 * The member between two different nodes: the one already there, or a new one.
 * A section or material that is not given, or not in the model, is the last member's.
 */
export function addMember(model: Model, from: string, to: string, properties: MemberProperties = {}): Added {
  const there = model.members.find((m) => (m.from === from && m.to === to) || (m.from === to && m.to === from));
  if (there) return { model, id: there.id };
  const ready = withStarterProperties(model);
  const choose = (field: 'section' | 'material'): string => {
    const ids = ready[`${field}s`].map(({ id }) => id);
    return [properties[field], model.members.at(-1)?.[field]].find((id) => id && ids.includes(id)) ?? ids[0];
  };
  const id = idSequence(model.members, 'm')();
  const member = { id, from, to, ...properties, section: choose('section'), material: choose('material') };
  return { model: { ...ready, members: [...model.members, member] }, id };
}
