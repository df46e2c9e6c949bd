import type { Command } from 'commander';
import { withFields } from '../../../core/model/lists';
import type { Model } from '../../../core/model/schema';
import { massUnitName } from '../../../core/model/units';
import type { ModesResult } from '../../../core/results/results';
import { analyse, openModel } from '../analyse';
import { modeCount } from '../arguments';
import { assurance, duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { fixed, plain, significant } from '../table';

function present(model: Model, result: ModesResult): Presentation {
  const { modes, totalMass, freeMass } = result;
  const directions = model.kind === 'plane' ? (['x', 'z'] as const) : (['x', 'y', 'z', 'rz'] as const);
  const translations = directions.filter((direction) => direction !== 'rz');
  const masses = (mass: typeof totalMass): string =>
    translations.map((direction) => `${direction} ${significant(mass[direction])}`).join(', ');
  const report = [
    `${model.title ?? 'Model'}: ${result.dofs} DOFs`,
    {
      columns: [
        plain('Mode'),
        'Period (s)',
        'Frequency (Hz)',
        ...directions.flatMap((direction) => [fixed(`Mass ${direction} (%)`, 2), fixed('Sum (%)', 2)]),
      ],
      rows: modes.map((mode, j) => [
        j + 1,
        mode.period,
        mode.frequency,
        ...directions.flatMap((direction) => [
          100 * mode.massRatio[direction],
          100 * mode.cumulativeMassRatio[direction],
        ]),
      ]),
    },
    [
      `Total mass (${massUnitName(model.units)}): ${masses(totalMass)}. Free to move: ${masses(freeMass)}.`,
      `${assurance(result, modes.length)} ${result.cached ? 'Read from the cache' : 'Solved'} in ${duration(result.seconds)}.`,
    ].join('\n'),
  ];
  const perDirection = ['participation', 'massRatio', 'cumulativeMassRatio'] as const;
  const columns = [
    'mode',
    'eigenvalue (1/s^2)',
    'frequency (Hz)',
    'period (s)',
    ...perDirection.flatMap((name) => directions.map((direction) => `${name} ${direction}`)),
  ];
  const rows = modes.map((mode, j) => [
    j + 1,
    mode.eigenvalue,
    mode.frequency,
    mode.period,
    ...perDirection.flatMap((name) => directions.map((direction) => mode[name][direction])),
  ]);
  return { report, csv: [{ columns, rows }] };
}

export function register(program: Command): void {
  const command = program
    .command('modes')
    .description('natural periods, frequencies and mass ratios')
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .option('--count <n>', 'how many modes', modeCount, 12)
    .option('--p-delta <case>', 'include the geometric stiffness of this load case');
  withOutputFlags(command).action(async (path: string, flags: OutputFlags & { count: number; pDelta?: string }) => {
    const { model, warnings } = openModel(path);
    const result = await analyse(
      'modes',
      { model: withFields(model, { pDelta: flags.pDelta ?? model.pDelta }), count: flags.count },
      flags,
    );
    print({ ...result, warnings: [...warnings, ...result.warnings] }, flags, () => present(model, result));
  });
}
