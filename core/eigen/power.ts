// Togawa's power iteration. The iterates come to lie in the dominant eigenvalue's subspace, so that two or three in a
// row are dependent, as in his (15). That subspace is then taken out of every later iterate.
import { withScratch, type Arena } from '../kernels/memory';
import type { Operator } from '../linalg/operator';
import { ConvergenceError, type Control } from './convergence';
import type { Eigenpair } from './eigenpair';
import { KrylovSchur, wholeBlocks } from './krylov-schur';

const MOST_STEPS = 20_000;
/** More than two eigenvalues of about one modulus need a longer relation than (15). It grows by a term up to this. */
const USUAL_RELATION = 24;
/** For a tight cluster it then grows by half, within these many terms and doubles. */
const LONGEST_RELATION = { terms: 200, values: 2 ** 23 };
const STEPS_PER_TERM = 10;

/** At least `count` of the largest by modulus, unsorted. */
export function powerEigenpairs(arena: Arena, operator: Operator, count: number, control: Control = {}): Eigenpair[] {
  const { maxIterations = MOST_STEPS, onProgress } = control;
  const n = operator.size;
  const longest = Math.max(USUAL_RELATION, Math.min(LONGEST_RELATION.terms, Math.floor(LONGEST_RELATION.values / n)));
  const longer = (terms: number): number =>
    Math.min(terms < USUAL_RELATION ? terms + 1 : Math.ceil(1.5 * terms), longest);
  const krylov = new KrylovSchur(arena, operator, Math.min(count + longest, n), control);

  const isDependent = (terms: number): boolean =>
    withScratch((scratch) => {
      const found = krylov.size;
      const iterate = krylov.next.slice();
      krylov.extend(Math.min(found + terms, n));
      const ritz = krylov.ritz(scratch, found + 2);
      const wanted = wholeBlocks(ritz, found + 1);
      if (ritz.converged >= wanted) krylov.lock(ritz, wanted);
      else krylov.rewind(found, iterate);
      return ritz.converged >= wanted;
    });

  while (krylov.size < count) {
    for (let steps = 0, terms = 2; ; terms = longer(terms)) {
      for (const end = Math.min(steps + STEPS_PER_TERM * terms, maxIterations); steps < end; steps++)
        krylov.powerStep();
      if (isDependent(terms)) break;
      if (steps < maxIterations) continue;
      throw new ConvergenceError({ code: 'solvers.powerStalled', steps: maxIterations, rank: krylov.size + 1 });
    }
    onProgress?.(krylov.size / count);
  }
  return krylov.eigenpairs();
}
