// What both matrix readers share.
import type { MatrixEntries } from '../../linalg/entries';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { readNumber, type DecimalMark } from '../../model/typed-values';
import type { Message } from '../../presentation/message';

export interface MatrixFile {
  readonly entries: MatrixEntries;
  /** 'Matrix Market, coordinate real symmetric' */
  readonly format: string;
  readonly warnings: Message[];
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Also takes Fortran's 1.5D+03. */
export function readEntry(text: string, mark?: DecimalMark): number {
  const value = mark !== ',' && PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(value)
    ? value
    : readNumber(text.slice(0, 400).replace(/(?<=[\d.])d(?=[+-]?\d+$)/i, 'e'), mark);
}

export function checkSize(size: number, entries: number): void {
  if (size > LIMITS.matrixOrder)
    throw new InputError({ code: 'matrixFiles.tooManyRows', count: size, limit: LIMITS.matrixOrder });
  if (entries > LIMITS.matrixEntries)
    throw new InputError({ code: 'matrixFiles.tooManyEntries', count: entries, limit: LIMITS.matrixEntries });
}
