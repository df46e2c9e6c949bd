// The earthquake studies in the calculation report.
import type { Model } from '../../core/model/schema';
import { alphaMeaning, parameterName } from '../../core/parameters/parameters';
import { brief } from '../../core/presentation/numbers';
import type { Direction, PeakResponse } from '../../core/results/response';
import { accuracyLabel, basisLabel, METHOD_LABELS, methodLabel } from '../../core/studies/earthquake/labels';
import { reporter, type Blocks, type Fact } from '../report/reporter';
import { historyInputs, recordSpectraInput, responseSweepInput, spectrumAnalysisInput, type Sources } from './inputs';
import { groundFacts, motionOf, sourceLabel } from './motions';
import { historyPlot, profilePlot } from './plots';
import { modesOnSpectrumPlot, recordFacts, spectraPlot, tracePlot } from './record-results';
import {
  historySchema,
  recordSpectraSchema,
  responseSweepSchema,
  spectrumAnalysisSchema,
  type Ground,
  type Spectral,
} from './settings';
import { comparisonTable, measurePlot, PLOTTED, stepTable } from './sweep-results';
import { levelsAlong, memberTable, modeTable, nodeTable, storeyTable, summaryTable } from './tables';

function peakBlocks(model: Model, results: readonly PeakResponse[], directions: readonly Direction[]): Blocks {
  const profiles = directions.flatMap((direction) =>
    (direction === 'z' ? (['absoluteAcceleration'] as const) : (['drift', 'shear'] as const)).map((quantity) => ({
      plot: profilePlot(model, results, direction, quantity),
    })),
  );
  const tables = [storeyTable, nodeTable, memberTable].map((table) => table(model, results[0], false));
  return [...(results[0].storeys.length ? profiles : []), ...tables.map((table) => table.rows.length > 0 && { table })];
}

function spectralFacts({ records }: Sources, ground: Ground, { source, factors, combination }: Spectral): Fact[] {
  const typed = Object.entries(factors).flatMap(([direction, factor]) =>
    factor ? `times ${brief(factor)} along ${direction}` : [],
  );
  return [
    ...(source === 'record' ? groundFacts(records, ground) : [['Spectrum', `As typed, ${typed.join(', ')}`] as const]),
    ['Combination', `Modes by ${combination.toUpperCase()}, directions by SRSS`],
  ];
}

export const recordSpectraReport = reporter(
  'record-spectra',
  'Response spectra',
  recordSpectraSchema,
  async (settings, context) => {
    const motion = motionOf(context.records, settings);
    const spectra = await context.analyse('spectrum', recordSpectraInput(context, settings));
    return [
      { facts: [['Record', sourceLabel(settings.record, motion, settings.channel)], ...recordFacts(motion)] },
      { warnings: motion.warnings },
      { plot: tracePlot(motion) },
      { plot: spectraPlot(spectra, 'pseudoAcceleration', true) },
      { plot: spectraPlot(spectra, 'displacement', true) },
    ];
  },
);

export const historyReport = reporter('history', 'Time history', historySchema, async (settings, context) => {
  const { model, records, analyse } = context;
  const inputs = historyInputs(context, settings);
  const results = await Promise.all(
    inputs.map((input) => analyse('history', { ...input, transfer: false, playback: false })),
  );
  const directions = inputs[0].motions.map(({ direction }) => direction);
  const evidence = results.map((result): Fact => [
    `Method${results.length > 1 ? `, ${METHOD_LABELS[result.method]}` : ''}`,
    `${methodLabel(result)}; ${accuracyLabel(result)}`,
  ]);
  return [
    { facts: [...groundFacts(records, settings.ground), ...evidence] },
    { warnings: [...new Set(results.flatMap(({ warnings }) => warnings))] },
    { table: summaryTable(model, results) },
    ...directions.map((direction) => ({
      plot: historyPlot(model, results, levelsAlong(results[0], direction).at(-1)!, 'displacement'),
    })),
    ...peakBlocks(model, results, directions),
    { table: modeTable(model, results[0], directions) },
  ];
});

export const spectrumAnalysisReport = reporter(
  'spectrum-analysis',
  'Response-spectrum analysis',
  spectrumAnalysisSchema,
  async (settings, context) => {
    const { model } = context;
    const input = spectrumAnalysisInput(context, settings);
    const result = await context.analyse('spectrumAnalysis', input);
    const directions = input.spectra.map(({ direction }) => direction);
    return [
      {
        facts: [
          ...spectralFacts(context, settings.ground, settings.spectral),
          ['Modes', `${basisLabel(result)}; ${accuracyLabel(result)}`],
        ],
      },
      { warnings: result.warnings },
      { table: summaryTable(model, [result]) },
      { plot: modesOnSpectrumPlot(model, input.spectra, result) },
      ...peakBlocks(model, [result], directions),
      { table: modeTable(model, result, directions) },
    ];
  },
);

export const responseSweepReport = reporter(
  'response-sweep',
  'Response against α',
  responseSweepSchema,
  async (settings, context) => {
    const { model, records, analyse } = context;
    const { parameters, setting, along, ground, spectral } = settings;
    const input = responseSweepInput(context, settings);
    const result = await analyse('responseSweep', input);
    const now =
      setting.some((alpha) => alpha !== 0) &&
      (await analyse('responseStep', { model, parameters, setting, loading: input.loading }));
    return [
      {
        facts: [
          ...parameters.map((each, at): Fact => [
            at === along ? 'Varied' : 'Held',
            `${parameterName(each)} ${alphaMeaning(model, each)}; the slider is at α = ${setting[at]}`,
          ]),
          ...(settings.analysis === 'history'
            ? groundFacts(records, ground)
            : spectralFacts(context, ground, spectral)),
          ['Damping', result.damping],
          ['Accuracy', accuracyLabel(result)],
        ],
      },
      { warnings: result.warnings },
      now && { table: comparisonTable(model, result.baseline, now) },
      ...PLOTTED.map((measure) => ({ plot: measurePlot(model, parameters[along], result, measure) })),
      { table: stepTable(model, result) },
    ];
  },
);
