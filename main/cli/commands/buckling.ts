import type { Command } from 'commander';
import { BUCKLING } from '../../../core/studies/buckling';
import { buckling } from '../../analyses/buckling-analysis';
import { addModelCommand } from '../model-command';
import { CASE_FLAG } from '../setting-flags';

export function register(program: Command): void {
  addModelCommand(program, BUCKLING, buckling, {
    description: 'the lowest positive linear buckling factors of a load case',
    flags: {
      case: CASE_FLAG,
      count: { flag: '--count <n>', help: 'how many factors' },
      checkDivisions: {
        flag: '--no-division-check',
        help: 'do not solve again with finer divisions to see whether the factors are too high',
      },
    },
  });
}
