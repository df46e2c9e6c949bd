// Whether the numbers of a plain table run down its columns or along its rows.
import type { Message } from '../../presentation/message';
import { headingsOf, type NumberTable } from './columns';
import { orientationOf } from './orientation';
import type { Layout } from './settings';
import { MOST_COLUMNS } from './text-columns';
import { evenStep, looksLikeTime } from './time-column';

/** Fewer values to a line are more likely components than one series. */
const FEWEST_ALONG = 4;
/** In a narrow table with fewer rows, a column that counts up could be a motion. */
const FEWEST_NUMBERED = 10;

/** With one sample a row, where the file has a long row for each component, or several "time value" pairs a line. */
export function upright(table: NumberTable): NumberTable {
  const { rows, lineIndices } = table;
  const width = rows[0].length;
  if (width > MOST_COLUMNS && rows.length <= 10 && rows.every((row) => row.length === width)) {
    const samples = rows[0].map((_, j) => rows.map((row) => row[j]));
    return { ...table, rows: samples, lineIndices: samples.map(() => lineIndices[0]) };
  }
  if (width < 4 || rows.some((row) => row.length % 2 === 1)) return table;
  const pairs = rows.flatMap((row) => row.flatMap((time, j) => (j % 2 ? [] : [[time, row[j + 1]]])));
  if (rows.length < 3 || !pairs.every(([time], i) => i === 0 || time > pairs[i - 1][0])) return table;
  return { ...table, rows: pairs, lineIndices: rows.flatMap((row, i) => Array(row.length / 2).fill(lineIndices[i])) };
}

/** A record changes less from one sample to the next than to any other, which shows the way it runs. */
function smootherLayout(rows: NumberTable['rows']): Layout | undefined {
  const width = rows[0].length;
  let down = 0;
  let along = 0;
  let wrapping = 0;
  for (let i = 1; i < rows.length; i++) {
    wrapping += (rows[i][0] - rows[i - 1][width - 1]) ** 2;
    rows[i].forEach((value, j) => {
      down += (value - rows[i - 1][j]) ** 2 / width;
      if (j > 0) along += (value - rows[i][j - 1]) ** 2 / (width - 1);
    });
  }
  const across = Math.max(along, wrapping);
  const margin = 1.5 + 10 / rows.length;
  return down > margin * across ? 'rows' : across > margin * down ? 'columns' : undefined;
}

/** Punched cards end each line with its number, or with that of its last value. */
export function withoutCardNumbers(table: NumberTable): NumberTable {
  const { rows } = table;
  if (rows[0].length < 3 || rows.length < (rows[0].length > FEWEST_ALONG ? 3 : FEWEST_NUMBERED) || isHeaded(table))
    return table;
  const numbers = rows.map((row) => row.at(-1)!);
  const step = numbers[1] - numbers[0];
  const follows = (number: number, i: number): boolean =>
    number === numbers[0] + i * step ||
    (i === rows.length - 1 && rows[i].length < rows[0].length && number > numbers[i - 1]);
  if (!(step > 0) || !numbers.every((number, i) => Number.isInteger(number) && follows(number, i))) return table;
  const warning: Message = { code: 'records.lineNumbers', side: 'last' };
  return { ...table, rows: rows.map((row) => row.slice(0, -1)), warnings: [...table.warnings, warning] };
}

/** Words that are only spaced like headings may be a title. */
function isHeaded(table: NumberTable): boolean {
  const headings = headingsOf(table, table.rows[0].length);
  return headings !== undefined && /[,;\t]/.test(table.titles.at(-1)!) && !/=/.test(headings.join());
}

/** Headings that name the times, or a direction in each column, leave no doubt. */
export function statesColumns(table: NumberTable): boolean {
  const headings = headingsOf(table, table.rows[0].length) ?? [];
  if (headings.length < 2 || /=/.test(headings.join())) return false;
  return /^time\W*(?:m?s|sec)?\W*$/i.test(headings[0]) || headings.every((heading) => orientationOf(heading));
}

/** The evenly rising numbers or times that begin the lines. */
export function leadingColumn({ rows }: NumberTable): Float64Array | undefined {
  if (rows.length <= 3 || rows[0].length < 2) return undefined;
  const first = Float64Array.from(rows, (row) => row[0]);
  return evenStep(first) && !looksLikeTime(rows.map((row) => row[1] ?? 0)) ? first : undefined;
}

/** Undefined where the file does not show it. `count` is the number of points that it states. */
export function layoutOf(table: NumberTable, count?: number): Layout | undefined {
  const { rows } = table;
  const width = rows[0].length;
  if (width === 1 || statesColumns(table) || count === rows.length) return 'columns';
  if (rows.length === 1) return 'rows';
  const endsShort = rows.at(-1)!.length < width;
  if (rows.length > 3 && looksLikeTime(rows.map((row) => row[0]))) {
    const leading = width > 2 && !isHeaded(table) ? leadingColumn(table) : undefined;
    if (!leading) return 'columns';
    const smoother = smootherLayout(rows.map((row) => row.slice(1)));
    return smoother ?? (width > FEWEST_ALONG && leading.every(Number.isInteger) ? undefined : 'columns');
  }
  if (count !== undefined && Math.ceil(count / width) === rows.length) return 'rows';
  const smoother = smootherLayout(rows);
  if (endsShort) return smoother ?? (width >= FEWEST_ALONG ? 'rows' : 'columns');
  return smoother ?? (isHeaded(table) || width < FEWEST_ALONG ? 'columns' : undefined);
}
