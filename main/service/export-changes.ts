import { statSync } from 'node:fs';
import type { Original } from '../../core/formats/csi/original';
import { exportChanges } from '../../core/formats/csi/programs';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { worded } from '../../core/presentation/message';
import { writeAtomically } from './disk';

export interface ExportReport {
  readonly output: string;
  /** How many places in the file were changed. */
  readonly changes: number;
  readonly notes: readonly string[];
  /** The edits that the copy lacks. */
  readonly notExported: readonly string[];
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** `sources` are the files that were read, none of which may be overwritten. */
export function writeChanges(
  original: Original,
  model: Model,
  output: string,
  sources: readonly string[],
): ExportReport {
  if (sources.some((source) => isSameFile(source, output)))
    throw new InputError({ code: 'csi.overwritesSource', path: output });
  const { bytes, patchCount, notes, notExported } = exportChanges(original.fileName, original.bytes, model);
  writeAtomically(output, bytes);
  return { output, changes: patchCount, notes: notes.map(worded), notExported: notExported.map(worded) };
}
