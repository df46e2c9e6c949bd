// The text format of Türkiye's national network (AFAD): lines of "KEY : value", then a column for each component.
// Its newer files are in the ESM format.
import { columnsOf, readTable, requireEvenRows } from '../columns';
import { NUMBER, numberOf, type Header } from '../header';
import { orientationOf } from '../orientation';
import { accelerationUnit, countWarnings, type RecordFile } from '../record-file';

const BANNER = /STRONG GROUND MOTION RECORDS OF T/i;
const STEP = /^SAMPL(?:ING|E) INTERVAL ?(?:\(s(?:ec)?\.?\))?/i;
const COUNT = /^(?:NUMBER|NO\.?) OF DATA/i;
const PEAKS = /^(?:RAW )?(?:PGA|MAX\.?) VALUES ?\(([^)]*)\)/i;
const PEAK = new RegExp(String.raw`\(([^)]+)\) ?:? ?[+-]?(${NUMBER})`, 'gi');

export const isAfad = (header: Header): boolean =>
  header.has(STEP) && (header.has(BANNER) || (header.has(COUNT) && header.has(PEAKS)));

export function readAfad(lines: readonly string[], header: Header): RecordFile {
  const dt = header.positive(STEP, 'SAMPLING INTERVAL');
  const unit = accelerationUnit(PEAKS.exec(header.lines[header.index(PEAKS)] ?? '')?.[1] ?? '');
  const peaks = [...(header.text(PEAKS) ?? '').matchAll(PEAK)].map(([, name, peak]) => ({
    name,
    peak: numberOf(peak),
  }));
  const table = readTable(lines, Math.max(...[STEP, COUNT, PEAKS].map((key) => header.index(key))) + 1);
  requireEvenRows(table);
  const columns = columnsOf(table);
  const isHeaded = columns.every(({ heading }) => orientationOf(heading.toUpperCase()));
  const channels = columns.map(({ heading, values }, j) => {
    const name = isHeaded ? heading : (peaks[j]?.name ?? `Column ${j + 1}`);
    return { name, values, unit, dt, peak: peaks.find((stated) => stated.name === name)?.peak };
  });
  const warnings = header.has(COUNT)
    ? countWarnings(table.rows.length, header.positive(COUNT, 'NUMBER OF DATA'), 'NUMBER OF DATA', 1)
    : [];
  const title = [/^PLACE/i, /^EARTHQUAKE DATE/i].map((key) => header.text(key));
  return {
    format: 'AFAD',
    title: title.filter(Boolean).join(', '),
    channels,
    warnings: [...table.warnings, ...warnings],
    layout: 'columns',
  };
}
