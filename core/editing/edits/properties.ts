// Sections, materials and releases, set for many members at once.
import { DOFS, type Dof } from '../../model/dofs';
import { idClaimer } from '../../model/ids';
import { changeEach, withFields } from '../../model/lists';
import type { Member, Model } from '../../model/schema';
import { materialPresets, presetNamed, sectionPresets } from '../presets';

export type Property = 'section' | 'material';
export type End = 'from' | 'to';

function changeMembers(model: Model, ids: ReadonlySet<string>, fields: (member: Member) => Partial<Member>): Model {
  return withFields(model, {
    members: changeEach(model.members, (member) => (ids.has(member.id) ? withFields(member, fields(member)) : member)),
  });
}

/** The model with the section or material of this id: its own, or else the preset. */
export function withPreset(model: Model, property: Property, id: string): Model {
  const list = model[`${property}s`];
  if (list.some((entry) => entry.id === id)) return model;
  const presets = (property === 'section' ? sectionPresets : materialPresets)(model.units);
  return { ...model, [`${property}s`]: [...list, presetNamed<{ id: string }>(presets, id)] };
}

export function assignProperty(model: Model, members: ReadonlySet<string>, property: Property, id: string): Model {
  return changeMembers(withPreset(model, property, id), members, () => ({ [property]: id }));
}

/** Gives the members a copy of this section or material, which can then change without the rest. */
export function assignCopy(model: Model, members: ReadonlySet<string>, property: Property, id: string): Model {
  const list = model[`${property}s`];
  const copy = { ...list.find((entry) => entry.id === id), id: idClaimer(list)(id) };
  return assignProperty({ ...model, [`${property}s`]: [...list, copy] }, members, property, copy.id);
}

export function setRelease(model: Model, members: ReadonlySet<string>, end: End, dof: Dof, released: boolean): Model {
  return changeMembers(model, members, ({ releases = {} }) => {
    const before = releases[end] ?? [];
    if (before.includes(dof) === released) return {};
    const dofs = DOFS.filter((other) => (other === dof ? released : before.includes(other)));
    const changed = withFields(releases, { [end]: dofs.length ? dofs : undefined });
    return { releases: Object.keys(changed).length ? changed : undefined };
  });
}
