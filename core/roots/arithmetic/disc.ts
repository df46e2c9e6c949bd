// The paper's complex interval arithmetic in double precision: a value is a disc that holds the exact result.
// The exponent is kept apart, so that sinh and cosh cannot overflow, nor a high power underflow.

/** (re + i·im ± radius)·2^exponent. The radius is NaN or infinite where nothing is known. */
export interface Disc {
  readonly re: number;
  readonly im: number;
  readonly radius: number;
  readonly exponent: number;
}

/** The unit roundoff u. */
const U = Number.EPSILON / 2;
const SMALL = 2 ** -200;
const LARGE = 2 ** 200;
/** ln 2 in two parts, the first so short that a whole multiple of it is exact. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];

export const sizeOf = ({ re, im }: Disc): number => Math.sqrt(re * re + im * im);

export function disc(re: number, im: number, radius: number, exponent: number): Disc {
  const size = Math.abs(re) + Math.abs(im) + radius;
  if ((size > SMALL && size < LARGE) || !(size > 0 && size < Infinity)) return { re, im, radius, exponent };
  const shift = Math.max(Math.round(Math.log2(size)), -1000);
  const factor = 2 ** -shift;
  return { re: re * factor, im: im * factor, radius: radius * factor, exponent: exponent + shift };
}

const isZero = ({ re, im, radius }: Disc): boolean => re === 0 && im === 0 && radius === 0;

export function add(a: Disc, b: Disc): Disc {
  if (a.exponent < b.exponent) return add(b, a);
  if (isZero(a)) return b;
  const factor = a.exponent === b.exponent ? 1 : 2 ** (b.exponent - a.exponent);
  const re = a.re + factor * b.re;
  const im = a.im + factor * b.im;
  return disc(re, im, a.radius + factor * b.radius + U * (Math.abs(re) + Math.abs(im)), a.exponent);
}

export function multiply(a: Disc, b: Disc): Disc {
  const x = sizeOf(a);
  const y = sizeOf(b);
  const radius = x * b.radius + (y + b.radius) * a.radius + 2.25 * U * x * y;
  return disc(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, radius, a.exponent + b.exponent);
}

export function invert(a: Disc): Disc {
  const size = sizeOf(a);
  const relative = a.radius / Math.max(size - a.radius, 0) + 4 * U;
  return disc(a.re / size / size, -a.im / size / size, relative / size, -a.exponent);
}

export function exp(a: Disc): Disc {
  const factor = 2 ** a.exponent;
  const re = a.re * factor;
  const im = a.im * factor;
  const exponent = Math.abs(re) < 100 ? 0 : Math.round(re / Math.LN2);
  const size = Math.exp(re - exponent * LN2[0] - exponent * LN2[1]);
  const relative = Math.expm1(a.radius * factor) + U * (5 + Math.abs(exponent) * +(Math.abs(exponent) > 2 ** 20));
  return disc(size * Math.cos(im), size * Math.sin(im), size * relative, exponent);
}
