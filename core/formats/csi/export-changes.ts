// A copy of the original file with the edits in it. The copy is read again, so no edit is lost unnoticed.
import { consistencyProblems } from '../../model/checks';
import { refusal } from '../../model/problems';
import { LIST_NOUNS, type ListName, type Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import {
  changedFields,
  compareModels,
  differingFields,
  idOfPart,
  massesByNode,
  movedNodes,
  sameValues,
  type ModelChanges,
} from './changes';
import type { CsiReader, Program } from './reader';
import { SourceText } from './source-text';

export interface ExportedChanges {
  readonly program: Program;
  readonly bytes: Uint8Array;
  /** Places in the file that were changed. */
  readonly patchCount: number;
  readonly notes: readonly Message[];
  /** The edits that the copy lacks. With none, it reads as the edited model. */
  readonly notExported: readonly Message[];
}

/** Compared through the members and areas that use them, or without bearing on any result. */
const COMPARED_ELSEWHERE = ['members', 'areas', 'sections', 'areaSections', 'materials', 'nodes'];
const LABELS = ['format', 'version', 'title', 'description', 'groups'];

function partDifferences(changes: ModelChanges, list: 'members' | 'areas'): Message[] {
  const { changed, removed, added } = changes[list];
  const noun = LIST_NOUNS[list];
  const byField = new Map<string, string[]>();
  for (const pair of changed) {
    for (const field of changedFields(pair)) {
      if (!byField.has(field)) byField.set(field, []);
      byField.get(field)!.push(idOfPart(pair.after));
    }
  }
  const lost: Message[] = [...byField].map(([field, ids]) => ({ code: 'csi.changeNotExported', noun, field, ids }));
  if (added.length) lost.push({ code: 'csi.additionNotExported', noun, ids: added.map(idOfPart) });
  if (removed.length) lost.push({ code: 'csi.removalNotExported', noun, ids: removed.map(idOfPart) });
  return lost;
}

type Entry = {
  readonly id?: string;
  readonly node?: string;
  readonly case?: string;
  readonly from?: string;
  readonly nodes?: readonly string[];
};

function entriesByName(list: readonly Entry[]): Map<string, Entry[]> {
  const named = new Map<string, Entry[]>();
  for (const entry of list) {
    const name = entry.id ?? entry.node ?? entry.case ?? entry.from ?? '';
    if (!named.has(name)) named.set(name, []);
    named.get(name)!.push(entry.nodes ? { ...entry, nodes: [...entry.nodes].sort() } : entry);
  }
  return named;
}

function listDifferences({ imported, edited }: ModelChanges, list: ListName): Message[] {
  const [before, after] = [imported, edited].map((model) =>
    list === 'masses' ? massesByNode(model) : entriesByName(model[list]),
  );
  const ids = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => !sameValues(before.get(name), after.get(name)),
  );
  return ids.length ? [{ code: 'csi.changeNotExported', noun: LIST_NOUNS[list], ids }] : [];
}

/** What `edited` has that `read` has not. */
export function editsMissingFrom(read: Model, edited: Model): Message[] {
  const changes = compareModels(read, edited);
  const moved = movedNodes(changes);
  const lost = [...partDifferences(changes, 'members'), ...partDifferences(changes, 'areas')];
  if (moved.length) lost.push({ code: 'csi.changeNotExported', noun: 'node', field: 'position', ids: moved });
  for (const field of differingFields(read, changes.edited, [...COMPARED_ELSEWHERE, ...LABELS])) {
    if (Object.hasOwn(LIST_NOUNS, field)) lost.push(...listDifferences(changes, field as ListName));
    else lost.push({ code: 'csi.settingNotExported', field });
  }
  return lost;
}

export function exportWith(reader: CsiReader, original: Uint8Array, edited: Model): ExportedChanges {
  const problems = consistencyProblems(edited);
  if (problems.length) throw refusal(problems);
  const source = new SourceText(original);
  const imported = reader(source);
  const { patches, notes } = imported.patchesFor(compareModels(imported.model, edited));
  const bytes = source.patched(patches);
  const copy = patches.length ? reader(new SourceText(bytes)) : imported;
  const notExported = editsMissingFrom(copy.model, edited);
  return { program: imported.program, bytes, patchCount: patches.length, notes, notExported };
}
