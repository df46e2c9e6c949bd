// The flags that say what a study varies.
import { Option, type Command } from 'commander';
import { PROPERTIES, type Parameter, type Property } from '../../core/model/parameters';
import { InputError } from '../../core/model/problems';
import { finiteNumber, nameList } from './arguments';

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

export function withParameterFlags(command: Command): Command {
  return command
    .requiredOption('--vary <ids>', 'members, nodes, links or groups, separated by commas; for a brace, its two nodes', nameList)
    .addOption(new Option('--property <name>', 'what α changes').choices(PROPERTIES).default('depth'))
    .option('--candidates <sections>', 'for section: α = 1, 2, … picks from these', nameList)
    .option('--per <amount>', 'for mass, addedMass, spring, dashpot: add α times this, in place of times 1 + α', finiteNumber)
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
