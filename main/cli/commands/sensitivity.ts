import type { Command } from 'commander';
import { SENSITIVITY } from '../../../core/studies/design/sensitivity';
import { sensitivity } from '../../analyses/design-analyses';
import { wholeNumber } from '../arguments';
import { addModelCommand } from '../model-command';

export function register(program: Command): void {
  addModelCommand(program, SENSITIVITY, sensitivity, {
    description: 'which member? the derivative of a period with respect to every member, ranked',
    example: 'examples/kashiwagi-10.json --mode 1 --rank weight',
    flags: {
      mode: { flag: '--mode <k>', help: 'the mode, by rank from 1' },
      property: { flag: '--property <name>', help: 'what α changes' },
      rank: { flag: '--rank <by>', help: 'by dT/dα, or by that per unit of added weight' },
    },
    pDelta: true,
    options: (command) => command.option('--top <n>', 'how many members the table shows', wholeNumber(1, 1e6), 20),
    tables(result, asked, { top }: { top: number }) {
      const [table] = SENSITIVITY.tables(result, asked);
      if (table.rows.length <= top) return [table];
      const title = `${table.title}: the first ${top}. --csv and --json list all ${table.rows.length} members`;
      return [{ ...table, title, rows: table.rows.slice(0, top) }];
    },
  });
}
