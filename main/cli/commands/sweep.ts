import { Option, type Command } from 'commander';
import { withFields } from '../../../core/model/lists';
import { frequencyOf, periodOf } from '../../../core/results/frequency';
import { SWEEP_METHODS, type SweepMethod, type SweepResult } from '../../../core/results/results';
import { analyse, openModel } from '../analyse';
import { alphaList, modeCount } from '../arguments';
import { assurance, duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import {
  describeLine,
  givenParameters,
  lineOf,
  MOVES_OR_IS_HELD,
  usualAlphas,
  withSeveralParameters,
  type SeveralParameterFlags,
} from '../parameter-flags';
import { fixed, plain } from '../table';

interface Flags extends OutputFlags, SeveralParameterFlags {
  readonly count: number;
  readonly method: SweepMethod;
  readonly verify?: boolean;
  readonly follow?: boolean;
  readonly pDelta?: string;
}

const LEADING_MODES = 5;

const hertz = (eigenvalue?: number | null): number | null =>
  typeof eigenvalue === 'number' ? frequencyOf(eigenvalue) : null;

function present(heading: string, flags: Flags, { steps, baseline, seconds, ...result }: SweepResult): Presentation {
  const shown = [...baseline.keys()].filter((j) => j < LEADING_MODES || j === baseline.length - 1);
  const verified = flags.verify
    ? [{ heading: 'Fresh solve differs by', show: (value: number) => value.toExponential(1) }]
    : [];
  const worst = {
    accountedFor: steps.every((step) => step.accountedFor),
    errorBound: steps.reduce((most, step) => Math.max(most, step.errorBound), 0),
  };
  const report = [
    `${heading}; ${result.changedDofs} of ${result.dofs} DOFs change`,
    {
      columns: [
        plain('α'),
        ...shown.map((j) => `f${j + 1} (Hz)`),
        ...(flags.follow ? ['Ranks', fixed('Least MAC', 2)] : []),
        'Method',
        ...verified,
      ],
      rows: steps.map(({ alpha, eigenvalues, followed, method, verification }) => [
        alpha,
        ...shown.map((j) => hertz(followed ? followed[j].eigenvalue : eigenvalues[j])),
        ...(followed
          ? [shown.map((j) => followed[j].mode ?? '–').join(' '), Math.min(...shown.map((j) => followed[j].mac))]
          : []),
        method,
        ...(verification ? [verification.difference] : []),
      ]),
    },
    [
      assurance(worst, baseline.length) + (shown.length < baseline.length ? ' --csv and --json list every mode.' : ''),
      `Baseline ${duration(seconds.baseline)}${result.cached ? ' (cached)' : ''}, preparation ${duration(seconds.prepare)}, ${duration(seconds.steps / steps.length)} a step.`,
    ].join('\n'),
  ];
  const columns = ['alpha', 'mode', 'eigenvalue (1/s^2)', 'frequency (Hz)', 'period (s)', 'method', 'errorBound'];
  const rows = flags.csv
    ? steps.flatMap(({ alpha, eigenvalues, followed, method, errorBound }) =>
        (followed?.map(({ eigenvalue }) => eigenvalue) ?? eigenvalues).map((value, j) => [
          alpha,
          j + 1,
          value,
          hertz(value),
          periodOf(value ?? 0),
          method,
          errorBound,
          ...(followed ? [followed[j].mode, followed[j].mac] : []),
        ]),
      )
    : [];
  return { report, csv: [{ columns: flags.follow ? [...columns, 'rank', 'MAC'] : columns, rows }] };
}

export function register(program: Command): void {
  const command = program
    .command('sweep')
    .description('eigenvalues as the depth of some members, or another local property, changes with α')
    .argument('<model>', 'a JSON model, a project, or a file to import');
  withSeveralParameters(
    command,
    'FROM:TO:STEP, or a comma list; -1 removes the members (default: -1:1:0.1)',
    MOVES_OR_IS_HELD,
  )
    .option('--count <n>', 'how many modes', modeCount, 12)
    .addOption(new Option('--method <name>', 'how each step is solved').choices(SWEEP_METHODS).default('auto'))
    .option('--follow', 'number the modes by their shape in the unmodified frame, through crossings')
    .option('--verify', 'check each step against a fresh solve of the modified model')
    .option('--p-delta <case>', 'include the geometric stiffness of this load case');
  withOutputFlags(command)
    .addHelpText(
      'after',
      '\nExample:\n  modeshift sweep examples/kashiwagi-30.json --vary c1-2 --alpha=-1:1:0.1 --count 50',
    )
    .action(async (path: string, flags: Flags) => {
      const { model, warnings } = openModel(path);
      const given = givenParameters(flags);
      const parameters = given.map(({ parameter }) => parameter);
      const line = lineOf(given);
      const alphas = given[0].alpha(alphaList) ?? alphaList(usualAlphas(parameters[0]));
      const { count, method, verify, follow, pDelta = model.pDelta } = flags;
      const result = await analyse(
        'sweep',
        { model: withFields(model, { pDelta }), parameters, held: [...line], alphas, count, method, verify, follow },
        flags,
      );
      const heading = `${model.title ?? 'Model'}: ${describeLine(model, parameters, line)}`;
      print({ ...result, warnings: [...warnings, ...result.warnings] }, flags, () => present(heading, flags, result));
      if (result.steps.some(({ verification }) => verification?.agrees === false)) process.exitCode = 1;
    });
}
