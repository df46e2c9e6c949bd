// Estimated seconds for each way of solving a step. The rates are those of one core; only their ratios matter.
import type { SymbolicFactor } from '../linalg/symbolic';
import { withMargin } from './baseline';
import type { ChangedPart } from './local/changed-part';
import { anchorModeCount } from './wide/anchor';

export interface Workload {
  readonly dofs: number;
  readonly count: number;
  /** Cached modes. */
  readonly modes: number;
  readonly boundary: number;
  readonly owned: number;
}

/** `available` is how many modes there can be. */
export function workloadOf(dofs: number, count: number, { boundary, owned }: ChangedPart, available = dofs): Workload {
  return { dofs, count, modes: Math.min(withMargin(count), available), boundary: boundary.length, owned: owned.length };
}

/** Flops per second: matrix products, and the passes of Householder, QL and Gauss–Jordan. */
const PRODUCT_RATE = 2e10;
const PASS_RATE = 8e9;
const EVALUATIONS_PER_ROOT = 4;

/** Wide Lanczos blocks converge in fewer steps. */
const basisSize = ({ dofs, modes, boundary }: Workload): number =>
  Math.min(dofs, modes + 4 * boundary + 2 * Math.min(boundary, 12));
const eigenpairSeconds = (size: number): number => (8 * size ** 3) / PASS_RATE;
const solveSeconds = ({ entries, size }: SymbolicFactor): number => (5 * entries + 400 * size) / PRODUCT_RATE;

export function stepSeconds(work: Workload, method: 'rational' | 'dense', size = basisSize(work)): number {
  const { count, boundary: m, owned } = work;
  const countSeconds = (m * (m + 3) * (size + owned)) / PRODUCT_RATE + m ** 3 / PASS_RATE + 1e-7;
  const shared = count * countSeconds + 1.5 * eigenpairSeconds(owned) + (8 * (m + owned) ** 2 * m) / PRODUCT_RATE;
  const dense = (size + owned) ** 3 / PASS_RATE + 2.5e-8 * (size + owned) ** 2;
  return shared + (method === 'dense' ? dense : 2 * EVALUATIONS_PER_ROOT * count * countSeconds);
}

export function prepareSeconds(work: Workload, symbolic: SymbolicFactor): number {
  const size = basisSize(work);
  const looks = 2 * (2.3 * eigenpairSeconds(size) + 3 * stepSeconds(work, 'dense'));
  return 1.2 * size * solveSeconds(symbolic) + (5 * work.dofs * size ** 2) / PRODUCT_RATE + looks;
}

export function freshSeconds({ dofs, count }: Workload, symbolic: SymbolicFactor): number {
  const vectors = Math.min(dofs, 4 * count + 40);
  const lanczos =
    vectors * solveSeconds(symbolic) + (3 * dofs * vectors ** 2) / PRODUCT_RATE + 2 * eigenpairSeconds(0.8 * vectors);
  return 6e-6 * dofs + (2 * symbolic.flops) / PRODUCT_RATE + lanczos;
}

/** The basis must leave room for the factor and the modes. */
export function basisFits(work: Workload): boolean {
  return 3 * 8 * work.dofs * basisSize(work) < 2 ** 31 && basisSize(work) + work.owned <= 6000;
}

/** A plan is tried at about so many designs before its steps. */
const TRIALS = 24;

function wideSeconds(
  work: Workload,
  symbolic: SymbolicFactor,
  { steps, dimensions }: Prospect,
  tolerance: number,
): number {
  // Along one parameter it takes about an anchor for each digit, and five terms.
  const along = -Math.log10(tolerance);
  const anchors = along * ((along + 1) / 2) ** (dimensions - 1);
  const count = anchorModeCount(work.count);
  const size = Math.min(work.dofs, count + 1.4 * (anchors - 1) * work.count);
  const images = (2 + 5 * dimensions) * size;
  const tables = (images * solveSeconds(symbolic)) / 2 + (work.dofs * images ** 2) / PRODUCT_RATE;
  const step = 4e-4 + eigenpairSeconds(size) / 2 + (40 * count * size ** 2 + 10 * images ** 2) / PRODUCT_RATE;
  const prepare = anchors * freshSeconds({ ...work, count }, symbolic) + tables + TRIALS * dimensions ** 2 * step;
  return prepare / steps + step;
}

export type Route = 'local' | 'wide' | 'fresh';

export interface Prospect {
  readonly steps: number;
  /** How many parameters move independently. */
  readonly dimensions: number;
  readonly mayBeLocal: boolean;
  /** Undefined where the wide method is not to be had. */
  readonly tolerance?: number;
}

/** Preparation included. */
export function cheapestRoute(work: Workload, symbolic: SymbolicFactor, prospect: Prospect): Route {
  const { steps, mayBeLocal, tolerance } = prospect;
  const localStep = Math.min(stepSeconds(work, 'rational'), stepSeconds(work, 'dense'));
  const local = mayBeLocal && basisFits(work) ? prepareSeconds(work, symbolic) / steps + localStep : Infinity;
  const wide = tolerance ? wideSeconds(work, symbolic, prospect, tolerance) : Infinity;
  const fresh = freshSeconds(work, symbolic);
  return local <= Math.min(wide, fresh) ? 'local' : wide < fresh ? 'wide' : 'fresh';
}
