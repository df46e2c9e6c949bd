// The real Schur form A = Q·T·Qᵀ by single- and double-shift QR (Kuroda 2.5 to 2.7). T is upper triangular but for a
// 2×2 block on its diagonal for each complex pair.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { Complex } from '../linalg/complex';
import type { Matrix } from '../linalg/matrix';
import { rotateRowPair } from './balancing';
import { ConvergenceError, type Control } from './convergence';
import { reduceToHessenberg } from './hessenberg';

export interface Schur {
  readonly t: Matrix;
  readonly q: Matrix;
}

const MOST_STEPS = 300;
/** Symmetry can make the usual shifts cycle, so every so often one is arbitrary. */
const EXCEPTIONAL = 10;
/** A real eigenvalue coupled this weakly needs only a single shift. */
const NEARLY_SPLIT = 1e-5;

export function frobeniusNorm(a: Matrix): number {
  let sum = 0;
  for (let j = 0; j < a.columns; j++) sum += a.columnNorm(j) ** 2;
  return Math.sqrt(sum);
}

/** 2 where a complex pair's block starts at row k, else 1. */
export function blockSize(t: Matrix, k: number): number {
  return k + 1 < t.rows && t.get(k + 1, k) !== 0 ? 2 : 1;
}

/** The 2×2 block at row k has the eigenvalues t[k + 1, k + 1] + half ± √discriminant. */
function characteristic(t: Matrix, k: number): { half: number; discriminant: number } {
  const half = (t.get(k, k) - t.get(k + 1, k + 1)) / 2;
  return { half, discriminant: half * half + t.get(k, k + 1) * t.get(k + 1, k) };
}

/** Of the block that starts at row k; of a pair, the one with im > 0. */
export function blockEigenvalue(t: Matrix, k: number): Complex {
  if (blockSize(t, k) === 1) return { re: t.get(k, k), im: 0 };
  const { half, discriminant } = characteristic(t, k);
  return { re: t.get(k + 1, k + 1) + half, im: Math.sqrt(-discriminant) };
}

/** Turns coordinates k and k + 1, which lie in the diagonal block from row `first` up to `end`. */
export function rotateSchur({ t, q }: Schur, k: number, cos: number, sin: number, first: number, end: number): void {
  rotateRowPair(t, k, k + 1, cos, sin, first);
  kernels.rotate(end, t.addressOf(0, k), t.addressOf(0, k + 1), cos, sin);
  kernels.rotate(q.rows, q.addressOf(0, k), q.addressOf(0, k + 1), cos, sin);
}

/** Makes the 2×2 block at row k triangular if its eigenvalues are real. */
export function splitRealPair(schur: Schur, k: number): void {
  const { t } = schur;
  const { half, discriminant } = characteristic(t, k);
  if (discriminant < 0 || t.get(k + 1, k) === 0) return;
  // (x, y) is an eigenvector.
  const x = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
  const y = t.get(k + 1, k);
  const length = Math.hypot(x, y);
  rotateSchur(schur, k, x / length, -y / length, k, k + 2);
  t.set(k + 1, k, 0);
}

/** One real shift, or a complex one that stands for a conjugate pair. */
function chooseShift(t: Matrix, high: number, step: number): Complex & { isSingle: boolean } {
  const last = t.get(high, high);
  const coupling = Math.abs(t.get(high, high - 1));
  if (step % EXCEPTIONAL === 0) {
    const size = coupling + Math.abs(t.get(high - 1, high - 2));
    return { re: last + 0.75 * size, im: 0.66 * size, isSingle: step % (2 * EXCEPTIONAL) === 0 };
  }
  const { half, discriminant } = characteristic(t, high - 1);
  if (discriminant < 0) return { re: last + half, im: Math.sqrt(-discriminant), isSingle: false };
  const far = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
  const re = last - ((t.get(high - 1, high) * t.get(high, high - 1)) / far || 0);
  return { re, im: 0, isSingle: coupling < NEARLY_SPLIT * Math.abs(far) };
}

/** The first column of H − μ or of (H − μ)(H − μ̄), up to a factor. */
function shiftedColumn(t: Matrix, low: number, { re, im, isSingle }: Complex & { isSingle: boolean }): number[] {
  const first = t.get(low, low) - re;
  const below = t.get(low + 1, low);
  if (isSingle) return [first, below, 0];
  const size = Math.abs(first) + im + Math.abs(below);
  return [
    (below / size) * t.get(low, low + 1) + first * (first / size) + im * (im / size),
    (below / size) * (first + t.get(low + 1, low + 1) - re),
    (below / size) * t.get(low + 2, low + 1),
  ];
}

/** Overwrites A with T. Without vectors it takes a third of the time, and only T's diagonal blocks mean anything. */
export function schurForm(arena: Arena, t: Matrix, control: Control = {}, withVectors = true): Schur {
  const { tolerance = Number.EPSILON, maxIterations = MOST_STEPS, elimination = 1e-3, tally, onProgress } = control;
  const n = t.rows;
  const q = reduceToHessenberg(arena, t, withVectors);
  const rounding = Number.EPSILON * frobeniusNorm(t);
  withScratch((scratch) => {
    const work = scratch.bytes(8 * (n + 80));
    for (let high = n - 1, steps = 0; high > 0;) {
      // The relative test keeps the digits of small eigenvalues, but a cluster of zeros may never meet it.
      const floor = rounding * (steps > EXCEPTIONAL ? 1 : Number.EPSILON);
      const isCoupled = (k: number): boolean =>
        Math.abs(t.get(k, k - 1)) > tolerance * (Math.abs(t.get(k, k)) + Math.abs(t.get(k - 1, k - 1))) + floor;
      let low = high;
      while (low > 0 && isCoupled(low)) low--;
      if (low > 0) t.set(low, low - 1, 0);
      if (low >= high - 1) {
        if (low < high) splitRealPair({ t, q }, low);
        high = low - 1;
        steps = 0;
        onProgress?.(1 - (low / n) ** 2);
        continue;
      }
      if (++steps > maxIterations) throw new ConvergenceError({ code: 'solvers.qrStalled', steps: maxIterations });
      const shift = chooseShift(t, high, steps);
      const [x, y, z] = shiftedColumn(t, low, shift);
      kernels.francisStep(
        n,
        t.address,
        8 * t.stride,
        withVectors ? q.address : 0,
        8 * q.stride,
        low,
        high,
        x,
        y,
        z,
        elimination * tolerance,
        work,
      );
      if (tally) tally[shift.isSingle ? 'singleShifts' : 'doubleShifts']++;
    }
  });
  return { t, q };
}
