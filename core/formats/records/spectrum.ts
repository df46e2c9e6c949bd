// A design spectrum, typed or in a file: rows of period and spectral acceleration.
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import type { Direction, Orientation } from '../../results/response';
import { usualChannel, type ChannelLabel } from './channel-choice';
import { columnsOf, readTable, titlesAbove, type Column } from './columns';
import { withoutCountLine } from './count-line';
import { Header } from './header';
import { linesOf } from './lines';
import { directionsInTitles, orientationOf } from './orientation';
import { pickChannel } from './record-file';
import { MissingSettings, type RecordSettings } from './settings';
import { countsRows } from './time-column';
import { quantityInTitles, secondsInTitles, unitInTitles } from './titles';
import {
  ACCELERATION_UNITS,
  foreignUnitOf,
  otherQuantity,
  secondsOfHeading,
  unitOfHeading,
  type AccelerationUnit,
} from './units';
import { refuseUnreadText } from './unread-formats';

export interface SpectrumFile {
  /** Seconds, never falling. Two equal periods make a step. */
  readonly periods: Float64Array;
  /** m/s². */
  readonly accelerations: Float64Array;
  /** Of the source's values. */
  readonly unit: AccelerationUnit;
  /** The one that was read, counted from 1. */
  readonly channel: number;
  /** The names of the columns, less those of periods and row numbers. */
  readonly channels: string[];
  /** Of each, where the file states it. */
  readonly orientations: (Orientation | undefined)[];
  readonly warnings: Message[];
}

export interface SpectrumSettings extends Pick<RecordSettings, 'unit' | 'channel'> {
  /** Chooses the column, where `channel` does not. Default x. */
  readonly direction?: Direction;
  /** False where the direction is only a default, which a vertical spectrum does not serve. */
  readonly isDirectionAsked?: boolean;
  /** Where neither the source nor `unit` states one. */
  readonly defaultUnit?: AccelerationUnit;
}

const PERIOD = /^(?:t|tn|per|(?:natural |structural |spectral )?p[eé]r[ií]od[eo]?s?|periyot)(?![a-z])|周期/i;
const FREQUENCY = /freq|\bhz\b|rad\/s(?:ec)?\b(?![/^²])|振動数|周波数/i;
const ROW_NUMBER = /^(?:#|no|nr|n|i|id|idx|index|num(?:ber)?|point|row|step|番号)?\W*$/i;
const ACCELERATION = /acc|^p?s_?[ae](?![a-z])|加速度/i;
const DAMPING = /^(?:damping(?: ratio)?|zeta|xi|[ζξ])(?: ?\(%\))?$/i;
/** Seconds. No spectrum begins so late, so its periods are in another unit. */
const LATEST_FIRST_PERIOD = 10;

const isPeriod = ({ heading }: Column): boolean =>
  PERIOD.test(heading) && !unitOfHeading(heading) && !isFrequency({ heading });
const isFrequency = ({ heading }: Pick<Column, 'heading'>): boolean =>
  FREQUENCY.test(heading) && !unitOfHeading(heading);
const isSorted = (values: Float64Array): boolean =>
  [1, -1].some((sign) => values.every((value, i) => i === 0 || sign * (value - values[i - 1]) >= 0));

/** With no heading, 1, 2, 3 could be periods, unless the next column rises as only periods do. */
function numbersRows(columns: readonly Column[], j: number): boolean {
  const { heading, values } = columns[j];
  if (!values.every((value, i) => value === values[0] + i && Number.isInteger(value)) || isPeriod(columns[j]))
    return false;
  if (heading && ROW_NUMBER.test(heading)) return true;
  if (j > 0 || columns.length < 3) return false;
  const next = columns[1].values;
  const rises = isSorted(next) && next[0] < next.at(-1)!;
  return columns.some((column) => isPeriod(column) || isFrequency(column)) || (countsRows(values) && rises);
}

interface Ordinate extends Column, ChannelLabel {
  readonly abscissa: Column;
}

/** Each column of values, with the nearest periods to its left, or else the first. Frequencies stand in where there are none. */
function ordinatesOf(columns: readonly Column[], titles: readonly string[]): Ordinate[] {
  const named = columns.some(isPeriod) ? columns.filter(isPeriod) : columns.filter(isFrequency);
  const abscissae = named.length ? named : columns.slice(0, 1);
  const ordinates = columns.filter((column) => !abscissae.includes(column) && !isFrequency(column));
  const stated = directionsInTitles(titles, ordinates.length);
  return ordinates.map((column, k) => ({
    ...column,
    abscissa: abscissae.filter((one) => columns.indexOf(one) < columns.indexOf(column)).at(-1) ?? abscissae[0],
    orientation: orientationOf(column.heading) ?? orientationOf(stated?.[k] ?? ''),
    quantity: otherQuantity(column.heading),
  }));
}

/** Passes over a damping ratio, and Sd or Sv beside Sa. With no vertical spectrum, the first serves z too. */
function channelFor(ordinates: readonly Ordinate[], direction: Direction): number {
  const hasSa = ordinates.some(({ heading }) => /^p?sa(?![a-z])/i.test(heading));
  const isBeside = ({ heading }: Ordinate): boolean =>
    !unitOfHeading(heading) && (DAMPING.test(heading) || (hasSa && /^p?s[dv]$/i.test(heading)));
  const spectra = ordinates.filter((ordinate) => !isBeside(ordinate));
  const vertical = spectra.find(({ orientation, quantity }) => orientation?.axis === 'vertical' && !quantity);
  const chosen = direction === 'z' && vertical ? vertical : spectra[usualChannel(spectra) - 1];
  return Math.max(1, ordinates.indexOf(chosen) + 1);
}

function periodsOf({ abscissa, values }: Ordinate, titles: readonly string[]): Float64Array {
  const own = abscissa.values.subarray(0, values.length);
  if (isFrequency(abscissa))
    return own.map((frequency) => (/rad/i.test(abscissa.heading) ? 2 * Math.PI : 1) / frequency);
  const perSecond = 1 / (secondsOfHeading(abscissa.heading) ?? secondsInTitles(titles) ?? 1);
  return own.map((period) => period / perSecond);
}

function requireOrder({ abscissa, values }: Ordinate, lineIndices: readonly number[]): void {
  const periods = abscissa.values;
  const falling = periods[0] > periods[values.length - 1];
  values.forEach((value, i) => {
    const line = lineIndices[i] + 1;
    if (i >= periods.length) throw new InputError({ code: 'records.timeMissing', line });
    if (periods[i] < 0 || value < 0) throw new InputError({ code: 'records.spectrumNegative', line });
    if (falling ? periods[i] > periods[i - 1] : periods[i] < periods[i - 1])
      throw new InputError({ code: 'records.spectrumOutOfOrder', line, period: periods[i], after: periods[i - 1] });
  });
}

function unitOf({ heading }: Ordinate, titles: readonly string[], settings: SpectrumSettings): AccelerationUnit {
  const stated = unitOfHeading(heading) ?? (foreignUnitOf(heading) ? undefined : unitInTitles(titles, NaN));
  const titled = stated || ACCELERATION.test(heading) ? undefined : quantityInTitles(titles);
  if (titled) throw new InputError({ code: 'records.spectrumOfOther', quantity: titled });
  if (stated && settings.unit && stated !== settings.unit)
    throw new InputError({ code: 'records.otherUnit', stated, given: settings.unit });
  const unit = stated ?? settings.unit ?? settings.defaultUnit;
  if (!unit) throw new MissingSettings(['unit']);
  return unit;
}

export function readSpectrum(source: Uint8Array | string, settings: SpectrumSettings = {}): SpectrumFile {
  const lines = linesOf(source);
  refuseUnreadText(new Header(lines));
  const { table } = withoutCountLine(readTable(lines));
  if (table.rows.length > LIMITS.spectrumPoints)
    throw new InputError({ code: 'records.spectrumTooLong', limit: LIMITS.spectrumPoints });
  const all = columnsOf(table);
  const titles = titlesAbove(table, all);
  const columns = all.filter((_, j) => !numbersRows(all, j));
  const ordinates = ordinatesOf(columns, titles);
  if (ordinates.length === 0) throw new InputError({ code: 'records.spectrumOneColumn' });
  const channel = settings.channel ?? channelFor(ordinates, settings.direction ?? 'x');
  const ordinate = pickChannel(ordinates, channel);
  const { heading, quantity } = ordinate;
  if (quantity) throw new InputError({ code: 'records.spectrumOfOther', heading, quantity });
  if (settings.isDirectionAsked === false && !settings.channel && ordinate.orientation?.axis === 'vertical')
    throw new InputError({ code: 'records.noChannelFor', direction: 'x', names: [ordinate.name], isAllVertical: true });
  requireOrder(ordinate, table.lineIndices);
  const unit = unitOf(ordinate, titles, settings);

  // A frequency of 0 has no period.
  const everyPeriod = periodsOf(ordinate, titles);
  const periods = everyPeriod.filter(Number.isFinite);
  const accelerations = ordinate.values
    .filter((_, i) => Number.isFinite(everyPeriod[i]))
    .map((value) => value * ACCELERATION_UNITS[unit]);
  if (periods.length === 0) throw new InputError({ code: 'records.spectrumOneColumn' });
  if (!accelerations.every(Number.isFinite)) throw new InputError({ code: 'records.overflow' });
  if (periods[0] > periods.at(-1)!) for (const column of [periods, accelerations]) column.reverse();

  const warnings = [...table.warnings];
  const foreignUnit = foreignUnitOf(heading);
  const firstPeriod = periods.find((period) => period > 0) ?? 0;
  if (columns[0] !== all[0] && !columns[0].heading) warnings.push({ code: 'records.lineNumbers', side: 'first' });
  if (isFrequency(ordinate.abscissa))
    warnings.push({ code: 'records.spectrumOfFrequencies', heading: ordinate.abscissa.heading });
  if (foreignUnit) warnings.push({ code: 'records.foreignUnit', stated: foreignUnit, given: unit });
  if (firstPeriod >= LATEST_FIRST_PERIOD && periods.length > 2)
    warnings.push({ code: 'records.longPeriods', period: firstPeriod });
  const channels = ordinates.map(({ name }) => name);
  return {
    periods,
    accelerations,
    unit,
    channel,
    channels,
    orientations: ordinates.map(({ orientation }) => orientation),
    warnings,
  };
}
