// The eigenvalues at one end of a definite pencil by shift-invert Lanczos (Kuroda 1.4 and 1.7), with a Sturm count.
// With D = R·Rᵀ any definite combination, R⁻¹·B·(A − σB)⁻¹·D·R⁻ᵀ is symmetric and has the eigenvalues 1/(λ − σ).
import { withScratch, type Arena } from '../../kernels/memory';
import { modulus } from '../../linalg/complex';
import { Matrix } from '../../linalg/matrix';
import type { Operator } from '../../linalg/operator';
import { projectOut } from '../../linalg/orthonormal';
import { Random } from '../../linalg/random';
import { sparseProduct } from '../../linalg/sparse';
import { SparseFactor } from '../../linalg/sparse-factor';
import { ConvergenceError } from '../convergence';
import { byModulus, inverted, realEigenpairs, type Eigenpair } from '../eigenpair';
import { largestEigenpairs } from '../lanczos';
import { isPositive, type DefinitePencil } from './definite';
import { combination } from './polynomial';
import { inverseOf } from './shift-invert';
import { innerSpectrum, type Request, type Spectrum } from './spectrum';

const TOLERANCE = 1e-11;
/** More restarts than this mean a tight cluster, which a shift beside it spreads out far sooner. */
const PATIENCE = 3;
/** How far inside the last eigenvalue the count is taken. Rounding can spoil the nearer ones. */
const GAPS = [1e-8, 1e-6, 1e-4];

/** Nearer to a zero eigenvalue than this, the rounding of an indefinite solve makes the operator unsymmetric. */
const NEAREST_INDEFINITE = 1e-5;

interface Transformed {
  readonly operator: Operator;
  /** Of D. */
  readonly factor: SparseFactor;
  readonly mayBeInfinite: boolean;
  /** The operator is then unsymmetric by rounding, ε·θ². */
  readonly isIndefinite?: boolean;
}

function transformed(arena: Arena, pencil: DefinitePencil, shift: number): Transformed | undefined {
  const { a, b, anchor, symbolic } = pencil;
  const mayBeInfinite = anchor > -Infinity;
  const own = shift === anchor ? pencil.factor : new SparseFactor(arena, symbolic, pencil.at(shift));
  if (isPositive(own)) return { operator: own.standardForm(arena, b), factor: own, mayBeInfinite };
  if (shift !== 0 && Math.abs(shift) < NEAREST_INDEFINITE) return undefined;
  const solve = inverseOf(arena, combination(arena, [a, b], [1, -shift]), () => symbolic);
  if (!solve) return undefined;
  const { factor } = pencil;
  const d = anchor === -Infinity ? b : combination(arena, [a, b], [1, -anchor]);
  const apply = (x: Matrix, y: Matrix): void =>
    withScratch((scratch) => {
      const z = sparseProduct(scratch, d, factor.backward(x.copy(scratch)));
      for (let j = 0; j < z.columns; j++) solve(z.column(j));
      factor.forward(y.assign(sparseProduct(scratch, b, z)));
    });
  return { operator: { size: a.size, apply }, factor, mayBeInfinite, isIndefinite: true };
}

/** The eigenpairs nearest one shift, in as many runs as their range and their copies take. */
class Harvest {
  readonly pairs: Eigenpair[] = [];
  private locked: Matrix;
  private largest = 0;
  private readonly random = new Random();

  constructor(
    private readonly arena: Arena,
    private readonly problem: Transformed,
    private readonly shift: number,
    private readonly request: Request,
  ) {
    this.locked = Matrix.zeros(arena, problem.operator.size, 0);
  }

  grow(more: number): void {
    const { arena, problem, request, random, pairs } = this;
    for (const total = pairs.length + more; pairs.length < total && !this.isExhausted();) {
      const { locked } = this;
      const options = { ...request, count: total - pairs.length, tolerance: request.tolerance ?? TOLERANCE };
      const { values, vectors, residuals, products, restarts } = largestEigenpairs(arena, problem.operator, {
        ...options,
        locked,
        random,
        byModulus: true,
      });
      if (request.tally) request.tally.products += products;
      if (request.tally) request.tally.restarts += restarts;
      this.locked = Matrix.zeros(arena, locked.rows, locked.columns + values.length);
      this.locked.columnRange(0, locked.columns).assign(locked);
      this.locked.columnRange(locked.columns, this.locked.columns).assign(vectors);
      this.largest = Math.max(this.largest, Math.abs(values[0]));
      const rounding = 4 * Math.abs(values[0]) + 1e-3 * this.largest + (problem.isIndefinite ? values[0] ** 2 : 0);
      const errorOf = (j: number): number => residuals[j] + Number.EPSILON * rounding;
      const found = realEigenpairs({ values, vectors: problem.factor.backward(vectors) }, errorOf);
      pairs.push(...found.map((pair) => inverted(pair, this.shift)));
    }
  }

  /** Whether all that is left has θ = 0, and so is infinite. */
  private isExhausted(): boolean {
    const { locked, problem } = this;
    if (locked.columns === locked.rows) return true;
    if (!problem.mayBeInfinite) return false;
    return withScratch((scratch) => {
      const x = this.random.fill(Matrix.zeros(scratch, locked.rows, 1));
      const y = Matrix.zeros(scratch, locked.rows, 1);
      projectOut(locked, x);
      problem.operator.apply(x, y);
      projectOut(locked, y);
      return y.columnNorm(0) <= 1e-15 * this.largest;
    });
  }
}

export function lanczosSpectrum(arena: Arena, pencil: DefinitePencil, request: Request): Spectrum | undefined {
  const { count } = request;
  const countWithin = (radius: number): number => pencil.position(radius) - pencil.position(-radius);
  let accountedFor = true;

  /** Grows the harvests until the count agrees that nothing is missing before the last wanted eigenvalue. */
  const confirmed = (shifts: readonly number[], settings: Request): Eigenpair[] | undefined => {
    const problems = shifts.map((shift) => transformed(arena, pencil, shift));
    if (problems.includes(undefined)) return undefined;
    const harvests = shifts.map((shift, k) => new Harvest(arena, problems[k] as Transformed, shift, settings));
    const grown = (more: number): Eigenpair[] =>
      harvests
        .flatMap((harvest, k) => {
          harvest.grow(more);
          return harvest.pairs.filter(({ re }) => shifts.length === 1 || re * shifts[k] > 0);
        })
        .sort(byModulus);
    let pairs = grown(count);
    accountedFor = true;
    for (let gap = 0, idle = 0; pairs.length > 0;) {
      const last = pairs[Math.min(count, pairs.length) - 1];
      const radius = modulus(last) * (1 - GAPS[gap]);
      if (radius < 1e-3 * Math.abs(shifts[0])) break;
      const inside = (): number => pairs.filter((pair) => modulus(pair) < radius).length;
      const before = inside();
      const missing = countWithin(radius) - inside();
      if (missing === 0) break;
      if (missing > 0) pairs = grown(Math.min(missing, count));
      if (inside() > before || (missing > 0 && ++idle < 3)) continue;
      if (++gap < GAPS.length) continue;
      accountedFor = false;
      break;
    }
    return pairs;
  };

  /** Shifts just inside the innermost eigenvalues, on each side that has any, by bisection on the count. */
  const shiftsBesideCluster = (): number[] => {
    let empty = 0;
    let full = Infinity;
    for (let step = 0; step < 80 && empty < (1 - 1e-12) * full; step++) {
      const radius = full === Infinity ? 4.1 * empty || 0.93 : (empty + full) / 2;
      const found = countWithin(radius);
      if (found === 0) empty = radius;
      else full = radius;
      if (found > 0 && found <= count) break;
    }
    let outer = full;
    for (let step = 0; step < 40 && countWithin(outer) < count; step++) outer += outer - empty;
    return [1, -1]
      .filter((side) => pencil.position(side * outer) !== pencil.position(side * empty))
      .map((side) => side * empty);
  };

  let beside: number[] = [];
  const spectrum = innerSpectrum((shift) => {
    try {
      return confirmed([shift], {
        ...request,
        maxIterations: request.maxIterations ?? (shift === 0 ? PATIENCE : undefined),
      });
    } catch (failure) {
      if (!(failure instanceof ConvergenceError) || shift !== 0 || request.maxIterations) throw failure;
      beside = shiftsBesideCluster();
      return (beside[0] && confirmed(beside, request)) || confirmed([0], request);
    }
  }, request);
  return spectrum && { ...spectrum, shifts: [...spectrum.shifts, ...beside], accountedFor };
}
