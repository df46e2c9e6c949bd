// A matrix taken from the model is a copy, which the model can move on from.
import { strFromU8 } from 'fflate';
import type { ImportedRecord } from '../../core/model/project';

const LETTERS = ['K', 'C', 'M'];

export const copyName = (letter: string): string => `${letter} of the model`;

const letterOf = ({ name }: ImportedRecord): string | undefined => LETTERS.find((letter) => name === copyName(letter));

export const isModelCopy = (record?: ImportedRecord): record is ImportedRecord => !!record && !!letterOf(record);

/** `files` are the model's matrices as they are now; none where it has none. */
export function outdatedWarnings(
  copies: readonly ImportedRecord[],
  files: Readonly<Record<string, string>> = {},
): string[] {
  const old = copies.filter((copy) => strFromU8(copy.bytes) !== files[`${letterOf(copy)}.mtx`]).map(letterOf);
  return old.length
    ? [`The model has changed since this was copied from it: ${old.join(', ')}. Use the model’s matrices again.`]
    : [];
}
