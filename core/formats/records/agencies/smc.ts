// The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments that begin with a bar, then the values in cm/s².
import { InputError } from '../../../model/problems';
import type { Orientation } from '../../../results/response';
import { afterLines, type Header } from '../header';
import { readRows, type NumberLines } from '../number-lines';
import { atAzimuth, HORIZONTAL, orientationOf, VERTICAL } from '../orientation';
import { counted, notAcceleration, uncorrected, type Channel, type RecordFile } from '../record-file';
import { samplingOf } from '../time-column';
import { otherQuantity } from '../units';

const KIND = /^\d (UNKNOWN|(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPLITUDE)/i;
/** The first of the integers is the value that stands for "unknown". */
const FIRST_INTEGERS = /^-\d{3,}(?: -?\d+){7}$/;
const INTEGER_LINES = 6;
const REAL_LINES = 10;
/** Places in the headers, counted from 0. */
const INTEGER = { fromUp: 12, azimuth: 13, count: 16, problem: 17 };
const REAL = { unknown: 0, rate: 1, largest: 29, smallest: 31 };

export const isSmc = (header: Header): boolean =>
  header.has(FIRST_INTEGERS) && (header.has(KIND) || header.has(/^0?[.,]170*E\+39 |^1[.,]70*E\+38 /i));

function orientationIn(integers: Float64Array): Orientation | undefined {
  const fromUp = integers[INTEGER.fromUp];
  const azimuth = integers[INTEGER.azimuth];
  if (fromUp === 0 || fromUp === 180) return VERTICAL;
  if (fromUp !== 90) return undefined;
  return azimuth >= 0 && azimuth <= 360 ? atAzimuth(azimuth) : HORIZONTAL;
}

/** Without a sampling rate, each value follows its time. */
function timedValues({ rows, lineIndices }: NumberLines, count: number): Pick<Channel, 'values' | 'dt' | 'uneven'> {
  const numbers = counted(rows, rows.flat().length >= 2 * count ? 2 * count : count + (count % 2), 'its 17th integer');
  const times = numbers.filter((_, at) => at % 2 === 0);
  const lineOf = (sample: number): number => lineIndices[Math.floor((2 * sample) / rows[0].length)] + 1;
  return { values: numbers.filter((_, at) => at % 2 === 1), ...samplingOf(times, lineOf, 1) };
}

export function readSmc(lines: readonly string[], header: Header): RecordFile {
  const kind = KIND.exec(header.lines[header.index(KIND)] ?? '')?.[1] ?? '';
  if (/^UNCOR/i.test(kind)) throw uncorrected('USGS SMC Volume 1', '_a.smc');
  if (/^RESP|^FOUR/i.test(kind)) throw new InputError({ code: 'records.spectraVolume', format: 'USGS SMC' });
  const quantity = otherQuantity(kind);
  if (quantity) throw notAcceleration(quantity);

  const integersAt = header.index(FIRST_INTEGERS);
  const realsAt = afterLines(lines, integersAt, INTEGER_LINES);
  const commentsAt = afterLines(lines, realsAt, REAL_LINES);
  const integers = counted(readRows(lines, integersAt, realsAt).rows, 48, 'the format, for its integers,');
  const reals = counted(readRows(lines, realsAt, commentsAt).rows, 50, 'the format, for its reals,');
  const known = (at: number): number => (reals[at] === reals[REAL.unknown] ? NaN : reals[at]);
  const numbers = readRows(
    lines.map((line) => (/^[\s"]*\|/.test(line) ? '' : line)),
    commentsAt,
  );
  const count = integers[INTEGER.count];
  const rate = known(REAL.rate);
  const sampled =
    rate > 0 ? { values: counted(numbers.rows, count, 'its 17th integer'), dt: 1 / rate } : timedValues(numbers, count);

  const [station = '', component = ''] = header.text(/^station ?=/i)?.split(/ ?component ?= ?/i) ?? [];
  const orientation = orientationOf(component.toUpperCase()) ?? orientationIn(integers);
  const event = header.lines.slice(0, integersAt).find((line) => /^\d{4} \d\d? \d\d? /.test(line));
  const channel: Channel = {
    name: component || 'Acceleration',
    orientation,
    unit: /^CORR/i.test(kind) ? 'gal' : undefined,
    peak: Math.max(Math.abs(known(REAL.largest)), Math.abs(known(REAL.smallest))),
    ...sampled,
  };
  return {
    format: 'USGS SMC',
    title: [event, station].filter(Boolean).join(', '),
    channels: [channel],
    warnings: integers[INTEGER.problem] === 1 ? [{ code: 'records.flagged' }] : [],
  };
}
