// Which channel drives which direction of the model. A vertical one drives x or y only when it is asked to.
import { InputError } from '../../model/problems';
import type { OtherQuantity } from '../../presentation/messages/records';
import type { Direction, Orientation, Origin } from '../../results/response';

/** What is known of a channel before its values are used. */
export interface ChannelLabel {
  readonly name: string;
  readonly orientation?: Orientation;
  /** Of a column that holds no acceleration. */
  readonly quantity?: OtherQuantity;
}

const isVertical = ({ orientation }: ChannelLabel): boolean => orientation?.axis === 'vertical';

function areParallel(one: ChannelLabel, other: ChannelLabel): boolean {
  const between = (one.orientation?.azimuth ?? NaN) - (other.orientation?.azimuth ?? NaN);
  return Math.abs(Math.sin((between * Math.PI) / 180)) < Math.SQRT1_2;
}

/**
 * The channel for a direction, counted from 1, beside those of the same file that are `taken`. It is the next that suits,
 * so channels that state no orientation go in the file's order.
 */
function suitedChannel(
  channels: readonly ChannelLabel[],
  direction: Direction,
  taken: readonly number[] = [],
): number | undefined {
  const numbers = channels.map((_, at) => (((taken.at(-1) ?? 0) + at) % channels.length) + 1);
  const free = numbers.filter((number) => !taken.includes(number) && !channels[number - 1].quantity);
  const first = (suits: (channel: ChannelLabel) => boolean): number | undefined =>
    free.find((number) => suits(channels[number - 1]));
  if (direction === 'z') return first(isVertical) ?? first(({ orientation }) => !orientation);
  const isAcross = (channel: ChannelLabel): boolean =>
    taken.every((number) => !areParallel(channel, channels[number - 1] ?? channel));
  // Beside two horizontal channels, one that states nothing is likely the vertical.
  const isHorizontal = ({ orientation }: ChannelLabel): boolean => orientation?.axis === 'horizontal';
  const isLevel =
    channels.filter(isHorizontal).length > 1 ? isHorizontal : (channel: ChannelLabel) => !isVertical(channel);
  return first((channel) => isLevel(channel) && isAcross(channel)) ?? first(isLevel);
}

/** The channel that a record opens on: its first horizontal acceleration, or else any acceleration. */
export const usualChannel = (channels: readonly ChannelLabel[]): number =>
  suitedChannel(channels, 'x') ?? suitedChannel(channels, 'z') ?? 1;

export interface ChannelRequest {
  readonly direction: Direction;
  /** Counted from 1, where the user chose it. */
  readonly channel?: number;
}

/**
 * A channel of one file for each request. A file of one channel has no other to offer, so naming it for a direction asks for
 * that channel, unless the direction is only the default.
 */
export function chooseChannels(
  channels: readonly ChannelLabel[],
  requests: readonly ChannelRequest[],
  isDirectionAsked = true,
): number[] {
  const taken = requests.flatMap(({ channel }) => channel ?? []);
  return requests.map(({ direction, channel }) => {
    if (channel !== undefined) return channel;
    const suited = suitedChannel(channels, direction, taken);
    // A horizontal motion along z is a common stand-in for a vertical one.
    const mayStandIn = direction === 'z' || (channels.length === 1 && isDirectionAsked);
    const unsuited = taken.length === 0 && (mayStandIn || channels.every(({ quantity }) => quantity));
    const chosen = suited ?? (unsuited ? usualChannel(channels) : undefined);
    if (chosen === undefined)
      throw new InputError({
        code: 'records.noChannelFor',
        direction,
        names: channels.map(({ name }) => name),
        isAllVertical: channels.every(isVertical),
      });
    taken.push(chosen);
    return chosen;
  });
}

/** Of the channel that was read. */
export const originOf = (
  source: string,
  {
    channel,
    channels,
    orientations,
  }: { channel: number; channels: readonly string[]; orientations: readonly (Orientation | undefined)[] },
): Origin => ({ source, channel, name: channels[channel - 1], orientation: orientations[channel - 1] });
