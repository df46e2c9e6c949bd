import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import type { HistoryMethod, MethodSettings } from '../../../core/results/response';
import { HISTORY } from '../../../core/studies/earthquake/history';
import { history } from '../../analyses/response-analyses';
import { addModelCommand } from '../model-command';
import {
  allMembersOf,
  loadMotions,
  READING_FLAGS,
  withAllMembersFlag,
  withMotionFlags,
  type AllMembersFlag,
  type MotionFlags,
} from '../motion-flags';
import type { OutputFlags } from '../output';

interface Flags extends OutputFlags, MotionFlags, AllMembersFlag, MethodSettings {
  readonly method: HistoryMethod;
  readonly histories?: boolean;
  readonly transfer?: boolean;
}

const ONLY_FOR: [keyof MethodSettings, HistoryMethod[]][] = [
  ['substeps', ['frequency', 'newmark']],
  ['padding', ['frequency']],
  ['gamma', ['newmark']],
  ['beta', ['newmark']],
];

function checkFlags(flags: Flags): void {
  const { method, histories, transfer } = flags;
  for (const [flag, allowed] of ONLY_FOR) {
    if (flags[flag] !== undefined && !allowed.includes(method))
      throw new InputError({ code: 'commandLine.goesWith', flag, other: 'method', allowed, given: method });
  }
  if ((histories || transfer) && !flags.csv && !flags.json)
    throw new InputError({ code: 'commandLine.tooLongForTable', flag: histories ? 'histories' : 'transfer' });
}

export function register(program: Command): void {
  addModelCommand(program, HISTORY, history, {
    description: 'the response to a recorded ground motion',
    example: 'examples/chopra-5.json --record examples/records/synthetic.at2 --direction x --watch f5:ux',
    flags: {
      ...READING_FLAGS,
      method: { flag: '--method <name>', help: 'auto is modal superposition' },
      substeps: { flag: '--substeps <n>', help: "for frequency and newmark: divide the record's step" },
      padding: { flag: '--padding <times>', help: "for frequency: the transform's length over the record's" },
      gamma: { flag: '--gamma <value>', help: "Newmark's γ (default: 1/2)" },
      beta: { flag: '--beta <value>', help: "Newmark's β (default: 1/4)" },
      histories: { flag: '--histories', help: 'with --csv or --json: every value at every sample' },
      transfer: { flag: '--transfer', help: 'with --csv or --json: the transfer functions' },
    },
    options: (command) => withAllMembersFlag(withMotionFlags(command)),
    settings(flags: Flags, model, warn) {
      checkFlags(flags);
      const { components, warnings } = loadMotions(flags);
      warn(warnings);
      return { motions: components, ...allMembersOf(flags, model) };
    },
  });
}
