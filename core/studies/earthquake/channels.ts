// Every result names the channels that drove it.
import type { Message } from '../../presentation/message';
import type { Fact } from '../../presentation/table';
import type { Direction, Origin } from '../../results/response';

export interface UsedChannel extends Origin {
  /** Absent from a record's own spectra. */
  readonly direction?: Direction;
}

export type WithChannels<Result> = Result & { readonly channels: UsedChannel[] };

interface Component {
  readonly direction?: Direction;
  readonly origin?: Origin;
}

/** Of those that say where they are from. */
export const usedChannels = (components: readonly Component[]): UsedChannel[] =>
  components.flatMap(({ direction, origin }) => (origin ? [{ direction, ...origin }] : []));

/** Says so where a channel drives a direction that it was not recorded in. */
function axisWarnings({ direction, source, name, orientation }: UsedChannel): Message[] {
  if (!direction || !orientation || (orientation.axis === 'vertical') === (direction === 'z')) return [];
  return [{ code: 'records.otherAxis', name, source, axis: orientation.axis, direction }];
}

export function withChannels<Result extends { warnings: Message[] }>(
  result: Result,
  components: readonly Component[],
): WithChannels<Result> {
  const channels = usedChannels(components);
  return { ...result, channels, warnings: [...channels.flatMap(axisWarnings), ...result.warnings] };
}

/** "Up, channel 2 of CE58667.V2" */
export const channelLabel = ({ source, channel, name }: Origin): string => `${name}, channel ${channel} of ${source}`;

export const channelFacts = (channels: readonly UsedChannel[]): Fact[] =>
  channels.map((used) => [used.direction ? `Along ${used.direction}` : 'Channel', channelLabel(used)]);
