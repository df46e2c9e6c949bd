// What both matrix readers share.
import type { MatrixEntries } from '../../linalg/entries';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { readNumber, type DecimalMark } from '../../model/typed-values';

export interface MatrixFile {
  readonly entries: MatrixEntries;
  /** 'Matrix Market, coordinate real symmetric' */
  readonly format: string;
  readonly warnings: string[];
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Also takes Fortran's 1.5D+03. */
export function readEntry(text: string, mark?: DecimalMark): number {
  const value = mark !== ',' && PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(value)
    ? value
    : readNumber(text.slice(0, 400).replace(/(?<=[\d.])d(?=[+-]?\d+$)/i, 'e'), mark);
}

/** Puts the place before any refusal. */
export function at<Value>(place: () => string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place()}: ${error.message}`) : error;
  }
}

export function checkSize(size: number, entries: number): void {
  const over = (count: number, noun: string, limit: number): InputError =>
    new InputError(
      `The matrix has ${count.toLocaleString('en')} ${noun}, and the limit is ${limit.toLocaleString('en')}.`,
    );
  if (size > LIMITS.matrixOrder) throw over(size, 'rows', LIMITS.matrixOrder);
  if (entries > LIMITS.matrixEntries) throw over(entries, 'entries', LIMITS.matrixEntries);
}
