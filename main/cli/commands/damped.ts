import type { Command } from 'commander';
import { DAMPED } from '../../../core/studies/damping/damped';
import { damped } from '../../analyses/damped-analyses';
import { addModelCommand } from '../model-command';
import { COUNT_FLAG } from '../setting-flags';

export function register(program: Command): void {
  addModelCommand(program, DAMPED, damped, {
    description: 'damped modes: frequencies, damping ratios and overdamped roots',
    flags: { count: COUNT_FLAG },
  });
}
