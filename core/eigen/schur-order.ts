// Moves the largest eigenvalues to the top of a real Schur form, by exchanging neighbouring blocks.
import { modulus } from '../linalg/complex';
import type { Matrix } from '../linalg/matrix';
import { blockEigenvalue, blockSize, rotateSchur, splitRealPair, type Schur } from './schur';

/** Blocks this alike need no exchange, and would make an ill-conditioned one. */
const ALIKE = 1e-10;

/** Gauss–Jordan on a few rows that end in their right-hand side. */
function solveSmall(rows: number[][], smallestPivot: number): number[] {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    if (Math.abs(rows[k][k]) < smallestPivot) rows[k][k] = smallestPivot;
    for (let i = 0; i < n; i++) {
      const factor = i === k ? 0 : rows[i][k] / rows[k][k];
      for (let j = k; j <= n; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, i) => row[n] / row[i]);
}

/** The columns of [−X; I] with T₁₁·X − X·T₂₂ = T₁₂, which span the lower block's invariant subspace. */
function lowerSubspace(t: Matrix, k: number, upper: number, lower: number): number[][] {
  const equations = [] as number[][];
  const second = k + upper;
  for (let j = 0; j < lower; j++) {
    for (let i = 0; i < upper; i++) {
      const row = new Array<number>(upper * lower).fill(0);
      for (let p = 0; p < upper; p++) row[p + j * upper] += t.get(k + i, k + p);
      for (let p = 0; p < lower; p++) row[i + p * upper] -= t.get(second + p, second + j);
      equations.push([...row, -t.get(k + i, second + j)]);
    }
  }
  const x = solveSmall(equations, Number.EPSILON * modulus(blockEigenvalue(t, second)));
  return Array.from({ length: lower }, (_, j) => [...x.slice(j * upper, (j + 1) * upper), +(j === 0), +(j === 1)]);
}

function exchange(schur: Schur, k: number, upper: number, lower: number): void {
  const { t } = schur;
  const size = upper + lower;
  const columns = lowerSubspace(t, k, upper, lower);
  columns.forEach((column, j) => {
    for (let i = size - 2; i >= j; i--) {
      if (column[i + 1] === 0) continue;
      const length = Math.hypot(column[i], column[i + 1]);
      const cos = column[i] / length;
      const sin = -column[i + 1] / length;
      for (const x of columns) [x[i], x[i + 1]] = [cos * x[i] - sin * x[i + 1], sin * x[i] + cos * x[i + 1]];
      rotateSchur(schur, k + i, cos, sin, k, k + size);
    }
  });
  t.block(k + lower, k, upper, lower).clear();
  if (lower === 2) splitRealPair(schur, k);
  if (upper === 2) splitRealPair(schur, k + lower);
}

/** Afterwards the first `count` rows hold the largest eigenvalues, by falling modulus. */
export function sortSchur(schur: Schur, count: number): void {
  const { t } = schur;
  for (let top = 0; top < Math.min(count, t.rows); top += blockSize(t, top)) {
    let best = top;
    let largest = 0;
    for (let k = top; k < t.rows; k += blockSize(t, k)) {
      const size = modulus(blockEigenvalue(t, k));
      if (size > largest * (1 + ALIKE)) {
        best = k;
        largest = size;
      }
    }
    while (best > top) {
      const upper = best - 2 >= top ? blockSize(t, best - 2) : 1;
      exchange(schur, best - upper, upper, blockSize(t, best));
      best -= upper;
    }
  }
}
