import { Option, type Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import { InputError } from '../../../core/model/problems';
import {
  EIGEN_METHODS,
  POLYNOMIAL_METHODS,
  SOLVER_SETTINGS,
  SPECTRUM_ENDS,
  workDone,
  type SolverSettings,
} from '../../../core/results/matrix-settings';
import type { MatrixEigenResult, MatrixSource } from '../../analyses/matrix-contract';
import { readBytes } from '../../service/disk';
import { analyse } from '../analyse';
import { between, wholeNumber } from '../arguments';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { plain, significant, type Column, type Table } from '../table';

interface Flags<Method> extends OutputFlags, SolverSettings {
  readonly count: number;
  readonly which: (typeof SPECTRUM_ENDS)[number];
  readonly method: Method;
  readonly vectors?: boolean;
}

const digits = (heading: string, count: number): Column => ({ heading, show: (value) => significant(value, count) });

function vectorTable({ vectors = [], size }: MatrixEigenResult): Table {
  const parts = vectors.flatMap(({ re, im }, j): [string, Float64Array][] =>
    im.some(Boolean)
      ? [
          [`x${j + 1} re`, re],
          [`x${j + 1} im`, im],
        ]
      : [[`x${j + 1}`, re]],
  );
  const rows = Array.from({ length: size }, (_, i) => [i + 1, ...parts.map(([, part]) => part[i])]);
  return { title: 'Eigenvectors', columns: [plain('Row'), ...parts.map(([heading]) => heading)], rows };
}

function present(result: MatrixEigenResult): Presentation {
  const { eigenvalues, size, symmetric, method, iterations, accountedFor, seconds } = result;
  const table = {
    title: `Eigenvalues: order ${size}, ${symmetric ? 'symmetric' : 'nonsymmetric'}`,
    columns: [
      plain('No.'),
      digits('Real', 10),
      digits('Imaginary', 10),
      digits('Modulus', 6),
      digits('Error', 2),
      digits('Residual', 2),
    ],
    rows: eigenvalues.map(({ re, im, error, residual }, j) => [j + 1, re, im, Math.hypot(re, im), error, residual]),
  };
  const done = `Method ${method}: ${workDone(iterations)}, in ${duration(seconds)}.${accountedFor ? ' None is missing.' : ''}`;
  return { report: [table, ...(result.vectors ? [vectorTable(result)] : []), done] };
}

function withProblemFlags(command: Command, methods: readonly string[]): Command {
  command
    .option(
      '--count <n>',
      'how many eigenvalues; both halves of a conjugate pair count',
      wholeNumber(1, LIMITS.denseOrder),
      6,
    )
    .addOption(new Option('--which <end>', 'by modulus').choices(SPECTRUM_ENDS).default('smallest'))
    .addOption(new Option('--method <name>', 'the solver').choices(methods).default('auto'))
    .option('--vectors', 'give the eigenvectors too')
    .option('--balance', 'balance first: by rotations if symmetric, which is otherwise left out')
    .option('--no-balance', 'neither balance nor scale rows and columns');
  for (const [name, { help, min, max, integer }] of Object.entries(SOLVER_SETTINGS)) {
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    command.option(`--${flag} <${integer ? 'n' : 'x'}>`, help, (integer ? wholeNumber : between)(min, max));
  }
  return withOutputFlags(command);
}

const sourceOf = (path: string): MatrixSource => ({ name: path, content: readBytes(path, LIMITS.matrixFileBytes) });

export function register(program: Command): void {
  const eigen = program
    .command('eigen')
    .description('eigenvalues of A x = λ x or A x = λ B x')
    .argument('<A>', 'Matrix Market (.mtx, .mtx.gz) or CSV')
    .argument('[B]', 'the identity if left out');
  withProblemFlags(eigen, EIGEN_METHODS).action(
    async (a: string, b: string | undefined, flags: Flags<(typeof EIGEN_METHODS)[number]>) => {
      const matrices = (b === undefined ? [a] : [a, b]).map(sourceOf);
      const result = await analyse('eigen', { ...flags, matrices, settings: flags }, flags);
      print(result, flags, () => present(result));
    },
  );

  const polyeig = program
    .command('polyeig')
    .description('eigenvalues of (A0 + λ A1 + λ² A2 + …) x = 0')
    .argument('<matrices...>', 'A0, A1, … in Matrix Market (.mtx, .mtx.gz) or CSV');
  withProblemFlags(polyeig, POLYNOMIAL_METHODS).action(
    async (paths: string[], flags: Flags<(typeof POLYNOMIAL_METHODS)[number]>) => {
      if (paths.length < 2 || paths.length > LIMITS.polynomialDegree + 1)
        throw new InputError(
          `Give from 2 to ${LIMITS.polynomialDegree + 1} matrices, A0 first. For vibration they are K, C and M.`,
        );
      const result = await analyse('polyeig', { ...flags, matrices: paths.map(sourceOf), settings: flags }, flags);
      print(result, flags, () => present(result));
    },
  );
}
