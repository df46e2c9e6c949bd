// A = L·Lᵀ for a dense positive definite matrix, and solves with L.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { Matrix } from './matrix';
import { addOuterProduct, addProduct } from './products';

const BLOCK = 32;

/** L from the lower triangle of A, or undefined where A is not positive definite. */
export function cholesky(arena: Arena, a: Matrix): Matrix | undefined {
  const n = a.rows;
  const l = a.copy(arena);
  for (let first = 0; first < n; first += BLOCK) {
    const end = Math.min(first + BLOCK, n);
    if (first > 0) {
      const done = l.block(first, 0, n - first, first);
      addOuterProduct(l.block(first, first, n - first, end - first), done, done.block(0, 0, end - first, first), -1);
    }
    for (let j = first; j < end; j++) {
      for (let p = first; p < j; p++) kernels.axpy(n - j, -l.get(j, p), l.addressOf(j, p), l.addressOf(j, j));
      if (!(l.get(j, j) > 0)) return undefined;
      kernels.scale(n - j, 1 / Math.sqrt(l.get(j, j)), l.addressOf(j, j));
      kernels.clear(l.addressOf(0, j), 8 * j);
    }
  }
  return l;
}

/** B ← L⁻¹·B */
export function solveLower(l: Matrix, b: Matrix): Matrix {
  const n = l.rows;
  for (let first = 0; first < n; first += BLOCK) {
    const end = Math.min(first + BLOCK, n);
    for (let j = 0; j < b.columns; j++) {
      for (let i = first; i < end; i++) {
        const value = b.get(i, j) / l.get(i, i);
        b.set(i, j, value);
        kernels.axpy(end - i - 1, -value, l.addressOf(i + 1, i), b.addressOf(i + 1, j));
      }
    }
    if (end === n) break;
    const solved = b.block(first, 0, end - first, b.columns);
    addProduct(b.block(end, 0, n - end, b.columns), l.block(end, first, n - end, end - first), solved, -1);
  }
  return b;
}

/** B ← L⁻ᵀ·B */
export function solveLowerTransposed(l: Matrix, b: Matrix): Matrix {
  const n = l.rows;
  for (let j = 0; j < b.columns; j++) {
    for (let i = n - 1; i >= 0; i--) {
      b.set(i, j, (b.get(i, j) - kernels.dot(n - i - 1, l.addressOf(i + 1, i), b.addressOf(i + 1, j))) / l.get(i, i));
    }
  }
  return b;
}

/** L⁻¹·A·L⁻ᵀ for a symmetric A. */
export function standardForm(arena: Arena, l: Matrix, a: Matrix): Matrix {
  return solveLower(l, solveLower(l, a.copy(arena)).transposed(arena));
}
