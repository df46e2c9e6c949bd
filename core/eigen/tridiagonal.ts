// Householder's reduction of a symmetric matrix: A = Q·T·Qᵀ with T tridiagonal.
import { kernels } from '../kernels/kernels';
import { withScratch } from '../kernels/memory';
import type { Matrix } from '../linalg/matrix';
import { makeReflection } from '../linalg/reflections';

export interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** Entry i joins rows i and i + 1; the last is 0. */
  readonly offDiagonal: Float64Array;
}

/** Reads the lower triangle, and leaves there the vectors v of the reflections I − v·vᵀ. */
export function tridiagonalise(a: Matrix): Tridiagonal {
  const n = a.rows;
  const diagonal = new Float64Array(n);
  const offDiagonal = new Float64Array(n);
  withScratch((scratch) => {
    const w = scratch.bytes(8 * n);
    for (let j = 0; j < n; j++) {
      diagonal[j] = a.get(j, j);
      const length = n - j - 1;
      if (length === 0) break;
      const v = a.addressOf(j + 1, j);
      offDiagonal[j] = makeReflection(a, j + 1, j);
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
