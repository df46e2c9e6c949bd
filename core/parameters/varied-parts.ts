// The members and areas that a parameter names.
import { findEntries, findFraming } from '../model/find-entries';
import { InputError } from '../model/problems';
import type { AreaSection, Behaviour, Model } from '../model/schema';
import { listsOf, type Property } from './parameters';

/** By their indices. Those that a group or `section:ID` holds but that lack the property are left out. */
export function variedParts(
  model: Model,
  property: Property,
  vary: readonly string[],
): Record<'members' | 'areas', number[]> {
  const lists = listsOf(property);
  if (lists.length > 1) return findFraming(model, vary);
  const own = lists[0] === 'areas' ? 'areas' : 'members';
  for (const name of model.areas.length ? vary.slice(0, 20) : []) {
    const { [own]: found } = findFraming(model, [name]);
    if (found.length === 0)
      throw new InputError({
        code: own === 'areas' ? 'parameters.memberHasNoThickness' : 'parameters.areaHasNoDepth',
        name,
      });
  }
  return { members: [], areas: [], [own]: findEntries(model, own, vary) };
}

/** A change of behaviour would change the mesh, and a study keeps one. */
export function areaCandidates(model: Model, areas: readonly number[], ids: readonly string[]): AreaSection[] {
  const sectionNamed = (id: string): AreaSection => model.areaSections[findEntries(model, 'areaSections', [id])[0]];
  const behaviourOf = ({ behaviour = 'shell' }: AreaSection): Behaviour => behaviour;
  const candidates = ids.map(sectionNamed);
  for (const { id: area, section } of areas.map((at) => model.areas[at])) {
    const other = candidates.find((candidate) => behaviourOf(candidate) !== behaviourOf(sectionNamed(section)));
    if (other) throw new InputError({ code: 'parameters.otherBehaviour', area, section: other.id });
  }
  return candidates;
}
