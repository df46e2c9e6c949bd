// What each format's reader gives, and the checks they share.
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import type { CountSource, OtherQuantity } from '../../presentation/messages/records';
import type { ChannelLabel } from './channel-choice';
import type { Layout } from './settings';
import type { Sampling } from './time-column';
import { otherQuantity, unitNamed, unitOfHeading, type AccelerationUnit } from './units';

/** Only what the file states. Without an orientation, the name is read for one. */
export interface Channel extends ChannelLabel, Sampling {
  /** As in the file. */
  readonly values: Float64Array;
  readonly unit?: AccelerationUnit;
  /** As the file writes a unit that is none of ours. */
  readonly foreignUnit?: string;
  /** The header's own figure, in the channel's unit. */
  readonly peak?: number;
}

export interface RecordFile {
  readonly format: string;
  readonly title: string;
  readonly channels: readonly Channel[];
  readonly warnings?: readonly Message[];
  /** Where the file leaves no doubt of it. */
  readonly layout?: Layout;
  /** The numbers could run down the columns or along the rows, and the file does not show which. */
  readonly asksLayout?: boolean;
}

export function pickChannel<Kind extends { readonly name: string }>(channels: readonly Kind[], channel = 1): Kind {
  if (channels[channel - 1]) return channels[channel - 1];
  throw new InputError({ code: 'records.noChannel', channel, names: channels.map(({ name }) => name) });
}

export const notAcceleration = (quantity: OtherQuantity, column?: string): InputError =>
  new InputError({ code: 'records.notAcceleration', quantity, column });

/** The values, less the zeros beyond `count` that only fill out the last line. */
export function withoutPadding(rows: readonly (readonly number[])[], count: number): Float64Array {
  const values = Float64Array.from(rows.flat());
  const surplus = values.length - count;
  const isPadded = surplus > 0 && surplus < rows.at(-1)!.length && values.subarray(count).every((value) => value === 0);
  return isPadded ? values.subarray(0, count) : values;
}

/** As many values as the header promises. */
export function counted(rows: readonly (readonly number[])[], count: number, source: CountSource): Float64Array {
  const values = withoutPadding(rows, count);
  if (values.length !== count)
    throw new InputError({ code: 'records.wrongCount', source, count, found: values.length });
  return values;
}

/** For formats whose sound files may be `slack` points short of their header, or longer. */
export function countWarnings(found: number, count: number, source: CountSource, slack: number): Message[] {
  if (found < count - slack) throw new InputError({ code: 'records.wrongCount', source, count, found });
  return Math.abs(found - count) > slack ? [{ code: 'records.otherCount', count, found }] : [];
}

/** The unit that a header spells, which must be one of acceleration if it is of motion at all. */
export function accelerationUnit(text: string): AccelerationUnit | undefined {
  const unit = unitNamed(text) ?? unitOfHeading(text);
  const quantity = unit ? undefined : otherQuantity(`(${text})`);
  if (quantity) throw notAcceleration(quantity);
  return unit;
}

/** A volume of a format that has been neither filtered nor corrected for its baseline. */
export const uncorrected = (format: string, corrected: string): InputError =>
  new InputError({ code: 'records.uncorrected', format, corrected });
