// What each format's reader gives, and the checks they share.
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import type { CountSource, OtherQuantity } from '../../presentation/messages/records';
import type { AccelerationUnit } from './units';

export interface Channel {
  readonly name: string;
  /** As in the file. */
  readonly values: Float64Array;
  /** Only what the file states. */
  readonly unit?: AccelerationUnit;
  readonly dt?: number;
  /** Of a column that cannot be used. */
  readonly quantity?: OtherQuantity;
}

export interface RecordFile {
  readonly format: string;
  readonly title: string;
  readonly channels: readonly Channel[];
  readonly warnings?: readonly Message[];
  /** The numbers could run down the columns or along the rows, and the file does not show which. */
  readonly asksLayout?: boolean;
}

export function pickChannel<Kind extends { readonly name: string }>(channels: readonly Kind[], channel = 1): Kind {
  if (channels[channel - 1]) return channels[channel - 1];
  throw new InputError({ code: 'records.noChannel', channel, names: channels.map(({ name }) => name) });
}

export const notAcceleration = (quantity: OtherQuantity, column?: string): InputError =>
  new InputError({ code: 'records.notAcceleration', quantity, column });

/** As many values as the header promises. Zeros that fill out the last line are no disagreement. */
export function counted(rows: readonly (readonly number[])[], count: number, source: CountSource): Float64Array {
  const values = Float64Array.from(rows.flat());
  const surplus = values.length - count;
  const padded = surplus > 0 && surplus < rows.at(-1)!.length && values.subarray(count).every((value) => value === 0);
  if (surplus === 0 || padded) return values.subarray(0, count);
  throw new InputError({ code: 'records.wrongCount', source, count, found: values.length });
}
