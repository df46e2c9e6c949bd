// Disc arithmetic to any number of bits: for constants, and for wherever double precision has cancelled away.
import type { Complex } from '../../linalg/complex';
import { EquationError } from '../equation/error';
import { disc, type Disc } from './disc';

/** (re + i·im ± radius)·2^exponent */
export interface WideDisc {
  readonly re: bigint;
  readonly im: bigint;
  readonly radius: bigint;
  readonly exponent: number;
}

/** A result of which nothing is known at this precision. */
export class Imprecise extends Error {}

const ZERO: WideDisc = { re: 0n, im: 0n, radius: 0n, exponent: 0 };
/** The exponent of e^x must stay a whole number that a double holds. */
const LARGEST_ARGUMENT_BITS = 46;

const abs = (x: bigint): bigint => (x < 0n ? -x : x);
const shifted = (x: bigint, bits: number): bigint => x << BigInt(bits);
const lengthOf = (x: bigint): number => 5 * x.toString(32).length;

/** No less than the modulus of the centre, and at most 12% more. */
function sizeOf({ re, im }: WideDisc): bigint {
  const x = abs(re);
  const y = abs(im);
  return x > y ? x + ((y + 1n) >> 1n) : y + ((x + 1n) >> 1n);
}

const isZero = (a: WideDisc): boolean => a.re === 0n && a.im === 0n && a.radius === 0n;
export const mayBeZero = (a: WideDisc): boolean => sizeOf(a) <= 2n * a.radius;
/** About log₂ of the largest value in the disc, and never less. */
export const magnitudeOf = (a: WideDisc): number => lengthOf(sizeOf(a) + a.radius) + a.exponent;
/** About log₂ of the radius over the modulus. */
export const uncertaintyOf = (a: WideDisc): number => lengthOf(a.radius) - lengthOf(sizeOf(a));

function withExponent(a: WideDisc, exponent: number): WideDisc {
  const bits = a.exponent - exponent;
  if (bits === 0) return a;
  const radius = shifted(a.radius, bits) + (bits < 0 ? 3n : 0n);
  return { re: shifted(a.re, bits), im: shifted(a.im, bits), radius, exponent };
}

export function narrowed(a: WideDisc): Disc {
  if (isZero(a)) return disc(0, 0, 0, 0);
  const { re, im, radius, exponent } = withExponent(a, magnitudeOf(a) - 100);
  const x = Number(re);
  const y = Number(im);
  const rounding = Number(abs(re - BigInt(x)) + abs(im - BigInt(y)));
  // Moderate values get the exponent 0, which spares their sums any scaling.
  const kept = Math.abs(exponent + 100) < 150 ? 0 : exponent;
  const factor = 2 ** (exponent - kept);
  return disc(x * factor, y * factor, (Number(radius) + rounding) * factor, kept);
}

export class WideArithmetic {
  readonly one: WideDisc;
  readonly i: WideDisc;

  constructor(readonly bits: number) {
    this.one = this.point({ re: 1, im: 0 });
    this.i = this.point({ re: 0, im: 1 });
  }

  /** Exact, but that a part far below the other is dropped. */
  point({ re, im }: Complex): WideDisc {
    const exact = (x: number): WideDisc => {
      const exponent = Math.max(Math.floor(Math.log2(Math.abs(x))) - 54, -1074);
      return this.rounded({ ...ZERO, re: BigInt(x / 2 ** exponent), exponent });
    };
    const { re: imaginary, exponent } = exact(im);
    return { ...this.add(exact(re), { ...ZERO, im: imaginary, exponent }), radius: 0n };
  }

  decimal(digits: string): WideDisc {
    const [mantissa, power = '0'] = digits.split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    const tens = Number(power) - fraction.length;
    const integer = (re: bigint): WideDisc => this.rounded({ ...ZERO, re });
    const scale = integer(10n ** BigInt(Math.abs(tens)));
    return this.multiply(integer(BigInt(whole + fraction)), tens < 0 ? this.invert(scale) : scale);
  }

  /** To this precision. */
  rounded(a: WideDisc): WideDisc {
    return isZero(a) ? ZERO : withExponent(a, magnitudeOf(a) - this.bits);
  }

  add(a: WideDisc, b: WideDisc): WideDisc {
    if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
    const exponent = Math.max(a.exponent, b.exponent);
    const x = withExponent(a, exponent);
    const y = withExponent(b, exponent);
    return this.rounded({ re: x.re + y.re, im: x.im + y.im, radius: x.radius + y.radius, exponent });
  }

  multiply(a: WideDisc, b: WideDisc): WideDisc {
    return this.rounded({
      re: a.re * b.re - a.im * b.im,
      im: a.re * b.im + a.im * b.re,
      radius: sizeOf(a) * b.radius + (sizeOf(b) + b.radius) * a.radius,
      exponent: a.exponent + b.exponent,
    });
  }

  invert(a: WideDisc): WideDisc {
    if (mayBeZero(a)) throw new Imprecise();
    const square = a.re * a.re + a.im * a.im;
    const bits = 2 * this.bits + 10;
    const over = (x: bigint): bigint => shifted(x, bits) / square;
    return this.rounded({
      re: over(a.re),
      im: over(-a.im),
      radius: over(3n * a.radius) + 3n,
      exponent: -a.exponent - bits,
    });
  }

  /** Taylor's series at a/2ˢ, squared s times. */
  exp(a: WideDisc): WideDisc {
    if (isZero(a)) return this.one;
    if (a.radius > 0n && lengthOf(a.radius) + a.exponent > -2) throw new Imprecise();
    const magnitude = magnitudeOf(a);
    if (magnitude > LARGEST_ARGUMENT_BITS + 5) throw new EquationError({ code: 'roots.growsTooFast' });
    const halvings = Math.max(0, magnitude + Math.ceil(Math.sqrt(this.bits)));
    const fine = new WideArithmetic(this.bits + halvings + 16);
    const x = withExponent({ ...a, exponent: a.exponent - halvings }, -fine.bits);
    const point = BigInt(fine.bits);
    let re = 1n << point;
    let im = 0n;
    let termRe = 1n << point;
    let termIm = 0n;
    let k = 1n;
    for (; abs(termRe) + abs(termIm) > 2n; k++, re += termRe, im += termIm)
      [termRe, termIm] = [
        ((termRe * x.re - termIm * x.im) >> point) / k,
        ((termRe * x.im + termIm * x.re) >> point) / k,
      ];
    let result: WideDisc = { re, im, radius: 2n * x.radius + 4n * k, exponent: -fine.bits };
    for (let s = 0; s < halvings; s++) result = fine.multiply(result, result);
    return this.rounded(result);
  }

  /** The principal value, by Newton's y ← y + a·e⁻ʸ − 1. A disc that touches the cut counts as above it. */
  log(a: WideDisc): WideDisc {
    if (mayBeZero(a)) throw new Imprecise();
    const { re, im, exponent } = narrowed(a);
    const angle = (a.im < -a.radius ? -1 : 1) * Math.atan2(Math.abs(im), re);
    const minusOne = this.point({ re: -1, im: 0 });
    let y = this.point({ re: Math.log(Math.hypot(re, im)) + exponent * Math.LN2, im: angle });
    for (let round = 0; round < 40; round++) {
      const change = this.add(this.multiply(a, this.exp(this.multiply(minusOne, y))), minusOne);
      // |log(1 + change)| ≤ 2·|change|
      const bound = { ...ZERO, radius: 2n * (sizeOf(change) + change.radius), exponent: change.exponent };
      if (mayBeZero(change) || magnitudeOf(change) < magnitudeOf(y) - this.bits + 15) return this.add(y, bound);
      y = { ...this.add(y, change), radius: 0n };
    }
    throw new Imprecise();
  }

  sqrt(a: WideDisc): WideDisc {
    if (isZero(a)) return ZERO;
    if (mayBeZero(a)) return this.rounded({ ...ZERO, radius: 1n, exponent: Math.ceil(magnitudeOf(a) / 2) });
    const logarithm = this.log(a);
    return this.exp({ ...logarithm, exponent: logarithm.exponent - 1 });
  }
}
