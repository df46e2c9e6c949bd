import type { SparseMatrix } from './sparse';

/** A square matrix as a list of entries, counted from 0, outside the kernels' memory. Entries at one place add up. */
export interface MatrixEntries {
  readonly size: number;
  readonly row: ArrayLike<number>;
  readonly column: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

export function identityEntries(size: number): MatrixEntries {
  const places = Int32Array.from({ length: size }, (_, i) => i);
  return { size, row: places, column: places, value: new Float64Array(size).fill(1) };
}

/** Visits every stored entry, with its place among the values. */
export function forEachEntry(a: SparseMatrix, visit: (i: number, j: number, value: number, at: number) => void): void {
  for (let i = 0; i < a.size; i++)
    for (let e = a.start[i]; e < a.start[i + 1]; e++) visit(i, a.column[e], a.values[e], e);
}
