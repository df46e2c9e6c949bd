// Householder's reduction of a symmetric matrix: A = Q·T·Qᵀ with T tridiagonal.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';

export interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** Entry i joins rows i and i + 1; the last is 0. */
  readonly offDiagonal: Float64Array;
}

/** Reads the lower triangle, and leaves there the vectors v of the reflections I − v·vᵀ. */
export function tridiagonalise(a: Matrix): Tridiagonal {
  const n = a.rows;
  const [diagonal, offDiagonal] = [new Float64Array(n), new Float64Array(n)];
  withScratch((scratch) => {
    const w = scratch.bytes(8 * n);
    for (let j = 0; j < n; j++) {
      diagonal[j] = a.get(j, j);
      const length = n - j - 1;
      if (length === 0) break;
      const v = a.addressOf(j + 1, j);
      const head = a.get(j + 1, j);
      const norm = Math.sqrt(kernels.dot(length, v, v));
      if (norm < 1e-150) {
        kernels.clear(v, 8 * length);
        continue;
      }
      offDiagonal[j] = head > 0 ? -norm : norm;
      a.set(j + 1, j, head - offDiagonal[j]);
      kernels.scale(length, 1 / Math.sqrt(norm * (norm + Math.abs(head))), v);
      // H·A·H = A − v·wᵀ − w·vᵀ, with w = A·v − (vᵀA·v/2)·v
      const rest = a.addressOf(j + 1, j + 1);
      kernels.clear(w, 8 * length);
      kernels.symmetricProduct(length, rest, 8 * a.stride, v, w);
      kernels.axpy(length, -kernels.dot(length, v, w) / 2, v, w);
      kernels.symmetricRankTwo(length, rest, 8 * a.stride, v, w);
    }
  });
  return { diagonal, offDiagonal };
}

/** Q, from what `tridiagonalise` left in the matrix. */
export function reflectionProduct(arena: Arena, reflections: Matrix): Matrix {
  const n = reflections.rows;
  const q = Matrix.identity(arena, n);
  for (let j = n - 2; j >= 0; j--) {
    const [v, length] = [reflections.addressOf(j + 1, j), n - j - 1];
    for (let k = j + 1; k < n; k++) {
      const column = q.addressOf(j + 1, k);
      kernels.axpy(length, -kernels.dot(length, v, column), v, column);
    }
  }
  return q;
}
