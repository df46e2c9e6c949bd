// The Japan Meteorological Agency's CSV: six lines of header, the components' names, then a row for each sample.
import { columnsOf, readTable, requireEvenRows } from '../columns';
import type { Header } from '../header';
import { accelerationUnit, type RecordFile } from '../record-file';

const RATE = /^SAMPLING (?:RATE|FREQ) ?=/i;
const KEYS = [RATE, /^UNIT ?=/i, /^INITIAL TIME/i];

export const isJma = (header: Header): boolean => header.has(RATE) && header.has(/^(?:SITE CODE|INITIAL TIME)/i);

export function readJma(lines: readonly string[], header: Header): RecordFile {
  const dt = 1 / header.positive(RATE, 'SAMPLING RATE');
  const unit = accelerationUnit(header.text(/^UNIT ?=/i) ?? '');
  const table = readTable(lines, Math.max(...KEYS.map((key) => header.index(key))) + 1);
  requireEvenRows(table);
  const columns = columnsOf(table);
  const site = header.text(/^SITE CODE/i)?.split(/ ?[,;]/)[0];
  return {
    format: 'JMA CSV',
    title: [site, header.text(/^INITIAL TIME/i)].filter(Boolean).join(', '),
    channels: columns.map(({ name, values }) => ({ name, values, unit, dt })),
    layout: 'columns',
  };
}
