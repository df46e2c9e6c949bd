// Gaussian elimination with row exchanges: P·A = L·U for a dense matrix, and the leading part of it for a sparse front.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import type { Matrix } from './matrix';
import { addProduct } from './products';

const BLOCK = 32;
/** A pivot must be this share of its column's largest entry, which may lie in a row that cannot be taken yet. */
const THRESHOLD = 0.1;

export interface Labels {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

function swap(values: Float64Array | Int32Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

/** −1 where none of the rows from j up to `ready` will do. */
function pivotRow(a: Matrix, j: number, ready: number): number {
  const column = a.column(j);
  let best = j;
  let largest = 0;
  for (let i = j; i < a.rows; i++) {
    const size = Math.abs(column[i]);
    if (size > largest) largest = size;
    if (i < ready && size > Math.abs(column[best])) best = i;
  }
  return largest > 0 && Math.abs(column[best]) >= THRESHOLD * largest ? best : -1;
}

/** Applies the eliminations of L's columns from `first` up to `end` to B. */
function eliminateBelow(l: Matrix, first: number, end: number, b: Matrix): void {
  if (end === first || b.columns === 0) return;
  for (let j = 0; j < b.columns; j++) {
    for (let i = first; i < end - 1; i++)
      if (b.get(i, j) !== 0) kernels.axpy(end - i - 1, -b.get(i, j), l.addressOf(i + 1, i), b.addressOf(i + 1, j));
  }
  const below = l.rows - end;
  const width = end - first;
  if (below === 0) return;
  addProduct(
    b.block(end, 0, below, b.columns),
    l.block(end, first, below, width),
    b.block(first, 0, width, b.columns),
    -1,
  );
}

/**
 * Eliminates as many as it safely can of the first `ready` rows and columns, and returns how many. L and U take their
 * place, and the Schur complement that of the rest. The labels follow the exchanges.
 */
export function eliminateLeading(a: Matrix, ready: number, labels: Labels): number {
  const n = a.rows;
  let done = 0;
  for (let candidates = ready; done < candidates;) {
    const first = done;
    const end = Math.min(done + BLOCK, candidates);
    for (let row; done < end && (row = pivotRow(a, done, ready)) >= 0; done++) {
      if (row !== done) for (let j = 0; j < n; j++) swap(a.data, done + j * a.stride, row + j * a.stride);
      swap(labels.rows, done, row);
      const multipliers = a.addressOf(done + 1, done);
      kernels.scale(n - done - 1, 1 / a.get(done, done), multipliers);
      for (let j = done + 1; j < end; j++)
        kernels.axpy(n - done - 1, -a.get(done, j), multipliers, a.addressOf(done + 1, j));
    }
    eliminateBelow(a, first, done, a.columnRange(end, n));
    if (done === end) continue;
    candidates--;
    for (let i = 0; i < n; i++) swap(a.data, i + done * a.stride, i + candidates * a.stride);
    swap(labels.columns, done, candidates);
  }
  return done;
}

export class DenseLu {
  /** The least pivot over its column's largest entry, once every row has largest entry 1. 0 for a singular matrix. */
  readonly smallestPivot: number;
  private readonly factors: Matrix;
  private readonly order: Int32Array;
  private readonly rowSizes: Float64Array;

  constructor(arena: Arena, a: Matrix) {
    const n = a.rows;
    const factors = a.copy(arena);
    const rowSizes = new Float64Array(n);
    const columnSizes = new Float64Array(n);
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) rowSizes[i] = Math.max(rowSizes[i], Math.abs(a.get(i, j)));
    for (let j = 0; j < n; j++) {
      const column = factors.column(j);
      for (let i = 0; i < n; i++) columnSizes[j] = Math.max(columnSizes[j], Math.abs((column[i] /= rowSizes[i] || 1)));
    }
    const order = Int32Array.from(rowSizes.keys());
    const rank = eliminateLeading(factors, n, { rows: order, columns: order.slice() });
    this.smallestPivot =
      rank < n ? 0 : columnSizes.reduce((least, size, j) => Math.min(least, Math.abs(factors.get(j, j)) / size), 1);
    this.factors = factors;
    this.order = order;
    this.rowSizes = rowSizes;
  }

  /** B ← A⁻¹·B */
  solve(b: Matrix): Matrix {
    const { factors, order, rowSizes } = this;
    const n = factors.rows;
    for (let j = 0; j < b.columns; j++) {
      const column = b.column(j).slice();
      for (let i = 0; i < n; i++) b.set(i, j, column[order[i]] / rowSizes[order[i]]);
    }
    for (let first = 0; first < n; first += BLOCK) eliminateBelow(factors, first, Math.min(first + BLOCK, n), b);
    for (let end = n; end > 0; end -= BLOCK) {
      const first = Math.max(end - BLOCK, 0);
      for (let j = 0; j < b.columns; j++) {
        for (let i = end - 1; i >= first; i--) {
          b.set(i, j, b.get(i, j) / factors.get(i, i));
          kernels.axpy(i - first, -b.get(i, j), factors.addressOf(first, i), b.addressOf(first, j));
        }
      }
      if (first === 0) break;
      const solved = b.block(first, 0, end - first, b.columns);
      addProduct(b.block(0, 0, first, b.columns), factors.block(0, first, first, end - first), solved, -1);
    }
    return b;
  }
}
