// What the commands of the design studies have in common.
import { InvalidArgumentError, type Command } from 'commander';
import { withFields } from '../../core/model/lists';
import type { Model } from '../../core/model/schema';
import type { Line, Parameter } from '../../core/parameters/parameters';
import type { AnalysisInput, AnalysisResults } from '../analyses/contract';
import type { DesignResults } from '../analyses/design-contract';
import { analyse, openModel } from './analyse';
import { alphaList, finiteNumber } from './arguments';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from './output';
import {
  givenParameters,
  lineOf,
  MOVES_OR_IS_HELD,
  withSeveralParameters,
  type SeveralParameterFlags,
} from './parameter-flags';

export interface DesignCommand<Name extends keyof DesignResults, Flags> {
  /** Of the command and of its analysis. */
  readonly name: Name;
  readonly description: string;
  readonly example: string;
  options(command: Command): void;
  input(flags: Flags, model: Model): AnalysisInput<Name>;
  present(result: AnalysisResults[Name], input: AnalysisInput<Name>, model: Model, flags: Flags): Presentation;
}

export function registerDesignCommand<Name extends keyof DesignResults, Flags>(
  program: Command,
  { name, description, example, options, input, present }: DesignCommand<Name, Flags>,
): void {
  const command = program
    .command(name)
    .description(description)
    .argument('<model>', 'a JSON model, a project, or a file to import');
  options(command);
  withOutputFlags(command.option('--p-delta <case>', 'include the geometric stiffness of this load case'))
    .addHelpText('after', `\nExample:\n  modeshift ${name} ${example}`)
    .action(async (path: string, flags: Flags & OutputFlags & { pDelta?: string }) => {
      const opened = openModel(path);
      const model = withFields(opened.model, { pDelta: flags.pDelta ?? opened.model.pDelta });
      const asked = input(flags, model);
      const result = await analyse(name, asked, flags);
      print({ ...result, warnings: [...opened.warnings, ...result.warnings] }, flags, () =>
        present(result, asked, model, flags),
      );
    });
}

export function positiveNumber(text: string): number {
  const value = finiteNumber(text);
  if (value <= 0) throw new InvalidArgumentError('Give a number above 0.');
  return value;
}

/** LOW:HIGH */
export function interval(text: string): [number, number] {
  const ends = text.split(':').map(finiteNumber);
  if (ends.length !== 2 || ends[0] >= ends[1])
    throw new InvalidArgumentError('Give two numbers with a colon between, the lower first.');
  return [ends[0], ends[1]];
}

function alphaRange(text: string): [number, number] {
  const range = interval(text);
  alphaList(range.join(','));
  return range;
}

export const withSearchFlags = (command: Command): Command =>
  withSeveralParameters(command, 'MIN:MAX, the range to search (default: -0.9:3)', MOVES_OR_IS_HELD);

export function searchOf(flags: SeveralParameterFlags): {
  parameters: Parameter[];
  line: Line[number][];
  range?: [number, number];
} {
  const given = givenParameters(flags);
  return {
    parameters: given.map(({ parameter }) => parameter),
    line: [...lineOf(given)],
    range: given[0].alpha(alphaRange),
  };
}

export const searchEvidence = (result: DesignResults['target' | 'avoid']): string =>
  `${result.steps} designs solved in ${duration(result.seconds)}, ${result.accountedFor ? 'each' : 'NOT all'} confirmed by an inertia count; ` +
  `relative error at most ${Math.max(result.errorBound, Number.EPSILON).toExponential(1)}.`;
