import type { Command } from 'commander';
import type { BucklingResult } from '../../analyses/buckling-contract';
import { analyse, openModel } from '../analyse';
import { modeCount } from '../arguments';
import { assurance, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { fixed, plain } from '../table';

interface Flags extends OutputFlags {
  readonly case: string;
  readonly count: number;
  readonly divisionCheck: boolean;
}

function present(result: BucklingResult): Presentation {
  const { modes } = result;
  const table = {
    title: `Buckling under load case "${result.case}"`,
    columns: [plain('Mode'), 'Factor', 'With finer divisions', 'Driven most by', fixed('Share (%)', 1)],
    rows: modes.map((mode, j) => [j + 1, mode.factor, mode.refinedFactor, mode.member, 100 * mode.share]),
  };
  return {
    report: modes.length ? [table, assurance(result, modes.length)] : ['No positive buckling factor.'],
    csv: [table],
  };
}

export function register(program: Command): void {
  const command = program
    .command('buckling')
    .description('the lowest positive linear buckling factors of a load case')
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .requiredOption('--case <id>', 'the load case')
    .option('--count <n>', 'how many factors', modeCount, 4)
    .option('--no-division-check', 'do not solve again with finer divisions to see whether the factors are too high');
  withOutputFlags(command).action(async (path: string, flags: Flags) => {
    const { model, warnings } = openModel(path, { needsMass: false });
    const input = { model, case: flags.case, count: flags.count, checkDivisions: flags.divisionCheck };
    const solved = await analyse('buckling', input, flags);
    const result = { ...solved, mesh: undefined, shapes: undefined, warnings: [...warnings, ...solved.warnings] };
    print(result, flags, () => present(solved));
  });
}
