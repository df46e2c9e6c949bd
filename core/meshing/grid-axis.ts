// The lines of a lattice along one of its two axes.

/** Cells grow by this share of their distance from a singular point. */
const GROWTH = 0.8;
const SAMPLES = 128;
/** A length within this of a whole number of cells takes no more. */
const SLACK = 1e-9;

export const cellsIn = (length: number, size: number): number => Math.max(Math.ceil(length / size - SLACK), 1);

export class GridAxis {
  /** Rising. */
  readonly lines: number[] = [];
  /** Those through a singular point. */
  readonly singular = new Set<number>();

  /** The first line at or past a coordinate. */
  from(at: number): number {
    let low = 0;
    for (let high = this.lines.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.lines[middle] < at) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The nearest line, if it is within `margin`; or else −1. */
  lineAt(at: number, margin: number): number {
    const { lines } = this;
    const next = this.from(at);
    const nearest = next > 0 && !(lines[next] - at < at - lines[next - 1]) ? next - 1 : next;
    return Math.abs(lines[nearest] - at) <= margin ? nearest : -1;
  }

  /** The smaller of the two cells beside a line. */
  spacing(line: number): number {
    const { lines } = this;
    return Math.min(lines[line] - (lines[line - 1] ?? -Infinity), (lines[line + 1] ?? Infinity) - lines[line]);
  }

  /** Adds a line, unless one is within `margin`. Gives the coordinate of whichever is there, if anything has changed. */
  add(at: number, margin: number, isSingular = false): number | undefined {
    const known = this.lineAt(at, margin);
    if (known < 0) this.lines.splice(this.from(at), 0, at);
    const line = known < 0 ? at : this.lines[known];
    const isNew = known < 0 || (isSingular && !this.singular.has(line));
    if (isSingular) this.singular.add(line);
    return isNew ? line : undefined;
  }

  /** Divides each gap into cells of at most `size`, and of `smallest` at a singular point. One that `isSettled` is not graded. */
  fill(size: number, smallest: number, isSettled: (from: number, to: number) => boolean): void {
    const hard = [...this.lines];
    this.lines.length = 1;
    for (let k = 1; k < hard.length; k++) {
      const from = hard[k - 1];
      const to = hard[k];
      const near = isSettled(from, to)
        ? []
        : [...this.singular].filter((at) => at > from - size / GROWTH && at < to + size / GROWTH);
      const sizeAt = (x: number): number => Math.min(size, ...near.map((at) => smallest + GROWTH * Math.abs(x - at)));
      this.lines.push(...(near.length ? graded(from, to, sizeAt) : even(from, to, cellsIn(to - from, size))), to);
    }
  }
}

const even = (from: number, to: number, cells: number): number[] =>
  Array.from({ length: cells - 1 }, (_, k) => from + ((k + 1) * (to - from)) / cells);

/** The lines between two others at equal steps of ∫dx/size. */
function graded(from: number, to: number, sizeAt: (x: number) => number): number[] {
  const step = (to - from) / SAMPLES;
  const sums = [0];
  for (let k = 0; k < SAMPLES; k++) sums.push(sums[k] + step / sizeAt(from + (k + 0.5) * step));
  let k = 0;
  return even(0, sums[SAMPLES], cellsIn(sums[SAMPLES], 1)).map((wanted) => {
    while (sums[k + 1] < wanted) k++;
    return from + step * (k + (wanted - sums[k]) / (sums[k + 1] - sums[k]));
  });
}
