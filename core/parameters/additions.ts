// Braces and walls that a study adds. They stand in the study's model from the start, with no area and no thickness.
import type { Dof } from '../model/dofs';
import { findEntries } from '../model/find-entries';
import { distance, position, type Vector3 } from '../model/geometry';
import { idClaimer } from '../model/ids';
import { InputError } from '../model/problems';
import type { AreaSection, Member, Model, Section } from '../model/schema';
import { distinctValues, drawingTolerance } from '../model/tolerance';
import type { BraceParameter, Parameter, Property, WallParameter } from './parameters';

/** The nodes of one storey of a bay: foot and head on the side of `from`, and on the side of `to`. */
interface Panel {
  readonly fromFoot: string;
  readonly toFoot: string;
  readonly toHead: string;
  readonly fromHead: string;
}

const nodeNamed = (model: Model, id: string): Model['nodes'][number] =>
  model.nodes[findEntries({ ...model, groups: [] }, 'nodes', [id])[0]];

/**
 * Of the bay that has these nodes at opposite corners, upwards: one for each pair of levels with a node on both its
 * sides. Empty where they are no such corners.
 */
export function bayPanels(model: Model, from: string, to: string): Panel[] {
  const tolerance = drawingTolerance(model);
  const corners = [from, to].map((id) => nodeNamed(model, id));
  const heightOf = (node: Model['nodes'][number]): number => position(node)[2];
  const low = Math.min(...corners.map(heightOf)) - tolerance;
  const high = Math.max(...corners.map(heightOf)) + tolerance;
  const [fromSide, toSide] = corners.map((corner) => {
    const [x, y] = position(corner);
    const isOnSide = ([ownX, ownY, z]: Vector3): boolean =>
      Math.hypot(ownX - x, ownY - y) <= tolerance && z >= low && z <= high;
    // Of two nodes at one place, the one that was named comes first.
    return [corner, ...model.nodes.filter((node) => isOnSide(position(node)))];
  });
  const levels = distinctValues(fromSide.map(heightOf), tolerance).flatMap((z) => {
    const [own, other] = [fromSide, toSide].map((side) =>
      side.find((node) => Math.abs(heightOf(node) - z) <= tolerance),
    );
    return own && other ? [{ z, from: own.id, to: other.id }] : [];
  });
  const reaches =
    levels.length > 1 && levels[0].z <= low + 2 * tolerance && levels[levels.length - 1].z >= high - 2 * tolerance;
  if (!reaches || fromSide.includes(corners[1])) return [];
  return levels
    .slice(1)
    .map((head, at) => ({ fromFoot: levels[at].from, toFoot: levels[at].to, toHead: head.to, fromHead: head.from }));
}

function panelsBetween(model: Model, from: string, to: string): Panel[] {
  const panels = bayPanels(model, from, to);
  if (panels.length === 0) throw new InputError({ code: 'parameters.noBay', from, to });
  return panels;
}

/** The two ends of each brace. They all lean as the line from `from` to `to` does. */
function braceEnds(model: Model, { from, to, eachStorey }: BraceParameter): { from: string; to: string }[] {
  const [start, end] = [from, to].map((id) => position(nodeNamed(model, id)));
  if (!(distance(start, end) > 0)) throw new InputError({ code: 'parameters.braceWithoutLength', from, to });
  if (!eachStorey) return [{ from, to }];
  return panelsBetween(model, from, to).map(({ fromFoot, toFoot, toHead, fromHead }) =>
    start[2] < end[2] ? { from: fromFoot, to: toHead } : { from: fromHead, to: toFoot },
  );
}

/** For each parameter, the indices of the members or the areas that it adds, when the first of each has this index. */
export function addedIndices(model: Model, parameters: readonly Parameter[], member: number, area: number): number[][] {
  return parameters.map((parameter) => {
    if (parameter.property === 'brace') return braceEnds(model, parameter).map(() => member++);
    return parameter.property === 'wall' ? panelsBetween(model, parameter.from, parameter.to).map(() => area++) : [];
  });
}

/** The same in a model that already has them, at the ends of its lists. */
export function standingIndices(model: Model, parameters: readonly Parameter[]): number[][] {
  const counts = addedIndices(model, parameters, 0, 0).map(({ length }) => length);
  const total = (property: Property): number =>
    counts.reduce((sum, count, at) => sum + (parameters[at].property === property ? count : 0), 0);
  return addedIndices(model, parameters, model.members.length - total('brace'), model.areas.length - total('wall'));
}

export function withBracesAlone(model: Model, braces: readonly BraceParameter[]): Model {
  if (braces.length === 0) return model;
  const none: Section = { id: idClaimer(model.sections)('none'), shape: 'general' };
  const claim = idClaimer(model.members);
  const members = braces.flatMap((brace) => {
    const { material } = brace;
    findEntries(model, 'materials', [material]);
    return braceEnds(model, brace).map(({ from, to }): Member => ({
      id: claim('brace'),
      from,
      to,
      section: none.id,
      material,
      type: 'truss',
    }));
  });
  return { ...model, sections: [...model.sections, none], members: [...model.members, ...members] };
}

/** A wall's foot is held along its length in whatever holds both its corners. */
export function withWalls(model: Model, walls: readonly WallParameter[]): Model {
  if (walls.length === 0) return model;
  const none: AreaSection = { id: idClaimer(model.areaSections)('none'), thickness: 0 };
  const claim = idClaimer(model.areas);
  const areas = [...model.areas];
  const edgeSupports = [...model.edgeSupports];
  const heldAt = (id: string): Dof[] => model.supports.flatMap(({ node, fix }) => (node === id ? fix : []));
  for (const { from, to, material } of walls) {
    findEntries(model, 'materials', [material]);
    const panels = panelsBetween(model, from, to);
    for (const { fromFoot, toFoot, toHead, fromHead } of panels)
      areas.push({ id: claim('wall'), nodes: [fromFoot, toFoot, toHead, fromHead], section: none.id, material });
    const [{ fromFoot, toFoot }] = panels;
    const fix = [...new Set(heldAt(fromFoot))].filter((dof) => heldAt(toFoot).includes(dof));
    if (fix.length > 0) edgeSupports.push({ from: fromFoot, to: toFoot, fix });
  }
  return { ...model, areaSections: [...model.areaSections, none], areas, edgeSupports };
}
