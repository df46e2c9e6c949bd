// The earthquake studies as they are saved in a project. Records are named, and lie in the project beside them.
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { COMBINATIONS, DIRECTIONS, HISTORY_METHODS } from '../../core/results/response';
import { slidersSchema } from '../study/settings';

const ratio = z.number().min(0).lt(1);
const source = z.object({ record: z.string(), channel: z.int().min(1) });

const groundSchema = z.object({
  components: z.array(source.extend({ direction: z.enum(DIRECTIONS), factor: z.number().default(1) })).max(3),
  scale: z.number().default(1),
  /** In g, in place of `scale`: the first component gets this peak, and the others the same factor. */
  peak: z.number().positive().optional(),
});

const spectralSchema = z.object({
  source: z.enum(['record', 'typed']),
  /** Lines of period in seconds and pseudo-acceleration in g. */
  text: z.string(),
  /** Of the typed spectrum; 0 leaves a direction still. */
  factors: z.object({ x: z.number().min(0), y: z.number().min(0), z: z.number().min(0) }),
  combination: z.enum(COMBINATIONS),
  dampingRatio: ratio.optional(),
});

const modes = z.int().min(1).max(LIMITS.modes).optional();
const readings = { nodes: z.array(z.string()), members: z.array(z.string()), allMembers: z.boolean().default(false) };

const methodSchema = z.object({
  /** "compare" runs all three. */
  method: z.enum([...HISTORY_METHODS, 'compare']),
  modes,
  substeps: z.int().min(1).max(LIMITS.substeps).optional(),
  padding: z.number().min(1).max(LIMITS.padding).optional(),
  gamma: z.number().min(0).max(1).optional(),
  beta: z.number().min(0).max(1).optional(),
});

export const historySchema = methodSchema.extend({ ground: groundSchema, ...readings });
export const spectrumAnalysisSchema = z.object({ ground: groundSchema, spectral: spectralSchema, modes, ...readings });
export const recordSpectraSchema = source.extend({ dampingRatios: z.array(ratio).min(1).max(20) });
export const responseSweepSchema = slidersSchema.extend({
  /** The slider that the plots run along. */
  along: z.int().min(0),
  steps: z.int().min(2).max(LIMITS.sweepSteps),
  analysis: z.enum(['history', 'spectrum']),
  ground: groundSchema,
  spectral: spectralSchema,
});

export type RecordSource = z.output<typeof source>;
export type Ground = z.output<typeof groundSchema>;
export type Spectral = z.output<typeof spectralSchema>;
export type MethodChoice = z.output<typeof methodSchema>;
export type HistorySettings = z.output<typeof historySchema>;
export type SpectrumAnalysisSettings = z.output<typeof spectrumAnalysisSchema>;
export type RecordSpectraSettings = z.output<typeof recordSpectraSchema>;
export type ResponseSweepSettings = z.output<typeof responseSweepSchema>;
export type ReadingSettings = Pick<HistorySettings, keyof typeof readings>;
