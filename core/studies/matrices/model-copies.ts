// A matrix taken from the model is a copy, which the model can move on from.
import { strFromU8 } from 'fflate';
import type { ImportedRecord } from '../../model/project';
import type { Message } from '../../presentation/message';

const LETTERS = ['K', 'C', 'M'];

export const copyName = (letter: string): string => `${letter} of the model`;

const letterOf = ({ name }: ImportedRecord): string | undefined => LETTERS.find((letter) => name === copyName(letter));

export const isModelCopy = (record?: ImportedRecord): record is ImportedRecord => !!record && !!letterOf(record);

/** `files` are the model's matrices as they are now; none where it has none. */
export function outdatedWarnings(
  copies: readonly ImportedRecord[],
  files: Readonly<Record<string, string>> = {},
): Message[] {
  const old = copies.filter((copy) => strFromU8(copy.bytes) !== files[`${letterOf(copy)}.mtx`]);
  return old.length ? [{ code: 'studies.outdatedCopies', letters: old.map((copy) => letterOf(copy)!) }] : [];
}
