// The flags that say how the ground moves, and what to read of the response.
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { originOf } from '../../core/formats/records';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { GRAVITY } from '../../core/model/units';
import { distinct, type Message } from '../../core/presentation/message';
import {
  COMBINATIONS,
  DIRECTIONS,
  type Combination,
  type DesignSpectrum,
  type Direction,
  type MotionComponent,
  type SpectrumComponent,
} from '../../core/results/response';
import { BadValue, finiteNumber, valueList, watchList, wholeNumber } from './arguments';
import { addRecordOptions, loadChannels, loadRecord, loadSpectrum, type RecordOptions } from './record-options';
import type { SettingFlags } from './setting-flags';

export interface MotionFlags extends RecordOptions {
  readonly record?: string[];
  readonly direction?: Direction[];
  readonly channels?: number[];
  readonly factors?: number[];
}

export interface SpectrumFlags extends MotionFlags {
  readonly spectrum?: string;
  readonly points?: DesignSpectrum;
  readonly combination?: Combination;
  readonly damping?: number;
}

export interface Loaded<Component> {
  readonly components: Component[];
  readonly warnings: Message[];
}

function directionList(text: string, earlier: Direction[] = []): Direction[] {
  const directions = valueList(text.toLowerCase()) as Direction[];
  if (!directions.every((direction) => DIRECTIONS.includes(direction)))
    throw new BadValue({ code: 'commandLine.notADirection' });
  return [...earlier, ...directions];
}

export function ratioOf(text: string): number {
  const ratio = text.trim().endsWith('%') ? finiteNumber(text.trim().slice(0, -1)) / 100 : finiteNumber(text);
  if (ratio < 0 || ratio >= 1) throw new BadValue({ code: 'commandLine.notARatio' });
  return ratio;
}

function spectrumPoints(text: string): DesignSpectrum {
  const points = valueList(text).map((point) => point.split(':').map(finiteNumber));
  if (!points.every((point, i) => point.length === 2 && point[0] >= (points[i - 1]?.[0] ?? 0) && point[1] >= 0))
    throw new BadValue({ code: 'commandLine.notPoints' });
  return { periods: points.map(([period]) => period), accelerations: points.map(([, g]) => g * GRAVITY) };
}

export function withMotionFlags(command: Command): Command {
  command
    .option('--record <file>', 'a ground motion; repeat it for each component', (path, earlier: string[] = []) => [
      ...earlier,
      path,
    ])
    .option('--direction <axes>', 'x, y or z for each component, as in x,y (default: x)', directionList)
    .option(
      '--channels <list>',
      'the channel for each direction (default: horizontal for x and y, vertical for z)',
      (text) => valueList(text).map(wholeNumber(1, 10_000)),
    )
    .option('--factors <list>', 'a further factor for each direction, as in 1,0.3', (text) =>
      valueList(text).map(finiteNumber),
    );
  return addRecordOptions(command, 'the component for the first direction, or of each file, counted from 1');
}

export function withSpectrumFlags(command: Command): Command {
  return command
    .addOption(new Option('--spectrum <file>', 'rows of period and pseudo-acceleration').conflicts(['record', 'peak']))
    .addOption(
      new Option('--points <list>', 'a typed spectrum: PERIOD:G pairs, as in 0:0.4,0.5:1,2:0.25')
        .argParser(spectrumPoints)
        .conflicts(['record', 'spectrum', 'peak', 'unit']),
    )
    .addOption(new Option('--combination <rule>', 'how modal peaks combine (default: cqc)').choices(COMBINATIONS))
    .option('--damping <ratio>', "for every mode of a spectrum analysis, in place of the model's", ratioOf);
}

export const READING_FLAGS = {
  watch: { flag: '--watch <node:dof>', help: 'report the motion of these DOFs', parse: watchList },
  members: { flag: '--members <ids>', help: 'report the end forces of these members or groups' },
  modes: { flag: '--modes <n>', help: 'use this many modes and the static correction' },
} satisfies SettingFlags;

export interface AllMembersFlag {
  readonly allMembers?: boolean;
}

export const withAllMembersFlag = (command: Command): Command =>
  command.addOption(new Option('--all-members', 'report the end forces of every member').conflicts('members'));

export const allMembersOf = ({ allMembers }: AllMembersFlag, { members }: Model): { members?: string[] } =>
  allMembers ? { members: members.map(({ id }) => id) } : {};

function directionsOf(flags: MotionFlags): Direction[] {
  const { direction = ['x'], record } = flags;
  const lists = {
    '--record': record?.length === 1 ? undefined : record,
    '--channels': flags.channels,
    '--factors': flags.factors,
  };
  for (const [flag, list] of Object.entries(lists)) {
    if (list && list.length !== direction.length)
      throw new InputError({
        code: 'commandLine.unevenComponents',
        flag,
        given: list.length,
        directions: direction.length,
      });
  }
  if (direction.length > DIRECTIONS.length) throw new InputError({ code: 'commandLine.tooManyDirections' });
  return direction;
}

const times = (values: ArrayLike<number>, factor: number): Float64Array =>
  Float64Array.from(values, (value) => factor * value);

/** The directions share out the channels of one file. --channel is that of the first, or with several files that of each. */
function channelsFor(paths: readonly string[], directions: readonly Direction[], flags: MotionFlags): number[] {
  const { channel, channels } = flags;
  if (channels) return channels;
  if (paths.length > 1)
    return paths.flatMap((path, c) => loadChannels(path, flags, [{ direction: directions[c], channel }], true));
  const requests = directions.map((direction, c) => ({ direction, channel: c === 0 ? channel : undefined }));
  return loadChannels(paths[0], flags, requests, flags.direction !== undefined);
}

/** --peak scales the first component to that peak, and the others by the same factor. */
export function loadMotions(flags: MotionFlags): Loaded<MotionComponent> {
  const { record: paths, factors } = flags;
  if (!paths) throw new InputError({ code: 'commandLine.noRecord' });
  const directions = directionsOf(flags);
  const channels = channelsFor(paths, directions, flags);
  const warnings: Message[] = [];
  let scaling: RecordOptions = {};
  const components = directions.map((direction, c) => {
    const path = paths[c] ?? paths[0];
    const motion = loadRecord(path, { ...flags, ...scaling, channel: channels[c] });
    scaling = { peak: undefined, scale: motion.scale };
    warnings.push(...motion.warnings);
    const acceleration = times(motion.acceleration, factors?.[c] ?? 1);
    return { direction, dt: motion.dt, acceleration, origin: originOf(basename(path), motion) };
  });
  return { components, warnings: distinct(warnings) };
}

/** The flags, with the model's spectrum of this name as their points and, unless they give one, their damping. */
export function withModelSpectrum<Flags extends SpectrumFlags>(flags: Flags, { spectra }: Model, id?: string): Flags {
  if (id === undefined) return flags;
  const spectrum = spectra.find((each) => each.id === id);
  if (!spectrum)
    throw new InputError({ code: 'commandLine.unknownSpectrum', id, known: spectra.map((each) => each.id) });
  const points = { periods: spectrum.periods, accelerations: times(spectrum.accelerations, GRAVITY) };
  return { ...flags, points, damping: flags.damping ?? spectrum.damping ?? 0.05 };
}

export function loadSpectra(flags: SpectrumFlags): Loaded<SpectrumComponent> {
  const { spectrum: path, points, unit, channels, factors, scale = 1 } = flags;
  if (flags.record) return loadMotions(flags);
  if (!path && !points) throw new InputError({ code: 'commandLine.noLoading' });
  const warnings: Message[] = [];
  const fromFile = (file: string, direction: Direction, channel?: number): DesignSpectrum => {
    const spectrum = loadSpectrum(file, { unit, direction, channel, isDirectionAsked: flags.direction !== undefined });
    warnings.push(...spectrum.warnings);
    return {
      periods: spectrum.periods,
      accelerations: spectrum.accelerations,
      origin: originOf(basename(file), spectrum),
    };
  };
  const components = directionsOf(flags).map((direction, c) => {
    const spectrum = path ? fromFile(path, direction, channels?.[c] ?? flags.channel) : (points as DesignSpectrum);
    return {
      direction,
      ...spectrum,
      accelerations: times(spectrum.accelerations, Math.abs(scale * (factors?.[c] ?? 1))),
    };
  });
  return { components, warnings: distinct(warnings) };
}
