// The lowest eigenpairs of a pencil by shift-invert Lanczos, which goes on until a Sturm count agrees with it.
// With K + σM = R·Rᵀ the operator R⁻¹·M·R⁻ᵀ has eigenvalues θ = 1/(λ + σ), so a massless DOF is only a θ of 0.
import { Arena, withScratch } from '../kernels/memory';
import type { SparseFactor } from '../linalg/sparse-factor';
import { confirmByCount, Harvest, type CountedSearch, type RitzValue, type SturmCount } from './harvest';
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
  /** Relative, in any λ + shift: what the iteration leaves. The rounding of the matrices comes on top. */
  readonly error: number;
}

const TOLERANCE = 1e-9;
/** How far past an eigenvalue the count is taken, at the least and by choice. */
const NARROWEST_GAP = 1e-6;
const USUAL_GAP = 1e-3;

/** Its bounds are values of θ. `finite` is the number of eigenvalues that there are. */
function lowestSearch(pencil: Pencil, harvest: Harvest, finite: number, request: LowestRequest): CountedSearch {
  const { count, shift, onProgress } = request;
  const mostAtOnce = 2 * count + 100;
  const countAt = (theta: number): SturmCount | undefined => {
    const expected = countBelow(pencil, 1 / theta - shift, (fraction) => onProgress?.('counting', fraction));
    return expected === undefined ? undefined : { bound: theta, expected };
  };
  return {
    count(attempt) {
      const { values, next } = harvest;
      const last = values[values.length - 1].theta;
      const halfGap = next < last ? (1 - next / last) / 2 : USUAL_GAP;
      const beyond = countAt(last / (1 + Math.max(Math.min(halfGap, USUAL_GAP), NARROWEST_GAP) * 17 ** attempt));
      if (!beyond || beyond.expected <= mostAtOnce) return beyond;
      // A great many copies: any of them will do, once nothing is missing before them.
      return countAt(values[count - 1].theta * (1 + NARROWEST_GAP));
    },
    foundWithin: (bound) => harvest.values.filter(({ theta }) => theta > bound).length,
    findMore: (more) => harvest.growTo(Math.min(harvest.values.length + more, finite)),
    mostAtOnce,
  };
}

function iterationError(values: readonly RitzValue[], leastTheta: number): number {
  const worst = values.reduce((most, { theta, residual }) => Math.max(most, residual / theta), 0);
  // What a vector lacks of its eigenvector stays in the operator, and counts beside a θ that is far smaller.
  const leak = values.reduce(
    (sum, { theta, residual }) => sum + (residual + 16 * Number.EPSILON * theta) ** 2 / Math.abs(theta),
    0,
  );
  // An eigenvalue is within its residual, and within the square of that over the gap to those not computed.
  return Math.min(worst, 1e6 * worst ** 2) + leak / Math.abs(leastTheta);
}

/** At least `count` eigenpairs, unless the pencil has fewer. */
export function lowestEigenpairs(arena: Arena, pencil: Pencil, request: LowestRequest): LowestEigenpairs {
  const { count, shift, factor, onProgress } = request;
  const finite = Math.min(request.available ?? finiteModeCount(pencil.mass, () => pencil.symbolic, count), factor.size);
  return withScratch((scratch) => {
    const harvest = new Harvest(scratch, factor.standardForm(scratch, pencil.mass), {
      tolerance: TOLERANCE,
      onProgress: (fraction) => onProgress?.('iterating', fraction),
    });
    harvest.growTo(Math.min(count, finite));
    const search = lowestSearch(pencil, harvest, finite, request);
    const confirmed = harvest.values.length >= finite ? 0 : confirmByCount(search);
    const complete = harvest.values.length >= finite;
    const kept = harvest.values.slice(
      0,
      complete ? finite : Math.max(count, search.foundWithin(confirmed ?? Infinity)),
    );
    const vectors = factor.backward(harvest.vectors.columnRange(0, kept.length).copy(arena));
    kept.forEach(({ theta }, j) => vectors.scaleColumn(j, 1 / Math.sqrt(theta)));
    return {
      values: Float64Array.from(kept, ({ theta }) => 1 / theta - shift),
      vectors,
      cutoff: complete ? Infinity : confirmed === undefined ? 0 : 1 / confirmed - shift,
      accountedFor: complete || confirmed !== undefined,
      error: iterationError(harvest.values, kept.at(-1)?.theta ?? Infinity),
    };
  });
}
