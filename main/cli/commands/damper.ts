import { InvalidArgumentError, Option, type Command } from 'commander';
import { DOFS } from '../../../core/model/dofs';
import { matchChoice } from '../../../core/model/typed-values';
import {
  DAMPER_LIMITS,
  DAMPER_OBJECTIVES,
  objectiveName,
  type DamperSettings,
  type DamperSizing,
  type DamperStep,
} from '../../../core/results/damper-sizing';
import { analyse, openModel } from '../analyse';
import { between, nameList, wholeNumber } from '../arguments';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { fixed, significant } from '../table';

type Flags = OutputFlags & Omit<DamperSettings, 'objective'> & Partial<DamperSettings>;

function watched(text: string): DamperSettings['watch'] {
  const colon = text.lastIndexOf(':');
  const dof = matchChoice(text.slice(colon + 1), DOFS);
  if (colon < 1 || !dof) throw new InvalidArgumentError(`Write NODE:DOF, where DOF is one of ${DOFS.join(', ')}.`);
  return { node: text.slice(0, colon), dof };
}

function present(settings: DamperSettings, result: DamperSizing): Presentation {
  const { without, best, unit, dofs, basisSize, seconds, errorBound } = result;
  const steps = [without, ...result.steps.filter(({ c }) => c !== best.c), best].sort((a, b) => a.c - b.c);
  const table = (parts: string[], values: (mode: DamperStep['modes'][number]) => number[]): Presentation['csv'] => [
    {
      columns: [
        `c (${unit})`,
        ...best.modes.flatMap((_, j) => parts.map((part) => fixed(part.replace('#', `${j + 1}`), 3))),
        ...(settings.watch ? ['Peak'] : []),
        'Best',
      ],
      rows: steps.map((step) => [
        step.c,
        ...step.modes.flatMap(values),
        ...(settings.watch ? [step.peak] : []),
        step === best ? '*' : '',
      ]),
    },
  ];
  const reached =
    settings.objective === 'peak'
      ? `${significant(best.peak ?? 0, 4)} times the static displacement`
      : best.modes.map(({ dampingRatio }) => `${(100 * dampingRatio).toFixed(2)}%`).join(', ');
  const summary =
    `Best c for ${objectiveName(settings)}: ${significant(best.c, 5)} ${unit} (${reached}).\n` +
    `${dofs} DOFs, solved on ${basisSize} shapes in ${duration(seconds)}; estimated relative error ${errorBound.toExponential(1)}.`;
  return {
    report: [...(table(['f# (Hz)', 'ζ# (%)'], (mode) => [mode.frequency, 100 * mode.dampingRatio]) ?? []), summary],
    csv: table(['frequency # (Hz)', 'damping ratio #', 're #', 'im #'], (mode) => [
      mode.frequency,
      mode.dampingRatio,
      mode.re,
      mode.im,
    ]),
  };
}

export function register(program: Command): void {
  const modes = wholeNumber(1, DAMPER_LIMITS.modes);
  const coefficient = between(1 / DAMPER_LIMITS.c, DAMPER_LIMITS.c);
  const command = program
    .command('damper')
    .description("damping ratios and the root locus against a dashpot's c, with the best value")
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .requiredOption('--vary <ids>', 'the links, which all get the same c', nameList)
    .option('--count <n>', 'how many modes to follow', modes, 4)
    .addOption(
      new Option(
        '--objective <name>',
        'damp one mode or the least damped, or lower the peak (default: mode; peak with --watch)',
      ).choices(DAMPER_OBJECTIVES),
    )
    .option('--mode <k>', 'the mode to damp', modes, 1)
    .option('--watch <node:dof>', 'where a harmonic force acts and the resonant peak is taken', watched)
    .option('--from <c>', 'the lowest c (default: automatic)', coefficient)
    .option('--to <c>', 'the highest c (default: automatic)', coefficient)
    .option(
      '--steps <n>',
      'how many values, evenly spaced on a logarithmic scale',
      wholeNumber(3, DAMPER_LIMITS.steps),
      25,
    );
  withOutputFlags(command).action(async (path: string, flags: Flags) => {
    const { model, warnings } = openModel(path);
    const settings = { ...flags, objective: flags.objective ?? (flags.watch ? 'peak' : 'mode') };
    const result = await analyse('damper', { ...settings, model }, flags);
    print({ ...result, warnings: [...warnings, ...result.warnings] }, flags, () => present(settings, result));
  });
}
