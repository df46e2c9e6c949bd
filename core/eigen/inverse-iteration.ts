// A few eigenvectors of a dense symmetric matrix: Householder's reduction, and inverse iteration on the tridiagonal.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { Random } from '../linalg/random';
import { tridiagonalEigenvalues } from './symmetric';
import { tridiagonalise, type Tridiagonal } from './tridiagonal';

const ITERATIONS = 2;
/** Of the largest eigenvalue: how far each shift is set off, so that copies grow alike, and how near a neighbour is. */
const OFFSET = 1e-14;
const NEAR = 1e-6;

/** x ← (T − shift)⁻¹·x, by elimination with row exchanges. `upper` has room for the three diagonals of U. */
function solveShifted(t: Tridiagonal, shift: number, tiny: number, x: Float64Array, upper: Float64Array): void {
  const { diagonal, offDiagonal } = t;
  const n = diagonal.length;
  let head = diagonal[0] - shift;
  let next = offDiagonal[0];
  for (let i = 0; i < n - 1; i++) {
    const below = offDiagonal[i];
    const own = diagonal[i + 1] - shift;
    const isExchanged = Math.abs(below) > Math.abs(head);
    const pivot = (upper[3 * i] = isExchanged ? below : head || tiny);
    const factor = (isExchanged ? head : below) / pivot;
    upper[3 * i + 1] = isExchanged ? own : next;
    upper[3 * i + 2] = isExchanged ? offDiagonal[i + 1] : 0;
    head = (isExchanged ? next : own) - factor * upper[3 * i + 1];
    next = isExchanged ? -factor * offDiagonal[i + 1] : offDiagonal[i + 1];
    const other = x[isExchanged ? i : i + 1];
    if (isExchanged) x[i] = x[i + 1];
    x[i + 1] = other - factor * x[i];
  }
  x[n - 1] /= head || tiny;
  for (let i = n - 2; i >= 0; i--)
    x[i] = (x[i] - upper[3 * i + 1] * x[i + 1] - (i < n - 2 ? upper[3 * i + 2] * x[i + 2] : 0)) / upper[3 * i];
}

/** Of the `count` largest eigenvalues, falling. Each has unit length. Reads the lower triangle; the matrix is spent. */
export function leadingEigenvectors(arena: Arena, a: Matrix, count: number): Matrix {
  const n = a.rows;
  const t = tridiagonalise(a);
  const values = tridiagonalEigenvalues({ diagonal: t.diagonal.slice(), offDiagonal: t.offDiagonal.slice() });
  const size = Math.max(values[0], -values[n - 1]) || 1;
  const vectors = new Random().fill(Matrix.zeros(arena, n, count));
  const upper = new Float64Array(3 * n);
  for (let j = 0; j < count; j++) {
    const x = vectors.addressOf(0, j);
    for (let round = 0; round < ITERATIONS; round++) {
      solveShifted(t, values[j] + OFFSET * size, Number.EPSILON * size, vectors.column(j), upper);
      for (let i = j - 1; i >= 0 && values[i] - values[j] < NEAR * size; i--)
        kernels.axpy(n, -kernels.dot(n, vectors.addressOf(0, i), x), vectors.addressOf(0, i), x);
      vectors.scaleColumn(j, 1 / vectors.columnNorm(j));
    }
  }
  for (let column = n - 2; column >= 0; column--) {
    const v = a.addressOf(column + 1, column);
    const length = n - column - 1;
    for (let j = 0; j < count; j++) {
      const x = vectors.addressOf(column + 1, j);
      kernels.axpy(length, -kernels.dot(length, v, x), v, x);
    }
  }
  return vectors;
}
