// Chooses a method for a matrix problem, runs it, and says what it did.
import { withScratch, type Arena } from '../../kernels/memory';
import { modulus } from '../../linalg/complex';
import { identityEntries, type MatrixEntries } from '../../linalg/entries';
import { arnoldiEigenpairs } from '../arnoldi';
import { ConvergenceError, Tally, type Control } from '../convergence';
import { byModulus, inverted } from '../eigenpair';
import { jacobiEigenpairs } from '../jacobi';
import { powerEigenpairs } from '../power';
import { symmetricEigenpairs } from '../symmetric';
import { companionSpectrum } from './companion';
import { DefinitePencil, lazyOrdering } from './definite';
import { denseDefiniteSpectrum } from './dense-definite';
import { checkedEigenpairs, type CheckedEigenpair } from './evidence';
import {
  asymmetry,
  combination,
  isSymmetricProblem,
  largestEntry,
  MatrixError,
  polynomialOf,
  singularForEveryValue,
  transposed,
  type Polynomial,
} from './polynomial';
import { scaleProblem } from './scaling';
import { iteratedSpectrum, type Iteration } from './shift-invert';
import { lanczosSpectrum } from './sparse-definite';
import { wantedOf, type End, type Request, type Spectrum } from './spectrum';

export type Method = 'jacobi' | 'lanczos' | 'householder' | 'arnoldi' | 'power';

export interface MatrixRequest extends Omit<Control, 'tally'> {
  readonly count: number;
  readonly which: End;
  readonly method: Method | 'auto';
  /** The largest order that a dense method takes. */
  readonly denseLimit: number;
}

export interface MatrixSolution {
  /** From the end that was asked for. Fewer than asked for where no more are finite. */
  readonly pairs: CheckedEigenpair[];
  readonly method: Method;
  readonly isSymmetric: boolean;
  readonly accountedFor: boolean;
  readonly infinite?: number;
  /** The finite shifts that were factorised at. */
  readonly shifts: number[];
  readonly tally: Tally;
}

/** Orders up to which a dense solve is quicker than an iteration. */
const DENSE_SYMMETRIC = 150;
const DENSE_GENERAL = 400;
/** Up to this order, `auto` gives Arnoldi so many restarts before it goes dense. */
const QUICK_DENSE = 1500;
const PATIENCE = 60;
/** A factorisation that costs more than this is not worth a Sturm count, where no solve needs it. */
const COSTLY_FLOPS = 1e11;

class Solver {
  readonly definite?: DefinitePencil;
  readonly order: number;
  private readonly ordering: ReturnType<typeof lazyOrdering>;

  constructor(
    private readonly arena: Arena,
    private readonly p: Polynomial,
    private readonly request: Request & MatrixRequest,
  ) {
    this.order = p[0].size * (p.length - 1);
    this.ordering = lazyOrdering(arena, p);
    if (p.length === 2 && isSymmetricProblem(p)) this.definite = DefinitePencil.of(arena, p, this.ordering);
  }

  choose(): Method {
    const { order, definite } = this;
    const { count, which, denseLimit } = this.request;
    if (order <= (definite ? DENSE_SYMMETRIC : DENSE_GENERAL) || (count > order / 8 && order <= denseLimit))
      return 'householder';
    return definite && (which === 'smallest' || this.ordering().flops < COSTLY_FLOPS) ? 'lanczos' : 'arnoldi';
  }

  /** Undefined where an iteration cannot reach the largest, for the infinite eigenvalues beyond them. */
  run(method: Method): Spectrum | undefined {
    const { arena, p, definite, request } = this;
    if (method === 'arnoldi' || method === 'power')
      return this.iterateBothWays(method === 'power' ? powerEigenpairs : arnoldiEigenpairs);
    if (method === 'lanczos')
      return request.which === 'smallest'
        ? lanczosSpectrum(arena, definite as DefinitePencil, request)
        : this.largestByLanczos();
    if (this.order > request.denseLimit) {
      throw new MatrixError({ code: 'solvers.tooLargeForDense', method, limit: request.denseLimit, order: this.order });
    }
    if (!definite) return companionSpectrum(arena, p, request);
    return denseDefiniteSpectrum(
      arena,
      definite,
      method === 'jacobi' ? jacobiEigenpairs : symmetricEigenpairs,
      request,
    );
  }

  /**
   * Far from a normal matrix, a tiny residual does not make an eigenvalue, and the iteration cannot see that from one
   * side. The transposed problem has the same eigenvalues and other rounding, so the two differ by about the error.
   */
  private iterateBothWays(iterate: Iteration): Spectrum | undefined {
    const { arena, p, ordering, order } = this;
    const isImpatient = this.request.method === 'auto' && order <= QUICK_DENSE;
    const request = {
      ...this.request,
      maxIterations: this.request.maxIterations ?? (isImpatient ? PATIENCE : undefined),
    };
    const spectrum = iteratedSpectrum(arena, p, ordering, iterate, request);
    if (!spectrum || isSymmetricProblem(p)) return spectrum;
    const moduli = withScratch((scratch) => {
      const flipped = p.map((a) => transposed(scratch, a));
      return wantedOf(iteratedSpectrum(scratch, flipped, ordering, iterate, request)?.pairs ?? [], request).map(
        modulus,
      );
    });
    const pairs = wantedOf(spectrum.pairs, request).map((pair, rank) => {
      const difference = Math.abs(modulus(pair) - (moduli[rank] ?? 0));
      if (
        request.method === 'auto' &&
        order <= request.denseLimit &&
        difference > 1e-4 * modulus(pair) &&
        modulus(pair) > 1e-6
      )
        throw new ConvergenceError({ code: 'solvers.transposeDisagrees' });
      const isUnderstated = pair.error > 0 && difference > 10 * pair.error * pair.condition();
      return isUnderstated ? { ...pair, condition: () => (10 * difference) / pair.error } : pair;
    });
    return { ...spectrum, pairs: pairs.sort(byModulus) };
  }

  /** They are the reciprocals of the smallest of B·x = μ·A·x. */
  private largestByLanczos(): Spectrum | undefined {
    const { arena, p, request } = this;
    const reversed = DefinitePencil.of(arena, [p[1], p[0]], this.ordering);
    const spectrum = reversed && lanczosSpectrum(arena, reversed, request);
    if (!spectrum || spectrum.hasZero) return undefined;
    const pairs = spectrum.pairs.map((pair) => inverted(pair, 0));
    if (pairs.length < request.count) return this.order <= request.denseLimit ? undefined : this.run('arnoldi');
    return { ...spectrum, pairs, shifts: spectrum.shifts.map((shift) => 1 / shift) };
  }
}

function refuseUnlessDefinite(p: Polynomial, solver: Solver, method: string): void {
  if (solver.definite) return;
  const places = p.map(asymmetry);
  const place = places[0] ?? places[1];
  if (!place) throw new MatrixError({ code: 'solvers.notDefinite', method });
  const matrix = places[0] ? 'A' : 'B';
  throw new MatrixError({ code: 'solvers.notSymmetric', method, matrix, row: place.row + 1, column: place.column + 1 });
}

function solve(arena: Arena, p: Polynomial, asked: MatrixRequest): MatrixSolution {
  if (p.every((a) => largestEntry(a) === 0)) throw singularForEveryValue();
  const request = { ...asked, count: Math.min(asked.count, p[0].size * (p.length - 1)), tally: new Tally() };
  const isSymmetric = isSymmetricProblem(p);
  const scaled = scaleProblem(arena, p, isSymmetric, request);
  const solver = new Solver(arena, scaled.polynomial, request);
  let method = asked.method === 'auto' ? solver.choose() : asked.method;
  if (method === 'jacobi' || method === 'lanczos') refuseUnlessDefinite(p, solver, method);

  const canBeDense = solver.order <= asked.denseLimit;
  let spectrum: Spectrum | undefined;
  try {
    spectrum = solver.run(method);
  } catch (failure) {
    if (!(failure instanceof ConvergenceError && asked.method === 'auto' && method !== 'householder' && canBeDense))
      throw failure;
  }
  if (!spectrum && !canBeDense) {
    throw new MatrixError({ code: 'solvers.largestAreInfinite', limit: asked.denseLimit });
  }
  spectrum ??= solver.run((method = 'householder')) as Spectrum;

  const { accountedFor, infinite, hasZero } = spectrum;
  const isDefinite = Boolean(solver.definite) && method !== 'arnoldi' && method !== 'power';
  const pairs = checkedEigenpairs(p, scaled, wantedOf(spectrum.pairs, request), { isDefinite, hasZero });
  const shifts = spectrum.shifts.filter(Number.isFinite).map((shift) => shift * scaled.unit);
  return { pairs, method, isSymmetric, accountedFor, infinite, shifts, tally: request.tally };
}

/** A·x = λ·B·x, or A·x = λ·x. */
export function solvePencil(a: MatrixEntries, b: MatrixEntries | undefined, request: MatrixRequest): MatrixSolution {
  return withScratch((arena) => {
    const [first, second] = polynomialOf(arena, [a, b ?? identityEntries(a.size)]);
    return solve(arena, [first, combination(arena, [second], [-1])], request);
  });
}

/** (Σ λᵏ·Aₖ)·x = 0 */
export function solvePolynomial(matrices: readonly MatrixEntries[], request: MatrixRequest): MatrixSolution {
  return withScratch((arena) => solve(arena, polynomialOf(arena, matrices), request));
}
