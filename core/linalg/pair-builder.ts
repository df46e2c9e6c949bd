import type { Arena } from '../kernels/memory';
import type { SparseMatrix } from './sparse';

/** Sums entries into two symmetric matrices on one pattern, which always holds the diagonal. */
export class SymmetricPairBuilder {
  private count = 0;
  private places: Int32Array;
  private values: Float64Array;

  /** Room for `expected` entries costs nothing until it is used, and spares the copies of growing. */
  constructor(
    readonly size: number,
    expected = 2048,
  ) {
    this.places = new Int32Array(2 * (size + expected));
    this.values = new Float64Array(this.places.length);
    for (let i = 0; i < size; i++) this.add(i, i, 0, 0);
  }

  /** Adds a to the first matrix and b to the second, at (i, j) and, off the diagonal, at (j, i). */
  add(i: number, j: number, a: number, b: number): void {
    if (this.count === this.places.length) this.grow();
    this.places[this.count] = i;
    this.values[this.count++] = a;
    this.places[this.count] = j;
    this.values[this.count++] = b;
  }

  build(arena: Arena): [SparseMatrix, SparseMatrix] {
    const { size, places, values } = this;
    const { rowStart, entries } = this.byRow();
    // An entry e stands for (places[e], places[e ^ 1]).
    const seenAt = new Int32Array(size).fill(-1);
    const start = arena.integers(size + 1);
    for (let i = 0, next = 0; i < size; start[++i] = next) {
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        const j = places[entries[at] ^ 1];
        if (seenAt[j] < start[i]) seenAt[j] = next++;
      }
    }
    const column = arena.integers(start[size]);
    const first = arena.doubles(start[size]);
    const second = arena.doubles(start[size]);
    seenAt.fill(-1);
    for (let i = 0, next = 0; i < size; i++) {
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        const entry = entries[at];
        const j = places[entry ^ 1];
        if (seenAt[j] < start[i]) column[(seenAt[j] = next++)] = j;
        first[seenAt[j]] += values[entry & ~1];
        second[seenAt[j]] += values[entry | 1];
      }
    }
    return [
      { size, start, column, values: first },
      { size, start, column, values: second },
    ];
  }

  private byRow(): { rowStart: Int32Array; entries: Int32Array } {
    const { size, places, count } = this;
    const isMirroredDiagonal = (e: number): boolean => (e & 1) === 1 && places[e] === places[e ^ 1];
    const rowStart = new Int32Array(size + 1);
    for (let e = 0; e < count; e++) if (!isMirroredDiagonal(e)) rowStart[places[e] + 1]++;
    for (let i = 0; i < size; i++) rowStart[i + 1] += rowStart[i];
    const next = rowStart.slice();
    const entries = new Int32Array(rowStart[size]);
    for (let e = 0; e < count; e++) if (!isMirroredDiagonal(e)) entries[next[places[e]]++] = e;
    return { rowStart, entries };
  }

  private grow(): void {
    const { places, values } = this;
    this.places = new Int32Array(2 * places.length);
    this.values = new Float64Array(2 * values.length);
    this.places.set(places);
    this.values.set(values);
  }
}
