import type { Command } from 'commander';
import { TARGET } from '../../../core/studies/design/target';
import { target } from '../../analyses/design-analyses';
import { addModelCommand } from '../model-command';
import { searchOf, withSearchFlags } from '../parameter-flags';

export function register(program: Command): void {
  addModelCommand(program, TARGET, target, {
    description: 'how much? every α that gives a mode a wanted period',
    example: 'examples/kashiwagi-10.json --vary c1-2,c1-3 --mode 1 --period 0.85',
    flags: {
      mode: { flag: '--mode <k>', help: 'the mode, by rank from 1' },
      period: { flag: '--period <seconds>', help: 'the period wanted' },
    },
    pDelta: true,
    options: withSearchFlags,
    settings: searchOf,
  });
}
