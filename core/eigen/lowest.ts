// The lowest eigenpairs of a pencil by shift-invert Lanczos, which goes on until a Sturm count agrees with it.
// With K + σM = R·Rᵀ the operator R⁻¹·M·R⁻ᵀ has eigenvalues θ = 1/(λ + σ), so a massless DOF is only a θ of 0.
import { Arena, withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import type { SymmetricOperator } from '../linalg/operator';
import { Random } from '../linalg/random';
import type { SparseFactor } from '../linalg/sparse-factor';
import { largestEigenpairs } from './lanczos';
import { countBelow, finiteModeCount, type Pencil } from './pencil';
import type { Eigenpairs } from './symmetric';

export interface LowestRequest {
  readonly count: number;
  readonly shift: number;
  /** Of K + shift·M, which must be positive definite. */
  readonly factor: SparseFactor;
  /** How many eigenvalues lie above −shift. The default is M's rank, which an indefinite M must replace. */
  readonly available?: number;
  readonly onProgress?: (stage: 'iterating' | 'counting', fraction: number) => void;
}

/** Rising, with xᵀMx = 1. */
export interface LowestEigenpairs extends Eigenpairs {
  /** Every eigenvalue below this is among them. Infinity where the pencil has no others. */
  readonly cutoff: number;
  /** False where the Sturm count never agreed. */
  readonly accountedFor: boolean;
  /** The largest residual of the operator, relative to its θ. */
  readonly residual: number;
  readonly products: number;
}

const TOLERANCE = 1e-9;
/** How far past an eigenvalue the count is taken, at the least and by choice. */
const NARROWEST_GAP = 1e-6;
const USUAL_GAP = 1e-3;
const MOST_DISAGREEMENTS = 3;

/** The eigenpairs of the operator found so far, by falling θ. */
class Harvest {
  values: number[] = [];
  vectors: Matrix;
  next = 0;
  residual = 0;
  products = 0;
  private readonly random = new Random();
  private store: Arena;

  constructor(
    private readonly arena: Arena,
    private readonly operator: SymmetricOperator,
    private readonly onProgress: (fraction: number) => void,
  ) {
    this.store = new Arena(arena);
    this.vectors = Matrix.zeros(this.store, operator.size, 0);
  }

  growTo(total: number): void {
    while (this.values.length < total) {
      const { vectors: locked, random, onProgress } = this;
      const store = new Arena(this.arena);
      const run = largestEigenpairs(store, this.operator, {
        count: total - locked.columns,
        tolerance: TOLERANCE,
        locked,
        random,
        onProgress,
      });
      const values = [...this.values, ...run.values];
      const order = [...values.keys()].sort((i, j) => values[j] - values[i]);
      this.vectors = locked.columns === 0 ? run.vectors : Matrix.zeros(store, locked.rows, values.length);
      if (locked.columns > 0) {
        order.forEach((j, at) =>
          this.vectors.column(at).set(j < locked.columns ? locked.column(j) : run.vectors.column(j - locked.columns)),
        );
      }
      this.values = order.map((j) => values[j]);
      this.next = run.next;
      this.residual = run.residuals.reduce(
        (most, residual, j) => Math.max(most, residual / run.values[j]),
        this.residual,
      );
      this.products += run.products;
      this.store.release();
      this.store = store;
    }
  }

  countAbove(theta: number): number {
    return this.values.filter((value) => value > theta).length;
  }
}

/** Counts at θ and goes on until the harvest agrees. Returns the θ above which nothing is missing, if there is one. */
function confirm(
  pencil: Pencil,
  harvest: Harvest,
  finite: number,
  { count, shift, onProgress }: LowestRequest,
): number | undefined {
  const sturm = (theta: number): number | undefined =>
    countBelow(pencil, 1 / theta - shift, (fraction) => onProgress?.('counting', fraction));
  for (let attempt = 0; attempt < MOST_DISAGREEMENTS; attempt++) {
    const last = harvest.values[harvest.values.length - 1];
    const halfGap = harvest.next < last ? (1 - harvest.next / last) / 2 : USUAL_GAP;
    // A count that fails was spoilt by rounding, so the next is taken further from the eigenvalue.
    let theta = last / (1 + Math.max(Math.min(halfGap, USUAL_GAP), NARROWEST_GAP) * 17 ** attempt);
    let expected = sturm(theta);
    if (expected !== undefined && expected > 2 * count + 100) {
      // A great many copies: any of them will do, once nothing is missing before them.
      theta = harvest.values[count - 1] * (1 + NARROWEST_GAP);
      expected = sturm(theta);
    }
    if (expected === undefined) continue;
    for (
      let found = harvest.countAbove(theta), before = -1;
      found < expected && found > before;
      found = harvest.countAbove(theta)
    ) {
      before = found;
      harvest.growTo(Math.min(harvest.values.length + expected - found, finite));
    }
    if (harvest.countAbove(theta) === expected) return theta;
  }
  return undefined;
}

/** At least `count` eigenpairs, unless the pencil has fewer. */
export function lowestEigenpairs(arena: Arena, pencil: Pencil, request: LowestRequest): LowestEigenpairs {
  const { count, shift, factor, onProgress } = request;
  const finite = Math.min(request.available ?? finiteModeCount(pencil.mass, () => pencil.symbolic, count), factor.size);
  return withScratch((scratch) => {
    const harvest = new Harvest(scratch, factor.standardForm(scratch, pencil.mass), (fraction) =>
      onProgress?.('iterating', fraction),
    );
    harvest.growTo(Math.min(count, finite));
    const confirmed = harvest.values.length >= finite ? 0 : confirm(pencil, harvest, finite, request);
    const complete = harvest.values.length >= finite;
    const kept = complete ? finite : Math.max(count, harvest.countAbove(confirmed ?? Infinity));
    const values = Float64Array.from(harvest.values.slice(0, kept), (theta) => 1 / theta - shift);
    const vectors = factor.backward(harvest.vectors.columnRange(0, kept).copy(arena));
    for (let j = 0; j < kept; j++) vectors.scaleColumn(j, 1 / Math.sqrt(harvest.values[j]));
    return {
      values,
      vectors,
      cutoff: complete ? Infinity : confirmed === undefined ? 0 : 1 / confirmed - shift,
      accountedFor: complete || confirmed !== undefined,
      residual: harvest.residual,
      products: harvest.products,
    };
  });
}
