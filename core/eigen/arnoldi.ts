// Arnoldi's method (Kuroda 2.4), restarted from its best Schur vectors until the wanted ones converge. One start vector
// sees one copy of a repeated eigenvalue, so it then starts again outside them, until that finds nothing larger.
import { withScratch, type Arena } from '../kernels/memory';
import type { Operator } from '../linalg/operator';
import { ConvergenceError, type Control } from './convergence';
import type { Eigenpair } from './eigenpair';
import { KrylovSchur, wholeBlocks, type Ritz } from './krylov-schur';

const MOST_RESTARTS = 400;
/** Unless the user has set it, the subspace grows by half after this many restarts, up to the widest. */
const PATIENCE = 20;
const WIDEST = 200;
const SAME = 1e-9;

/** Whether the first Ritz value after the wanted ones is known well enough to be no larger than they. */
function nextIsSettled({ moduli, residuals, converged }: Ritz, wanted: number): boolean {
  const gap = moduli[wanted - 1] - moduli[wanted];
  return converged > wanted || residuals[wanted] <= Math.max(1e-2 * gap, SAME * moduli[wanted]);
}

/** At least `count` of the largest by modulus, unsorted. */
export function arnoldiEigenpairs(arena: Arena, operator: Operator, count: number, control: Control = {}): Eigenpair[] {
  const { maxIterations = MOST_RESTARTS, subspace, tally, onProgress } = control;
  const n = operator.size;
  let room = Math.min(Math.max(subspace ?? 2 * count + 30, count + 6), n);
  const widest = Math.min(Math.max(room, subspace ?? Math.min(WIDEST, Math.floor(2 ** 26 / n))), n);
  const krylov = new KrylovSchur(arena, operator, widest, control);
  let locked: number[] = [];
  let converged = 0;
  for (let restarts = 0; restarts <= maxIterations;) {
    krylov.extend(room);
    const isDone = withScratch((scratch) => {
      const keep = Math.min(Math.ceil((room + count) / 2), room - 3);
      const ritz = krylov.ritz(scratch, Math.max(keep, count + 2));
      const wanted = wholeBlocks(ritz, count);
      converged = Math.min(ritz.converged, count);
      const isNew =
        !locked.length || locked.some((before, k) => ritz.moduli[k] > before * (1 + SAME) + 1e-14 * locked[0]);
      const isLast = room === n || (converged === count && !isNew && nextIsSettled(ritz, wanted));
      if (isLast || (converged === count && isNew)) {
        krylov.lock(ritz, wanted);
        locked = ritz.moduli.slice(0, count);
        return isLast;
      }
      krylov.truncate(ritz, wholeBlocks(ritz, keep));
      if (++restarts % PATIENCE === 0) room = Math.min(Math.ceil(1.5 * room), widest);
      if (tally) tally.restarts++;
      return false;
    });
    if (isDone) return krylov.eigenpairs();
    onProgress?.(converged / (count + 1));
  }
  throw new ConvergenceError({
    code: 'solvers.arnoldiStalled',
    restarts: maxIterations,
    found: converged,
    asked: count,
  });
}
