// Dense matrix products. The result never shares memory with a factor.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { Matrix } from './matrix';

/** C += α·A·B */
export function addProduct(c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix {
  kernels.gemm(
    c.rows,
    c.columns,
    a.columns,
    alpha,
    a.address,
    8 * a.stride,
    b.address,
    8,
    8 * b.stride,
    c.address,
    8 * c.stride,
  );
  return c;
}

/** C += α·A·Bᵀ */
export function addOuterProduct(c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix {
  kernels.gemm(
    c.rows,
    c.columns,
    a.columns,
    alpha,
    a.address,
    8 * a.stride,
    b.address,
    8 * b.stride,
    8,
    c.address,
    8 * c.stride,
  );
  return c;
}

/** C += α·Aᵀ·B */
export function addInnerProduct(c: Matrix, a: Matrix, b: Matrix, alpha = 1): Matrix {
  kernels.gemmTransposed(
    c.rows,
    c.columns,
    a.rows,
    alpha,
    a.address,
    8 * a.stride,
    b.address,
    8 * b.stride,
    c.address,
    8 * c.stride,
  );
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
