import type { Command } from 'commander';
import { MODES } from '../../../core/studies/modes';
import { modes } from '../../analyses/frame-analyses';
import { addModelCommand } from '../model-command';
import { COUNT_FLAG } from '../setting-flags';

export function register(program: Command): void {
  addModelCommand(program, MODES, modes, {
    description: 'natural periods, frequencies and mass ratios',
    flags: { count: COUNT_FLAG },
    pDelta: true,
  });
}
