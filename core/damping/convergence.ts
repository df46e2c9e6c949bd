// Grows a basis until the wanted roots are those of the whole frame, at one set of dashpots or at several.
import type { Eigenpair } from '../eigen/eigenpair';
import { Arena, withScratch } from '../kernels/memory';
import { modulus } from '../linalg/complex';
import type { DampedBasis } from './basis';
import { StateSpace } from './reduced';

export interface Sample {
  /** c of each dashpot. */
  readonly coefficients: readonly number[];
  readonly wanted: (state: StateSpace) => Eigenpair[];
  /** On each root's relative error. */
  readonly tolerance: number;
}

export interface Converged {
  readonly state: StateSpace;
  readonly roots: Eigenpair[];
  /** Relative, for each root. */
  readonly errors: number[];
}

const MOST_PASSES = 30;

/** The result lives in `arena`, and until the basis next grows. */
export function converge(
  arena: Arena,
  basis: DampedBasis,
  { coefficients, wanted, tolerance }: Sample,
  onPass?: (fraction: number) => void,
): Converged {
  for (let pass = 0; ; pass++) {
    const attempt = new Arena(arena);
    const state = new StateSpace(attempt, basis.reduced, coefficients);
    const roots = wanted(state);
    const errors = withScratch((scratch) => {
      const { directions, errors } = basis.residuals(scratch, state, roots);
      const worst = Math.max(0, ...errors);
      onPass?.(Math.max(0, Math.log(worst) / Math.log(tolerance)));
      return worst > tolerance && pass < MOST_PASSES && basis.enrich(directions, tolerance / 30) ? undefined : errors;
    });
    if (errors) return { state, roots, errors: errors.map((error, k) => error + roots[k].error / modulus(roots[k])) };
    attempt.release();
  }
}

/**
 * For damping that is defined mode by mode. That is a function of K and M of which a residual says nothing, so the
 * basis is doubled until the roots that oscillate move less than `change`, or it has `largest` more shapes.
 */
export function convergeDeeply(
  arena: Arena,
  basis: DampedBasis,
  sample: Sample,
  change: number,
  largest: number,
): Converged {
  let last = converge(arena, basis, sample);
  while (basis.deepen()) {
    const before = last.roots;
    const next = converge(arena, basis, sample);
    const moved = next.roots.map(
      (root) => Math.min(...before.map(({ re, im }) => Math.hypot(re - root.re, im - root.im))) / modulus(root),
    );
    last = next;
    const isSettled = moved.every((shift, k) => shift < change || next.roots[k].im === 0);
    if (isSettled || basis.dimension > basis.modes.eigenvalues.length + largest)
      return { ...next, errors: next.errors.map((error, k) => error + moved[k]) };
  }
  return last;
}
