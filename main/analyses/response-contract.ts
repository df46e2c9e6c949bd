import * as z from 'zod';
import { DOFS } from '../../core/model/dofs';
import { LIMITS } from '../../core/model/limits';
import { parameterSchema } from '../../core/parameters/parameters';
import {
  COMBINATIONS,
  DIRECTIONS,
  HISTORY_METHODS,
  type DesignResponse,
  type HistoryResult,
  type ResponseSpectrum,
  type ResponseSweepResult,
  type SpectrumAnalysisResult,
} from '../../core/results/response';

const numbers = (least: number, most: number): z.ZodType<ArrayLike<number>, ArrayLike<number>> =>
  z.custom<ArrayLike<number>>(
    (value) =>
      (Array.isArray(value) || value instanceof Float64Array) &&
      value.length >= least &&
      value.length <= most &&
      (value as number[]).every(Number.isFinite),
    `expected ${least} to ${most} finite numbers`,
  );

const alpha = z.number().min(-1).max(LIMITS.alpha);
const direction = z.enum(DIRECTIONS);
const dampingRatio = z.number().min(0).lt(1);
/** In m/s². */
const record = z.object({ dt: z.number().min(1e-6).max(100), acceleration: numbers(2, LIMITS.recordSamples) });
const motion = record.extend({ direction });
const givenSpectrum = z
  .object({ direction, periods: numbers(1, LIMITS.spectrumPoints), accelerations: numbers(1, LIMITS.spectrumPoints) })
  .refine(
    ({ periods, accelerations }) => periods.length === accelerations.length,
    'expected an acceleration for each period',
  )
  .refine(
    ({ periods }) => Array.from(periods).every((period, i) => period >= (periods[i - 1] ?? 0)),
    'expected rising periods',
  );

const motions = z.array(motion).min(1).max(3);
const spectrumLoading = {
  /** Each a record, or pseudo-accelerations in m/s² against periods. */
  spectra: z
    .array(z.union([motion, givenSpectrum]))
    .min(1)
    .max(3),
  combination: z.enum(COMBINATIONS).default('cqc'),
  dampingRatio: dampingRatio.optional(),
};

const common = z.object({
  model: z.unknown(),
  watch: z
    .array(z.object({ node: z.string(), dof: z.enum(DOFS) }))
    .max(LIMITS.watches)
    .default([]),
  /** Members or groups whose end forces are wanted. */
  members: z.array(z.string()).default([]),
  modes: z.int().min(1).max(LIMITS.modes).optional(),
});

const study = z.object({
  model: z.unknown(),
  parameters: z.array(parameterSchema).min(1).max(LIMITS.parameters),
  loading: z.union([z.strictObject({ motions }), z.strictObject(spectrumLoading)]),
});

export const RESPONSE_INPUTS = {
  history: common.extend({
    motions,
    method: z.enum(HISTORY_METHODS).default('auto'),
    substeps: z.int().min(1).max(LIMITS.substeps).optional(),
    padding: z.number().min(1).max(LIMITS.padding).optional(),
    gamma: z.number().min(0).max(1).optional(),
    beta: z.number().min(0).max(1).optional(),
    /** Each of these adds its part to the result. */
    histories: z.boolean().default(false),
    transfer: z.boolean().default(false),
    playback: z.boolean().default(false),
  }),
  spectrumAnalysis: common.extend(spectrumLoading),
  /** The parameters with null in `held` take each of `alphas`; by default, the first. */
  responseSweep: study.extend({
    alphas: z.array(alpha).min(1).max(LIMITS.sweepSteps),
    held: z.array(alpha.nullable()).optional(),
  }),
  /** The same for one setting of the parameters. */
  responseStep: study.extend({ setting: z.array(alpha) }),
  spectrum: z.object({
    record,
    periods: z.array(z.number().min(0).max(1e4)).min(1).max(LIMITS.spectrumPoints),
    dampingRatios: z.array(dampingRatio).min(1).max(20),
  }),
} as const;

export type Timed<Result> = Result & { readonly cached: boolean; readonly seconds: number };

export interface ResponseResults {
  history: Timed<HistoryResult>;
  spectrumAnalysis: Timed<SpectrumAnalysisResult>;
  responseSweep: Timed<ResponseSweepResult>;
  responseStep: DesignResponse;
  spectrum: { readonly periods: number[]; readonly spectra: ResponseSpectrum[] };
}
