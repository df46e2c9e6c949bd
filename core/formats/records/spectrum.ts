// A design spectrum, typed or in a file: rows of period and spectral acceleration.
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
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
  readonly warnings: Message[];
}

const PERIOD = /^(?:t|tn|period)(?![a-z])|周期/i;
const FREQUENCY = /freq|\bhz\b|振動数|周波数/i;

export function readSpectrum(
  source: Uint8Array | string,
  settings: Pick<RecordSettings, 'unit' | 'channel'> = {},
): SpectrumFile {
  const table = readTable(linesOf(source));
  if (table.rows.length > LIMITS.spectrumPoints)
    throw new InputError({ code: 'records.spectrumTooLong', limit: LIMITS.spectrumPoints });
  const columns = columnsOf(table);
  if (columns.length < 2) throw new InputError({ code: 'records.spectrumOneColumn' });
  const [abscissa] = columns.splice(
    Math.max(
      0,
      columns.findIndex(({ heading }) => PERIOD.test(heading)),
    ),
    1,
  );
  if (FREQUENCY.test(abscissa.heading))
    throw new InputError({ code: 'records.spectrumOfFrequencies', heading: abscissa.heading });
  const { heading, values } = pickChannel(columns, settings.channel);
  const quantity = otherQuantity(heading);
  if (quantity) throw new InputError({ code: 'records.spectrumOfOther', heading, quantity });

  const periods = abscissa.values;
  const falling = periods[0] > periods.at(-1)!;
  periods.forEach((period, i) => {
    const line = table.lineIndices[i] + 1;
    if (period < 0 || values[i] < 0) throw new InputError({ code: 'records.spectrumNegative', line });
    if (falling ? period > periods[i - 1] : period < periods[i - 1])
      throw new InputError({ code: 'records.spectrumOutOfOrder', line, period, after: periods[i - 1] });
  });
  const unit = agreedUnit(unitOfHeading(heading), settings.unit);
  if (!unit) throw new MissingSettings(['unit']);
  const accelerations = values.map((value) => value * ACCELERATION_UNITS[unit]);
  if (!accelerations.every(Number.isFinite)) throw new InputError({ code: 'records.overflow' });
  if (falling) for (const column of [periods, accelerations]) column.reverse();
  return { periods, accelerations, unit, channels: columns.map(({ name }) => name), warnings: table.warnings };
}
