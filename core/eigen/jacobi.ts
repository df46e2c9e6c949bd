// Jacobi's method (Kuroda 1.3): plane rotations take out the off-diagonal entries of a symmetric matrix, Vᵀ·A·V → Λ.
// Pairs are visited as in a round-robin tournament, so that a round's rotations are disjoint and apply together.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { largestMagnitude } from '../linalg/vectors';
import { ConvergenceError, type Control } from './convergence';
import type { Eigenpairs } from './symmetric';

const MOST_SWEEPS = 60;

/** Unsorted, with orthonormal vectors. The matrix is left as it is. */
export function jacobiEigenpairs(arena: Arena, matrix: Matrix, control: Control = {}): Eigenpairs {
  const { tolerance = Number.EPSILON, maxIterations = MOST_SWEEPS, tally, onProgress } = control;
  const n = matrix.rows;
  const vectors = Matrix.identity(arena, n);
  return withScratch((scratch) => {
    const a = matrix.copy(scratch);
    const pairs = scratch.integers(n);
    const angles = scratch.doubles(n);
    const values = Float64Array.from({ length: n }, (_, i) => a.get(i, i));
    // The floor ends the iteration on a cluster of zeros, where a relative test alone never would.
    const floor = Number.EPSILON ** 2 * largestMagnitude(a.data);
    const rounds = n % 2 ? n : n - 1;

    const play = (round: number): number => {
      let count = 0;
      for (let k = n % 2; 2 * k < n; k++) {
        const p = (round + k) % rounds;
        const q = k === 0 ? n - 1 : (round + rounds - k) % rounds;
        const entry = a.get(p, q);
        if (Math.abs(entry) <= tolerance * Math.sqrt(Math.abs(values[p] * values[q])) + floor) continue;
        // The smaller root of (1-15): a turn of at most 45° disturbs the other entries least.
        const half = (values[q] - values[p]) / (2 * entry);
        const tan = (half < 0 ? -1 : 1) / (Math.abs(half) + Math.sqrt(half * half + 1));
        const cos = 1 / Math.sqrt(1 + tan * tan);
        values[p] -= tan * entry;
        values[q] += tan * entry;
        kernels.rotate(n, a.addressOf(0, p), a.addressOf(0, q), cos, cos * tan);
        kernels.rotate(n, vectors.addressOf(0, p), vectors.addressOf(0, q), cos, cos * tan);
        pairs[2 * count] = p;
        pairs[2 * count + 1] = q;
        angles[2 * count] = cos;
        angles[2 * count + 1] = cos * tan;
        count++;
      }
      if (count > 0) kernels.rotateRows(n, a.address, 8 * a.stride, count, pairs.byteOffset, angles.byteOffset);
      for (let k = 0; k < 2 * count; k++) {
        a.set(pairs[k], pairs[k ^ 1], 0);
        a.set(pairs[k], pairs[k], values[pairs[k]]);
      }
      return count;
    };

    for (let sweep = 0; sweep <= maxIterations; sweep++) {
      let rotations = 0;
      for (let round = 0; round < rounds; round++) rotations += play(round);
      if (rotations === 0) return { values, vectors };
      if (tally) {
        tally.sweeps++;
        tally.rotations += rotations;
      }
      onProgress?.(1 - 0.8 ** (sweep + 1));
    }
    throw new ConvergenceError({ code: 'solvers.jacobiStalled', sweeps: maxIterations });
  });
}
