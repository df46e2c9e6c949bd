// PEER's AT2: a few lines of text, a line with NPTS and DT, then the values along the rows.
import { InputError } from '../../model/problems';
import { NUMBER, numberOf, type Header } from './header';
import { readRows } from './number-lines';
import { counted, notAcceleration, type RecordFile } from './record-file';
import { otherQuantity, unitNamed } from './units';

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

export function readPeer(lines: readonly string[], header: Header): RecordFile {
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
  const values = counted(readRows(lines, at + 1).rows, count, 'NPTS');
  return { format: 'PEER AT2', title, channels: [{ name: 'Acceleration', values, unit, dt }] };
}
