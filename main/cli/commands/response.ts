import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import type { Model } from '../../../core/model/schema';
import type { ResponseSweepResult } from '../../../core/results/response';
import { accuracyLabel } from '../../../core/studies/earthquake/labels';
import { analyse, openModel } from '../analyse';
import { alphaList } from '../arguments';
import { loadMotions, loadSpectra, withMotionFlags, withSpectrumFlags, type SpectrumFlags } from '../motion-flags';
import { duration, print, withOutputFlags, type OutputFlags } from '../output';
import {
  describeLine,
  givenParameters,
  lineOf,
  MOVES_OR_IS_HELD,
  usualAlphas,
  withSeveralParameters,
  type SeveralParameterFlags,
} from '../parameter-flags';
import { fixed, plain, type Table } from '../table';

type Flags = OutputFlags & SpectrumFlags & SeveralParameterFlags;

function tables({ units: { length, force } }: Model, { baseline, steps }: ResponseSweepResult): Table[] {
  return baseline.directions.map(({ direction }, d) => ({
    title: `Peaks along ${direction}`,
    columns: [
      plain('α'),
      'T1 (s)',
      fixed('Damping (%)', 2),
      'Drift ratio',
      plain('in storey'),
      `Roof displacement (${length})`,
      `Roof absolute acceleration (${length}/s²)`,
      `Base shear (${force})`,
    ],
    rows: steps.map(({ alpha, period, dampingRatio, directions }) => [
      alpha,
      period,
      dampingRatio === null ? null : 100 * dampingRatio,
      ...(['drift', 'driftStorey', 'roofDisplacement', 'roofAcceleration', 'baseShear'] as const).map(
        (key) => directions[d]?.[key] ?? null,
      ),
    ]),
  }));
}

export function register(program: Command): void {
  const command = program
    .command('response')
    .description('peak drift, roof acceleration and base shear against α, for a record or a spectrum')
    .argument('<model>', 'a JSON model, a project, or a file to import');
  withSeveralParameters(command, 'FROM:TO:STEP, or a comma list (default: -1:1:0.1)', MOVES_OR_IS_HELD);
  withOutputFlags(withSpectrumFlags(withMotionFlags(command)))
    .addHelpText(
      'after',
      '\nA record gives a time history; with --combination it gives a spectrum analysis.\n' +
        '\nExample:\n  modeshift response examples/kashiwagi-10.json --vary c1-2 --record examples/records/synthetic.at2',
    )
    .action(async (path: string, flags: Flags) => {
      const { record, combination, damping: dampingRatio } = flags;
      const { model, warnings } = openModel(path);
      const given = givenParameters(flags);
      const parameters = given.map(({ parameter }) => parameter);
      const line = lineOf(given);
      const alphas = given[0].alpha(alphaList) ?? alphaList(usualAlphas(parameters[0]));
      const isHistory = record && !combination;
      if (isHistory && dampingRatio !== undefined)
        throw new InputError(
          "A time history takes the model's damping. Drop --damping, or add --combination for a spectrum analysis.",
        );
      const motions = isHistory ? loadMotions(flags) : undefined;
      const { components: spectra, warnings: read } = motions ?? loadSpectra(flags);
      const loading = motions ? { motions: motions.components } : { spectra, combination, dampingRatio };
      const result = await analyse('responseSweep', { model, parameters, held: [...line], alphas, loading }, flags);
      print({ ...result, warnings: [...warnings, ...read, ...result.warnings] }, flags, () => ({
        report: [
          `${model.title ?? 'Model'}: ${describeLine(model, parameters, line)}`,
          ...tables(model, result),
          `${result.damping}\n${result.steps.length} steps in ${duration(result.seconds)}; ${accuracyLabel(result)}.`,
        ],
      }));
    });
}
