// COSMOS 1.20: for each channel, lines of text, integer and real headers, comments, and the values under a line that describes them.
import { InputError } from '../../../model/problems';
import type { OtherQuantity } from '../../../presentation/messages/records';
import { blocksOf, Header, NUMBER, numberIn, tidy } from '../header';
import { fieldWidth, readRows, spaced } from '../number-lines';
import { orientationOf } from '../orientation';
import { accelerationUnit, counted, notAcceleration, uncorrected, type Channel, type RecordFile } from '../record-file';
import { otherQuantity, type AccelerationUnit } from '../units';

const OPENING = /\(Format v ?\d+[.,]\d+ with/i;
const INTEGERS = /^\d+ Integer.header values/i;
const REALS = /^\d+ Real.header values/i;
const COMMENTS = /^\d+ Comment line/i;
const VALUES = /^(\d+) [a-z. ]+?(?:pts|points)\b.*units ?=/i;
const SEED_CODE = /(?:<SCNL>\w+\.|RcrdId:.*\.|End-of-data for Chan ?)([A-Z]{2}[ZNE123])\b/i;

/** Places in the headers, counted from 0. */
const INTEGER = { stage: 0, unit: 2, azimuth: 53 };
const REAL = { rawStep: 33, stepInMs: 61, peak: 63 };
const UNKNOWN = -999;
const UNITS: Record<number, AccelerationUnit> = { 2: 'g', 4: 'gal', 7: 'in/s2', 10: 'gal', 11: 'mg' };
const AZIMUTHS: Record<number, string> = {
  400: 'Up',
  401: 'Down',
  402: 'Vertical',
  500: 'Radial',
  501: 'Transverse',
  600: 'Longitudinal',
  700: 'H1',
  701: 'H2',
};

export const isCosmos = (header: Header): boolean => header.has(OPENING) && header.has(INTEGERS);

/** Networks fill in different ones of the text, the azimuth and the SEED code, so any that says "vertical" counts. */
function nameOf(block: Header, azimuth: number): string {
  const text = block.lines
    .map((line) => /^Sta Cha\w*[^:]*: ?([^(]*?) ?(?:\(|Location|$)/i.exec(line)?.[1])
    .find(Boolean);
  const code = block.lines.map((line) => SEED_CODE.exec(line)?.[1]).find(Boolean);
  const coded = azimuth >= 1 && azimuth <= 360 ? `${azimuth} Deg` : AZIMUTHS[azimuth];
  const names = [text, coded, code].filter((name) => name !== undefined);
  const vertical = names.find((name) => orientationOf(name)?.axis === 'vertical');
  return vertical ?? names.find((name) => orientationOf(name)) ?? code ?? text ?? 'Acceleration';
}

/** The step of the values. The recorder's own stands in only where it gives their duration. */
function stepOf(reals: readonly number[], count: number, seconds: number): number | undefined {
  const own = reals[REAL.stepInMs] / 1000;
  const lasts = (dt: number): boolean => Math.abs(count * dt - seconds) <= 1 + 0.02 * seconds;
  return [own, reals[REAL.rawStep]].find((dt) => dt > 0 && lasts(dt)) ?? (own > 0 ? own : undefined);
}

/** Or what the block holds instead of accelerations. */
function readChannel(lines: string[], from: number, to: number): Channel | OtherQuantity {
  const block = new Header(lines.slice(from, to));
  const [opening] = block.lines;
  if (/^Response spec/i.test(opening))
    throw new InputError({ code: 'records.spectraVolume', format: 'COSMOS Volume 3' });
  const lineOf = (key: RegExp, part: string): number => {
    if (!block.has(key)) throw new InputError({ code: 'records.partMissing', format: 'COSMOS', line: from + 1, part });
    return from + block.index(key);
  };
  const integersAt = lineOf(INTEGERS, 'Integer-header');
  const realsAt = lineOf(REALS, 'Real-header');
  const headerValues = (at: number, end: number): Float64Array =>
    counted(readRows(lines, at + 1, end).rows, parseInt(tidy(lines[at])), at + 1);
  const integers = headerValues(integersAt, realsAt);
  if (/^Raw/i.test(opening) || integers[INTEGER.stage] === 0) throw uncorrected('COSMOS Volume 0', 'V2c');
  if (/^Uncor/i.test(opening) || integers[INTEGER.stage] === 1) throw uncorrected('COSMOS Volume 1', 'V2c');
  const reals = [...headerValues(realsAt, lineOf(COMMENTS, 'Comment line(s)'))];

  const at = lineOf(VALUES, 'acceleration pts');
  const described = tidy(lines[at]);
  const quantity = otherQuantity(described.split(/pts|points/i)[0]) ?? otherQuantity(opening.split('(')[0]);
  if (quantity) return quantity;
  const width = fieldWidth(described);
  const end = lines.findIndex((line, index) => index > at && index < to && /^\W*End.of.data/i.test(line));
  const last = end < 0 ? to : end;
  if (width) for (let index = at + 1; index < last; index++) lines[index] = spaced(lines[index], width);
  const values = counted(readRows(lines, at + 1, last).rows, parseInt(described), at + 1);
  return {
    name: nameOf(new Header([...block.lines.slice(0, at - from), lines[end] ?? '']), integers[INTEGER.azimuth]),
    values,
    unit: accelerationUnit(/units ?= ?([^(,;]*)/i.exec(described)![1]) ?? UNITS[integers[INTEGER.unit]],
    dt: stepOf(reals, values.length, numberIn(described, new RegExp(`approx\\.? (${NUMBER})`, 'i'))),
    peak: reals[REAL.peak] === UNKNOWN ? undefined : reals[REAL.peak],
  };
}

export function readCosmos(fileLines: readonly string[], header: Header): RecordFile {
  const lines = [...fileLines];
  const blocks = blocksOf(lines, OPENING).map(({ from, to }) => readChannel(lines, from, to));
  const channels = blocks.filter((block) => typeof block !== 'string');
  if (channels.length === 0) throw notAcceleration(blocks[0] as OtherQuantity);
  const event = header.lines.slice(header.index(OPENING) + 1).find(Boolean);
  const station = header.text(/^Statn No.*?Code ?:/i);
  return { format: 'COSMOS', title: [event, station].filter(Boolean).join(', '), channels };
}
