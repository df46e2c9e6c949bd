// The ASCII format (DYNA) of the Engineering Strong Motion database and ITACA: "KEY: value" lines, then a value a line.
import { InputError } from '../../../model/problems';
import type { Header } from '../header';
import { readRows } from '../number-lines';
import { counted, notAcceleration, type RecordFile } from '../record-file';
import { otherQuantity, unitNamed } from '../units';

const STEP = /^SAMPLING_INTERVAL_S/i;
const COUNT = /^NDATA/i;

export const isEsm = (header: Header): boolean => header.has(STEP) && header.has(COUNT);

export function readEsm(lines: readonly string[], header: Header): RecordFile {
  const type = header.text(/^DATA_TYPE/i) ?? '';
  if (/spectr/i.test(type)) throw new InputError({ code: 'records.responseSpectrum' });
  const unitText = header.text(/^UNITS/i) ?? '';
  const quantity = otherQuantity(type) ?? otherQuantity(`(${unitText})`);
  if (quantity) throw notAcceleration(quantity);

  const dt = header.positive(STEP, 'SAMPLING_INTERVAL_S');
  const last = header.lines.map((line) => /^[A-Z][\w/^]{3,} ?:/i.test(line)).lastIndexOf(true);
  const values = counted(readRows(lines, last + 1).rows, header.positive(COUNT, 'NDATA'), 'NDATA');
  const title = [/^EVENT_NAME/i, /^EVENT_DATE_YYYYMMDD/i, /^STATION_CODE/i].map((key) => header.text(key));
  return {
    format: 'ESM',
    title: title.filter(Boolean).join(', '),
    channels: [{ name: header.text(/^STREAM/i) || 'Acceleration', values, unit: unitNamed(unitText), dt }],
  };
}
