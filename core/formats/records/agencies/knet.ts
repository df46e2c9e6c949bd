// NIED's K-NET and KiK-net ASCII: 17 lines of header, then counts of the digitiser, with its offset still in them.
import { InputError } from '../../../model/problems';
import { NUMBER, numberOf, type Header } from '../header';
import { readRows } from '../number-lines';
import { counted, type RecordFile } from '../record-file';
import { unitNamed } from '../units';

const RATE = /^Sampling Freq ?\(Hz\)/i;
const SCALE = /^Scale Factor/i;
const FRACTION = new RegExp(String.raw`(${NUMBER}) ?\(([^)]*)\) ?/ ?(${NUMBER})`, 'i');
/** KiK-net numbers its six sensors. */
const SENSORS = ['borehole', 'surface'].flatMap((place) => ['N-S', 'E-W', 'U-D'].map((axis) => `${axis}, ${place}`));

export const isKnet = (header: Header): boolean => header.has(SCALE) && (header.has(RATE) || header.has(/^Memo/i));

export function readKnet(lines: readonly string[], header: Header): RecordFile {
  const rate = header.positive(RATE, 'Sampling Freq(Hz)');
  const duration = header.positive(/^Duration Time ?\(s\)/i, 'Duration Time(s)');
  const [, fullScale = '', unit = '', fullCount = ''] = FRACTION.exec(header.text(SCALE)!.replace(/^,/, '')) ?? [];
  const perCount = numberOf(fullScale) / numberOf(fullCount);
  if (!(perCount > 0 && Number.isFinite(perCount)))
    throw new InputError({ code: 'records.badScaleFactor', line: header.index(SCALE) + 1 });

  const last = Math.max(...[SCALE, /^Max\. Acc/i, /^Last Correction/i, /^Memo/i].map((key) => header.index(key)));
  const spaced = lines.map((line, index) => (index > last ? line.replace(/(?<=\d)-/g, ' -') : line));
  const counts = counted(readRows(spaced, last + 1).rows, Math.round(rate * duration), 'Duration Time × Sampling Freq');
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  const values = counts.map((count) => (count - mean) * perCount);

  const stated = numberOf(header.text(/^Max\. Acc\.? ?\(gal\),?/i) ?? '');
  const direction = header.text(/^Dir\b\.?,?/i) || 'Acceleration';
  const sensor = SENSORS[Number(direction) - 1];
  return {
    format: sensor ? 'KiK-net' : 'K-NET',
    title: [header.text(/^Station Code/i), header.text(/^Origin Time,?/i)].filter(Boolean).join(', '),
    channels: [{ name: sensor ?? direction, values, unit: unitNamed(unit), dt: 1 / rate, peak: stated }],
  };
}
