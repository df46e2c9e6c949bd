import { isSymmetricProblem, MatrixError, polynomialOf } from '../../core/eigen/matrices/polynomial';
import { solvePencil, solvePolynomial, type MatrixRequest, type MatrixSolution } from '../../core/eigen/matrices/solve';
import { readMatrix, type MatrixFile } from '../../core/formats/matrices';
import { frameMatrixFiles } from '../../core/formats/matrices/frame-export';
import { modulus } from '../../core/linalg/complex';
import type { MatrixEntries } from '../../core/linalg/entries';
import { LIMITS } from '../../core/model/limits';
import { parseModel } from '../../core/model/parse';
import { InputError } from '../../core/model/problems';
import type { Message } from '../../core/presentation/message';
import type { SolverSettings } from '../../core/results/matrix-settings';
import type { Analysis, Context } from './context';
import type { MatrixEigenResult, MatrixSource } from './matrix-contract';
import { stopwatch } from './stopwatch';

/** Estimated relative errors and residuals above these earn a warning. */
const PROMISED_ACCURACY = 1e-7;
const PROMISED_RESIDUAL = 1e-9;

function read({ name, content }: MatrixSource): MatrixFile {
  try {
    const file = readMatrix(content, name);
    return { ...file, warnings: file.warnings.map((warning) => `${name}: ${warning}`) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function cautions({ pairs, infinite, method, accountedFor }: MatrixSolution, count: number, order: number): Message[] {
  const warnings: Message[] = [];
  const numbered = (isPoor: (pair: (typeof pairs)[number]) => boolean): string => {
    const ranks = pairs.flatMap((pair, j) => (isPoor(pair) ? [j + 1] : []));
    return ranks.length
      ? `${ranks.length > 1 ? 'eigenvalues' : 'eigenvalue'} ${ranks.slice(0, 8).join(', ')}${ranks.length > 8 ? ` and ${ranks.length - 8} more` : ''}`
      : '';
  };
  if (pairs.length < count) {
    const kind = pairs.length < order ? 'finite ' : '';
    warnings.push(
      `The problem has only ${pairs.length} ${kind}eigenvalue${pairs.length === 1 ? '' : 's'}; ${count} were asked for.`,
    );
  }
  if (infinite)
    warnings.push(
      `The last matrix is singular, so ${infinite === 1 ? '1 eigenvalue is' : `${infinite} eigenvalues are`} infinite and left out.`,
    );
  const relative = (pair: (typeof pairs)[number]): number => (modulus(pair) ? pair.error / modulus(pair) : 0);
  const unsure = numbered((pair) => !(relative(pair) <= PROMISED_ACCURACY));
  if (unsure) {
    const worst = Math.max(...pairs.map(relative));
    warnings.push(
      `The error in ${unsure} may be ${worst < 0.1 ? `${worst.toExponential(0)} of the value` : 'as large as the value'}. ` +
        'Defective or nearly defective eigenvalues, nearly singular matrices and a loose tolerance cause this.',
    );
  }
  const rough = numbered(({ residual }) => !(residual <= PROMISED_RESIDUAL));
  if (rough)
    warnings.push(
      `The residual of ${rough} is above ${PROMISED_RESIDUAL}, so the vectors are less accurate than usual.`,
    );
  if (method === 'lanczos' && !accountedFor)
    warnings.push(
      'The Sturm count did not confirm these eigenvalues, so one may be missing. A dense method finds them all.',
    );
  return warnings;
}

interface Problem extends Pick<MatrixRequest, 'count' | 'which' | 'method'> {
  readonly matrices: readonly MatrixSource[];
  readonly settings: SolverSettings;
  readonly vectors: boolean;
}

function solve(
  { matrices, count, which, method, settings, vectors }: Problem,
  { report }: Context,
  solver: (entries: MatrixEntries[], request: MatrixRequest) => MatrixSolution,
): MatrixEigenResult {
  report('Reading', 0);
  const files = matrices.map(read);
  const sizes = files.map(({ entries }) => entries.size);
  const size = sizes[0];
  const odd = sizes.findIndex((size) => size !== sizes[0]);
  if (odd >= 0)
    throw new InputError(
      `${matrices[0].name} is ${size} × ${size}, but ${matrices[odd].name} is ${sizes[odd]} × ${sizes[odd]}. The matrices must be of one size.`,
    );
  const lap = stopwatch();
  const onProgress = (fraction: number): void => report('Solving', fraction);
  onProgress(0);
  try {
    const request = { ...settings, count, which, method, onProgress, denseLimit: LIMITS.denseOrder };
    const solution = solver(
      files.map(({ entries }) => entries),
      request,
    );
    const { pairs, accountedFor, shifts } = solution;
    if (!pairs.every((pair) => Number.isFinite(modulus(pair))))
      throw new InputError(
        'An eigenvalue is too large for double precision. Use units that bring the matrices closer in size.',
      );
    return {
      eigenvalues: pairs.map(({ re, im, residual, error }) => ({ re, im, residual, error })),
      vectors: vectors ? pairs.map(({ vector }) => vector) : undefined,
      method: solution.method,
      size,
      symmetric: solution.isSymmetric,
      accountedFor,
      shifts,
      infinite: solution.infinite ?? null,
      iterations: { ...solution.tally },
      seconds: lap(),
      warnings: [
        ...files.flatMap(({ warnings }) => warnings),
        ...cautions(solution, count, size * Math.max(files.length - 1, 1)),
      ],
    };
  } catch (error) {
    throw error instanceof MatrixError ? new InputError(error.message) : error;
  }
}

export const eigen: Analysis<'eigen'> = (input, context) =>
  solve(input, context, ([a, b], request) => solvePencil(a, b, request));

/** The companion form is solved whole by Householder's method, or where that is large by Arnoldi's. */
export const polyeig: Analysis<'polyeig'> = (input, context) =>
  solve({ ...input, method: input.method === 'power' ? 'power' : 'auto' }, context, solvePolynomial);

export const describeMatrix: Analysis<'describeMatrix'> = (source, { scratch }) => {
  const { entries, format, warnings } = read(source);
  const p = polynomialOf(scratch, [entries]);
  const count = p[0].values.reduce((sum, value) => sum + +(value !== 0), 0);
  return { size: entries.size, entries: count, symmetric: isSymmetricProblem(p), format, warnings };
};

export const exportMatrices: Analysis<'exportMatrices'> = ({ model }, { scratch, report }) =>
  frameMatrixFiles(scratch, parseModel(model, { needsMass: false }), report);
