// L·U of a nonsymmetric or indefinite matrix on a symmetric pattern, over the fronts of the symmetric factorisation.
// A row and column with no safe pivot in their own front are passed on to its parent.
import { kernels } from '../kernels/kernels';
import { Arena, withScratch } from '../kernels/memory';
import { eliminateLeading, type Labels } from './lu';
import { Matrix } from './matrix';
import { inversePermutation, type SparseMatrix, type SparsePattern } from './sparse';
import type { Front, SymbolicFactor } from './symbolic';

interface Eliminated extends Labels {
  /** A column for each pivot: of L below the diagonal, and of Uᵀ from it down. */
  readonly lower: Matrix;
  readonly upper: Matrix;
}

interface Contribution extends Labels {
  readonly values: Matrix;
  /** Its first rows and columns that still wait for a pivot. */
  readonly delayed: number;
  readonly arena: Arena;
}

/** For each entry (i, j) of a symmetric pattern with sorted rows, the place of (j, i). */
export function mirrorPlaces({ size, start, column }: SparsePattern): Int32Array {
  const next = start.slice(0, size);
  const places = new Int32Array(column.length);
  for (let e = 0; e < places.length; e++) places[e] = next[column[e]]++;
  return places;
}

export class SparseLu {
  /** The least pivot over its column's largest entry, once every row has largest entry 1. 0 for a singular matrix. */
  readonly smallestPivot: number;
  private readonly steps: Eliminated[] = [];
  private readonly rowSizes: Float64Array;
  private readonly right: Float64Array;
  private readonly work: Float64Array;

  constructor(arena: Arena, symbolic: SymbolicFactor, a: SparseMatrix) {
    const { size, start, column } = a;
    const values = a.values.slice();
    const columnSizes = new Float64Array(size);
    this.rowSizes = new Float64Array(size);
    this.right = new Float64Array(size);
    this.work = arena.doubles(size);
    for (let i = 0; i < size; i++) {
      for (let e = start[i]; e < start[i + 1]; e++) this.rowSizes[i] = Math.max(this.rowSizes[i], Math.abs(values[e]));
      for (let e = start[i]; e < start[i + 1]; e++)
        columnSizes[column[e]] = Math.max(columnSizes[column[e]], Math.abs((values[e] /= this.rowSizes[i] || 1)));
    }
    withScratch((scratch) => this.factorise(arena, scratch, symbolic, { ...a, values }));
    let pivots = 0;
    let smallest = 1;
    for (const { upper, columns } of this.steps) {
      for (let k = 0; k < upper.columns; k++, pivots++)
        smallest = Math.min(smallest, Math.abs(upper.get(k, k)) / columnSizes[columns[k]]);
    }
    this.smallestPivot = pivots < size ? 0 : smallest;
  }

  /** x ← A⁻¹·x */
  solve(x: Float64Array): void {
    const { right, work, steps, rowSizes } = this;
    const at = work.byteOffset;
    for (let i = 0; i < x.length; i++) right[i] = x[i] / rowSizes[i];
    for (const { lower, rows } of steps) {
      const size = rows.length;
      for (let i = 0; i < size; i++) work[i] = right[rows[i]];
      for (let k = 0; k < lower.columns; k++)
        kernels.axpy(size - k - 1, -work[k], lower.addressOf(k + 1, k), at + 8 * (k + 1));
      for (let i = 0; i < size; i++) right[rows[i]] = work[i];
    }
    for (let step = steps.length - 1; step >= 0; step--) {
      const { upper, rows, columns } = steps[step];
      const size = rows.length;
      for (let j = upper.columns; j < size; j++) work[j] = x[columns[j]];
      for (let k = upper.columns - 1; k >= 0; k--) {
        const known = kernels.dot(size - k - 1, upper.addressOf(k + 1, k), at + 8 * (k + 1));
        x[columns[k]] = work[k] = (right[rows[k]] - known) / upper.get(k, k);
      }
    }
  }

  private factorise(arena: Arena, scratch: Arena, symbolic: SymbolicFactor, a: SparseMatrix): void {
    const place = inversePermutation(symbolic.order);
    const mirror = mirrorPlaces(a);
    const rowAt = new Int32Array(a.size);
    const columnAt = new Int32Array(a.size);
    const waiting = new Map<Front, Contribution>();
    for (const front of symbolic.fronts) {
      const children = front.children.map((child) => waiting.get(child) as Contribution);
      const own = Array.from(
        symbolic.rows.subarray(front.rowsAt, front.rowsAt + front.size),
        (at) => symbolic.order[at],
      );
      const labels = (side: keyof Labels): Int32Array =>
        Int32Array.from([...children.flatMap((child) => [...child[side].subarray(0, child.delayed)]), ...own]);
      const rows = labels('rows');
      const columns = labels('columns');
      const size = rows.length;
      for (let i = 0; i < size; i++) rowAt[rows[i]] = columnAt[columns[i]] = i;

      const store = new Arena(scratch);
      const matrix = Matrix.zeros(store, size, size);
      for (const i of own.slice(0, front.width)) {
        for (let e = a.start[i]; e < a.start[i + 1]; e++) {
          const j = a.column[e];
          if (place[j] >= place[i]) matrix.set(rowAt[i], columnAt[j], a.values[e]);
          if (place[j] > place[i]) matrix.set(rowAt[j], columnAt[i], a.values[mirror[e]]);
        }
      }
      for (const child of children) {
        const targets = child.rows.map((row) => rowAt[row]);
        child.columns.forEach((j, k) => {
          const source = child.values.column(k);
          const target = matrix.column(columnAt[j]);
          for (let i = 0; i < targets.length; i++) target[targets[i]] += source[i];
        });
        child.arena.release();
      }

      const ready = size - front.size + front.width;
      const done = eliminateLeading(matrix, ready, { rows, columns });
      const lower = matrix.columnRange(0, done).copy(arena);
      const upper = matrix.block(0, 0, done, size).transposed(arena);
      this.steps.push({ rows, columns, lower, upper });
      waiting.set(front, {
        rows: rows.subarray(done),
        columns: columns.subarray(done),
        values: matrix.block(done, done, size - done, size - done),
        delayed: ready - done,
        arena: store,
      });
    }
  }
}
