// The eigenvalues at one end of a sparse matrix polynomial, by iterating on Togawa's recurrence (17):
//   xₖ₊₁ = −A₀⁻¹·(A₁·xₖ + A₂·xₖ₋₁ + … + Aₘ·xₖ₋ₘ₊₁)
// This is the companion matrix's product with a vector, made of n×n work alone. Its eigenvalues are 1/λ.
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import type { Operator } from '../../linalg/operator';
import { Random } from '../../linalg/random';
import { diagonalOf, type SparseMatrix } from '../../linalg/sparse';
import { SparseLu } from '../../linalg/sparse-lu';
import type { SymbolicFactor } from '../../linalg/symbolic';
import type { Control } from '../convergence';
import { byModulus, inverted, type Eigenpair } from '../eigenpair';
import { modulus } from '../schur';
import { deflatedCompanion, longestPart } from './companion';
import { isDiagonal, shiftedPolynomial, singularForEveryValue, withoutZeros, type Polynomial } from './polynomial';
import { innerSpectrum, relativeError, type Request, type SolveAt, type Spectrum } from './spectrum';

/** Finds at least `count` of an operator's largest eigenvalues. */
export type Iteration = (arena: Arena, operator: Operator, count: number, control: Control) => Eigenpair[];

const NULL_PIVOT = 1e-13;
/** Up to this order the zero and infinite eigenvalues are counted exactly, on the dense companion. */
const SMALL = 300;

/** x ← A⁻¹·x, or undefined for a singular matrix. */
export function inverseOf(
  arena: Arena,
  a: SparseMatrix,
  ordering: () => SymbolicFactor,
): ((x: Float64Array) => void) | undefined {
  if (isDiagonal(a)) {
    const diagonal = diagonalOf(a);
    if (diagonal.includes(0)) return undefined;
    return (x) => {
      for (let i = 0; i < x.length; i++) x[i] /= diagonal[i];
    };
  }
  const lu = new SparseLu(arena, ordering(), a);
  return lu.smallestPivot > NULL_PIVOT ? (x) => lu.solve(x) : undefined;
}

/** With the eigenvalues scale/λ, where the scale brings the largest near 1 so that the iterates' parts are of one size. */
function recurrence(
  arena: Arena,
  p: Polynomial,
  ordering: () => SymbolicFactor,
): { operator: Operator; scale: number } | undefined {
  const solve = inverseOf(arena, p[0], ordering);
  if (!solve) return undefined;
  const [n, terms] = [p[0].size, p.slice(1).map((a) => withoutZeros(arena, a))];
  const size = n * terms.length;
  let scale = 1;
  const apply = ({ data: x }: Matrix, { data: y }: Matrix): void => {
    y.fill(0, 0, n);
    terms.forEach(({ start, column, values }, k) => {
      const [factor, earlier] = [scale ** (k + 1), x.subarray(k * n)];
      for (let i = 0, e = 0; i < n; i++) {
        let sum = 0;
        for (const end = start[i + 1]; e < end; e++) sum += values[e] * earlier[column[e]];
        y[i] -= factor * sum;
      }
    });
    solve(y.subarray(0, n));
    y.set(x.subarray(0, size - n), n);
  };
  withScratch((scratch) => {
    const [x, y] = [new Random().fill(Matrix.zeros(scratch, size, 1)), Matrix.zeros(scratch, size, 1)];
    const steps = 2 * terms.length;
    let growth = 1;
    for (let step = 0; step < 2 * steps; step++) {
      apply(x, y);
      const length = y.columnNorm(0) || 1;
      x.assign(y).scaleColumn(0, 1 / length);
      if (step >= steps) growth *= length ** (1 / steps);
    }
    if (terms.length > 1) scale = 1 / growth;
  });
  return { operator: { size, apply }, scale };
}

/** Undefined for the largest where the last matrix is singular, since infinite eigenvalues then hide them. */
export function iteratedSpectrum(
  arena: Arena,
  p: Polynomial,
  ordering: () => SymbolicFactor,
  iterate: Iteration,
  request: Request,
): Spectrum | undefined {
  const [n, order] = [p[0].size, p[0].size * (p.length - 1)];
  const known = order <= SMALL ? deflatedCompanion(arena, p) : undefined;
  const count = Math.min(request.count, order - (known?.infinite ?? 0));
  const finish = (pairs: Eigenpair[]): Pick<Spectrum, 'pairs' | 'infinite' | 'accountedFor'> => {
    // Of the largest, only those past all the others are zeros.
    const zeros = (known?.zeros ?? 0) - (request.which === 'largest' ? order - pairs.length : 0);
    const exact = pairs
      .sort(byModulus)
      .map((pair, rank) => (rank < zeros ? { ...pair, re: 0, im: 0, error: 0 } : pair));
    return { pairs: longestPart(exact, n), infinite: known?.infinite, accountedFor: false };
  };
  if (count === 0) return { ...finish([]), shifts: [] };

  if (request.which === 'largest') {
    const reversed = known?.infinite ? undefined : recurrence(arena, [...p].reverse(), ordering);
    if (!reversed) return undefined;
    const { operator, scale } = reversed;
    const pairs = iterate(arena, operator, count, request);
    const unscaled = pairs.map((pair) => ({
      ...pair,
      re: pair.re / scale,
      im: pair.im / scale,
      error: pair.error / scale,
    }));
    return { ...finish(unscaled), shifts: [Infinity] };
  }

  const solveAt: SolveAt = (shift) => {
    const shifted =
      shift === 0 && known?.zeros ? undefined : recurrence(arena, shiftedPolynomial(arena, p, shift), ordering);
    if (!shifted) return undefined;
    // Those nearest the shift must reach far enough to hold all those nearest 0.
    for (let asked = count; ; asked += Math.max(2, asked >> 1)) {
      const found = iterate(arena, shifted.operator, Math.min(asked, order), request);
      const pairs = found.map((pair) => inverted(pair, shift, shifted.scale)).sort(byModulus);
      const reach = Math.max(...pairs.map(({ re, im }) => Math.hypot(re - shift, im)));
      const last = pairs[count - 1];
      const isCovered =
        reach >= (1 - 1e-9) * (modulus(last) + Math.abs(shift)) || modulus(last) < 1e-3 * Math.abs(shift);
      if (isCovered || asked >= order) return pairs.slice(0, count);
    }
  };
  const spectrum = innerSpectrum(solveAt, { ...request, count });
  if (!spectrum) throw singularForEveryValue();
  // An infinite eigenvalue shows as a θ that is nothing but its own error.
  const isFinite = (pair: Eigenpair): boolean =>
    modulus(pair) < Math.max(...spectrum.shifts.map(Math.abs)) || relativeError(pair) * pair.condition() < 0.01;
  const mayBeInfinite = !known && !spectrum.pairs.every(isFinite) && !inverseOf(arena, p[p.length - 1], ordering);
  return { ...spectrum, ...finish(mayBeInfinite ? spectrum.pairs.filter(isFinite) : spectrum.pairs) };
}
