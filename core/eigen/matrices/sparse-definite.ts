// The eigenvalues at one end of a definite pencil by shift-invert Lanczos (Kuroda 1.4 and 1.7), with a Sturm count.
// With D = R·Rᵀ any definite combination, R⁻¹·B·(A − σB)⁻¹·D·R⁻ᵀ is symmetric and has the eigenvalues 1/(λ − σ).
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import type { Operator } from '../../linalg/operator';
import { sparseProduct } from '../../linalg/sparse';
import { SparseFactor } from '../../linalg/sparse-factor';
import { ConvergenceError } from '../convergence';
import { byModulus, inverted, realEigenpairs, type Eigenpair } from '../eigenpair';
import { confirmByCount, Harvest, type CountedSearch } from '../harvest';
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

/** The eigenpairs nearest one shift. */
class NearShift {
  private readonly harvest: Harvest;

  constructor(
    arena: Arena,
    private readonly problem: Transformed,
    readonly shift: number,
    request: Request,
  ) {
    this.harvest = new Harvest(arena, problem.operator, {
      ...request,
      tolerance: request.tolerance ?? TOLERANCE,
      byModulus: true,
      mayBeSingular: problem.mayBeInfinite,
    });
  }

  findMore(count: number): void {
    this.harvest.growTo(this.harvest.values.length + count);
  }

  get eigenvalues(): number[] {
    return this.harvest.values.map(({ theta }) => this.shift + 1 / theta);
  }

  eigenpairs(arena: Arena): Eigenpair[] {
    const { values, vectors, largest } = this.harvest;
    const { factor, isIndefinite } = this.problem;
    const errorOf = (j: number): number => {
      const { residual, leader } = values[j];
      return residual + Number.EPSILON * (4 * leader + 1e-3 * largest + (isIndefinite ? leader ** 2 : 0));
    };
    const thetas = Float64Array.from(values, ({ theta }) => theta);
    const pairs = realEigenpairs({ values: thetas, vectors: factor.backward(vectors.copy(arena)) }, errorOf);
    return pairs.map((pair) => inverted(pair, this.shift));
  }
}

export function lanczosSpectrum(arena: Arena, pencil: DefinitePencil, request: Request): Spectrum | undefined {
  const { count } = request;
  const countWithin = (radius: number): number => pencil.position(radius) - pencil.position(-radius);
  let accountedFor = true;

  /** Searches until the count agrees that nothing is missing before the last wanted eigenvalue. */
  const confirmed = (shifts: readonly number[], settings: Request): Eigenpair[] | undefined =>
    withScratch((scratch) => {
      const problems = shifts.map((shift) => transformed(scratch, pencil, shift));
      if (problems.includes(undefined)) return undefined;
      const sides = shifts.map((shift, k) => new NearShift(scratch, problems[k] as Transformed, shift, settings));
      // With a shift on each side of 0, each speaks for its own side.
      const isOwn = ({ shift }: NearShift, eigenvalue: number): boolean => sides.length === 1 || eigenvalue * shift > 0;
      const moduli = (): Float64Array =>
        Float64Array.from(
          sides.flatMap((side) => side.eigenvalues.filter((value) => isOwn(side, value))),
          Math.abs,
        ).sort();
      const search: CountedSearch = {
        count(attempt) {
          const radius = (moduli().subarray(0, count).at(-1) ?? 0) * (1 - GAPS[attempt]);
          // So near 0, eigenvalues are rounding, and nothing lies before them.
          if (radius === 0 || radius < 1e-3 * Math.abs(shifts[0])) return { bound: 0, expected: 0 };
          const expected = countWithin(radius);
          return Number.isNaN(expected) ? undefined : { bound: radius, expected };
        },
        foundWithin: (radius) => moduli().filter((size) => size < radius).length,
        findMore: (more) => sides.forEach((side) => side.findMore(more)),
        mostAtOnce: count,
      };
      search.findMore(count);
      accountedFor = confirmByCount(search) !== undefined;
      return sides.flatMap((side) => side.eigenpairs(arena).filter(({ re }) => isOwn(side, re))).sort(byModulus);
    });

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
