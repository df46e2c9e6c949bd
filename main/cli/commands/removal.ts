import type { Command } from 'commander';
import { REMOVAL } from '../../../core/studies/design/removal';
import { removal } from '../../analyses/design-analyses';
import { addModelCommand } from '../model-command';
import { COUNT_FLAG } from '../setting-flags';

export function register(program: Command): void {
  addModelCommand(program, REMOVAL, removal, {
    description: 'what if it is lost? remove each member in turn, and rank by the change in period',
    example: 'examples/kashiwagi-10.json --members c1-0,c1-1,c1-2',
    flags: {
      members: { flag: '--members <ids>', help: 'members or groups, separated by commas (default: every member)' },
      mode: { flag: '--mode <k>', help: 'the mode whose period ranks them' },
      count: COUNT_FLAG,
    },
    pDelta: true,
  });
}
