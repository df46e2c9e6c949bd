import { Option, type Command } from 'commander';
import stringWidth from 'string-width';
import { InputError } from '../../../core/model/problems';
import { writeComplex } from '../../../core/presentation/complex-numbers';
import {
  EQUATION_KINDS,
  EQUATION_PRESETS,
  ROOT_METHODS,
  type EquationFault,
} from '../../../core/studies/roots/equations';
import { countEvidence, iterationEvidence } from '../../../core/studies/roots/evidence';
import type { RootsResult } from '../../analyses/roots-contract';
import { analyse } from '../analyse';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { plain, significant, type Column } from '../table';

interface Flags extends OutputFlags {
  readonly radius?: string;
  readonly center: string;
  readonly method: (typeof ROOT_METHODS)[number];
  readonly preset?: string;
  readonly paths?: boolean;
}

/** Characters shown on each side of a mistake. */
const CONTEXT = 35;

/** The text, with carets under the part at fault. */
function pointAt(text: string, start: number, end: number): string {
  const last = Math.min(end, start + CONTEXT);
  const [before, fault, after] = [
    (start > CONTEXT ? '…' : '') + text.slice(Math.max(0, start - CONTEXT), start),
    text.slice(start, last),
    text.slice(last, last + CONTEXT) + (text.length > last + CONTEXT ? '…' : ''),
  ].map((part) => part.replace(/\p{C}/gu, ' '));
  const carets = '^'.repeat(Math.max(1, stringWidth(fault)));
  return `  ${before}${fault}${after}\n  ${' '.repeat(stringWidth(before))}${carets} at character ${start + 1}`;
}

function present(result: RootsResult, meaning = ''): Presentation {
  const { count, roots, radius, center } = result;
  const precise = (heading: string): Column => ({ heading, show: (value) => significant(value, 13) });
  const table = {
    columns: [
      plain('Root'),
      precise('Real'),
      precise('Imaginary'),
      plain('Multiplicity'),
      { heading: 'Error bound', show: (value: number) => value.toExponential(0) },
    ],
    rows: roots.map(({ re, im, multiplicity, errorBound }, j) => [j + 1, re, im, multiplicity, errorBound]),
  };
  const tally = count === 0 ? 'No roots' : count === 1 ? '1 root' : `${count} roots`;
  const distinct = roots.length < count ? ` (${roots.length} distinct)` : '';
  return {
    report: [
      `${tally}${distinct} within ${Number(radius.toPrecision(10))} of ${writeComplex(center, 10)}. ${meaning}`.trim(),
      ...(count ? [table] : []),
      `${countEvidence(result)}\nSolved in ${duration(result.seconds)}: ${iterationEvidence(result)}.`,
    ],
    csv: [table],
  };
}

export function register(program: Command): void {
  const command = program
    .command('roots')
    .description('every root of an equation in z inside a circle, with its multiplicity')
    .argument('[equation...]', 'in quotes, such as "tan(z) = z"')
    .option('--radius <r>', 'of the circle, such as 10 or 4*pi')
    .option('--center <z>', 'of the circle, such as 2+3i', '0')
    .addOption(new Option('--method <name>', 'the iteration').choices(ROOT_METHODS).default('auto'))
    .addOption(new Option('--preset <name>', 'a known equation').choices(EQUATION_PRESETS.map(({ id }) => id)))
    .option('--paths', 'with --json, also give the path of each estimate')
    // An equation may begin with a minus sign.
    .allowUnknownOption();
  withOutputFlags(command).action(async (words: string[], flags: Flags) => {
    const unknown = words.find((word) => /^--[a-z]{2,}(=|$)/i.test(word));
    if (unknown) command.error(`error: unknown option '${unknown}'`);
    if (words.length > 1) throw new InputError('Give one equation, in quotes, such as "tan(z) = z".');
    const preset = EQUATION_PRESETS.find(({ id }) => id === flags.preset);
    if (preset && words.length) throw new InputError('Give an equation or --preset, not both.');
    const equation = preset?.equation ?? words[0] ?? '';
    const radius = flags.radius ?? preset?.radius;
    if (radius === undefined)
      throw new InputError('Give an equation and the radius of the circle, as in "tan(z) = z" --radius 10.');

    const input = { equation, radius, center: flags.center, method: flags.method, paths: flags.paths };
    const solved = await analyse('roots', input, flags).catch((failure: unknown) => {
      if (!(failure instanceof InputError) || failure.problems.length === 0) throw failure;
      const [field, start, end] = failure.problems[0].path as EquationFault;
      throw new InputError(`${failure.message}\n${pointAt(String(input[field]), start, end)}`);
    });
    const result = { equation, ...solved, paths: flags.paths ? solved.paths : undefined };
    print(result, flags, () => present(solved, preset && EQUATION_KINDS[preset.kind].meaning));
  });
}
