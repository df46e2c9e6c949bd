import { Option, type Command } from 'commander';
import stringWidth from 'string-width';
import { InputError } from '../../../core/model/problems';
import type { Message } from '../../../core/presentation/message';
import type { InputOf } from '../../../core/studies/descriptor';
import { EQUATION_PRESETS, ROOT_METHODS, type EquationFault } from '../../../core/studies/roots/equations';
import { ROOTS_IN_CIRCLE, type RootsResult } from '../../../core/studies/roots/roots';
import { roots } from '../../analyses/roots-analysis';
import { analyse } from '../analyse';
import { printAnalysis, withOutputFlags, type OutputFlags } from '../output';
import { settingOption } from '../setting-flags';

interface Flags extends OutputFlags {
  readonly radius?: string;
  readonly center: string;
  readonly method: (typeof ROOT_METHODS)[number];
  readonly preset?: string;
  readonly paths?: boolean;
}

/** Characters shown on each side of a mistake. */
const CONTEXT = 35;

/** The refusal, with the text under it and carets under the part at fault. */
function pointedAt(said: Message, text: string, start: number, end: number): Message {
  const last = Math.min(end, start + CONTEXT);
  const printable = (part: string): string => part.replace(/\p{C}/gu, ' ');
  const before = printable((start > CONTEXT ? '…' : '') + text.slice(Math.max(0, start - CONTEXT), start));
  const fault = printable(text.slice(start, last));
  const after = printable(text.slice(last, last + CONTEXT) + (text.length > last + CONTEXT ? '…' : ''));
  return {
    code: 'commandLine.pointedAt',
    said,
    excerpt: before + fault + after,
    indent: stringWidth(before),
    width: Math.max(1, stringWidth(fault)),
    character: start + 1,
  };
}

function solve(input: InputOf<typeof ROOTS_IN_CIRCLE>, flags: Flags): RootsResult {
  try {
    return analyse(ROOTS_IN_CIRCLE, roots, input, flags);
  } catch (failure) {
    if (!(failure instanceof InputError) || failure.problems.length === 0) throw failure;
    const [field, start, end] = failure.problems[0].path as EquationFault;
    throw new InputError(pointedAt(failure.reason, String(input[field]), start, end));
  }
}

export function register(program: Command): void {
  const command = program
    .command('roots')
    .description('every root of an equation in z inside a circle, with its multiplicity')
    .argument('[equation...]', 'in quotes, such as "tan(z) = z"')
    .option('--radius <r>', 'of the circle, such as 10 or 4*pi')
    .option('--center <z>', 'of the circle, such as 2+3i', '0')
    .addOption(settingOption(ROOTS_IN_CIRCLE.settings.shape.method, { flag: '--method <name>', help: 'the iteration' }))
    .addOption(new Option('--preset <name>', 'a known equation').choices(EQUATION_PRESETS.map(({ id }) => id)))
    .option('--paths', 'with --json, also give the path of each estimate')
    // An equation may begin with a minus sign.
    .allowUnknownOption();
  withOutputFlags(command).action((words: string[], flags: Flags) => {
    const unknown = words.find((word) => /^--[a-z]{2,}(=|$)/i.test(word));
    if (unknown) command.error(`error: unknown option '${unknown}'`);
    if (words.length > 1) throw new InputError({ code: 'commandLine.severalEquations' });
    const preset = EQUATION_PRESETS.find(({ id }) => id === flags.preset);
    if (preset && words.length) throw new InputError({ code: 'commandLine.equationAndPreset' });
    const equation = preset?.equation ?? words[0] ?? '';
    const radius = flags.radius ?? preset?.radius;
    if (radius === undefined) throw new InputError({ code: 'commandLine.noCircle' });

    const { center, method, paths } = flags;
    const input = { equation, radius, center, method, paths, preset: flags.preset };
    const result = solve(input, flags);
    printAnalysis(ROOTS_IN_CIRCLE, input, result, flags, {
      json: { equation, paths: paths ? result.paths : undefined },
    });
  });
}
