import { Option, type Command } from 'commander';
import { withFields } from '../../../core/model/edits/lists';
import { frequencyOf, periodOf } from '../../../core/model/frequency';
import { alphaMeaning, parameterName } from '../../../core/model/parameters';
import { SWEEP_METHODS, type SweepMethod, type SweepResult } from '../../../core/model/results';
import type { Model } from '../../../core/model/schema';
import { analyse, openModel } from '../analyse';
import { alphaList, modeCount } from '../arguments';
import { assurance, duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { parameterOf, usualAlphas, withParameterFlags, type ParameterFlags } from '../parameter-flags';
import { plain } from '../table';

interface Flags extends OutputFlags, ParameterFlags {
  readonly alpha?: number[];
  readonly count: number;
  readonly method: SweepMethod;
  readonly verify?: boolean;
  readonly pDelta?: string;
}

const LEADING_MODES = 5;

function present(model: Model, flags: Flags, { steps, baseline, seconds, ...result }: SweepResult): Presentation {
  const parameter = parameterOf(flags);
  const shown = [...baseline.keys()].filter((j) => j < LEADING_MODES || j === baseline.length - 1);
  const verified = flags.verify
    ? [{ heading: 'Fresh solve differs by', show: (value: number) => value.toExponential(1) }]
    : [];
  const worst = {
    accountedFor: steps.every((step) => step.accountedFor),
    errorBound: steps.reduce((most, step) => Math.max(most, step.errorBound), 0),
  };
  const report = [
    `${model.title ?? 'Model'}: ${parameterName(parameter)} ${alphaMeaning(parameter)}; ${result.changedDofs} of ${result.dofs} DOFs change`,
    {
      columns: [plain('α'), ...shown.map((j) => `f${j + 1} (Hz)`), 'Method', ...verified],
      rows: steps.map(({ alpha, eigenvalues, method, verification }) => [
        ...[alpha, ...shown.map((j) => (j < eigenvalues.length ? frequencyOf(eigenvalues[j]) : null)), method],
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
    ? steps.flatMap(({ alpha, eigenvalues, method, errorBound }) =>
        eigenvalues.map((value, j) => [alpha, j + 1, value, frequencyOf(value), periodOf(value), method, errorBound]),
      )
    : [];
  return { report, csv: [{ columns, rows }] };
}

export function register(program: Command): void {
  const command = program
    .command('sweep')
    .description('eigenvalues as the depth of some members, or another local property, changes with α')
    .argument('<model>', 'a JSON model, a project, or a file to import');
  withParameterFlags(command)
    .option('--alpha <values>', 'FROM:TO:STEP, or a comma list; -1 removes the members (default: -1:1:0.1)', alphaList)
    .option('--count <n>', 'how many modes', modeCount, 12)
    .addOption(new Option('--method <name>', 'how each step is solved').choices(SWEEP_METHODS).default('auto'))
    .option('--verify', 'check each step against a fresh solve of the modified model')
    .option('--p-delta <case>', 'include the geometric stiffness of this load case');
  withOutputFlags(command)
    .addHelpText(
      'after',
      '\nExample:\n  modeshift sweep examples/kashiwagi-30.json --vary c1-2 --alpha=-1:1:0.1 --count 50',
    )
    .action(async (path: string, flags: Flags) => {
      const { model, warnings } = openModel(path);
      const parameter = parameterOf(flags);
      const { alpha: alphas = alphaList(usualAlphas(parameter)), count, method, verify, pDelta = model.pDelta } = flags;
      const result = await analyse(
        'sweep',
        { model: withFields(model, { pDelta }), parameters: [parameter], alphas, count, method, verify },
        flags,
      );
      print({ ...result, warnings: [...warnings, ...result.warnings] }, flags, () => present(model, flags, result));
      if (result.steps.some(({ verification }) => verification?.agrees === false)) process.exitCode = 1;
    });
}
