import { Option, type Command } from 'commander';
import { PROPERTY_NOUNS } from '../../../core/parameters/parameters';
import { modeCount, wholeNumber } from '../arguments';
import { registerDesignCommand } from '../design-command';
import { assurance } from '../output';
import { plain, significant } from '../table';

interface Flags {
  readonly mode: number;
  readonly property: 'depth' | 'width' | 'E';
  readonly rank: 'period' | 'weight';
  readonly top: number;
}

export function register(program: Command): void {
  registerDesignCommand<'sensitivity', Flags>(program, {
    name: 'sensitivity',
    description: 'which member? the derivative of a period with respect to every member, ranked',
    example: 'examples/kashiwagi-10.json --mode 1 --rank weight',
    options: (command) =>
      command
        .option('--mode <k>', 'the mode, by rank from 1', modeCount, 1)
        .addOption(new Option('--property <name>', 'what α changes').choices(['depth', 'width', 'E']).default('depth'))
        .addOption(
          new Option('--rank <by>', 'by dT/dα, or by that per unit of added weight')
            .choices(['period', 'weight'])
            .default('period'),
        )
        .option('--top <n>', 'how many members the table shows', wholeNumber(1, 1e6), 20),
    input: ({ mode, property, rank }, model) => ({ model, mode, property, rank }),
    present(result, _, { title = 'Model', units: { force } }, { property, top }) {
      const { mode, period, repeated, members } = result;
      const others = repeated.flatMap((each, branch) => (each === mode ? [] : [{ each, branch }]));
      const columns = [
        plain('Rank'),
        'Member',
        'dT/dα (s)',
        ...others.map(({ each }) => `dT/dα, mode ${each} (s)`),
        `dW/dα (${force})`,
        `dT/dW (s/${force})`,
      ];
      const rows = members.map(({ member, derivative, branches, addedWeight, perWeight }, index) => [
        index + 1,
        member,
        derivative,
        ...others.map(({ branch }) => branches?.[branch]),
        addedWeight,
        perWeight,
      ]);
      return {
        report: [
          `${title}: mode ${mode}, T = ${significant(period)} s, as the ${PROPERTY_NOUNS[property]} of each member grows by the factor 1 + α`,
          { columns, rows: rows.slice(0, top) },
          assurance(result, mode) + (rows.length > top ? ` --csv and --json list all ${rows.length} members.` : ''),
        ],
        csv: [{ columns, rows }],
      };
    },
  });
}
