// The project's records, read and scaled. The same request gives the same arrays, so a result stays current.
import type * as z from 'zod';
import { readRecord, readSpectrum, recordSettingsSchema, type GroundMotion } from '../../formats/records';
import { InputError } from '../../model/problems';
import type { ImportedRecord } from '../../model/project';
import type { Model } from '../../model/schema';
import { GRAVITY } from '../../model/units';
import { brief, counted } from '../../presentation/numbers';
import type { Fact } from '../../presentation/table';
import { DIRECTIONS, type MotionComponent, type SpectrumComponent } from '../../results/response';
import type { Sources } from '../descriptor';
import {
  isExampleSpectrum,
  type Ground,
  type RecordSource,
  type Spectral,
  type spectrumLoadingSchema,
} from './settings';

export const RECORD_KIND = 'ground-motion';

/** Of each record, the last few readings by channel and factor. */
const readings = new WeakMap<ImportedRecord, Map<string, GroundMotion>>();
const MOST_KEPT = 12;

export function motionOf(
  records: readonly ImportedRecord[],
  { record: name, channel }: RecordSource,
  factor = 1,
): GroundMotion {
  const record = records.find((each) => each.name === name && each.kind === RECORD_KIND);
  if (!record) throw new InputError({ code: 'studies.noRecord', name });
  const known = readings.get(record) ?? new Map<string, GroundMotion>();
  const key = `${channel} ${factor}`;
  let motion = known.get(key);
  if (!motion && factor === 1)
    motion = readRecord(record.bytes, { ...recordSettingsSchema.safeParse(record.settings).data, channel });
  if (!motion) {
    const plain = motionOf(records, { record: name, channel });
    const acceleration = plain.acceleration.map((value) => factor * value);
    motion = { ...plain, acceleration, peak: Math.abs(factor) * plain.peak, scale: factor * plain.scale };
  }
  known.delete(key);
  readings.set(record, known.set(key, motion));
  if (known.size > MOST_KEPT) known.delete([...known.keys()][0]);
  return motion;
}

/** The channel that was chosen when it was imported. */
export const usualSource = ({ name, settings }: ImportedRecord): RecordSource => ({
  record: name,
  channel: recordSettingsSchema.safeParse(settings).data?.channel ?? 1,
});

export function sourceLabel(name: string, { channels }: GroundMotion, channel: number): string {
  return channels.length > 1 ? `${channels[channel - 1]} of ${name}` : name;
}

/** "0.3 g (294.2 gal)" */
export const peakLabel = (peak: number): string => `${brief(peak / GRAVITY)} g (${brief(100 * peak)} gal)`;

function scaledMotions(records: readonly ImportedRecord[], { components, scale, peak }: Ground): GroundMotion[] {
  if (components.length === 0) throw new InputError({ code: 'studies.noComponent' });
  const common = peak === undefined ? scale : (peak * GRAVITY) / motionOf(records, components[0]).peak;
  if (!Number.isFinite(common)) throw new InputError({ code: 'studies.zeroRecord' });
  return components.map((component) => motionOf(records, component, common * component.factor));
}

export function motionComponents(records: readonly ImportedRecord[], ground: Ground): MotionComponent[] {
  return scaledMotions(records, ground).map(({ dt, acceleration }, c) => ({
    direction: ground.components[c].direction,
    dt,
    acceleration,
  }));
}

export function groundFacts(records: readonly ImportedRecord[], ground: Ground): Fact[] {
  return scaledMotions(records, ground).map((motion, c) => {
    const { direction, record, channel } = ground.components[c];
    const scaled = motion.scale === 1 ? '' : ` times ${brief(motion.scale)}`;
    return [
      `Ground motion along ${direction}`,
      `${sourceLabel(record, motion, channel)}${scaled}, peak ${peakLabel(motion.peak)}`,
    ];
  });
}

export function typedComponents({ kind }: Model, { text, factors }: Spectral): SpectrumComponent[] {
  const { periods, accelerations } = readSpectrum(text, { unit: 'g' });
  const directions = DIRECTIONS.filter(
    (direction) => factors[direction] > 0 && (kind === 'space' || direction !== 'y'),
  );
  if (directions.length === 0) throw new InputError({ code: 'studies.noSpectrumFactor' });
  return directions.map((direction) => ({
    direction,
    periods: Array.from(periods),
    accelerations: Array.from(accelerations, (value) => factors[direction] * value),
  }));
}

export function recordFacts({ format, title, acceleration, dt, peak, peakTime }: GroundMotion): Fact[] {
  return [
    ['Peak', `${peakLabel(peak)} at ${brief(peakTime, 5)} s`],
    [
      'Length',
      `${counted(acceleration.length, 'sample')} at ${brief(dt, 6)} s, ${brief((acceleration.length - 1) * dt, 5)} s`,
    ],
    ['Format', format],
    ...(title ? [['Title', title] as const] : []),
  ];
}

export function spectrumLoading(
  { model, records }: Sources,
  ground: Ground,
  spectral: Spectral,
): z.input<typeof spectrumLoadingSchema> {
  const { source, combination, dampingRatio } = spectral;
  const spectra = source === 'record' ? motionComponents(records, ground) : typedComponents(model, spectral);
  return { spectra, combination, dampingRatio };
}

export function spectralFacts({ records }: Sources, ground: Ground, spectral: Spectral): Fact[] {
  const { source, factors } = spectral;
  if (source === 'record') return groundFacts(records, ground);
  const typed = DIRECTIONS.filter((direction) => factors[direction]).map(
    (direction) => `times ${brief(factors[direction])} along ${direction}`,
  );
  return [['Spectrum', `${isExampleSpectrum(spectral) ? 'An EXAMPLE, of no site' : 'As typed'}, ${typed.join(', ')}`]];
}
