// Eigenvalues of a symmetric tridiagonal matrix by bisection on its Sturm sequence.
import type { Tridiagonal } from './tridiagonal';

function countAbove(diagonal: Float64Array, squares: Float64Array, x: number): number {
  let count = 0;
  for (let i = 0, pivot = 1; i < diagonal.length; i++) {
    pivot = diagonal[i] - x - (i > 0 ? squares[i - 1] / pivot : 0) || -1e-300;
    if (pivot > 0) count++;
  }
  return count;
}

/** The `count` largest, falling, each to the relative tolerance or to the matrix's rounding. */
export function largestByBisection(
  { diagonal, offDiagonal }: Tridiagonal,
  count: number,
  tolerance: number,
): Float64Array {
  const squares = offDiagonal.map((value) => value * value);
  // Gershgorin's discs
  const radius = diagonal.reduce(
    (most, d, i) => Math.max(most, Math.abs(d) + Math.abs(offDiagonal[i]) + Math.abs(offDiagonal[i - 1] ?? 0)),
    0,
  );
  const lows = new Float64Array(count).fill(-radius);
  const highs = new Float64Array(count).fill(radius);
  for (let k = 0; k < count; k++) {
    while (highs[k] - lows[k] > tolerance * Math.abs(highs[k]) + 0.01 * Number.EPSILON * radius) {
      const middle = (lows[k] + highs[k]) / 2;
      const above = countAbove(diagonal, squares, middle);
      // Each count narrows the brackets of the later eigenvalues too.
      for (let j = k; j < count; j++) {
        if (j < above) lows[j] = Math.max(lows[j], middle);
        else highs[j] = Math.min(highs[j], middle);
      }
    }
  }
  return lows.map((low, k) => (low + highs[k]) / 2);
}
