// Dense matrix products. The result never shares memory with a factor.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import type { TaskKernels } from '../kernels/task-board';
import { isWorthSharing, runInRanges } from '../kernels/threads';
import { Matrix } from './matrix';

/** B's entry (p, j) lies p·rowBytes + j·columnBytes past its first. */
function gemm(c: Matrix, a: Matrix, b: Matrix, alpha: number, rowBytes: number, columnBytes: number): Matrix {
  const { rows, columns, address, stride } = c;
  const ofRows = (own: TaskKernels, first: number, end: number): void =>
    own.gemm(
      end - first,
      columns,
      a.columns,
      alpha,
      a.address + 8 * first,
      8 * a.stride,
      b.address,
      rowBytes,
      columnBytes,
      address + 8 * first,
      8 * stride,
    );
  if (isWorthSharing(2 * rows * columns * a.columns)) runInRanges(rows, 2, ofRows);
  else ofRows(kernels, 0, rows);
  return c;
}

/** C += α·A·B */
export const addProduct = (c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix => gemm(c, a, b, alpha, 8, 8 * b.stride);

/** C += α·A·Bᵀ */
export const addOuterProduct = (c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix =>
  gemm(c, a, b, alpha, 8 * b.stride, 8);

/** C += α·Aᵀ·B */
export function addInnerProduct(c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix {
  const { rows, columns, address, stride } = c;
  const ofRows = (own: TaskKernels, first: number, end: number): void =>
    own.gemmTransposed(
      end - first,
      columns,
      a.rows,
      alpha,
      a.address + 8 * a.stride * first,
      8 * a.stride,
      b.address,
      8 * b.stride,
      address + 8 * first,
      8 * stride,
    );
  if (isWorthSharing(2 * rows * columns * a.rows)) runInRanges(rows, 1, ofRows);
  else ofRows(kernels, 0, rows);
  return c;
}

/** A·B */
export function product(arena: Arena, a: Matrix, b: Matrix): Matrix {
  return addProduct(Matrix.zeros(arena, a.rows, b.columns), a, b);
}

/** Aᵀ·B */
export function innerProduct(arena: Arena, a: Matrix, b: Matrix): Matrix {
  return addInnerProduct(Matrix.zeros(arena, a.columns, b.columns), a, b);
}

/** Xᵀ·A·X */
export function congruence(arena: Arena, a: Matrix, x: Matrix): Matrix {
  return innerProduct(arena, x, product(arena, a, x));
}
