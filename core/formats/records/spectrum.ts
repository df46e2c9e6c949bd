// A design spectrum, typed or in a file: rows of period and spectral acceleration.
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { columnsOf, readTable } from './columns';
import { linesOf } from './lines';
import { pickChannel } from './record-file';
import { MissingSettings, type RecordSettings } from './settings';
import { ACCELERATION_UNITS, agreedUnit, otherQuantity, unitOfHeading, type AccelerationUnit } from './units';

export interface SpectrumFile {
  /** Seconds, never falling. Two equal periods make a step. */
  readonly periods: Float64Array;
  /** m/s². */
  readonly accelerations: Float64Array;
  /** Of the source's values. */
  readonly unit: AccelerationUnit;
  /** The names of the columns after the period. */
  readonly channels: string[];
  readonly warnings: string[];
}

const PERIOD = /^(?:t|tn|period)(?![a-z])|周期/i;
const FREQUENCY = /freq|\bhz\b|振動数|周波数/i;

export function readSpectrum(
  source: Uint8Array | string,
  settings: Pick<RecordSettings, 'unit' | 'channel'> = {},
): SpectrumFile {
  const table = readTable(linesOf(source));
  if (table.rows.length > LIMITS.spectrumPoints)
    throw new InputError(`The spectrum is over the limit of ${LIMITS.spectrumPoints} points.`);
  const columns = columnsOf(table);
  if (columns.length < 2)
    throw new InputError('Each line needs a period in seconds and an acceleration, with a space between: 0.5 0.8');
  const [abscissa] = columns.splice(
    Math.max(
      0,
      columns.findIndex(({ heading }) => PERIOD.test(heading)),
    ),
    1,
  );
  if (FREQUENCY.test(abscissa.heading))
    throw new InputError(`The column "${abscissa.heading}" holds frequencies. Give periods in seconds.`);
  const { heading, values } = pickChannel(columns, settings.channel);
  const quantity = otherQuantity(heading);
  if (quantity) throw new InputError(`The column "${heading}" holds ${quantity}. Give spectral accelerations.`);

  const periods = abscissa.values;
  const falling = periods[0] > periods.at(-1)!;
  periods.forEach((period, i) => {
    const line = `Line ${table.lineIndices[i] + 1}`;
    if (period < 0 || values[i] < 0) throw new InputError(`${line}: periods and accelerations cannot be negative.`);
    if (falling ? period > periods[i - 1] : period < periods[i - 1])
      throw new InputError(`${line}: the period ${period} is out of order, after ${periods[i - 1]}. Sort by period.`);
  });
  const unit = agreedUnit(unitOfHeading(heading), settings.unit);
  if (!unit) throw new MissingSettings(['unit']);
  const accelerations = values.map((value) => value * ACCELERATION_UNITS[unit]);
  if (!accelerations.every(Number.isFinite)) throw new InputError('The accelerations are too large to be numbers.');
  if (falling) for (const column of [periods, accelerations]) column.reverse();
  return { periods, accelerations, unit, channels: columns.map(({ name }) => name), warnings: table.warnings };
}
