// New Zealand's GeoNet V2A: for each channel, 16 lines of text and 10 of numbers, then acceleration, velocity and displacement.
import { InputError } from '../../../model/problems';
import { afterLines, blocksOf, Header, NUMBER, numberIn, numberOf } from '../header';
import { notationOf, numbersOnLine, readRows, spaced } from '../number-lines';
import { accelerationUnit, counted, uncorrected, type Channel, type RecordFile } from '../record-file';

const OPENING = /^(?:Un)?corrected accelerogram/i;
const COMPONENT = /^Component\b/i;
const COUNT = /^Number of points/i;
const TEN_INTEGERS = /^-?\d+(?: -?\d+){9}$/;
const INTERVAL = new RegExp(String.raw`at (${NUMBER}) ?s(?:ec)?\.? intervals`, 'i');
const PEAK = new RegExp(String.raw`^Acceleration:? peak -?(${NUMBER}) ?(\S+)`, 'i');
const HEADER_LINES = 10;
/** Lines of the header of numbers, and places on them, counted from 0. */
const COUNTS = { line: 3, from: 3, to: 6 };
const STEP = { line: 6, at: 5 };
const FIELD_WIDTH = 8;

export const isGeonet = (header: Header): boolean => header.has(OPENING) && header.has(COMPONENT) && header.has(COUNT);

function readChannel(lines: string[], from: number, to: number): Channel {
  const block = new Header(lines.slice(from, to));
  if (/^Un/i.test(block.lines[0])) throw uncorrected('GeoNet Volume 1', 'V2A');
  if (!block.has(TEN_INTEGERS))
    throw new InputError({ code: 'records.partMissing', format: 'GeoNet', line: from + 1, part: 'header of integers' });
  const numbersAt = from + block.index(TEN_INTEGERS);
  const valuesAt = afterLines(lines, numbersAt, HEADER_LINES);
  for (let index = numbersAt; index < to; index++) lines[index] = spaced(lines[index], FIELD_WIDTH);
  const notation = notationOf(lines.slice(valuesAt, to));
  const headerLine = (line: number): number[] =>
    numbersOnLine(lines[afterLines(lines, numbersAt, line + 1) - 1], notation) ?? [];

  const [stated, velocities = 0, displacements = 0] = headerLine(COUNTS.line).slice(COUNTS.from, COUNTS.to);
  const count = stated > 0 ? stated : block.positive(COUNT, 'Number of points');
  const { rows } = readRows(lines, valuesAt, to, notation);
  const linesFor = (values: number): number => Math.ceil(values / 10);
  const all = count + velocities + displacements;
  const found = rows.flat().length;
  const isWhole = found === all || rows.length === linesFor(count) + linesFor(velocities) + linesFor(displacements);
  if (!isWhole)
    throw new InputError({
      code: 'records.wrongCount',
      source: afterLines(lines, numbersAt, COUNTS.line + 1),
      count: all,
      found,
    });

  // The text gives the step to three decimals, and the numbers to four.
  const inText = numberIn(block.lines[block.index(INTERVAL)], INTERVAL);
  const inNumbers = headerLine(STEP.line)[STEP.at];
  const dt = inNumbers > 0 && !(Math.abs(inNumbers - inText) > 6e-4) ? inNumbers : inText;
  const [, peak = '', unit = 'mm/s/s'] = PEAK.exec(block.lines[block.index(PEAK)] ?? '') ?? [];
  return {
    name: block.text(COMPONENT)?.split(' ')[0] || 'Acceleration',
    values:
      found === all
        ? Float64Array.from(rows.flat().slice(0, count))
        : counted(rows.slice(0, linesFor(count)), count, 'Number of points'),
    unit: accelerationUnit(unit),
    dt: dt > 0 ? dt : undefined,
    peak: numberOf(peak),
  };
}

export function readGeonet(fileLines: readonly string[], header: Header): RecordFile {
  const lines = [...fileLines];
  const channels = blocksOf(lines, OPENING).map(({ from, to }) => readChannel(lines, from, to));
  const text = header.lines.slice(header.index(OPENING)).filter(Boolean);
  const title = [header.text(OPENING)?.split(' ')[0], text[2]].filter(Boolean).join(', ');
  return { format: 'GeoNet V2A', title, channels };
}
