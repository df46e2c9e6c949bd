// After its title line, a Frame3DD input file is a stream of numbers. #, % and ? start comments; commas, semicolons and quotes are spaces.
import { InputError } from '../../model/problems';
import { readNumber } from '../../model/typed-values';
import type { Message } from '../../presentation/message';
import type { Frame3ddList, Frame3ddValue } from '../../presentation/messages/frame3dd';

export class NumberStream {
  readonly #words: { text: string; line: number }[];
  #next = 0;
  /** Of rows that gave way to a later one. */
  readonly warnings: Message[] = [];

  constructor(lines: readonly string[]) {
    this.#words = lines.flatMap((text, at) =>
      (at === 0 ? [] : (text.split(/[#%?]/)[0].match(/[^\s,;"]+/g) ?? [])).map((word) => ({
        text: word,
        line: at + 1,
      })),
    );
  }

  get ended(): boolean {
    return this.#next >= this.#words.length;
  }

  /** An error at the number last read. */
  error(said: Message): InputError {
    return new InputError({ code: 'files.atLine', line: this.#words[this.#next - 1]?.line ?? 1, said });
  }

  number(what: Frame3ddValue): number {
    if (this.ended) throw new InputError({ code: 'frame3dd.endsEarly', what });
    const { text } = this.#words[this.#next++];
    try {
      return readNumber(text);
    } catch {
      throw this.error({ code: 'frame3dd.notANumber', what, text: text.slice(0, 30) });
    }
  }

  numbers(count: number, what: Frame3ddValue): number[] {
    return Array.from({ length: count }, () => this.number(what));
  }

  whole(what: Frame3ddValue, least: number, most: number): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.error({ code: 'frame3dd.notWhole', what, least, most, value });
  }

  flag(what: Frame3ddValue): boolean {
    return this.whole(what, 0, 1) === 1;
  }

  /** A count, and that many rows. Each row starts a line, which catches a missing or surplus value where it happens. */
  rows<Row>(list: Frame3ddList, readRow: () => Row): Row[] {
    const count = this.whole({ countOf: list }, 0, this.#words.length);
    return Array.from({ length: count }, (_, index) => {
      const row = readRow();
      if (this.#words[this.#next]?.line === this.#words[this.#next - 1].line)
        throw this.error({ code: 'frame3dd.rowLength', row: index + 1, list });
      return row;
    });
  }

  /** Frame3DD stores these rows by their node or element, so a repeated one replaces the earlier. */
  keyedRows<Row>(list: Frame3ddList, readRow: () => Row, keyOf: (row: Row) => string): Row[] {
    const latest = new Map<string, Row>();
    const repeated = new Set<string>();
    for (const row of this.rows(list, readRow)) {
      if (latest.has(keyOf(row))) repeated.add(keyOf(row));
      latest.set(keyOf(row), row);
    }
    if (repeated.size) this.warnings.push({ code: 'frame3dd.repeatedRows', list, ids: [...repeated] });
    return [...latest.values()];
  }
}
