// What shakes the ground and what is read of the response: as a solver takes it, and as a project saves it.
import * as z from 'zod';
import { DOFS_OF_KIND } from '../../model/dofs';
import { faultWhenRefused } from '../../model/field-problems';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/schema';
import { AXES, COMBINATIONS, DIRECTIONS, type Direction, type Watch } from '../../results/response';
import { idIn, modeCount, watchField } from '../fields';

const samples = (least: number, most: number): z.ZodType<ArrayLike<number>, ArrayLike<number>> =>
  z.custom<ArrayLike<number>>(
    (value) =>
      (Array.isArray(value) || value instanceof Float64Array) &&
      value.length >= least &&
      value.length <= most &&
      (value as number[]).every(Number.isFinite),
    faultWhenRefused({ code: 'studies.notSamples', least, most }),
  );

const direction = z.enum(DIRECTIONS);
const combination = z.enum(COMBINATIONS);
export const dampingRatioField = z.number().min(0).lt(1);
/** By default, as many as the accuracy needs. */
export const basisModes = modeCount.optional();

/** Named in the result. */
const origin = z
  .object({
    source: z.string(),
    channel: z.int().min(1),
    name: z.string(),
    orientation: z.object({ axis: z.enum(AXES), azimuth: z.number().optional() }).optional(),
  })
  .optional();

/** In seconds and m/s². */
export const accelerogramSchema = z.object({
  dt: z.number().min(1e-6).max(100),
  acceleration: samples(2, LIMITS.recordSamples),
  origin,
});
const motion = accelerogramSchema.extend({ direction });
export const motionsField = z.array(motion).min(1).max(3);

const givenSpectrum = z
  .object({
    direction,
    periods: samples(1, LIMITS.spectrumPoints),
    accelerations: samples(1, LIMITS.spectrumPoints),
    origin,
  })
  .refine(
    ({ periods, accelerations }) => periods.length === accelerations.length,
    faultWhenRefused({ code: 'studies.unpairedSpectrum' }),
  )
  .refine(
    ({ periods }) => Array.from(periods).every((period, i) => period >= (periods[i - 1] ?? 0)),
    faultWhenRefused({ code: 'studies.fallingPeriods' }),
  );

export const spectrumLoadingSchema = z.object({
  /** Each a record, or pseudo-accelerations in m/s² against periods. */
  spectra: z
    .array(z.union([motion, givenSpectrum]))
    .min(1)
    .max(3),
  combination: combination.default('cqc'),
  /** Of every mode, in place of the model's. */
  dampingRatio: dampingRatioField.optional(),
});

export const readingsSchema = z.object({
  watch: z.array(watchField).max(LIMITS.watches).default([]),
  /** Members or groups whose end forces are wanted. */
  members: z.array(idIn('members')).default([]),
  modes: basisModes,
});

/** A saved study names its records, which lie in the project beside it. */
export const recordSourceSchema = z.object({ record: z.string(), channel: z.int().min(1) });

export const groundSchema = z.object({
  components: z.array(recordSourceSchema.extend({ direction, factor: z.number().default(1) })).max(3),
  scale: z.number().default(1),
  /** In g, in place of `scale`: the first component gets this peak, and the others the same factor. */
  peak: z.number().positive().optional(),
});

/** What the screens start with. */
export const EXAMPLE_SPECTRUM = '0 0.3\n0.1 0.75\n0.5 0.75\n1 0.375\n2 0.19\n4 0.09\n10 0.015';

export const spectralSchema = z.object({
  source: z.enum(['record', 'typed']),
  /** Lines of period in seconds and pseudo-acceleration in g. */
  text: z.string(),
  /** Of the typed spectrum; 0 leaves a direction still. */
  factors: z.object({ x: z.number().min(0), y: z.number().min(0), z: z.number().min(0) }),
  combination,
  dampingRatio: dampingRatioField.optional(),
});

export const savedReadingsSchema = z.object({
  nodes: z.array(idIn('nodes')),
  members: z.array(idIn('members')),
  allMembers: z.boolean().default(false),
});

export type RecordSource = z.output<typeof recordSourceSchema>;
export type Ground = z.output<typeof groundSchema>;
export type Spectral = z.output<typeof spectralSchema>;
export type ReadingSettings = z.output<typeof savedReadingsSchema>;

export const isExampleSpectrum = ({ source, text }: Spectral): boolean =>
  source === 'typed' && text.trim() === EXAMPLE_SPECTRUM;

export type Timed<Result> = Result & { readonly cached: boolean; readonly seconds: number };

/** Of a larger selection, only the first are watched. */
export const MOST_NODES = 20;

export function savedReadings(
  model: Model,
  { nodes, members, allMembers }: ReadingSettings,
): { watch: Watch[]; members: string[] } {
  return {
    watch: nodes.slice(0, MOST_NODES).flatMap((node) => DOFS_OF_KIND[model.kind].map((dof) => ({ node, dof }))),
    members: allMembers ? [...members, ...model.members.map(({ id }) => id)] : members,
  };
}

export const shakenDirections = (components: readonly { direction: Direction }[]): Direction[] =>
  components.map((component) => component.direction);
