// A record file of any format, with the user's settings, as one component in m/s².
import { largestMagnitude } from '../../linalg/vectors';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { GRAVITY } from '../../model/units';
import type { Message } from '../../presentation/message';
import type { Question, Resampling } from '../../presentation/messages/records';
import type { Orientation } from '../../results/response';
import { readAgencyFormat } from './agencies/index';
import type { ChannelLabel } from './channel-choice';
import { Header } from './header';
import { linesOf, tooManySamples } from './lines';
import { orientationOf } from './orientation';
import { readPlain } from './plain';
import { notAcceleration, pickChannel, type Channel, type RecordFile } from './record-file';
import { resampled, suggestedStep } from './resample';
import { MissingSettings, recordSettingsSchema, type RecordSettings } from './settings';
import { isSameStep } from './time-column';
import { ACCELERATION_UNITS, type AccelerationUnit } from './units';
import { refuseUnreadText } from './unread-formats';

export const RECORD_EXTENSIONS = ['at2', 'v2', 'v2a', 'v2c', 'smc', 'asc', 'csv', 'tsv', 'txt', 'dat', 'acc'].concat(
  ['ns', 'ew', 'ud'].flatMap((axis) => [axis, `${axis}1`, `${axis}2`]),
);

interface Described {
  readonly format: string;
  readonly title: string;
  /** The names of all the file's channels. */
  readonly channels: string[];
  /** Of each, where the file states it. */
  readonly orientations: (Orientation | undefined)[];
  readonly warnings: Message[];
}

export interface GroundMotion extends Described {
  /** Counted from 1. */
  readonly channel: number;
  /** Of the file's values. */
  readonly unit: AccelerationUnit;
  readonly dt: number;
  /** m/s², scaled. The first sample is at t = 0. */
  readonly acceleration: Float64Array;
  /** The largest magnitude, in m/s². */
  readonly peak: number;
  readonly peakTime: number;
  /** The factor applied. */
  readonly scale: number;
}

export interface RecordPreview extends Described {
  /** What the file does not state. */
  readonly asks: Question[];
  /** Those of `asks` that the settings do not answer. */
  readonly missing: Question[];
  /** The channel in the file's own unit. */
  readonly values: Float64Array;
  /** Of a channel with uneven times. */
  readonly resampling?: Resampling;
  /** Once nothing is missing. */
  readonly motion?: GroundMotion;
}

/** A little above the strongest shaking on record, about 4 g. */
const LARGEST_LIKELY_PEAK = 5 * GRAVITY;

function readFile(bytes: Uint8Array, settings: RecordSettings): RecordFile {
  const lines = linesOf(bytes);
  const header = new Header(lines);
  refuseUnreadText(header);
  const file = readAgencyFormat(lines, header) ?? readPlain(lines, settings);
  if (file.layout && settings.layout && settings.layout !== file.layout && !settings.firstEdition)
    throw new InputError({ code: 'records.otherLayout' });
  const oriented = (channel: Channel): Channel => ({
    ...channel,
    orientation: channel.orientation ?? orientationOf(channel.name),
  });
  return { ...file, channels: file.channels.map(oriented) };
}

function checked(settings: RecordSettings): RecordSettings {
  const { data, error } = recordSettingsSchema.safeParse(settings);
  if (!data) throw new InputError({ code: 'records.badSetting', setting: error.issues[0].path.join('.') });
  if (data.scale !== undefined && data.peak !== undefined) throw new InputError({ code: 'records.scaledTwice' });
  return data;
}

function requireStepInRange(dt: number | undefined): void {
  const [least, most] = LIMITS.recordStep;
  if (dt !== undefined && !(dt >= least && dt <= most))
    throw new InputError({ code: 'records.stepOutOfRange', dt, least, most });
}

interface Agreed {
  readonly unit?: AccelerationUnit;
  readonly dt?: number;
  readonly warnings: Message[];
}

/** What the file states, and else what the user does. */
function agreed(channel: Channel, { unit, dt, resample, firstEdition }: RecordSettings): Agreed {
  const otherUnit = channel.unit && unit && channel.unit !== unit;
  const otherStep = channel.dt && dt && !isSameStep(channel.dt, dt);
  if (otherUnit && !firstEdition)
    throw new InputError({ code: 'records.otherUnit', stated: channel.unit, given: unit });
  if (otherStep && !firstEdition) throw new InputError({ code: 'records.otherStep', stated: channel.dt, given: dt });
  if (channel.uneven && dt && resample && !isSameStep(resample, dt))
    throw new InputError({ code: 'records.stepOfUneven' });
  const warnings: Message[] = [];
  if (otherUnit) warnings.push({ code: 'records.storedUnit', stated: channel.unit, given: unit });
  if (otherStep) warnings.push({ code: 'records.storedStep', stated: channel.dt, given: dt });
  if (channel.foreignUnit && unit)
    warnings.push({ code: 'records.foreignUnit', stated: channel.foreignUnit, given: unit });
  return { unit: otherUnit ? unit : (channel.unit ?? unit), dt: otherStep ? dt : (channel.dt ?? dt), warnings };
}

/** A header's peak is rounded, to two decimals of a gal at the worst. */
function peakWarnings({ peak, values, unit }: Channel): Message[] {
  if (!peak || !unit) return [];
  const stated = Math.abs(peak);
  const found = largestMagnitude(values);
  const rounding = (0.006 * ACCELERATION_UNITS.gal) / ACCELERATION_UNITS[unit];
  return Math.abs(found - stated) > rounding + 0.01 * stated
    ? [{ code: 'records.otherPeak', stated, found, unit }]
    : [];
}

function scaled(
  values: Float64Array,
  unit: AccelerationUnit,
  { scale = 1, peak }: RecordSettings,
): Pick<GroundMotion, 'acceleration' | 'peak' | 'scale'> & { peakIndex: number } {
  const peakIndex = values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);
  const unscaled = Math.abs(values[peakIndex]) * ACCELERATION_UNITS[unit];
  if (peak !== undefined && unscaled === 0) throw new InputError({ code: 'records.noPeak' });
  const factor = peak === undefined ? scale : peak / unscaled;
  const acceleration = values.map((value) => value * ACCELERATION_UNITS[unit] * factor);
  if (!Number.isFinite(acceleration[peakIndex])) throw new InputError({ code: 'records.overflow' });
  return { acceleration, peak: Math.abs(acceleration[peakIndex]), scale: factor, peakIndex };
}

/** The channel at the step to resample at. `dt` is its own, if its times are even. */
function atEvenStep({ values, uneven }: Channel, dt: number, step: number): { values: Float64Array; warning: Message } {
  const even = resampled(uneven?.times ?? values.map((_, i) => i * dt), values, step);
  if (even.length < 2) throw new InputError({ code: 'records.tooShort' });
  const peakLost = 1 - largestMagnitude(even) / largestMagnitude(values) || 0;
  return { values: even, warning: { code: 'records.resampled', dt: step, peakLost } };
}

/** What the file calls its channels, and which way they point. */
export function recordChannels(bytes: Uint8Array, settings: RecordSettings = {}): ChannelLabel[] {
  return readFile(bytes, checked(settings)).channels.map(({ name, orientation, quantity }) => ({
    name,
    orientation,
    quantity,
  }));
}

/** As much as can be said before the user has answered. */
export function previewRecord(bytes: Uint8Array, given: RecordSettings = {}): RecordPreview {
  const settings = checked(given);
  const file = readFile(bytes, settings);
  const channel = pickChannel(file.channels, settings.channel);
  const { values, uneven } = channel;
  if (channel.quantity) throw notAcceleration(channel.quantity, channel.name);
  if (values.length < 2) throw new InputError({ code: 'records.tooShort' });
  if (values.length > LIMITS.recordSamples) throw tooManySamples();

  const { unit, dt: ownStep, warnings: disagreements } = agreed(channel, settings);
  const dt = settings.resample ?? ownStep;
  requireStepInRange(ownStep);
  requireStepInRange(settings.resample);
  const unstated: Record<Question, unknown> = {
    unit: !channel.unit,
    dt: !channel.dt && !uneven,
    layout: file.asksLayout,
    resample: uneven,
  };
  const asks = (Object.keys(unstated) as Question[]).filter((question) => unstated[question]);
  const missing = asks.filter((question) => settings[question] === undefined);
  const resampling = uneven && { worst: uneven.worst, suggested: suggestedStep(uneven, values) };
  const warnings = [...(file.warnings ?? []), ...disagreements, ...peakWarnings(channel)];
  const described = {
    format: file.format,
    title: file.title,
    channels: file.channels.map(({ name }) => name),
    orientations: file.channels.map(({ orientation }) => orientation),
    warnings,
  };
  if (!unit || !dt || missing.length) return { ...described, asks, missing, values, resampling };

  const even = settings.resample ? atEvenStep(channel, ownStep ?? dt, dt) : undefined;
  if (even) warnings.push(even.warning);
  const { peakIndex, ...trace } = scaled(even?.values ?? values, unit, settings);
  if (trace.peak > LARGEST_LIKELY_PEAK) warnings.push({ code: 'records.unlikelyPeak', inG: trace.peak / GRAVITY });
  if (trace.peak === 0) warnings.push({ code: 'records.allZeros' });
  const peakTime = Number((peakIndex * dt).toPrecision(12));
  const motion = { ...described, channel: settings.channel ?? 1, unit, dt, ...trace, peakTime };
  return { ...described, asks, missing, values, resampling, motion };
}

export function readRecord(bytes: Uint8Array, settings: RecordSettings = {}): GroundMotion {
  const { motion, missing, resampling } = previewRecord(bytes, settings);
  if (!motion) throw new MissingSettings(missing, resampling);
  return motion;
}
