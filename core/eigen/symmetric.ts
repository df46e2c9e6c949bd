// Every eigenpair of a dense symmetric matrix: Householder's reduction, then the implicit QL iteration.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { Matrix } from '../linalg/matrix';
import { ConvergenceError } from './convergence';
import { reflectionProduct, tridiagonalise, type Tridiagonal } from './tridiagonal';

export interface Eigenpairs {
  readonly values: Float64Array;
  /** A column for each value. */
  readonly vectors: Matrix;
}

const MOST_SWEEPS = 60;

/** One QL sweep with Wilkinson's shift over rows low to high. */
function sweep({ diagonal: d, offDiagonal: e }: Tridiagonal, low: number, high: number, vectors?: Matrix): void {
  const half = (d[low + 1] - d[low]) / (2 * e[low]);
  let g = d[high] - d[low] + e[low] / (half + (half < 0 ? -1 : 1) * Math.hypot(half, 1));
  let sin = 1;
  let cos = 1;
  let change = 0;
  for (let i = high - 1; i >= low; i--) {
    const bulge = sin * e[i];
    const kept = cos * e[i];
    const length = Math.sqrt(bulge * bulge + g * g);
    e[i + 1] = length;
    if (length === 0) {
      // Underflow has split the matrix here.
      d[i + 1] -= change;
      e[high] = 0;
      return;
    }
    sin = bulge / length;
    cos = g / length;
    g = d[i + 1] - change;
    const turned = (d[i] - g) * sin + 2 * cos * kept;
    change = sin * turned;
    d[i + 1] = g + change;
    g = cos * turned - kept;
    if (vectors) kernels.rotate(vectors.rows, vectors.addressOf(0, i), vectors.addressOf(0, i + 1), cos, sin);
  }
  d[low] -= change;
  e[low] = g;
  e[high] = 0;
}

/** Leaves the eigenvalues, unsorted, on the diagonal, and applies each rotation to the columns of `vectors`. */
function diagonalise(t: Tridiagonal, vectors?: Matrix): void {
  const { diagonal: d, offDiagonal: e } = t;
  const n = d.length;
  // The floor ends the iteration on a cluster of zeros, where a relative test alone never would.
  const floor =
    1e-4 * Number.EPSILON * d.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(e[i])), 0);
  for (let low = 0; low < n; low++) {
    for (let sweeps = 0; ; sweeps++) {
      let high = low;
      while (
        high < n - 1 &&
        !(Math.abs(e[high]) <= (Number.EPSILON / 2) * (Math.abs(d[high]) + Math.abs(d[high + 1])) + floor)
      )
        high++;
      if (high === low) break;
      if (sweeps === MOST_SWEEPS) throw new ConvergenceError('The QL iteration did not converge.');
      sweep(t, low, high, vectors);
    }
  }
}

/** Falling. Reads the lower triangle; the matrix is spent. */
export function symmetricEigenvalues(a: Matrix): Float64Array {
  const t = tridiagonalise(a);
  diagonalise(t);
  return t.diagonal.sort().reverse();
}

/** By falling eigenvalue, with orthonormal vectors. Reads the lower triangle, and leaves the matrix as it is. */
export function symmetricEigenpairs(arena: Arena, a: Matrix): Eigenpairs {
  return withScratch((scratch) => {
    const reflections = a.copy(scratch);
    const t = tridiagonalise(reflections);
    const vectors = reflectionProduct(scratch, reflections);
    diagonalise(t, vectors);
    const order = [...t.diagonal.keys()].sort((i, j) => t.diagonal[j] - t.diagonal[i]);
    return { values: Float64Array.from(order, (i) => t.diagonal[i]), vectors: vectors.pickColumns(arena, order) };
  });
}
