// The one driver of shift-invert Lanczos. A run can miss copies of an eigenvalue, and resolves only so wide a range, so
// runs follow one another, each with the vectors so far locked, until a Sturm count agrees that nothing is missing.
import { Arena, withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import type { SymmetricOperator } from '../linalg/operator';
import { projectOut } from '../linalg/orthonormal';
import { Random } from '../linalg/random';
import type { Tally } from './convergence';
import { largestEigenpairs, type LanczosRequest, type LanczosResult } from './lanczos';

export interface HarvestSettings extends Omit<LanczosRequest, 'count' | 'locked' | 'random'> {
  /** The operator has a null space of unknown size, where the harvest ends. */
  readonly mayBeSingular?: boolean;
  readonly tally?: Tally;
}

export interface RitzValue {
  readonly theta: number;
  readonly residual: number;
  /** The largest |θ| of the run that found it. Its rounding is relative to that. */
  readonly leader: number;
}

/** The operator's largest eigenpairs, as far as they have been found. */
export class Harvest {
  /** By falling θ, or falling |θ| where the settings say `byModulus`. */
  values: RitzValue[] = [];
  /** Orthonormal. Valid until the harvest next grows. */
  vectors: Matrix;
  /** A lower bound on the largest θ that is left. */
  next = 0;
  private readonly random = new Random();
  private store: Arena;

  constructor(
    private readonly arena: Arena,
    private readonly operator: SymmetricOperator,
    private readonly settings: HarvestSettings,
  ) {
    this.store = new Arena(arena);
    this.vectors = Matrix.zeros(this.store, operator.size, 0);
  }

  /** |θ| */
  get largest(): number {
    return Math.abs(this.values[0]?.theta ?? 0);
  }

  /** To at least `total` eigenpairs, unless the operator has fewer. */
  growTo(total: number): void {
    const { operator, settings, random } = this;
    while (this.values.length < total && !this.isExhausted()) {
      const store = new Arena(this.arena);
      const count = total - this.values.length;
      const run = largestEigenpairs(store, operator, { ...settings, count, locked: this.vectors, random });
      this.merge(store, run);
      if (settings.tally) {
        settings.tally.products += run.products;
        settings.tally.restarts += run.restarts;
      }
    }
  }

  private merge(store: Arena, run: LanczosResult): void {
    const locked = this.vectors;
    const leader = Math.abs(run.values[0]);
    const values = this.values.concat(
      Array.from(run.values, (theta, j) => ({ theta, residual: run.residuals[j], leader })),
    );
    const sizeOf = (j: number): number => (this.settings.byModulus ? Math.abs(values[j].theta) : values[j].theta);
    const order = [...values.keys()].sort((i, j) => sizeOf(j) - sizeOf(i));
    this.values = order.map((j) => values[j]);
    this.next = run.next;
    if (locked.columns === 0) {
      this.vectors = run.vectors;
    } else {
      this.vectors = Matrix.zeros(store, locked.rows, values.length);
      order.forEach((j, at) =>
        this.vectors.column(at).set(j < locked.columns ? locked.column(j) : run.vectors.column(j - locked.columns)),
      );
    }
    this.store.release();
    this.store = store;
  }

  /** Whether nothing is left, or only θ = 0. */
  private isExhausted(): boolean {
    const { vectors, operator } = this;
    if (vectors.columns === operator.size) return true;
    if (!this.settings.mayBeSingular) return false;
    return withScratch((scratch) => {
      const x = this.random.fill(Matrix.zeros(scratch, operator.size, 1));
      const y = Matrix.zeros(scratch, operator.size, 1);
      projectOut(vectors, x);
      operator.apply(x, y);
      projectOut(vectors, y);
      return y.columnNorm(0) <= 1e-15 * this.largest;
    });
  }
}

/** So many eigenvalues lie within this bound, by Sylvester's law. */
export interface SturmCount {
  readonly bound: number;
  readonly expected: number;
}

/** All that `confirmByCount` sees of a problem. What a bound means is the problem's own affair. */
export interface CountedSearch {
  /**
   * Counts beside the last eigenvalue that is wanted. Rounding can spoil a count, so each later attempt is taken further
   * from that eigenvalue. Undefined where a pivot vanishes.
   */
  count(attempt: number): SturmCount | undefined;
  foundWithin(bound: number): number;
  findMore(count: number): void;
  /** Where more than this are missing, finding so many moves the last wanted eigenvalue, and the count is taken anew. */
  readonly mostAtOnce: number;
}

const ATTEMPTS = 3;
/** Searches that may bring nothing within the bound, before the count is doubted. */
const FRUITLESS_SEARCHES = 3;

/** Searches until a count agrees. Returns the bound within which nothing is missing; undefined if no count agreed. */
export function confirmByCount(search: CountedSearch): number | undefined {
  let fruitless = 0;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let count = search.count(attempt);
    while (count) {
      const found = search.foundWithin(count.bound);
      const missing = count.expected - found;
      if (missing === 0) return count.bound;
      if (missing < 0) break;
      search.findMore(Math.min(missing, search.mostAtOnce));
      if (search.foundWithin(count.bound) === found && ++fruitless >= FRUITLESS_SEARCHES) break;
      if (missing > search.mostAtOnce) count = search.count(attempt);
    }
  }
  return undefined;
}
