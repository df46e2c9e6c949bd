// Back substitution in a real Schur form, for complex vectors held as two columns: the real and the imaginary part.
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { modulus, type Complex } from '../linalg/complex';
import { Matrix } from '../linalg/matrix';
import { blockEigenvalue, blockSize } from './schur';

/** A defective eigenvalue makes the solution grow by 1/ε a row; it is scaled back before it can overflow. */
const HUGE = 1e60;

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export function over(a: Complex, b: Complex): Complex {
  const size = Math.abs(b.re) + Math.abs(b.im);
  const re = b.re / size;
  const im = b.im / size;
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

const less = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

/** 0/0 comes of a repeated eigenvalue with its own eigenvector, of which this one needs no share. */
function divide(top: Complex, pivot: Complex, rounding: number): Complex {
  if (roughSize(pivot) > rounding) return over(top, pivot);
  return roughSize(top) > rounding ? over(top, { re: rounding, im: 0 }) : { re: 0, im: 0 };
}

/** The block at row k, by elimination from its largest entry. Cramer's rule would fail on a repeated pair. */
function solveBlock(t: Matrix, value: Complex, x: Matrix, k: number, rounding: number): void {
  const at = (i: number, j: number): Complex =>
    i === j ? less({ re: t.get(k + i, k + i), im: 0 }, value) : { re: t.get(k + i, k + j), im: 0 };
  let i = 0;
  let j = 0;
  for (let place = 1; place < 4; place++)
    if (roughSize(at(place >> 1, place & 1)) > roughSize(at(i, j))) {
      i = place >> 1;
      j = place & 1;
    }
  const pivot = at(i, j);
  const beside = at(i, 1 - j);
  const right = entry(x, k + i);
  const factor = over(at(1 - i, j), pivot);
  const other = divide(
    less(entry(x, k + 1 - i), times(factor, right)),
    less(at(1 - i, 1 - j), times(factor, beside)),
    rounding,
  );
  settle(t, x, k + 1 - j, k, other);
  settle(t, x, k + j, k, divide(less(right, times(beside, other)), pivot, rounding));
}

/** x ← (T − λ)⁻¹·x on the first `end` rows. `rounding` is the size below which an entry of T means nothing. */
export function solveShifted(t: Matrix, value: Complex, x: Matrix, end: number, rounding: number): void {
  for (let k = end - 1; k >= 0; k--) {
    if (k > 0 && t.get(k, k - 1) !== 0) solveBlock(t, value, x, --k, rounding);
    else settle(t, x, k, k, divide(entry(x, k), { re: t.get(k, k) - value.re, im: -value.im }, rounding));
    if (roughSize(entry(x, k)) > HUGE) for (const part of [0, 1]) x.scaleColumn(part, 1 / HUGE);
  }
}

/** T's eigenvector for the block that starts at row k. */
export function schurVector(arena: Arena, t: Matrix, k: number, rounding: number): Matrix {
  const x = Matrix.zeros(arena, t.rows, 2);
  const value = blockEigenvalue(t, k);
  if (blockSize(t, k) === 1) settle(t, x, k, k, { re: 1, im: 0 });
  else {
    const first = t.get(k, k + 1);
    const second = { re: value.re - t.get(k, k), im: value.im };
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
  let re = 0;
  let im = 0;
  for (let i = 0; i < right.rows; i++) {
    const term = times(entry(right, i), entry(reversedLeft, right.rows - 1 - i));
    re += term.re;
    im += term.im;
  }
  const length = (x: Matrix): number => Math.hypot(x.columnNorm(0), x.columnNorm(1));
  return (length(right) * length(reversedLeft)) / Math.hypot(re, im);
}
