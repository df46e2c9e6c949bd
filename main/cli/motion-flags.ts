// The flags that say how the ground moves, and what to read of the response.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DOFS, type Dof } from '../../core/model/dofs';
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
  type Watch,
} from '../../core/results/response';
import { finiteNumber, modeCount, nameList, wholeNumber } from './arguments';
import { addRecordOptions, loadRecord, loadSpectrum, type RecordOptions } from './record-options';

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

export interface ReadingFlags {
  readonly watch?: Watch[];
  readonly members?: string[];
  readonly allMembers?: boolean;
  readonly modes?: number;
}

export interface Loaded<Component> {
  readonly components: Component[];
  readonly warnings: Message[];
}

function directionList(text: string, earlier: Direction[] = []): Direction[] {
  const directions = nameList(text.toLowerCase()) as Direction[];
  if (!directions.every((direction) => DIRECTIONS.includes(direction)))
    throw new InvalidArgumentError('Give x, y or z, or several with commas.');
  return [...earlier, ...directions];
}

function watchList(text: string, earlier: Watch[] = []): Watch[] {
  const watches = nameList(text).map((entry) => {
    const colon = entry.lastIndexOf(':');
    const dof = entry.slice(colon + 1).toLowerCase() as Dof;
    if (colon < 1 || !DOFS.includes(dof))
      throw new InvalidArgumentError(`Give NODE:DOF, as in roof:ux. The DOFs are ${DOFS.join(', ')}.`);
    return { node: entry.slice(0, colon), dof };
  });
  return [...earlier, ...watches];
}

export function ratioOf(text: string): number {
  const ratio = text.trim().endsWith('%') ? finiteNumber(text.trim().slice(0, -1)) / 100 : finiteNumber(text);
  if (ratio < 0 || ratio >= 1)
    throw new InvalidArgumentError('Give a damping ratio from 0 to below 1, as in 0.05 or 5%.');
  return ratio;
}

function spectrumPoints(text: string): DesignSpectrum {
  const points = nameList(text).map((point) => point.split(':').map(finiteNumber));
  if (!points.every((point, i) => point.length === 2 && point[0] >= (points[i - 1]?.[0] ?? 0) && point[1] >= 0))
    throw new InvalidArgumentError('Give PERIOD:G pairs by rising period, as in 0:0.4,0.5:1,2:0.25.');
  return { periods: points.map(([period]) => period), accelerations: points.map(([, g]) => g * GRAVITY) };
}

export function withMotionFlags(command: Command): Command {
  command
    .option('--record <file>', 'a ground motion; repeat it for each component', (path, earlier: string[] = []) => [
      ...earlier,
      path,
    ])
    .option('--direction <axes>', 'x, y or z for each component, as in x,y (default: x)', directionList)
    .option('--channels <list>', 'the channel for each direction (default: 1,2,3 of one file)', (text) =>
      nameList(text).map(wholeNumber(1, 10_000)),
    )
    .option('--factors <list>', 'a further factor for each direction, as in 1,0.3', (text) =>
      nameList(text).map(finiteNumber),
    );
  return addRecordOptions(command);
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

export function withReadingFlags(command: Command): Command {
  return command
    .option('--watch <node:dof>', 'report the motion of these DOFs', watchList)
    .option('--members <ids>', 'report the end forces of these members or groups', nameList)
    .addOption(new Option('--all-members', 'report the end forces of every member').conflicts('members'))
    .option('--modes <n>', 'use this many modes and the static correction', modeCount);
}

export function readingsOf(
  model: Model,
  { watch, members, allMembers, modes }: ReadingFlags,
): Omit<ReadingFlags, 'allMembers'> {
  return { watch, modes, members: allMembers ? model.members.map(({ id }) => id) : members };
}

function directionsOf(flags: MotionFlags): Direction[] {
  const { direction = ['x'], record } = flags;
  const lists = {
    '--record': record?.length === 1 ? undefined : record,
    '--channels': flags.channels,
    '--factors': flags.factors,
  };
  for (const [flag, list] of Object.entries(lists)) {
    if (list && list.length !== direction.length)
      throw new InputError(
        `${flag} names ${list.length} and --direction ${direction.length}. Give one for each component.`,
      );
  }
  if (direction.length > DIRECTIONS.length) throw new InputError('Give at most three directions.');
  return direction;
}

const times = (values: ArrayLike<number>, factor: number): Float64Array =>
  Float64Array.from(values, (value) => factor * value);

/** --peak scales the first component to that peak, and the others by the same factor. */
export function loadMotions(flags: MotionFlags): Loaded<MotionComponent> {
  const { record: paths, channel, channels, factors } = flags;
  if (!paths) throw new InputError('Name a ground motion with --record FILE.');
  const warnings: Message[] = [];
  let scaling: RecordOptions = {};
  const components = directionsOf(flags).map((direction, c) => {
    const own = channels?.[c] ?? (paths.length === 1 && c > 0 ? (channel ?? 1) + c : channel);
    const motion = loadRecord(paths[c] ?? paths[0], { ...flags, ...scaling, channel: own });
    scaling = { peak: undefined, scale: motion.scale };
    warnings.push(...motion.warnings);
    return { direction, dt: motion.dt, acceleration: times(motion.acceleration, factors?.[c] ?? 1) };
  });
  return { components, warnings: distinct(warnings) };
}

export function loadSpectra(flags: SpectrumFlags): Loaded<SpectrumComponent> {
  const { spectrum: path, points, channels, factors, scale = 1 } = flags;
  if (flags.record) return loadMotions(flags);
  if (!path && !points)
    throw new InputError('Give a ground motion with --record, or a spectrum with --spectrum or --points.');
  const warnings: Message[] = [];
  const components = directionsOf(flags).map((direction, c) => {
    const read = path ? loadSpectrum(path, { ...flags, channel: channels?.[c] ?? flags.channel }) : undefined;
    warnings.push(...(read?.warnings ?? []));
    const { periods, accelerations } = read ?? (points as DesignSpectrum);
    return { direction, periods, accelerations: times(accelerations, Math.abs(scale * (factors?.[c] ?? 1))) };
  });
  return { components, warnings: distinct(warnings) };
}
