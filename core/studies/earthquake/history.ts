// The response in time to a recorded ground motion.
import * as z from 'zod';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/schema';
import { distinct, worded, type Message } from '../../presentation/message';
import { brief, counted, duration } from '../../presentation/numbers';
import { csvTable, type Table } from '../../presentation/table';
import { HISTORY_METHODS, type HistoryResult, type TransferFunctions } from '../../results/response';
import { resultType, studyAnalysis, type Sources } from '../descriptor';
import { peakEvidence } from '../evidence';
import { channelFacts, type WithChannels } from './channels';
import { historyColumns, historyRows } from './histories';
import { METHOD_LABELS, methodLabel, placeLabel } from './labels';
import { groundFacts, motionComponents } from './motions';
import { peakCsv } from './peak-csv';
import { peakTables } from './peak-tables';
import {
  basisModes,
  groundSchema,
  motionsField,
  readingsSchema,
  savedReadings,
  savedReadingsSchema,
  shakenDirections,
  type Timed,
} from './settings';

function transferCsv({ frequencies, curves }: TransferFunctions): Table {
  const names = curves.map(({ place, input }) => `${placeLabel(place)} over ground ${input}`);
  return csvTable(
    'Transfer functions of absolute acceleration',
    ['Frequency (Hz)', ...names.flatMap((name) => [`${name}: gain`, `${name}: phase (deg)`])],
    Array.from(frequencies, (frequency, i) => [frequency, ...curves.flatMap(({ gain, phase }) => [gain[i], phase[i]])]),
  );
}

function historiesCsv({ units }: Model, result: HistoryResult): Table {
  const columns = historyColumns(result, units);
  return csvTable(
    'Histories',
    columns.map(({ heading }) => heading),
    historyRows(columns),
  );
}

/** Whatever is left out, the method picks. */
const methodSchema = z.object({
  substeps: z.int().min(1).max(LIMITS.substeps).optional(),
  padding: z.number().min(1).max(LIMITS.padding).optional(),
  gamma: z.number().min(0).max(1).optional(),
  beta: z.number().min(0).max(1).optional(),
});

const settings = readingsSchema.extend(methodSchema.shape).extend({
  motions: motionsField,
  method: z.enum(HISTORY_METHODS).default('auto'),
  /** Each of these adds its part to the result. */
  histories: z.boolean().default(false),
  transfer: z.boolean().default(false),
  playback: z.boolean().default(false),
});

const saved = savedReadingsSchema.extend(methodSchema.shape).extend({
  /** "compare" runs all three. */
  method: z.enum([...HISTORY_METHODS, 'compare']).default('auto'),
  modes: basisModes,
  ground: groundSchema,
});

export type HistorySettings = z.output<typeof saved>;

/** One for each method. */
export function historyRequests(study: HistorySettings, { model, records }: Sources): z.input<typeof settings>[] {
  const { method: chosen, modes, substeps, padding, gamma, beta } = study;
  const common = { motions: motionComponents(records, study.ground), ...savedReadings(model, study), histories: true };
  const own = {
    auto: {},
    modal: { modes },
    frequency: { modes, padding, substeps: chosen === 'compare' ? undefined : substeps },
    newmark: { substeps, gamma, beta },
  };
  const methods = chosen === 'compare' ? (['modal', 'frequency', 'newmark'] as const) : [chosen];
  return methods.map((method) => ({ ...common, method, ...own[method] }));
}

/** Of several methods. A warning that they do not all share names its method. */
export function overlaidWarnings(results: readonly HistoryResult[]): Message[] {
  const isShared = (warning: Message): boolean =>
    results.every(({ warnings }) => warnings.some((other) => worded(other) === worded(warning)));
  return distinct(
    results.flatMap(({ method, warnings }) =>
      warnings.map((said): Message =>
        isShared(said) ? said : { code: 'studies.about', subject: METHOD_LABELS[method], said },
      ),
    ),
  );
}

export const HISTORY = studyAnalysis({
  name: 'history',
  title: 'Time history',
  needs: 'mass',
  settings,
  result: resultType<WithChannels<Timed<HistoryResult>>>(),
  forDrawing: ['playback'],
  study: {
    kind: 'history',
    settings: saved,
    request: (study, sources) => historyRequests(study, sources)[0],
    facts: ({ ground }, { records }) => groundFacts(records, ground),
  },
  facts: ({ points, dt, channels }, { motions }) => [
    [
      'Ground motion',
      `${counted(points, 'sample')} at ${brief(dt, 6)} s along ${shakenDirections(motions).join(', ')}`,
    ],
    ...channelFacts(channels),
  ],
  tables: (result, { model, motions }) => peakTables(model, [result], shakenDirections(motions)),
  csv(result, { model, histories }) {
    const series = histories ? [historiesCsv(model, result)] : [];
    if (result.transfer) series.push(transferCsv(result.transfer));
    return series.length ? series : peakCsv(model, result);
  },
  evidence: (result) => peakEvidence(result, methodLabel(result), duration(result.seconds)),
});
