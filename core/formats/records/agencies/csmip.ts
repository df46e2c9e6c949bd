// CSMIP Volume 2: for each channel a header, then blocks of acceleration, velocity and displacement in fixed fields.
import { InputError } from '../../../model/problems';
import { NUMBER, numberOf, tidy, type Header } from '../header';
import { fieldWidth, readRows, spaced } from '../number-lines';
import { counted, uncorrected, type Channel, type RecordFile } from '../record-file';
import { unitNamed } from '../units';

/** Ends in "in cm/sec2. (8f10.6)", or in older files "(UNITS: CM/SEC/SEC)". */
const BLOCK = new RegExp(String.raw`(?<!\d)(\d+) points of accel data equally spaced at (${NUMBER}) ?sec(.*)`, 'i');
const BOUNDARY = /points\s+of\s+(?:accel|veloc|displ)\s+data|^[\s"]*\/&/i;
const CHANNEL = /^Chan ?\d+ ?: ?(.+)/i;
/** As the first line has it. */
const CHANNEL_IN_LINE = /\bChan ?\d+ ?: ?(.+?)(?: from)?$/i;

export const isCsmip = (header: Header): boolean => header.has(BLOCK) || header.has(/^(?:Un)?corrected accelerogram/i);

function readChannel(lines: string[], previous: number, at: number, next: number): Channel {
  const [, count, step, rest] = BLOCK.exec(tidy(lines[at]))!;
  const dt = numberOf(step);
  if (!(dt > 0)) throw new InputError({ code: 'records.badStep', line: at + 1 });
  const width = fieldWidth(rest) ?? 10;
  for (let index = at + 1; index < next; index++) lines[index] = spaced(lines[index], width);
  const above = lines.slice(Math.max(previous, at - 200), at).map(tidy);
  const named = (pattern: RegExp): string | undefined =>
    above
      .map((line) => pattern.exec(line)?.[1])
      .filter(Boolean)
      .at(-1);
  return {
    name: named(CHANNEL) ?? named(CHANNEL_IN_LINE) ?? 'Acceleration',
    values: counted(readRows(lines, at + 1, next).rows, Number(count), at + 1),
    unit: unitNamed(/(?:\bin|units ?:) ?([^ (),;]+)/i.exec(rest)?.[1] ?? ''),
    dt,
  };
}

export function readCsmip(fileLines: readonly string[], header: Header): RecordFile {
  const lines = [...fileLines];
  const boundaries = lines.flatMap((line, index) => (BOUNDARY.test(line.slice(0, 200)) ? [index] : []));
  const channels = boundaries.flatMap((at, k) =>
    BLOCK.test(tidy(lines[at]))
      ? [readChannel(lines, boundaries[k - 1] ?? 0, at, boundaries[k + 1] ?? lines.length)]
      : [],
  );
  if (channels.length === 0 && !header.has(/^Corrected accelerogram/i)) throw uncorrected('CSMIP Volume 1', 'V2');
  if (channels.length === 0) throw new InputError({ code: 'records.notVolume2' });
  const text = fileLines.slice(0, header.lines.length).filter((line) => tidy(line));
  const station = text.findIndex((line) => /^Station No/i.test(tidy(line)));
  const title = station < 4 ? [] : [text[station - 3], text[station + 1] ?? ''];
  return { format: 'CSMIP V2', title: title.map((line) => tidy(line.slice(0, 40))).join(', '), channels };
}
