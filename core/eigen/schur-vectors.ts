// Back substitution in a real Schur form, for complex vectors held as two columns: the real and the imaginary part.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { blockEigenvalue, blockSize, modulus, type Complex } from './schur';

/** A defective eigenvalue makes the solution grow by 1/ε a row; it is scaled back before it can overflow. */
const HUGE = 1e60;

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export function over(a: Complex, b: Complex): Complex {
  const size = Math.abs(b.re) + Math.abs(b.im);
  const [re, im] = [b.re / size, b.im / size];
  const square = size * (re * re + im * im);
  return { re: (a.re * re + a.im * im) / square, im: (a.im * re - a.re * im) / square };
}

const entry = (x: Matrix, i: number): Complex => ({ re: x.get(i, 0), im: x.get(i, 1) });
const roughSize = ({ re, im }: Complex): number => Math.abs(re) + Math.abs(im);

/** Sets x[k], and takes its share out of the rows above `top`. */
function settle(t: Matrix, x: Matrix, k: number, top: number, { re, im }: Complex): void {
  x.set(k, 0, re);
  x.set(k, 1, im);
  if (re !== 0) kernels.axpy(top, -re, t.addressOf(0, k), x.address);
  if (im !== 0) kernels.axpy(top, -im, t.addressOf(0, k), x.addressOf(0, 1));
}

/** x ← (T − λ)⁻¹·x on the first `end` rows. `rounding` is the size below which an entry of T means nothing. */
export function solveShifted(t: Matrix, value: Complex, x: Matrix, end: number, rounding: number): void {
  // 0/0 comes of a repeated eigenvalue with its own eigenvector, of which this one needs no share.
  const divide = (top: Complex, pivot: Complex, floor: number): Complex =>
    roughSize(pivot) > floor ? over(top, pivot) : over(top, { re: roughSize(top) > floor ? floor : 1e300, im: 0 });
  const diagonal = (k: number): Complex => ({ re: t.get(k, k) - value.re, im: -value.im });
  for (let k = end - 1; k >= 0; k--) {
    if (k === 0 || t.get(k, k - 1) === 0) settle(t, x, k, k, divide(entry(x, k), diagonal(k), rounding));
    else {
      const [a, b, c, d] = [diagonal(--k), t.get(k, k + 1), t.get(k + 1, k), diagonal(k + 1)];
      const [first, second, ad] = [entry(x, k), entry(x, k + 1), times(a, d)];
      const [dx, ay, determinant] = [times(d, first), times(a, second), { re: ad.re - b * c, im: ad.im }];
      const floor = rounding * (Math.abs(b) + Math.abs(c));
      settle(t, x, k, k, divide({ re: dx.re - b * second.re, im: dx.im - b * second.im }, determinant, floor));
      settle(t, x, k + 1, k, divide({ re: ay.re - c * first.re, im: ay.im - c * first.im }, determinant, floor));
    }
    if (roughSize(entry(x, k)) > HUGE) for (const part of [0, 1]) x.scaleColumn(part, 1 / HUGE);
  }
}

/** T's eigenvector for the block that starts at row k. */
export function schurVector(arena: Arena, t: Matrix, k: number, rounding: number): Matrix {
  const x = Matrix.zeros(arena, t.rows, 2);
  const value = blockEigenvalue(t, k);
  if (blockSize(t, k) === 1) settle(t, x, k, k, { re: 1, im: 0 });
  else {
    const [first, second] = [t.get(k, k + 1), { re: value.re - t.get(k, k), im: value.im }];
    const length = Math.hypot(first, modulus(second));
    settle(t, x, k, k, { re: first / length, im: 0 });
    settle(t, x, k + 1, k, { re: second.re / length, im: second.im / length });
  }
  solveShifted(t, value, x, k, rounding);
  return x;
}

/** Tᵀ with its rows and columns in reverse, which is a Schur form too. Its eigenvectors, reversed, are T's left ones. */
export function flipped(arena: Arena, t: Matrix): Matrix {
  const last = t.rows - 1;
  const result = Matrix.zeros(arena, t.rows, t.rows);
  for (let j = 0; j <= last; j++)
    for (let i = 0; i <= Math.min(j + 1, last); i++) result.set(last - j, last - i, t.get(i, j));
  return result;
}

/** ‖x‖·‖y‖/|yᵀx|, for a right eigenvector and the reversed left one. */
export function conditionOf(right: Matrix, reversedLeft: Matrix): number {
  let [re, im] = [0, 0];
  for (let i = 0; i < right.rows; i++) {
    const term = times(entry(right, i), entry(reversedLeft, right.rows - 1 - i));
    re += term.re;
    im += term.im;
  }
  const length = (x: Matrix): number => Math.hypot(x.columnNorm(0), x.columnNorm(1));
  return (length(right) * length(reversedLeft)) / Math.hypot(re, im);
}
