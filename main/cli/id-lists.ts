// PowerShell passes `a,b` as `a b`, and an id may hold spaces itself. The model's ids tell which is meant.
import type { NamedList } from '../../core/editing/carry-over';
import { BY_SECTION } from '../../core/model/find-entries';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';

/** Up to two ways to read the words as a row of known ids. */
function readings(words: readonly string[], known: ReadonlySet<string>): string[][] {
  const longest = [...known].reduce((most, id) => Math.max(most, id.split(' ').length), 1);
  const upTo: string[][][] = [[[]]];
  for (let end = 1; end <= words.length; end++) {
    upTo[end] = [];
    for (let start = Math.max(0, end - longest); start < end; start++) {
      const id = words.slice(start, end).join(' ');
      if (known.has(id)) upTo[end].push(...upTo[start].map((before) => [...before, id]));
    }
    upTo[end] = upTo[end].slice(0, 2);
  }
  return upTo[words.length];
}

/** An entry that is an id stays whole. What cannot be read is left for the analysis to refuse by name. */
export function splitIds(entries: readonly string[], known: ReadonlySet<string>): string[] {
  return entries.flatMap((text) => {
    if (known.has(text) || !text.includes(' ')) return text;
    const words = text.split(/ +/);
    const found = readings(words, known);
    if (found.length > 1) throw new InputError({ code: 'commandLine.ambiguousNames', text, readings: found });
    return found[0] ?? (words.some((word) => known.has(word)) ? words : text);
  });
}

/** Those of one list, and the groups and sections, which can stand for parts. Areas go wherever members do. */
export function idsOf(model: Model, list: NamedList): Set<string> {
  const alike = { members: model.areas, sections: model.areaSections }[list as string] ?? [];
  const sections = [...model.sections, ...model.areaSections].map(({ id }) => BY_SECTION + id);
  return new Set([...[...model[list], ...alike, ...model.groups].map(({ id }) => id), ...sections]);
}
