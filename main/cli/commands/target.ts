import type { Command } from 'commander';
import { modeCount } from '../arguments';
import { positiveNumber, registerDesignCommand, searchEvidence, searchOf, withSearchFlags } from '../design-command';
import { describeLine, type SeveralParameterFlags } from '../parameter-flags';
import { significant } from '../table';

interface Flags extends SeveralParameterFlags {
  readonly mode: number;
  readonly period: number;
}

export function register(program: Command): void {
  registerDesignCommand<'target', Flags>(program, {
    name: 'target',
    description: 'how much? every α that gives a mode a wanted period',
    example: 'examples/kashiwagi-10.json --vary c1-2,c1-3 --mode 1 --period 0.85',
    options: (command) =>
      withSearchFlags(command)
        .option('--mode <k>', 'the mode, by rank from 1', modeCount, 1)
        .requiredOption('--period <seconds>', 'the period wanted', positiveNumber),
    input: (flags, model) => ({ model, ...searchOf(flags), mode: flags.mode, period: flags.period }),
    present(result, { parameters, line = [], mode, period }, model) {
      const { solutions, range, baselinePeriod, tangents, plateaus } = result;
      const noteOn = (alpha: number): string[] => [
        ...(alpha === result.alpha && solutions.length > 1 ? ['nearest 0'] : []),
        ...(tangents.includes(alpha) ? ['touches and turns back'] : []),
        ...plateaus.flatMap(([from, to]) =>
          from <= alpha && alpha <= to ? [`and all of ${significant(from)} to ${significant(to)}`] : [],
        ),
      ];
      const table = {
        columns: [{ heading: 'α', show: (alpha: number) => significant(alpha, 7) }, 'Period (s)', 'Note'],
        rows: solutions.map((alpha) => [alpha, period, noteOn(alpha).join('; ')]),
      };
      const now = baselinePeriod === null ? 'has no period' : `has ${significant(baselinePeriod)} s`;
      return {
        report: [
          `${model.title ?? 'Model'}: ${describeLine(model, parameters, line)}\nMode ${mode} ${now} as modelled. Wanted: ${period} s, for α from ${range[0]} to ${range[1]}.`,
          solutions.length ? table : 'There is no solution.',
          searchEvidence(result),
        ],
        csv: [table],
      };
    },
  });
}
