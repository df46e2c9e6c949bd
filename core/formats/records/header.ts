// The lines above a record's numbers.
import { InputError } from '../../model/problems';

const HEADER_LINES = 300;
const LINE_LENGTH = 2000;

/** A regular expression's source for one unsigned number, with either decimal mark. */
export const NUMBER = String.raw`(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[ed][+-]?\d+)?`;

export const numberOf = (text: string): number => Number(text.replace(',', '.').replace(/d/i, 'e'));

/** Without the quotes and empty cells that a spreadsheet adds. */
export function tidy(line: string): string {
  const halfWidth = line.slice(0, LINE_LENGTH).replace(/[\uff01-\uff5e]/g, (letter) => letter.normalize('NFKC'));
  const text = halfWidth.replaceAll('"', '').replace(/\s+/g, ' ');
  return text.replace(/^[ ;]+|^,[ ,]*(?!\d)|(?<![ ,;])[ ,;]+$/g, '');
}

export class Header {
  readonly lines: readonly string[];

  constructor(fileLines: readonly string[]) {
    this.lines = fileLines.slice(0, HEADER_LINES).map(tidy);
  }

  /** Of the first line that matches, or −1. */
  index(pattern: RegExp): number {
    return this.lines.findIndex((line) => pattern.test(line));
  }

  has(pattern: RegExp): boolean {
    return this.index(pattern) >= 0;
  }

  /** What follows the key on its line. */
  text(key: RegExp): string | undefined {
    const line = this.lines[this.index(key)];
    return line?.replace(key, '').replace(/^(?:[ :=;]|,(?!\d))+/, '');
  }

  /** The positive number that follows the key. */
  positive(key: RegExp, name: string): number {
    // A comma straight after the key parts two cells, unless a zero follows it.
    const text = this.text(key)?.replace(/^,(?=[1-9])/, '') ?? '';
    const value = numberOf(new RegExp(`^${NUMBER}`, 'i').exec(text)?.[0] ?? '');
    if (value > 0 && Number.isFinite(value)) return value;
    throw new InputError({ code: 'records.badHeaderNumber', field: name, text: text.slice(0, 40) });
  }
}

/** The number that the pattern's first group holds, or NaN. */
export const numberIn = (text: string | undefined, pattern: RegExp): number =>
  numberOf(pattern.exec(text ?? '')?.[1] ?? 'NaN');

/** The indices of the lines at which each channel begins and ends. */
export function blocksOf(lines: readonly string[], opening: RegExp): { from: number; to: number }[] {
  const starts = lines.flatMap((line, index) => (/[a-z]{5}/i.test(line) && opening.test(tidy(line)) ? [index] : []));
  return starts.map((from, k) => ({ from, to: starts[k + 1] ?? lines.length }));
}

/** The index that follows so many lines that are not blank. */
export function afterLines(lines: readonly string[], from: number, count: number): number {
  let index = from;
  for (let left = count; left > 0 && index < lines.length; index++) if (tidy(lines[index])) left--;
  return index;
}
