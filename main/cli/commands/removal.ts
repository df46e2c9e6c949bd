import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import { modeCount, nameList } from '../arguments';
import { registerDesignCommand } from '../design-command';
import { assurance, duration } from '../output';
import { fixed, plain, significant } from '../table';

interface Flags {
  readonly members?: string[];
  readonly mode: number;
  readonly count: number;
}

export function register(program: Command): void {
  registerDesignCommand<'removal', Flags>(program, {
    name: 'removal',
    description: 'what if it is lost? remove each member in turn, and rank by the change in period',
    example: 'examples/kashiwagi-10.json --members c1-0,c1-1,c1-2',
    options: (command) =>
      command
        .option('--members <ids>', 'members or groups, separated by commas (default: every member)', nameList)
        .option('--mode <k>', 'the mode whose period ranks them', modeCount, 1)
        .option('--count <n>', 'how many modes', modeCount, 10),
    input({ members, mode, count }, model) {
      if (model.members.length === 0)
        throw new InputError('This model has no members to remove. Sweep a spring to α = -1 instead.');
      return { model, members: members ?? model.members.map(({ id }) => id), mode, count };
    },
    present: ({ mode, period, removals, ...result }, _, model) => ({
      report: [
        `${model.title ?? 'Model'}: mode ${mode} has T = ${significant(period)} s with every member in place`,
        {
          columns: [
            plain('Rank'),
            'Without',
            'Outcome',
            `T${mode} (s)`,
            fixed('Change (%)', 3),
            plain('Most changed mode'),
            fixed('Its change (%)', 3),
          ],
          rows: removals.map(({ member, outcome, period, change, largest }, index) => [
            index + 1,
            member,
            outcome === 'stable' ? outcome : outcome.toUpperCase(),
            period,
            change && 100 * change,
            largest?.mode,
            largest && 100 * largest.change,
          ]),
        },
        `${assurance(result, result.baseline.length)} It took ${duration(result.seconds)}.`,
      ],
    }),
  });
}
