// What is known of each eigenpair's accuracy, from its products with the matrices.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { modulus, type Complex } from '../../linalg/complex';
import { Matrix } from '../../linalg/matrix';
import { sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import type { ComplexVector, Eigenpair } from '../eigenpair';
import { frobeniusNorm } from '../schur';
import { times } from '../schur-vectors';
import { combination, largestEntry, withoutZeros, type Polynomial } from './polynomial';
import { vectorRestorer, type Scaled } from './scaling';

export interface CheckedEigenpair extends Complex {
  /** ‖P(λ)·x‖ / Σ |λ|ᵏ·‖Aₖ‖, with ‖x‖ = 1 and the largest row sum for ‖Aₖ‖. */
  readonly residual: number;
  /** An estimate of the absolute error, the rounding of the entries included. */
  readonly error: number;
  readonly vector: ComplexVector;
}

/** Complex vectors that fill one panel of the sparse kernel. */
const BATCH = 4;

function sideBySide(arena: Arena, vectors: readonly ComplexVector[]): Matrix {
  const x = Matrix.zeros(arena, vectors[0].re.length, 2 * vectors.length);
  vectors.forEach(({ re, im }, j) => [re, im].forEach((part, k) => x.column(2 * j + k).set(part)));
  return x;
}

/** Σ weights[k]·Yₖ for the j-th complex vector of each. */
function weightedSum(arena: Arena, products: readonly Matrix[], j: number, weights: readonly Complex[]): Matrix {
  const sum = Matrix.zeros(arena, products[0].rows, 2);
  const sumRe = sum.columnRange(0, 1);
  const sumIm = sum.columnRange(1, 2);
  weights.forEach(({ re, im }, k) => {
    const yRe = products[k].columnRange(2 * j, 2 * j + 1);
    const yIm = products[k].columnRange(2 * j + 1, 2 * j + 2);
    sumRe.addScaled(re, yRe).addScaled(-im, yIm);
    sumIm.addScaled(re, yIm).addScaled(im, yRe);
  });
  return sum;
}

function powersOf(value: Complex, count: number): Complex[] {
  const powers = [{ re: 1, im: 0 }];
  while (powers.length < count) powers.push(times(powers[powers.length - 1], value));
  return powers;
}

function rowSumNorm({ size, start, values }: SparseMatrix): number {
  let norm = 0;
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let e = start[i]; e < start[i + 1]; e++) sum += Math.abs(values[e]);
    norm = Math.max(norm, sum);
  }
  return norm;
}

function inBatches<Item>(
  items: readonly Item[],
  work: (scratch: Arena, batch: Item[], first: number) => number[],
): number[] {
  const results: number[] = [];
  for (let first = 0; first < items.length; first += BATCH)
    results.push(...withScratch((scratch) => work(scratch, items.slice(first, first + BATCH), first)));
  return results;
}

/** How far rounding the entries of A₀ moves each eigenvalue: ε·|A₀|·|x| against P′(λ)·x. */
function roundingErrors(arena: Arena, p: Polynomial, pairs: readonly Eigenpair[], isDefinite: boolean): number[] {
  const [sizes, ...higher] = p.map((a) => withoutZeros(arena, a));
  for (let e = 0; e < sizes.values.length; e++) sizes.values[e] = Math.abs(sizes.values[e]);
  const order = Math.max(2, higher.length);
  return inBatches(pairs, (scratch, batch) => {
    const x = sideBySide(
      scratch,
      batch.map((pair) => pair.vector()),
    );
    const products = higher.map((a) => sparseProduct(scratch, a, x));
    const absolute = Matrix.zeros(scratch, x.rows, x.columns);
    for (let at = 0; at < x.data.length; at++) absolute.data[at] = Math.abs(x.data[at]);
    const noise = sparseProduct(scratch, sizes, absolute);
    return batch.map((pair, j) => {
      const weights = powersOf(pair, higher.length).map(({ re, im }, k) => ({ re: (k + 1) * re, im: (k + 1) * im }));
      const slope = weightedSum(scratch, products, j, weights);
      const dot = (a: Float64Array, b: Float64Array): number =>
        Math.abs(kernels.dot(a.length, a.byteOffset, b.byteOffset));
      if (isDefinite)
        return (
          (Number.EPSILON * dot(absolute.column(2 * j), noise.column(2 * j))) / dot(x.column(2 * j), slope.column(0))
        );
      const change = frobeniusNorm(noise.columnRange(2 * j, 2 * j + 2));
      const length = frobeniusNorm(x.columnRange(2 * j, 2 * j + 2));
      // At a multiple root the slope vanishes, and a higher derivative takes its place.
      return Math.min(
        (Number.EPSILON * change) / frobeniusNorm(slope) || 0,
        ((Number.EPSILON * change) / length) ** (1 / order),
      );
    });
  });
}

function residuals(arena: Arena, p: Polynomial, pairs: readonly Omit<CheckedEigenpair, 'residual'>[]): number[] {
  // Entries of size 1 keep the squares within range.
  const sizes = p.map((a) => Math.max(largestEntry(a), 1e-300));
  const matrices = p.map((a, k) => combination(arena, [a], [1 / sizes[k]]));
  const norms = matrices.map(rowSumNorm);
  return inBatches(pairs, (scratch, batch) => {
    const x = sideBySide(
      scratch,
      batch.map(({ vector }) => vector),
    );
    const products = matrices.map((a) => sparseProduct(scratch, a, x));
    return batch.map((pair, j) => {
      const size = modulus(pair);
      const logs = norms.map((norm, k) => (norm ? Math.log(sizes[k]) + (k && k * Math.log(size)) : -Infinity));
      const shares = logs.map((log) => Math.exp(log - Math.max(...logs)) || 0);
      const turns = powersOf({ re: pair.re / size || 0, im: pair.im / size || 0 }, p.length);
      const weights = turns.map(({ re, im }, k) => ({ re: re * shares[k], im: im * shares[k] }));
      return (
        frobeniusNorm(weightedSum(scratch, products, j, weights)) /
          norms.reduce((sum, norm, k) => sum + norm * shares[k], 0) || 0
      );
    });
  });
}

/** The pairs of the scaled problem as those of the original. One that cannot be told from a zero becomes exactly 0. */
export function checkedEigenpairs(
  original: Polynomial,
  scaled: Scaled,
  pairs: readonly Eigenpair[],
  { isDefinite, hasZero }: { isDefinite: boolean; hasZero?: boolean },
): CheckedEigenpair[] {
  return withScratch((scratch) => {
    const held = pairs
      .map((pair) => ({ ...pair, known: pair.vector() }))
      .map((pair) => ({ ...pair, vector: () => pair.known }));
    const rounding = roundingErrors(scratch, scaled.polynomial, held, isDefinite);
    const restore = vectorRestorer(scaled);
    const restored = held.map((pair, j) => {
      const own = pair.error && pair.error * pair.condition();
      const isZero = modulus(pair) <= 2 * rounding[j] + (hasZero ? Math.min(10 * own, 1e-6) : 0);
      const unit = isZero ? 0 : scaled.unit;
      const error = scaled.unit * (own + rounding[j]);
      return { re: unit * pair.re + 0, im: unit * pair.im + 0, error, vector: restore(pair.known) };
    });
    // A residual far above rounding shows an error that the iteration's own estimate has missed.
    return residuals(scratch, original, restored).map((residual, j) => ({
      ...restored[j],
      residual,
      error: Math.max(restored[j].error, residual > 1e-7 ? residual * modulus(restored[j]) : 0),
    }));
  });
}
