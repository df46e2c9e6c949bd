// The flags that say what a study varies.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import {
  alphaMeaning,
  parameterName,
  PROPERTIES,
  type Line,
  type Parameter,
  type Property,
} from '../../core/parameters/parameters';
import { alphaList, finiteNumber, nameList } from './arguments';

export interface ParameterFlags {
  readonly vary: string[];
  readonly property: Property;
  readonly candidates?: string[];
  readonly per?: number;
  readonly section?: string;
  readonly material?: string;
}

const ONLY_FOR: [keyof ParameterFlags, Property[]][] = [
  ['candidates', ['section']],
  ['per', ['mass', 'addedMass', 'spring', 'dashpot']],
  ['section', ['brace']],
  ['material', ['brace']],
];

function withParameterFlags(command: Command): Command {
  return command
    .requiredOption(
      '--vary <ids>',
      'members, nodes, links or groups, separated by commas; for a brace, its two nodes',
      nameList,
    )
    .addOption(new Option('--property <name>', 'what α changes').choices(PROPERTIES).default('depth'))
    .option('--candidates <sections>', 'for section: α = 1, 2, … picks from these', nameList)
    .option(
      '--per <amount>',
      'for mass, addedMass, spring, dashpot: add α times this, in place of times 1 + α',
      finiteNumber,
    )
    .option('--section <id>', 'for brace: α times the area of this section')
    .option('--material <id>', 'for brace: its material');
}

export function parameterOf(flags: ParameterFlags): Parameter {
  const { vary, property, candidates, per, section, material } = flags;
  for (const [flag, properties] of ONLY_FOR) {
    if (flags[flag] !== undefined && !properties.includes(property))
      throw new InputError(`--${flag} goes with --property ${properties.join(', ')}, not with ${property}.`);
  }
  if (property === 'depth' || property === 'width' || property === 'E') return { property, vary };
  if (property === 'section') {
    if (!candidates) throw new InputError('Name the sections to try with --candidates ID,ID.');
    return { property, vary, candidates };
  }
  if (property === 'brace') {
    if (vary.length !== 2 || !section || !material)
      throw new InputError('A brace needs --vary NODE,NODE, --section ID and --material ID.');
    return { property, from: vary[0], to: vary[1], section, material };
  }
  if (per !== undefined && per <= 0) throw new InputError('--per must be above 0. A negative α takes away.');
  return { property, vary, per };
}

/** The α that a sweep takes when none is given. */
export function usualAlphas(parameter: Parameter): string {
  if (parameter.property === 'section') return `0:${parameter.candidates.length}:1`;
  return parameter.property === 'brace' || ('per' in parameter && parameter.per) ? '0:2:0.1' : '-1:1:0.1';
}

/** The flags of a command that takes several parameters. `earlier` holds those that came before each --and. */
export interface SeveralParameterFlags extends ParameterFlags {
  readonly alpha?: string;
  readonly earlier?: SeveralParameterFlags[];
}

const OF_ONE_PARAMETER = ['vary', 'property', 'alpha', ...ONLY_FOR.map(([flag]) => flag)];

/** Adds --alpha, and --and, after which the flags describe another parameter. */
export function withSeveralParameters(command: Command, alphaHelp: string, andHelp: string): Command {
  return withParameterFlags(command)
    .option('--alpha <values>', alphaHelp)
    .option('--and', andHelp)
    .on('option:and', () => {
      const { earlier = [], ...flags } = command.opts();
      command.setOptionValue('earlier', [...earlier, flags]);
      for (const flag of OF_ONE_PARAMETER) command.setOptionValue(flag, flag === 'property' ? 'depth' : undefined);
    });
}

export interface GivenParameter {
  readonly parameter: Parameter;
  /** Reads its --alpha, where it has one. */
  alpha<Value>(parse: (text: string) => Value): Value | undefined;
}

export function givenParameters(flags: SeveralParameterFlags): GivenParameter[] {
  return [...(flags.earlier ?? []), flags].map((own) => {
    if (!own.vary) throw new InputError('--and goes between two parameters, and each needs its own --vary.');
    const parameter = parameterOf(own);
    return {
      parameter,
      alpha(parse) {
        try {
          return own.alpha === undefined ? undefined : parse(own.alpha);
        } catch (error) {
          if (!(error instanceof InvalidArgumentError)) throw error;
          throw new InputError(
            `--alpha=${own.alpha} will not do for the ${parameterName(parameter)}. ${error.message}`,
          );
        }
      },
    };
  });
}

/** The one α at which a further parameter is held. */
export function heldAlpha(text: string): number {
  const alphas = /[:,]/.test(text) ? [] : alphaList(text);
  if (alphas.length !== 1) throw new InvalidArgumentError('This parameter is held, so give it one number.');
  return alphas[0];
}

export const MOVES_OR_IS_HELD =
  'another parameter follows: held at its own --alpha, or without one moving with the first';

/** The first parameter moves, and so does any other that has no --alpha. */
export const lineOf = (given: readonly GivenParameter[]): Line =>
  given.map(({ alpha }, index) => (index === 0 ? null : (alpha(heldAlpha) ?? null)));

/** "depth of c1 times 1 + α; spring k of s1 times 1 + α, held at α = 0.5" */
export function describeLine(model: Model, parameters: readonly Parameter[], line: Line): string {
  return parameters
    .map(
      (each, i) =>
        `${parameterName(each)} ${alphaMeaning(model, each)}${line[i] === null ? '' : `, held at α = ${line[i]}`}`,
    )
    .join('; ');
}
