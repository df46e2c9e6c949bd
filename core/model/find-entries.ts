import type { Message } from '../presentation/message';
import { nearestName } from '../presentation/phrases';
import { InputError } from './problems';
import { LIST_NOUNS, type Model } from './schema';

type Named = 'members' | 'areas' | 'nodes' | 'links' | 'sections' | 'areaSections' | 'materials';

/** Before a section's id, it names everything that has the section. */
export const BY_SECTION = 'section:';

type Framing = 'members' | 'areas';

/** Before an id that a member and an area share, as numbered ones do, these say which is meant. */
export const QUALIFIERS = { members: 'member:', areas: 'area:' } as const;

export function sharedIds({ members, areas }: Model): Set<string> {
  const ofAreas = new Set(areas.map(({ id }) => id));
  return new Set(ofAreas.size ? members.map(({ id }) => id).filter((id) => ofAreas.has(id)) : []);
}

/** Names that can mean these parts alone. */
export function framingNames(model: Model, parts: Partial<Record<Framing, Iterable<string>>>): string[] {
  const shared = sharedIds(model);
  return (['members', 'areas'] as const).flatMap((list) =>
    Array.from(parts[list] ?? [], (id) => (shared.has(id) ? QUALIFIERS[list] + id : id)),
  );
}

/** The names that stand for several entries of a list, each with their ids. */
export function collectiveNames(model: Model, list: Named): Map<string, string[]> {
  if (list !== 'members' && list !== 'areas' && list !== 'nodes') return new Map();
  const names = new Map<string, string[]>();
  for (const { id, section } of list === 'nodes' ? [] : model[list]) {
    if (!names.get(BY_SECTION + section)?.push(id)) names.set(BY_SECTION + section, [id]);
  }
  if (list !== 'nodes' && model.areas.length) for (const { id } of model[list]) names.set(QUALIFIERS[list] + id, [id]);
  for (const group of model.groups) names.set(group.id, group[list] ?? []);
  return names;
}

/** The members and the areas that these names stand for. A name need be of one of the two alone. */
export function findFraming(model: Model, names: readonly string[]): Record<'members' | 'areas', number[]> {
  const namesIn = (list: 'members' | 'areas'): Set<string> => {
    const collective = [...collectiveNames(model, list)].filter(([, ids]) => ids.length > 0);
    return new Set([...model[list].map(({ id }) => id), ...collective.map(([name]) => name)]);
  };
  const ofAreas = model.areas.length ? namesIn('areas') : new Set();
  const ofMembers = ofAreas.size ? namesIn('members') : new Set();
  return {
    members: findEntries(
      model,
      'members',
      names.filter((name) => ofMembers.has(name) || !ofAreas.has(name)),
    ),
    areas: findEntries(
      model,
      'areas',
      names.filter((name) => ofAreas.has(name)),
    ),
  };
}

/** The same where a member or an area would do, so that an id which they share must be qualified. */
export function findEither(model: Model, names: readonly string[]): Record<Framing, number[]> {
  const shared = sharedIds(model);
  const name = names.find((each) => shared.has(each));
  if (name !== undefined) throw new InputError({ code: 'parameters.memberOrArea', name });
  return findFraming(model, names);
}

/** The entries that these names stand for. A name that is no member's, area's or node's may be a group's, or `section:ID`. */
export function findEntries(model: Model, list: Named, names: readonly string[]): number[] {
  const index = new Map(model[list].map(({ id }, at) => [id, at]));
  const hasGroups = list === 'members' || list === 'areas' || list === 'nodes';
  const groups = names.every((name) => index.has(name)) ? new Map<string, string[]>() : collectiveNames(model, list);
  const unknown = names.filter((name) => !index.has(name) && !groups.get(name)?.length);
  if (unknown.length) {
    const known = [...index.keys(), ...groups.keys()];
    const said = unknown.slice(0, 20).map((name): Message => ({
      code: 'model.unknownEntry',
      noun: LIST_NOUNS[list],
      orGroupOf: hasGroups ? list : undefined,
      name,
      nearest: nearestName(name, known),
    }));
    throw new InputError({ code: 'fields.several', said });
  }
  const ids = names.flatMap((name) => (index.has(name) ? [name] : (groups.get(name) ?? [])));
  return [...new Set(ids)].map((id) => index.get(id) as number);
}
