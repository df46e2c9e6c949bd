// The flags that say what a study varies.
import { Option, type Command } from 'commander';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import {
  isAddition,
  listOf,
  MODIFIERS,
  modifierSchema,
  parameterName,
  PROPERTIES,
  type Parameter,
  type Property,
} from '../../core/parameters/parameters';
import type { Search } from '../../core/studies/design/search';
import { alphaList, BadValue, checkAlphas, commaList, finiteNumber, interval } from './arguments';
import { idsOf, splitIds } from './id-lists';

export interface ParameterFlags {
  readonly vary: string[];
  readonly property: Property;
  readonly candidates?: string[];
  readonly per?: number;
  readonly section?: string;
  readonly material?: string;
  readonly modifiers?: string[];
  readonly eachStorey?: boolean;
  readonly thickness?: number;
}

const ONLY_FOR: [keyof ParameterFlags, Property[]][] = [
  ['candidates', ['section']],
  ['per', ['mass', 'addedMass', 'spring', 'dashpot']],
  ['section', ['brace']],
  ['material', ['brace', 'wall']],
  ['modifiers', ['modifier']],
  ['eachStorey', ['brace']],
  ['thickness', ['wall']],
];

function withParameterFlags(command: Command): Command {
  return command
    .requiredOption(
      '--vary <ids>',
      'members, nodes, links or groups, separated by commas; for a brace or a wall, two nodes',
      commaList,
    )
    .addOption(new Option('--property <name>', 'what α changes').choices(PROPERTIES).default('depth'))
    .option('--candidates <sections>', 'for section: α = 1, 2, … picks from these', commaList)
    .option(
      '--per <amount>',
      'for mass, addedMass, spring, dashpot: add α times this, in place of times 1 + α',
      finiteNumber,
    )
    .option('--section <id>', 'for brace: α times the area of this section')
    .option('--material <id>', 'for brace, wall: its material')
    .option('--each-storey', 'for brace: one in each storey of the bay that has the two nodes at opposite corners')
    .option(
      '--thickness <t>',
      'for wall: α times this, in the bay that has the two nodes at opposite corners',
      finiteNumber,
    )
    .option('--modifiers <names>', 'for modifier: those that are times 1 + α, such as Iy,Iz or f22', commaList);
}

function parameterOf(flags: ParameterFlags, model: Model): Parameter {
  const { property, candidates, per, section, material, eachStorey, thickness } = flags;
  const vary = splitIds(flags.vary, idsOf(model, listOf(property)));
  for (const [flag, properties] of ONLY_FOR) {
    if (flags[flag] !== undefined && !properties.includes(property))
      throw new InputError({
        code: 'commandLine.goesWith',
        flag: flag === 'eachStorey' ? 'each-storey' : flag,
        other: 'property',
        allowed: properties,
        given: property,
      });
  }
  if (property === 'depth' || property === 'width' || property === 'thickness' || property === 'E')
    return { property, vary };
  if (property === 'section') {
    if (!candidates) throw new InputError({ code: 'commandLine.noCandidates' });
    return { property, vary, candidates: splitIds(candidates, idsOf(model, 'sections')) };
  }
  if (property === 'brace') {
    if (vary.length !== 2 || !section || !material) throw new InputError({ code: 'commandLine.incompleteBrace' });
    return { property, from: vary[0], to: vary[1], section, material, eachStorey };
  }
  if (property === 'wall') {
    if (vary.length !== 2 || !(thickness && thickness > 0) || !material)
      throw new InputError({ code: 'commandLine.incompleteWall' });
    return { property, from: vary[0], to: vary[1], thickness, material };
  }
  if (property === 'modifier') {
    const named = modifierSchema
      .array()
      .min(1)
      .safeParse(flags.modifiers?.flatMap((text) => text.split(/ +/)));
    if (!named.success) throw new InputError({ code: 'commandLine.badModifiers', ...MODIFIERS });
    return { property, vary, modifiers: named.data };
  }
  if (per !== undefined && per <= 0) throw new InputError({ code: 'commandLine.perNotPositive' });
  return { property, vary, per };
}

/** The α that a sweep takes when none is given. */
function usualAlphas(parameter: Parameter): string {
  if (parameter.property === 'section') return `0:${parameter.candidates.length}:1`;
  if (parameter.property === 'modifier') return '-0.9:0:0.1';
  return isAddition(parameter) || ('per' in parameter && parameter.per) ? '0:2:0.1' : '-1:1:0.1';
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

export function givenParameters(flags: SeveralParameterFlags, model: Model): GivenParameter[] {
  return [...(flags.earlier ?? []), flags].map((own) => {
    if (!own.vary) throw new InputError({ code: 'commandLine.strayAnd' });
    const parameter = parameterOf(own, model);
    return {
      parameter,
      alpha(parse) {
        try {
          return own.alpha === undefined ? undefined : parse(own.alpha);
        } catch (error) {
          if (!(error instanceof BadValue)) throw error;
          throw new InputError({
            code: 'commandLine.badAlpha',
            text: own.alpha!,
            parameter: parameterName(parameter),
            said: error.reason,
          });
        }
      },
    };
  });
}

/** The one α at which a further parameter is held. */
export function heldAlpha(text: string): number {
  const alphas = /[:,]/.test(text) ? [] : alphaList(text);
  if (alphas.length !== 1) throw new BadValue({ code: 'commandLine.heldAtOne' });
  return alphas[0];
}

const MOVES_OR_IS_HELD = 'another parameter follows: held at its own --alpha, or without one moving with the first';

/** The first parameter moves, and so does any other that has no --alpha. */
const lineOf = (given: readonly GivenParameter[]): (number | null)[] =>
  given.map(({ alpha }, index) => (index === 0 ? null : (alpha(heldAlpha) ?? null)));

export const alphasOf = ({ parameter, alpha }: GivenParameter): number[] =>
  alpha(alphaList) ?? alphaList(usualAlphas(parameter));

export const withSweepFlags = (command: Command): Command =>
  withSeveralParameters(
    command,
    'FROM:TO:STEP, or a comma list; -1 removes the members (default: -1:1:0.1)',
    MOVES_OR_IS_HELD,
  );

export function sweepOf(
  flags: SeveralParameterFlags,
  model: Model,
): { parameters: Parameter[]; held: (number | null)[]; alphas: number[] } {
  const given = givenParameters(flags, model);
  return { parameters: given.map(({ parameter }) => parameter), held: lineOf(given), alphas: alphasOf(given[0]) };
}

export const withSearchFlags = (command: Command): Command =>
  withSeveralParameters(command, 'MIN:MAX, the range to search (default: -0.9:3)', MOVES_OR_IS_HELD);

export function searchOf(flags: SeveralParameterFlags, model: Model): Search {
  const given = givenParameters(flags, model);
  const range = given[0].alpha((text) => checkAlphas(interval(text)));
  return { parameters: given.map(({ parameter }) => parameter), line: lineOf(given), range };
}
