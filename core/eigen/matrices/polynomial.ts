// P(λ) = Σ λᵏ·Aₖ. Every matrix problem is one of these: A·x = λ·B·x has the coefficients A and −B.
import { kernels } from '../../kernels/kernels';
import type { Arena } from '../../kernels/memory';
import type { MatrixEntries } from '../../linalg/entries';
import { diagonalOf, type SparseMatrix } from '../../linalg/sparse';
import { mirrorPlaces } from '../../linalg/sparse-lu';
import { worded, type Message } from '../../presentation/message';

/** A₀ to Aₘ, on one symmetric pattern that has sorted rows and the whole diagonal. */
export type Polynomial = readonly SparseMatrix[];

/** The matrices cannot be solved as asked. The message says why, and what to do. */
export class MatrixError extends Error {
  constructor(readonly reason: Message) {
    super(worded(reason));
    this.name = 'MatrixError';
  }
}

export const singularForEveryValue = (): MatrixError => new MatrixError({ code: 'solvers.singularEverywhere' });

/** The places of the diagonal and of each entry and its mirror image, by row, in no order and with repeats. */
function neighbours(size: number, matrices: readonly MatrixEntries[]): { start: Int32Array; column: Int32Array } {
  const start = new Int32Array(size + 2).fill(1, 2);
  for (const { row, column, value } of matrices) {
    for (let e = 0; e < row.length; e++) {
      if (value[e] === 0) continue;
      start[row[e] + 2]++;
      start[column[e] + 2]++;
    }
  }
  for (let i = 0; i < size; i++) start[i + 2] += start[i + 1];
  const found = new Int32Array(start[size + 1]);
  for (let i = 0; i < size; i++) found[start[i + 1]++] = i;
  for (const { row, column, value } of matrices) {
    for (let e = 0; e < row.length; e++) {
      if (value[e] === 0) continue;
      found[start[row[e] + 1]++] = column[e];
      found[start[column[e] + 1]++] = row[e];
    }
  }
  return { start, column: found };
}

export function polynomialOf(arena: Arena, matrices: readonly MatrixEntries[]): Polynomial {
  const { size } = matrices[0];
  const found = neighbours(size, matrices);
  const start = arena.integers(size + 1);
  const seenIn = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let i = 0; i < size; start[++i] = kept) {
    for (let e = found.start[i]; e < found.start[i + 1]; e++) {
      const j = found.column[e];
      if (seenIn[j] !== i) found.column[kept++] = j;
      seenIn[j] = i;
    }
  }
  // The pattern is symmetric, so transposing it only sorts its rows.
  const column = arena.integers(kept);
  const next = start.slice();
  for (let i = 0; i < size; i++) for (let e = start[i]; e < start[i + 1]; e++) column[next[found.column[e]]++] = i;

  return matrices.map((matrix) => {
    const values = arena.doubles(kept);
    for (let e = 0; e < matrix.row.length; e++) {
      if (matrix.value[e] === 0) continue;
      let low = start[matrix.row[e]];
      for (let high = start[matrix.row[e] + 1] - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (column[middle] < matrix.column[e]) low = middle + 1;
        else high = middle;
      }
      values[low] += matrix.value[e];
    }
    return { size, start, column, values };
  });
}

/** Σ factors[k]·Aₖ */
export function combination(arena: Arena, p: Polynomial, factors: readonly number[]): SparseMatrix {
  const sum = arena.doubles(p[0].values.length);
  p.forEach(({ values }, k) => {
    if (factors[k]) kernels.axpy(sum.length, factors[k], values.byteOffset, sum.byteOffset);
  });
  return { ...p[0], values: sum };
}

/** The coefficients of P(shift + λ). */
export function shiftedPolynomial(arena: Arena, p: Polynomial, shift: number): Polynomial {
  if (shift === 0) return p;
  return p.map((_, j) => {
    // C(k, j)·shiftᵏ⁻ʲ
    const factors = p.map(() => 0);
    for (let k = j; k < p.length; k++) factors[k] = k === j ? 1 : (factors[k - 1] * shift * k) / (k - j);
    return combination(arena, p, factors);
  });
}

/** A copy, on a pattern of its own. */
export function withoutZeros(arena: Arena, { size, ...a }: SparseMatrix): SparseMatrix {
  const start = arena.integers(size + 1);
  const column = arena.integers(a.column);
  const values = arena.doubles(a.values);
  let kept = 0;
  for (let i = 0, e = 0; i < size; start[++i] = kept) {
    for (const end = a.start[i + 1]; e < end; e++) {
      column[kept] = column[e];
      values[kept] = values[e];
      if (values[e] !== 0) kept++;
    }
  }
  return { size, start, column: column.subarray(0, kept), values: values.subarray(0, kept) };
}

export function transposed(arena: Arena, a: SparseMatrix): SparseMatrix {
  const values = arena.doubles(a.values.length);
  mirrorPlaces(a).forEach((mirror, e) => (values[e] = a.values[mirror]));
  return { ...a, values };
}

export function largestEntry({ values }: SparseMatrix): number {
  let largest = 0;
  for (let e = 0; e < values.length; e++) if (Math.abs(values[e]) > largest) largest = Math.abs(values[e]);
  return largest;
}

export function isDiagonal(a: SparseMatrix): boolean {
  for (let i = 0; i < a.size; i++)
    for (let e = a.start[i]; e < a.start[i + 1]; e++) if (a.values[e] !== 0 && a.column[e] !== i) return false;
  return true;
}

/** Whether it is A·x = λ·x, up to a factor. */
export function isStandard(p: Polynomial): boolean {
  return (
    p.length === 2 && isDiagonal(p[1]) && diagonalOf(p[1]).every((value, _, all) => value === all[0] && value !== 0)
  );
}

/** The first entry that differs from its mirror image by more than rounding. */
export function asymmetry(a: SparseMatrix): { row: number; column: number } | undefined {
  const { size, start, column, values } = a;
  const mirror = mirrorPlaces(a);
  let roots: Float64Array | undefined;
  for (let i = 0; i < size; i++) {
    for (let e = start[i]; e < start[i + 1]; e++) {
      if (values[e] === values[mirror[e]]) continue;
      roots ??= diagonalOf(a).map((value) => Math.sqrt(Math.abs(value)));
      const scale = Math.max(Math.abs(values[e]), roots[i] * roots[column[e]]);
      if (Math.abs(values[e] - values[mirror[e]]) > 1e-14 * scale) return { row: i, column: column[e] };
    }
  }
  return undefined;
}

export const isSymmetricProblem = (p: Polynomial): boolean => p.every((a) => !asymmetry(a));
