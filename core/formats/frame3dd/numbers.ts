// After its title line, a Frame3DD input file is a stream of numbers. #, % and ? start comments; commas, semicolons and quotes are spaces.
import { InputError } from '../../model/problems';
import { readNumber } from '../../model/typed-values';

export class NumberStream {
  readonly #words: { text: string; line: number }[];
  #next = 0;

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
  error(message: string): InputError {
    return new InputError(`Line ${this.#words[this.#next - 1]?.line ?? 1}: ${message}`);
  }

  number(what: string): number {
    if (this.ended) throw new InputError(`The file ends before ${what}. Is it a whole Frame3DD input file?`);
    const { text } = this.#words[this.#next++];
    try {
      return readNumber(text);
    } catch {
      throw this.error(`${what} should be a number, not "${text.slice(0, 30)}".`);
    }
  }

  numbers(count: number, what: string): number[] {
    return Array.from({ length: count }, () => this.number(what));
  }

  whole(what: string, least: number, most: number): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.error(
      `${what} should be a whole number from ${least} to ${most}, not ${value}. Check this line and the count above it.`,
    );
  }

  flag(what: string): boolean {
    return this.whole(what, 0, 1) === 1;
  }

  /** A count, and that many rows. Each row starts a line, which catches a missing or surplus value where it happens. */
  rows<Row>(what: string, readRow: () => Row): Row[] {
    const count = this.whole(`the number of ${what}`, 0, this.#words.length);
    return Array.from({ length: count }, (_, index) => {
      const row = readRow();
      if (this.#words[this.#next]?.line === this.#words[this.#next - 1].line)
        throw this.error(
          `row ${index + 1} of the ${what} has too many or too few values. Check it, and write decimals with a point.`,
        );
      return row;
    });
  }
}
