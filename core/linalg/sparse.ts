// Sparse matrices in compressed rows. A symmetric one holds both triangles.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { TaskKernels } from '../kernels/task-board';
import { isWorthSharing, runInRanges } from '../kernels/threads';
import { Matrix } from './matrix';

/** The vectors that the sparse kernels take at once. */
export const PANEL_WIDTH = 8;

export interface SparsePattern {
  readonly size: number;
  /** Row i holds the entries from start[i] up to start[i + 1]. */
  readonly start: Int32Array;
  readonly column: Int32Array;
}

/** Its arrays come from an Arena. */
export interface SparseMatrix extends SparsePattern {
  readonly values: Float64Array;
}

/** Calls `work` with each run of columns that fills a panel. */
export function forEachPanel(columns: number, work: (first: number, count: number) => void): void {
  for (let first = 0; first < columns; first += PANEL_WIDTH) work(first, Math.min(PANEL_WIDTH, columns - first));
}

export function multiplyPanel(a: SparseMatrix, x: number, y: number): void {
  const { size, start, column, values } = a;
  const rows = (own: TaskKernels, first: number, end: number): void =>
    own.sparsePanelProduct(
      end - first,
      start.byteOffset + 4 * first,
      column.byteOffset,
      values.byteOffset,
      x,
      y + 8 * PANEL_WIDTH * first,
    );
  if (isWorthSharing(2 * PANEL_WIDTH * values.length)) runInRanges(size, 2, rows);
  else rows(kernels, 0, size);
}

/** y += α·A·x, for one column. */
export function addSparseProduct(y: Matrix, a: SparseMatrix, x: Matrix, alpha = 1): Matrix {
  const { size, start, column, values } = a;
  kernels.sparseVectorProduct(
    size,
    start.byteOffset,
    column.byteOffset,
    values.byteOffset,
    alpha,
    x.address,
    y.address,
  );
  return y;
}

/** A·X */
export function sparseProduct(arena: Arena, a: SparseMatrix, x: Matrix): Matrix {
  const y = Matrix.zeros(arena, a.size, x.columns);
  if (x.columns === 1) return addSparseProduct(y, a, x);
  withScratch((scratch) => {
    const source = scratch.bytes(8 * PANEL_WIDTH * a.size);
    const target = scratch.bytes(8 * PANEL_WIDTH * a.size);
    forEachPanel(x.columns, (first, count) => {
      kernels.gatherPanel(a.size, count, x.addressOf(0, first), 8 * x.stride, 0, 0, source);
      multiplyPanel(a, source, target);
      kernels.scatterPanel(a.size, count, y.addressOf(0, first), 8 * y.stride, 0, 0, target);
    });
  });
  return y;
}

/** Where each row's diagonal entry is; −1 where the pattern has none. */
export function diagonalPlaces({ size, start, column }: SparsePattern): Int32Array {
  const places = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) for (let e = start[i]; e < start[i + 1]; e++) if (column[e] === i) places[i] = e;
  return places;
}

export function diagonalOf(a: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(a.size);
  diagonalPlaces(a).forEach((place, i) => (diagonal[i] = place < 0 ? 0 : a.values[place]));
  return diagonal;
}

export function inversePermutation(order: Int32Array): Int32Array {
  const place = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) place[order[i]] = i;
  return place;
}

/** The matrix whose row and column i are A's row and column order[i], without A's zeros. */
export function permuted(arena: Arena, a: SparseMatrix, order: Int32Array): SparseMatrix {
  const place = inversePermutation(order);
  let entries = 0;
  for (let e = 0; e < a.start[a.size]; e++) if (a.values[e] !== 0) entries++;
  const start = arena.integers(a.size + 1);
  const column = arena.integers(entries);
  const values = arena.doubles(entries);
  for (let i = 0, next = 0; i < a.size; start[++i] = next) {
    for (let e = a.start[order[i]]; e < a.start[order[i] + 1]; e++) {
      if (a.values[e] === 0) continue;
      column[next] = place[a.column[e]];
      values[next++] = a.values[e];
    }
  }
  return { size: a.size, start, column, values };
}

export function toDense(arena: Arena, a: SparseMatrix): Matrix {
  const dense = Matrix.zeros(arena, a.size, a.size);
  for (let i = 0; i < a.size; i++)
    for (let e = a.start[i]; e < a.start[i + 1]; e++) dense.add(i, a.column[e], a.values[e]);
  return dense;
}
