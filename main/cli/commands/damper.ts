import type { Command } from 'commander';
import type { DamperSettings } from '../../../core/results/damper-sizing';
import { DAMPER } from '../../../core/studies/damping/damper';
import { damper } from '../../analyses/damped-analyses';
import { watchOf } from '../arguments';
import { addModelCommand } from '../model-command';
import { settingOption } from '../setting-flags';

/** Fewer than a plot takes. */
const TABLE_STEPS = 25;

export function register(program: Command): void {
  addModelCommand(program, DAMPER, damper, {
    description: "damping ratios and the root locus against a dashpot's c, with the best value",
    flags: {
      vary: { flag: '--vary <ids>', help: 'the links, which all get the same c' },
      count: { flag: '--count <n>', help: 'how many modes to follow' },
      mode: { flag: '--mode <k>', help: 'the mode to damp' },
      watch: {
        flag: '--watch <node:dof>',
        help: 'where a harmonic force acts and the resonant peak is taken',
        parse: watchOf,
      },
      from: { flag: '--from <c>', help: 'the lowest c (default: automatic)' },
      to: { flag: '--to <c>', help: 'the highest c (default: automatic)' },
      steps: { flag: '--steps <n>', help: 'how many values, evenly spaced on a logarithmic scale', usual: TABLE_STEPS },
    },
    options: (command) =>
      command.addOption(
        settingOption(DAMPER.settings.shape.objective.unwrap().optional(), {
          flag: '--objective <name>',
          help: 'damp one mode or the least damped, or lower the peak (default: mode; peak with --watch)',
        }),
      ),
    settings: ({ objective, watch }: Partial<DamperSettings>) => ({ objective: objective ?? (watch && 'peak') }),
  });
}
