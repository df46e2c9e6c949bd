import { solutionWarnings } from '../../core/eigen/matrices/cautions';
import { isSymmetricProblem, MatrixError, polynomialOf } from '../../core/eigen/matrices/polynomial';
import { solvePencil, solvePolynomial, type MatrixRequest, type MatrixSolution } from '../../core/eigen/matrices/solve';
import { readMatrix, type MatrixFile } from '../../core/formats/matrices';
import { frameMatrixFiles } from '../../core/formats/matrices/frame-export';
import { modulus } from '../../core/linalg/complex';
import type { MatrixEntries } from '../../core/linalg/entries';
import { LIMITS } from '../../core/model/limits';
import { InputError, quotingRefusal } from '../../core/model/problems';
import type { Message } from '../../core/presentation/message';
import type { MatrixEigenResult } from '../../core/studies/matrices/eigen';
import type { MatrixSource } from '../../core/studies/matrices/matrix-files';
import type { SolverSettings } from '../../core/studies/matrices/solver-settings';
import type { Analysis, Context } from './context';
import { stopwatch } from './stopwatch';

function read({ name, content }: MatrixSource): MatrixFile {
  const about = (said: Message): Message => ({ code: 'studies.about', subject: name, said });
  const file = quotingRefusal(about, () => readMatrix(content, name));
  return { ...file, warnings: file.warnings.map(about) };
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
    throw new InputError({
      code: 'studies.unequalMatrices',
      name: matrices[0].name,
      size,
      otherName: matrices[odd].name,
      otherSize: sizes[odd],
    });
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
      throw new InputError({ code: 'solvers.eigenvalueOverflows' });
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
        ...solutionWarnings(solution, count, size * Math.max(files.length - 1, 1)),
      ],
    };
  } catch (error) {
    throw error instanceof MatrixError ? new InputError(error.reason) : error;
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
  frameMatrixFiles(scratch, model, report);
