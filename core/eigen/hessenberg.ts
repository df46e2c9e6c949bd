// Householder's reduction of a general matrix (Kuroda 2.3): A = Q·H·Qᵀ with H zero below its subdiagonal.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { makeReflection, reflectionProduct } from '../linalg/reflections';

/** Overwrites A with H, and returns Q; or if that is not wanted, none of its rows. */
export function reduceToHessenberg(arena: Arena, a: Matrix, withQ = true): Matrix {
  const n = a.rows;
  return withScratch((scratch) => {
    const reflections = Matrix.zeros(scratch, n, n);
    const w = scratch.bytes(8 * n);
    for (let j = 0; j < n - 2; j++) {
      const length = n - j - 1;
      const v = reflections.addressOf(j + 1, j);
      kernels.copy(v, a.addressOf(j + 1, j), 8 * length);
      kernels.clear(a.addressOf(j + 1, j), 8 * length);
      a.set(j + 1, j, makeReflection(reflections, j + 1, j));
      if (reflections.get(j + 1, j) === 0) continue;
      kernels.clear(w, 8 * n);
      for (let k = j + 1; k < n; k++) kernels.axpy(n, reflections.get(k, j), a.addressOf(0, k), w);
      // Backwards, which starts with the columns that are still in the cache. Each takes both sides at once.
      for (let k = n - 1; k > j; k--) {
        const tail = a.addressOf(j + 1, k);
        kernels.axpy(n, -reflections.get(k, j), w, a.addressOf(0, k));
        kernels.axpy(length, -kernels.dot(length, v, tail), v, tail);
      }
    }
    return withQ ? reflectionProduct(arena, reflections, 1) : Matrix.zeros(arena, 0, n);
  });
}
