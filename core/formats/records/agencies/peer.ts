// PEER's AT2: a few lines of text, a line with NPTS and DT, then the values along the rows.
import { largestMagnitude } from '../../../linalg/vectors';
import { InputError } from '../../../model/problems';
import { NUMBER, numberOf, type Header } from '../header';
import { isComment, lacksValue, readRows } from '../number-lines';
import { directionsInTitles, orientationOf } from '../orientation';
import { counted, notAcceleration, type RecordFile } from '../record-file';
import { unitInTitles } from '../titles';
import { otherQuantity, unitNamed } from '../units';

/** "NPTS= 7500, DT= .0200 SEC", in either order and on one line or two. */
const COUNT = /NPTS[ =:]+(\d+)/i;
const STEP = new RegExp(String.raw`(?<![a-z])DT[ =:]+(-?${NUMBER}) ?(ms|milli)?`, 'i');
/** The first NGA release's "4096 0.0100 NPTS, DT". */
const NAMES_LAST = new RegExp(String.raw`(?<![\d.])(\d+)(?:[ ;]+|, *)(-?${NUMBER})[ ,;]+NPTS[ ,;]+DT`, 'i');
const QUANTITY = /TIME[ -](?:HISTORY|SERIES)|IN UNITS OF/i;
const UNIT = /UNITS?(?: OF| ARE| IS| ?[:=])? ?\(?([^ ),;]+?)(?=\.[a-z]{4}|[ ),;]|$)/gi;

/** The count, the step in seconds, and the last line that states them. */
function sampling(header: Header): { at: number; count: number; dt: number } | undefined {
  const last = header.index(NAMES_LAST);
  if (last >= 0) {
    const [count, dt] = NAMES_LAST.exec(header.lines[last])!.slice(1).map(numberOf);
    return { at: last, count, dt };
  }
  const countAt = header.index(COUNT);
  const stepAt = [countAt, countAt + 1, countAt - 1].find((at) => STEP.test(header.lines[at] ?? ''));
  // On two lines they may as well be the titles of a table.
  if (countAt < 0 || stepAt === undefined || (stepAt !== countAt && !header.has(QUANTITY))) return undefined;
  const [, step, milliseconds] = STEP.exec(header.lines[stepAt])!;
  const count = Number(COUNT.exec(header.lines[countAt])![1]);
  return { at: Math.max(countAt, stepAt), count, dt: numberOf(step) / (milliseconds ? 1000 : 1) };
}

export const isPeer = (header: Header): boolean => sampling(header) !== undefined;

/** The last field of the title: "Kobe, 1/16/1995, KJMA, UP" or "..., NISHI-AKASHI, 090 (CUE)". */
function componentOf(title: string): string | undefined {
  const fields = title.replace(/\([^)]*\)/g, '').split(/[,;]/);
  const last = fields.at(-1)!.trim();
  if (fields.length > 2 && !/ .* /.test(last) && orientationOf(last))
    return /^\d+$/.test(last) ? `${Number(last)} Deg` : last;
  return directionsInTitles([title], 1)?.[0];
}

/** Undefined where NPTS and DT are the title of a table, with headings or with a row for each point. */
export function readPeer(lines: readonly string[], header: Header): RecordFile | undefined {
  const { at, count, dt } = sampling(header)!;
  const above = header.lines.slice(0, at + 1).filter(Boolean);
  const quantityLine = above.map((line) => QUANTITY.test(line)).lastIndexOf(true);
  const quantity = otherQuantity(above[quantityLine] ?? '');
  if (quantity) throw notAcceleration(quantity);

  if (!(dt > 0)) throw new InputError({ code: 'records.badStep', line: at + 1, field: 'DT' });
  const unit = [...above.join(' ').matchAll(UNIT)]
    .map((match) => unitNamed(match[1]))
    .filter(Boolean)
    .at(-1);
  const title = quantityLine > 0 ? above[quantityLine - 1] : above.length > 1 ? above[0] : '';
  const next = header.lines.slice(at + 1).find((line) => line && !isComment(line)) ?? '';
  if (/^[a-z]/i.test(next) && !lacksValue(next)) return undefined;
  const { rows } = readRows(lines, at + 1);
  if (rows.length === count && rows[0].length > 1) return undefined;
  const values = counted(rows, count, 'NPTS');
  return {
    format: 'PEER AT2',
    title,
    channels: [
      {
        name: componentOf(title) ?? 'Acceleration',
        values,
        unit: unit ?? unitInTitles(above, largestMagnitude(values)),
        dt,
      },
    ],
  };
}
