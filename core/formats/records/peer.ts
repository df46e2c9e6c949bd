// PEER's AT2: a few lines of text, a line with NPTS and DT, then the values along the rows.
import { InputError } from '../../model/problems';
import { NUMBER, numberOf, type Header } from './header';
import { readRows } from './number-lines';
import { counted, notAcceleration, type RecordFile } from './record-file';
import { otherQuantity, unitNamed } from './units';

/** "NPTS= 7500, DT= .0200 SEC", and the first NGA release's "4096 0.0100 NPTS, DT". */
const NAMES_FIRST = new RegExp(String.raw`NPTS[ =:]+(\d+).*?DT[ =:]+(-?${NUMBER})`, 'i');
const NAMES_LAST = new RegExp(String.raw`(?<![\d.])(\d+)(?:[ ;]+|, *)(-?${NUMBER})[ ,;]+NPTS[ ,;]+DT`, 'i');
const QUANTITY = /TIME[ -](?:HISTORY|SERIES)|IN UNITS OF/i;
const UNIT = /UNITS?(?: OF| ARE| IS| ?[:=])? ?\(?([^ ),;]+)/gi;

const countLine = (header: Header): number => Math.max(header.index(NAMES_FIRST), header.index(NAMES_LAST));

export const isPeer = (header: Header): boolean => countLine(header) >= 0;

export function readPeer(lines: readonly string[], header: Header): RecordFile {
  const at = countLine(header);
  const above = header.lines.slice(0, at + 1).filter(Boolean);
  const quantityLine = above.map((line) => QUANTITY.test(line)).lastIndexOf(true);
  const quantity = otherQuantity(above[quantityLine] ?? '');
  if (quantity) throw notAcceleration(quantity);

  const [count, dt] = (NAMES_FIRST.exec(header.lines[at]) ?? NAMES_LAST.exec(header.lines[at])!).slice(1).map(numberOf);
  if (!(dt > 0)) throw new InputError(`Line ${at + 1}: the time step DT must be above 0.`);
  const unit = [...above.join(' ').matchAll(UNIT)]
    .map((match) => unitNamed(match[1]))
    .filter(Boolean)
    .at(-1);
  const title = quantityLine > 0 ? above[quantityLine - 1] : above.length > 1 ? above[0] : '';
  const values = counted(readRows(lines, at + 1).rows, count, 'NPTS');
  return { format: 'PEER AT2', title, channels: [{ name: 'Acceleration', values, unit, dt }] };
}
