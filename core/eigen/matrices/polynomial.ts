// P(λ) = Σ λᵏ·Aₖ. Every matrix problem is one of these: A·x = λ·B·x has the coefficients A and −B.
import type { Arena } from '../../kernels/memory';
import { forEachEntry, type MatrixEntries } from '../../linalg/entries';
import { diagonalOf, permuted, type SparseMatrix } from '../../linalg/sparse';
import { mirrorPlaces } from '../../linalg/sparse-lu';

/** A₀ to Aₘ, on one symmetric pattern that has sorted rows and the whole diagonal. */
export type Polynomial = readonly SparseMatrix[];

/** The matrices cannot be solved as asked. The message says why, and what to do. */
export class MatrixError extends Error {}

export const singularForEveryValue = (): MatrixError =>
  new MatrixError(
    'The problem is singular for every λ: its determinant vanishes identically, so it has no eigenvalues of its own. ' +
      'Look for a row or column that is empty in all the matrices, or for equations that repeat one another.',
  );

/** Entries off the diagonal by row, each under both its row and its column, in no order. */
function neighbours(size: number, matrices: readonly MatrixEntries[]): { start: Int32Array; column: Int32Array } {
  const start = new Int32Array(size + 2);
  const each = (visit: (i: number, j: number) => void): void => {
    for (let i = 0; i < size; i++) visit(i, i);
    for (const { row, column, value } of matrices) {
      for (let e = 0; e < row.length; e++) {
        if (value[e] === 0 || row[e] === column[e]) continue;
        visit(row[e], column[e]);
        visit(column[e], row[e]);
      }
    }
  };
  each((i) => start[i + 2]++);
  for (let i = 0; i < size; i++) start[i + 2] += start[i + 1];
  const column = new Int32Array(start[size + 1]);
  each((i, j) => (column[start[i + 1]++] = j));
  return { start, column };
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
  const [column, next] = [arena.integers(kept), start.slice()];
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
    const factor = factors[k];
    if (factor) for (let e = 0; e < sum.length; e++) sum[e] += factor * values[e];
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

export function withoutZeros(arena: Arena, a: SparseMatrix): SparseMatrix {
  return permuted(
    arena,
    a,
    new Int32Array(a.size).map((_, i) => i),
  );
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
  const [mirror, roots] = [mirrorPlaces(a), diagonalOf(a).map((value) => Math.sqrt(Math.abs(value)))];
  let found: { row: number; column: number } | undefined;
  forEachEntry(a, (row, column, value, e) => {
    const size = Math.max(Math.abs(value), roots[row] * roots[column]);
    if (Math.abs(value - a.values[mirror[e]]) > 1e-14 * size) found ??= { row, column };
  });
  return found;
}

export const isSymmetricProblem = (p: Polynomial): boolean => p.every((a) => !asymmetry(a));
