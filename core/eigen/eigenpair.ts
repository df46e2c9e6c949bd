// A real or complex eigenvalue as the solvers pass it on, with the work on its vector put off until that is wanted.
import { kernels } from '../kernels/kernels';
import { withScratch } from '../kernels/memory';
import { modulus, type Complex } from '../linalg/complex';
import type { Matrix } from '../linalg/matrix';
import { over } from './schur-vectors';
import type { Eigenpairs } from './symmetric';

export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** Its functions read the arena that the solver was given. */
export interface Eigenpair extends Complex {
  /** The absolute error to expect, if the eigenvalue is well conditioned. */
  readonly error: number;
  /** The factor on `error` for left and right eigenvectors that are far from parallel. */
  readonly condition: () => number;
  /** Of any length. */
  readonly vector: () => ComplexVector;
}

export const mapParts = ({ re, im }: ComplexVector, map: (part: Float64Array) => Float64Array): ComplexVector => ({
  re: map(re),
  im: map(im),
});

/** A·x */
export function combineColumns(a: Matrix, x: Float64Array): Float64Array {
  return withScratch((scratch) => {
    const sum = scratch.doubles(a.rows);
    for (let j = 0; j < a.columns; j++) if (x[j] !== 0) kernels.axpy(a.rows, x[j], a.addressOf(0, j), sum.byteOffset);
    return sum.slice();
  });
}

/** The same eigenvalues, with a real linear map on their vectors. */
export function mapVectors(pairs: readonly Eigenpair[], map: (part: Float64Array) => Float64Array): Eigenpair[] {
  return pairs.map((pair) => ({ ...pair, vector: () => mapParts(pair.vector(), map) }));
}

export function realEigenpairs({ values, vectors }: Eigenpairs, errorOf: (j: number) => number): Eigenpair[] {
  return Array.from(values, (re, j) => ({
    re,
    im: 0,
    error: errorOf(j),
    condition: () => 1,
    vector: () => ({ re: vectors.column(j).slice(), im: new Float64Array(vectors.rows) }),
  }));
}

/** λ = shift + scale/θ */
export function inverted(pair: Eigenpair, shift: number, scale = 1): Eigenpair {
  const size = modulus(pair);
  if (size === 0) return { ...pair, re: Infinity, error: Infinity };
  const { re, im } = over({ re: scale, im: 0 }, pair);
  return { ...pair, re: shift + re, im: im + 0, error: (scale / size) * (pair.error / size) };
}

/** Rising; a conjugate pair stays together, its upper half first. */
export function byModulus(a: Complex, b: Complex): number {
  return modulus(a) - modulus(b) || a.re - b.re || b.im - a.im || 0;
}
