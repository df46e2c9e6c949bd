// What each format's reader gives, and the checks they share.
import { InputError } from '../../model/problems';
import type { AccelerationUnit } from './units';

export interface Channel {
  readonly name: string;
  /** As in the file. */
  readonly values: Float64Array;
  /** Only what the file states. */
  readonly unit?: AccelerationUnit;
  readonly dt?: number;
  /** "velocity" or "displacement", for a column that cannot be used. */
  readonly quantity?: string;
}

export interface RecordFile {
  readonly format: string;
  readonly title: string;
  readonly channels: readonly Channel[];
  readonly warnings?: readonly string[];
  /** The numbers could run down the columns or along the rows, and the file does not show which. */
  readonly asksLayout?: boolean;
}

export function pickChannel<Kind extends { readonly name: string }>(channels: readonly Kind[], channel = 1): Kind {
  if (channels[channel - 1]) return channels[channel - 1];
  const list = channels.slice(0, 12).map(({ name }, index) => `${index + 1} (${name})`);
  throw new InputError(`There is no channel ${channel}. The file has ${channels.length}: ${list.join(', ')}.`);
}

export const notAcceleration = (quantity: string, what = 'This file'): InputError =>
  new InputError(
    `${what} holds ${quantity}, and ground acceleration is needed. Use the record's acceleration instead.`,
  );

/** As many values as the header promises. Zeros that fill out the last line are no disagreement. */
export function counted(rows: readonly (readonly number[])[], count: number, source: string): Float64Array {
  const values = Float64Array.from(rows.flat());
  const surplus = values.length - count;
  const padded = surplus > 0 && surplus < rows.at(-1)!.length && values.subarray(count).every((value) => value === 0);
  if (surplus === 0 || padded) return values.subarray(0, count);
  throw new InputError(
    `The count of points disagrees with the header: ${source} gives ${count}, and the file holds ${values.length} values. ` +
      (surplus < 0 ? 'It may have been cut short. ' : '') +
      'Get the file again, or correct the header.',
  );
}
