// The eigenvalues at one end of a sparse matrix polynomial, by iterating on Togawa's recurrence (17):
//   xₖ₊₁ = −A₀⁻¹·(A₁·xₖ + A₂·xₖ₋₁ + … + Aₘ·xₖ₋ₘ₊₁)
// This is the companion matrix's product with a vector, made of n×n work alone. Its eigenvalues are 1/λ.
import { withScratch, type Arena } from '../../kernels/memory';
import { modulus } from '../../linalg/complex';
import { DenseLu } from '../../linalg/lu';
import { Matrix } from '../../linalg/matrix';
import type { Operator } from '../../linalg/operator';
import { addProduct } from '../../linalg/products';
import { Random } from '../../linalg/random';
import { diagonalOf, type SparseMatrix } from '../../linalg/sparse';
import { SparseLu } from '../../linalg/sparse-lu';
import type { SymbolicFactor } from '../../linalg/symbolic';
import { ConvergenceError, type Control } from '../convergence';
import { byModulus, inverted, type Eigenpair } from '../eigenpair';
import { deflatedCompanion, longestPart, type Companion } from './companion';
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

/** How much a step multiplies a random vector by, once the first few have brought out the largest eigenvalues. */
function growthOf({ size, apply }: Operator, steps: number): number {
  return withScratch((scratch) => {
    const x = new Random().fill(Matrix.zeros(scratch, size, 1));
    const y = Matrix.zeros(scratch, size, 1);
    let growth = 1;
    for (let step = 0; step < 2 * steps; step++) {
      apply(x, y);
      const length = y.columnNorm(0) || 1;
      x.assign(y).scaleColumn(0, 1 / length);
      if (step >= steps) growth *= length ** (1 / steps);
    }
    return growth;
  });
}

/** For any scale, the operator whose eigenvalues are scale/λ. */
function recurrence(
  arena: Arena,
  p: Polynomial,
  ordering: () => SymbolicFactor,
): ((scale: number) => Operator) | undefined {
  const solve = inverseOf(arena, p[0], ordering);
  if (!solve) return undefined;
  const n = p[0].size;
  const terms = p.slice(1).map((a) => withoutZeros(arena, a));
  const size = n * terms.length;
  return (scale) => ({
    size,
    apply({ data: x }, { data: y }) {
      y.fill(0, 0, n);
      terms.forEach(({ start, column, values }, k) => {
        const factor = scale ** (k + 1);
        const earlier = x.subarray(k * n);
        for (let i = 0, e = 0; i < n; i++) {
          let sum = 0;
          for (const end = start[i + 1]; e < end; e++) sum += values[e] * earlier[column[e]];
          y[i] -= factor * sum;
        }
      });
      solve(y.subarray(0, n));
      y.set(x.subarray(0, size - n), n);
    },
  });
}

/**
 * The largest 1/λ. An eigenvalue far from the scale has iterates of very different sizes, and so is ill-conditioned.
 * The scale is first the smallest λ's, then if need be that of the middle one found. A `degree` of 1 keeps the
 * problem's own scale, which suits a pencil, and most of any spectrum.
 */
function reciprocals(
  operatorFor: (scale: number) => Operator,
  degree: number,
  iterate: (operator: Operator) => Eigenpair[],
): Eigenpair[] {
  const run = (scale: number): Eigenpair[] =>
    iterate(operatorFor(scale)).map((pair) => ({
      ...pair,
      re: pair.re / scale,
      im: pair.im / scale,
      error: pair.error / scale,
    }));
  if (degree === 1) return run(1);
  let scale = 1 / growthOf(operatorFor(1), 2 * degree);
  for (let attempt = 0; ; attempt++) {
    const pairs = run(scale).sort(byModulus);
    const middle = 1 / modulus(pairs[(pairs.length - 1) >> 1]);
    const spread = Math.abs(Math.log10(middle / scale));
    if (attempt === 2 || spread * (degree - 1) < 1.5 || spread > 7) return pairs;
    scale = middle;
  }
}

/** Far enough from a defective zero, which a near shift would magnify, yet inside the other eigenvalues. */
function shiftBesideZeros({ a, b }: Companion): number {
  if (a.rows === 0) return 1;
  return withScratch((scratch) => {
    const lu = new DenseLu(scratch, a);
    return 0.5 / growthOf({ size: a.rows, apply: (x, y) => lu.solve(addProduct(y.clear(), b, x)) }, 6);
  });
}

/** Undefined for the largest where the last matrix is singular, since infinite eigenvalues then hide them. */
export function iteratedSpectrum(
  arena: Arena,
  p: Polynomial,
  ordering: () => SymbolicFactor,
  iterate: Iteration,
  request: Request,
): Spectrum | undefined {
  const n = p[0].size;
  const degree = p.length - 1;
  const order = n * degree;
  const known = order <= SMALL ? deflatedCompanion(arena, p) : undefined;
  const count = Math.min(request.count, order - (known?.infinite ?? 0));
  const largestOf = (operatorFor: (scale: number) => Operator, asked: number): Eigenpair[] =>
    reciprocals(operatorFor, degree === 1 || 2 * asked > order ? 1 : degree, (operator) =>
      iterate(arena, operator, Math.min(asked, order), request),
    );
  const finish = (pairs: Eigenpair[]): Pick<Spectrum, 'pairs' | 'infinite' | 'accountedFor'> => {
    const skipped = request.which === 'largest' ? order - pairs.length : 0;
    const exact = longestPart(pairs.sort(byModulus), n).map((pair, rank) => known?.zeroPairs[skipped + rank] ?? pair);
    return { pairs: exact, infinite: known?.infinite, accountedFor: false };
  };
  if (count === 0) return { ...finish([]), shifts: [] };

  if (request.which === 'largest') {
    const reversed = known?.infinite ? undefined : recurrence(arena, [...p].reverse(), ordering);
    return reversed && { ...finish(largestOf(reversed, count)), shifts: [Infinity] };
  }

  const solveAt: SolveAt = (shift) => {
    const shifted = recurrence(arena, shiftedPolynomial(arena, p, shift), ordering);
    if (!shifted) return undefined;
    // Those nearest the shift must reach far enough to hold all those nearest 0.
    for (let asked = count; ; asked += Math.max(2, asked >> 1)) {
      const pairs = largestOf(shifted, asked)
        .map((pair) => inverted(pair, shift))
        .sort(byModulus);
      const reach = Math.max(...pairs.map(({ re, im }) => Math.hypot(re - shift, im)));
      const last = modulus(pairs[count - 1]);
      const isCovered = reach >= (1 - 1e-9) * (last + Math.abs(shift)) || last < 1e-3 * Math.abs(shift);
      if (isCovered || asked >= order - (known?.infinite ?? 0)) return pairs.slice(0, count);
    }
  };
  const spectrum = innerSpectrum(solveAt, { ...request, count }, known?.zeros ? [shiftBesideZeros(known)] : []);
  if (!spectrum && !inverseOf(arena, p[degree], ordering)) throw singularForEveryValue();
  if (!spectrum) throw new ConvergenceError({ code: 'solvers.noUsableShift' });
  // An infinite eigenvalue shows as a θ that is nothing but its own error.
  const isFinite = (pair: Eigenpair): boolean =>
    modulus(pair) < Math.max(...spectrum.shifts.map(Math.abs)) || relativeError(pair) * pair.condition() < 0.01;
  const mayBeInfinite = !known && !spectrum.pairs.every(isFinite) && !inverseOf(arena, p[degree], ordering);
  return { ...spectrum, ...finish(mayBeInfinite ? spectrum.pairs.filter(isFinite) : spectrum.pairs) };
}
