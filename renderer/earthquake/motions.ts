// The project's records, read and scaled. The same request gives the same arrays, so a result stays current.
import { readRecord, readSpectrum, recordSettingsSchema, type GroundMotion } from '../../core/formats/records';
import { InputError } from '../../core/model/problems';
import type { ImportedRecord } from '../../core/model/project';
import type { Model } from '../../core/model/schema';
import { GRAVITY } from '../../core/model/units';
import { brief } from '../../core/presentation/numbers';
import { DIRECTIONS, type MotionComponent, type SpectrumComponent } from '../../core/results/response';
import type { Ground, RecordSource, Spectral } from './settings';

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
  if (!record) throw new InputError(`The project has no record “${name}”. Import it again, or choose another.`);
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
  if (components.length === 0) throw new InputError('Choose a record for one direction at least.');
  const common = peak === undefined ? scale : (peak * GRAVITY) / motionOf(records, components[0]).peak;
  if (!Number.isFinite(common))
    throw new InputError('The record is zero throughout, so it cannot be scaled to a peak.');
  return components.map((component) => motionOf(records, component, common * component.factor));
}

export function motionComponents(records: readonly ImportedRecord[], ground: Ground): MotionComponent[] {
  return scaledMotions(records, ground).map(({ dt, acceleration }, c) => ({
    direction: ground.components[c].direction,
    dt,
    acceleration,
  }));
}

export function groundFacts(records: readonly ImportedRecord[], ground: Ground): [string, string][] {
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
  if (directions.length === 0) throw new InputError('Give the spectrum a factor above 0 in one direction at least.');
  return directions.map((direction) => ({
    direction,
    periods: Array.from(periods),
    accelerations: Array.from(accelerations, (value) => factors[direction] * value),
  }));
}
