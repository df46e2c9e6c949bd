import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import { InputError } from '../../../core/model/problems';
import type { Model } from '../../../core/model/schema';
import {
  HISTORY_METHODS,
  type HistoryMethod,
  type MethodSettings,
  type TransferFunctions,
} from '../../../core/results/response';
import { historyColumns, historyRows } from '../../../core/studies/earthquake/histories';
import { accuracyLabel, methodLabel, placeLabel } from '../../../core/studies/earthquake/labels';
import type { AnalysisResults } from '../../analyses/contract';
import { analyse, openModel } from '../analyse';
import { finiteNumber, wholeNumber } from '../arguments';
import {
  loadMotions,
  readingsOf,
  withMotionFlags,
  withReadingFlags,
  type MotionFlags,
  type ReadingFlags,
} from '../motion-flags';
import { duration, print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { dampingTable, peakTables } from '../response-tables';
import type { Table } from '../table';

interface Flags extends OutputFlags, MotionFlags, ReadingFlags, MethodSettings {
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

/** A fraction such as 1/6 will do. */
function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text
      .split('/')
      .map(finiteNumber)
      .reduce((above, below) => above / below);
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };
}

function transferTable({ frequencies, curves }: TransferFunctions): Table {
  const names = curves.map(({ place, input }) => `${placeLabel(place)} over ground ${input}`);
  return {
    title: 'Transfer functions of absolute acceleration',
    columns: ['Frequency (Hz)', ...names.flatMap((name) => [`${name}: gain`, `${name}: phase (deg)`])],
    rows: Array.from(frequencies, (frequency, i) => [
      frequency,
      ...curves.flatMap(({ gain, phase }) => [gain[i], phase[i]]),
    ]),
  };
}

function present(model: Model, flags: Flags, result: AnalysisResults['history']): Presentation {
  const columns = flags.histories ? historyColumns(result, model.units) : undefined;
  const series: Table[] = [
    ...(columns
      ? [{ title: 'Histories', columns: columns.map(({ heading }) => heading), rows: historyRows(columns) }]
      : []),
    ...(result.transfer ? [transferTable(result.transfer)] : []),
  ];
  const report = [
    `${model.title ?? 'Model'}: ${result.points} samples at ${result.dt} s along ${(flags.direction ?? ['x']).join(', ')}`,
    dampingTable(result.modes),
    ...peakTables(model, result, flags.csv === true),
    `${methodLabel(result)}; ${accuracyLabel(result)}; ${duration(result.seconds)}.`,
  ];
  return { report, csv: series.length ? series : undefined };
}

export function register(program: Command): void {
  const command = program
    .command('history')
    .description('the response to a recorded ground motion')
    .argument('<model>', 'a JSON model, a project, or a file to import');
  withReadingFlags(withMotionFlags(command))
    .addOption(new Option('--method <name>', 'auto is modal superposition').choices(HISTORY_METHODS).default('auto'))
    .option('--substeps <n>', "for frequency and newmark: divide the record's step", wholeNumber(1, LIMITS.substeps))
    .option(
      '--padding <times>',
      "for frequency: the transform's length over the record's",
      numberBetween(1, LIMITS.padding),
    )
    .option('--gamma <value>', "Newmark's γ (default: 1/2)", numberBetween(0, 1))
    .option('--beta <value>', "Newmark's β (default: 1/4)", numberBetween(0, 1))
    .option('--histories', 'with --csv or --json: every value at every sample')
    .option('--transfer', 'with --csv or --json: the transfer functions');
  withOutputFlags(command)
    .addHelpText(
      'after',
      '\nExample:\n  modeshift history examples/chopra-5.json --record examples/records/synthetic.at2 --direction x --watch f5:ux',
    )
    .action(async (path: string, flags: Flags) => {
      const { method, substeps, padding, gamma, beta, histories, transfer } = flags;
      for (const [flag, methods] of ONLY_FOR) {
        if (flags[flag] !== undefined && !methods.includes(method))
          throw new InputError(`--${flag} goes with --method ${methods.join(' or ')}, not with ${method}.`);
      }
      if ((histories || transfer) && !flags.csv && !flags.json)
        throw new InputError(`--${histories ? 'histories' : 'transfer'} is too long for a table. Add --csv or --json.`);
      const { model, warnings } = openModel(path);
      const { components: motions, warnings: read } = loadMotions(flags);
      const settings = { method, substeps, padding, gamma, beta, histories, transfer };
      const result = await analyse('history', { model, motions, ...settings, ...readingsOf(model, flags) }, flags);
      print({ ...result, warnings: [...warnings, ...read, ...result.warnings] }, flags, () =>
        present(model, flags, result),
      );
    });
}
