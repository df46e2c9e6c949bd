import type { Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import type { DampedResult } from '../../analyses/damped-contract';
import { analyse, openModel } from '../analyse';
import { wholeNumber } from '../arguments';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { fixed, plain } from '../table';

function present({ modes, overdamped, method, dofs, basisSize, errorBound, seconds }: DampedResult): Presentation {
  const oscillating = {
    title: 'Damped modes',
    columns: [
      plain('Mode'),
      'Period (s)',
      'Frequency (Hz)',
      fixed('Damping (%)', 3),
      'Real (1/s)',
      'Imaginary (rad/s)',
      fixed('Complexity', 3),
    ],
    rows: modes.map((mode, j) => [
      j + 1,
      mode.period,
      mode.frequency,
      100 * mode.dampingRatio,
      mode.re,
      mode.im,
      mode.complexity,
    ]),
  };
  const real = {
    title: 'Overdamped roots',
    columns: [plain('No.'), 'Root (1/s)', 'Time constant (s)'],
    rows: overdamped.map((root, j) => [j + 1, root, root ? -1 / root : null]),
  };
  const how = method === 'closed-form' ? 'in closed form' : `in state space on ${basisSize} shapes`;
  const done = `${dofs} DOFs, solved ${how} in ${duration(seconds)}; estimated relative error ${errorBound.toExponential(1)}.`;
  return { report: [oscillating, ...(overdamped.length ? [real] : []), done] };
}

export function register(program: Command): void {
  const command = program
    .command('damped')
    .description('damped modes: frequencies, damping ratios and overdamped roots')
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .option('--count <n>', 'how many modes', wholeNumber(1, LIMITS.dampedModes), 10);
  withOutputFlags(command).action(async (path: string, flags: OutputFlags & { count: number }) => {
    const { model, warnings } = openModel(path);
    const result = await analyse('damped', { model, count: flags.count }, flags);
    print({ ...result, warnings: [...warnings, ...result.warnings] }, flags, () => present(result));
  });
}
