import type { Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import { InputError } from '../../../core/model/problems';
import type { InputOf } from '../../../core/studies/descriptor';
import { EIGEN, POLYEIG } from '../../../core/studies/matrices/eigen';
import type { MatrixSource } from '../../../core/studies/matrices/matrix-files';
import {
  SOLVER_SETTINGS,
  solverSettingsSchema,
  type SolverSettingName,
  type SolverSettings,
} from '../../../core/studies/matrices/solver-settings';
import type { Solve } from '../../analyses/context';
import { eigen, polyeig } from '../../analyses/matrix-analyses';
import { readBytes } from '../../service/disk';
import { analyse } from '../analyse';
import { printAnalysis, withOutputFlags, type OutputFlags } from '../output';
import { addSettingFlags, settingOption } from '../setting-flags';

type Flags = OutputFlags & SolverSettings;

const sourceOf = (path: string): MatrixSource => ({ name: path, content: readBytes(path, LIMITS.matrixFileBytes) });

/** Adds the flags of a matrix problem, and gives the function that solves and prints it. */
function problemCommand<Of extends typeof EIGEN | typeof POLYEIG>(
  command: Command,
  descriptor: Of,
  solve: Solve<Of>,
): (paths: string[]) => void {
  const readSettings = addSettingFlags<(typeof EIGEN | typeof POLYEIG)['settings']>(command, descriptor.settings, {
    count: { flag: '--count <n>', help: 'how many eigenvalues; both halves of a conjugate pair count' },
    which: { flag: '--which <end>', help: 'by modulus' },
    method: { flag: '--method <name>', help: 'the solver' },
    vectors: { flag: '--vectors', help: 'give the eigenvectors too' },
  });
  command
    .option('--balance', 'balance first: by rotations if symmetric, which is otherwise left out')
    .option('--no-balance', 'neither balance nor scale rows and columns');
  for (const [name, { help, integer }] of Object.entries(SOLVER_SETTINGS)) {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} <${integer ? 'n' : 'x'}>`;
    command.addOption(settingOption(solverSettingsSchema.shape[name as SolverSettingName], { flag, help }));
  }
  withOutputFlags(command);
  return (paths) => {
    const flags = command.opts<Flags>();
    const input = { ...readSettings(), matrices: paths.map(sourceOf), settings: flags } as InputOf<Of>;
    printAnalysis(descriptor, input, analyse(descriptor, solve, input, flags), flags);
  };
}

export function register(program: Command): void {
  const pencil = program
    .command('eigen')
    .description('eigenvalues of A x = λ x or A x = λ B x')
    .argument('<A>', 'Matrix Market (.mtx, .mtx.gz) or CSV')
    .argument('[B]', 'the identity if left out');
  const solvePencil = problemCommand(pencil, EIGEN, eigen);
  pencil.action((a: string, b?: string) => solvePencil(b === undefined ? [a] : [a, b]));

  const polynomial = program
    .command('polyeig')
    .description('eigenvalues of (A0 + λ A1 + λ² A2 + …) x = 0')
    .argument('<matrices...>', 'A0, A1, … in Matrix Market (.mtx, .mtx.gz) or CSV');
  const solvePolynomial = problemCommand(polynomial, POLYEIG, polyeig);
  polynomial.action((paths: string[]) => {
    const most = LIMITS.polynomialDegree + 1;
    if (paths.length < 2 || paths.length > most) throw new InputError({ code: 'commandLine.matrixCount', most });
    solvePolynomial(paths);
  });
}
