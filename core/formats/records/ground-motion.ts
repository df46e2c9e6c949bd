// A record file of any format, with the user's settings, as one component in m/s².
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { GRAVITY } from '../../model/units';
import type { Message } from '../../presentation/message';
import type { Question } from '../../presentation/messages/records';
import { isCsmip, readCsmip } from './csmip';
import { isEsm, readEsm } from './esm';
import { Header } from './header';
import { isJma, readJma } from './jma';
import { isKnet, readKnet } from './knet';
import { linesOf, tooManySamples } from './lines';
import { isPeer, readPeer } from './peer';
import { readPlain } from './plain';
import { notAcceleration, pickChannel, type RecordFile } from './record-file';
import { MissingSettings, recordSettingsSchema, type RecordSettings } from './settings';
import { ACCELERATION_UNITS, agreedUnit, type AccelerationUnit } from './units';

export const RECORD_EXTENSIONS = ['at2', 'v2', 'asc', 'csv', 'tsv', 'txt', 'dat', 'acc'].concat(
  ['ns', 'ew', 'ud'].flatMap((axis) => [axis, `${axis}1`, `${axis}2`]),
);

interface Described {
  readonly format: string;
  readonly title: string;
  /** The names of all the file's channels. */
  readonly channels: string[];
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
  /** Once nothing is missing. */
  readonly motion?: GroundMotion;
}

const FORMATS = [
  [isKnet, readKnet],
  [isEsm, readEsm],
  [isCsmip, readCsmip],
  [isJma, readJma],
  [isPeer, readPeer],
] as const;
/** A little above the strongest shaking on record, about 4 g. */
const LARGEST_LIKELY_PEAK = 5 * GRAVITY;

function readFile(bytes: Uint8Array, settings: RecordSettings): RecordFile {
  const lines = linesOf(bytes);
  const header = new Header(lines);
  return FORMATS.find(([recognises]) => recognises(header))?.[1](lines, header) ?? readPlain(lines, settings);
}

function checked(settings: RecordSettings): RecordSettings {
  const { data, error } = recordSettingsSchema.safeParse(settings);
  if (!data) throw new InputError({ code: 'records.badSetting', setting: error.issues[0].path.join('.') });
  if (data.scale !== undefined && data.peak !== undefined) throw new InputError({ code: 'records.scaledTwice' });
  return data;
}

function agreedStep(stated: number | undefined, given: number | undefined): number | undefined {
  if (stated !== undefined && given !== undefined && Math.abs(given - stated) > 1e-3 * stated)
    throw new InputError({ code: 'records.otherStep', stated, given });
  const dt = stated ?? given;
  const [least, most] = LIMITS.recordStep;
  if (dt !== undefined && !(dt >= least && dt <= most))
    throw new InputError({ code: 'records.stepOutOfRange', dt, least, most });
  return dt;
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

/** As much as can be said before the user has answered. */
export function previewRecord(bytes: Uint8Array, given: RecordSettings = {}): RecordPreview {
  const settings = checked(given);
  const file = readFile(bytes, settings);
  const channel = pickChannel(file.channels, settings.channel);
  const { values } = channel;
  if (channel.quantity) throw notAcceleration(channel.quantity, channel.name);
  if (values.length < 2) throw new InputError({ code: 'records.tooShort' });
  if (values.length > LIMITS.recordSamples) throw tooManySamples();

  const unit = agreedUnit(channel.unit, settings.unit);
  const dt = agreedStep(channel.dt, settings.dt);
  const unstated = { unit: !channel.unit, dt: !channel.dt, layout: file.asksLayout };
  const asks = (Object.keys(unstated) as Question[]).filter((question) => unstated[question]);
  const missing = asks.filter((question) => settings[question] === undefined);
  const warnings = [...(file.warnings ?? [])];
  const described = {
    format: file.format,
    title: file.title,
    channels: file.channels.map(({ name }) => name),
    warnings,
  };
  if (!unit || !dt || missing.length) return { ...described, asks, missing, values };

  const { peakIndex, ...trace } = scaled(values, unit, settings);
  if (trace.peak > LARGEST_LIKELY_PEAK) warnings.push({ code: 'records.unlikelyPeak', inG: trace.peak / GRAVITY });
  if (trace.peak === 0) warnings.push({ code: 'records.allZeros' });
  const peakTime = Number((peakIndex * dt).toPrecision(12));
  const motion = { ...described, channel: settings.channel ?? 1, unit, dt, ...trace, peakTime };
  return { ...described, asks, missing, values, motion };
}

export function readRecord(bytes: Uint8Array, settings: RecordSettings = {}): GroundMotion {
  const { motion, missing } = previewRecord(bytes, settings);
  if (!motion) throw new MissingSettings(missing);
  return motion;
}
