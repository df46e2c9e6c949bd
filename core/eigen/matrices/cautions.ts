// What the user should know of a matrix problem's solution.
import { modulus } from '../../linalg/complex';
import { largestMagnitude } from '../../linalg/vectors';
import type { Message } from '../../presentation/message';
import type { CheckedEigenpair } from './evidence';
import type { MatrixSolution } from './solve';

/** Estimated relative errors and residuals above these earn a warning. */
const PROMISED_ACCURACY = 1e-7;
const PROMISED_RESIDUAL = 1e-9;

const relativeError = (pair: CheckedEigenpair): number => (modulus(pair) ? pair.error / modulus(pair) : 0);

/** `asked` eigenvalues were wanted of the `order` that the problem has, infinite ones included. */
export function solutionWarnings(solution: MatrixSolution, asked: number, order: number): Message[] {
  const { pairs, infinite, method, accountedFor } = solution;
  const ranksOf = (isPoor: (pair: CheckedEigenpair) => boolean): number[] =>
    pairs.flatMap((pair, j) => (isPoor(pair) ? [j + 1] : []));
  const unsure = ranksOf((pair) => !(relativeError(pair) <= PROMISED_ACCURACY));
  const rough = ranksOf(({ residual }) => !(residual <= PROMISED_RESIDUAL));

  const warnings: Message[] = [];
  if (pairs.length < asked) warnings.push({ code: 'solvers.fewerEigenvalues', found: pairs.length, asked, order });
  if (infinite) warnings.push({ code: 'solvers.infiniteLeftOut', count: infinite });
  if (unsure.length > 0) {
    // Capped, since JSON carries neither NaN nor ∞.
    const worst = largestMagnitude(pairs.map(relativeError));
    warnings.push({ code: 'solvers.largeError', ranks: unsure, worst: worst < 1 ? worst : 1 });
  }
  if (rough.length > 0) warnings.push({ code: 'solvers.largeResidual', ranks: rough, limit: PROMISED_RESIDUAL });
  if (method === 'lanczos' && !accountedFor) warnings.push({ code: 'solvers.countUnconfirmed' });
  return warnings;
}
