import type { Message } from '../presentation/message';
import { nearestName } from '../presentation/phrases';
import { InputError } from './problems';
import { LIST_NOUNS, type Model } from './schema';

type Named = 'members' | 'nodes' | 'links' | 'sections' | 'materials';

/** The entries that these names stand for. A name that is no member's or node's may be a group's. */
export function findEntries(model: Model, list: Named, names: readonly string[]): number[] {
  const index = new Map(model[list].map(({ id }, at) => [id, at]));
  const hasGroups = list === 'members' || list === 'nodes';
  const groups = new Map(hasGroups ? model.groups.map((group) => [group.id, group[list] ?? []]) : []);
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
