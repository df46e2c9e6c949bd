// A table of numbers under any titles, and the headings of its columns.
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import { tidy } from './header';
import {
  halfWidth,
  isBlank,
  isComment,
  lacksValue,
  notationOf,
  notNumbers,
  numbersOnLine,
  readRows,
  type Notation,
} from './number-lines';
import { separatorOf, splitCells, withoutTextColumns } from './text-columns';

export interface NumberTable {
  /** The lines above the numbers that are not blank. */
  readonly titles: readonly string[];
  readonly rows: readonly (readonly number[])[];
  readonly lineIndices: readonly number[];
  readonly warnings: Message[];
}

export interface Column {
  readonly name: string;
  /** Empty where there is none. */
  readonly heading: string;
  readonly values: Float64Array;
}

const MOST_TITLE_LINES = 1000;
/** Numbers with decimals and at most one word: a first row that is damaged, or an odd title. */
const LIKE_A_ROW = /^(?=.*(?<![\d.])\d*[.,]\d+(?![.\d]))[^a-z=:]*[a-z]*[^a-z=:]*$/i;

/** The first line of the table. Numbers with text below them belong to the titles, unless they are as wide as a row. */
function tableStart(lines: readonly string[], from: number, notation: Notation): number {
  const top = lines.slice(from, from + MOST_TITLE_LINES);
  const widths = top.map((line) => (isBlank(line) ? undefined : (numbersOnLine(line, notation)?.length ?? 0)));
  const numeric = widths.filter((width) => width !== undefined && width > 0);
  if (numeric.length === 0) throw new InputError({ code: 'records.noNumbers' });
  const firstRow = widths.indexOf(numeric[Math.floor((numeric.length - 1) / 2)]);
  const lastText = widths.map((width, at) => at < firstRow && width === 0 && !isComment(top[at])).lastIndexOf(true);
  const above = tidy(top[lastText] ?? '').slice(0, 80);
  if (lacksValue(above) && !/[a-z] [a-z]/i.test(above)) throw notNumbers(lines, from + lastText);
  const titleNumbers = widths.slice(0, lastText + 1).filter(Boolean).length;
  return from + widths.findIndex((width, at) => width && (at > lastText || titleNumbers > 3));
}

export function readTable(fileLines: readonly string[], from = 0): NumberTable {
  const { lines, dropped } = withoutTextColumns(fileLines);
  const notation = notationOf(lines.slice(from));
  const start = tableStart(lines, from, notation);
  const { rows, lineIndices, footer } = readRows(lines, start, lines.length, notation);
  const titles = lines.slice(from, start).filter((line) => !isBlank(line));
  const above = tidy(titles.at(-1) ?? '').slice(0, 60);
  const below = tidy(lines[footer ?? -1] ?? '').slice(0, 60);
  const warnings: Message[] = [];
  if (LIKE_A_ROW.test(above) && !isComment(above))
    warnings.push({ code: 'records.unreadLine', text: above, side: 'above' });
  if (/[a-z]/i.test(below) && !/\bend\b/i.test(below))
    warnings.push({ code: 'records.unreadLine', text: below, side: 'below' });
  for (const column of dropped) warnings.push({ code: 'records.textColumn', column });
  return { titles, rows, lineIndices, warnings };
}

/** The line's cells, by the first separator that gives this many. */
function cellsOf(line: string, count: number): string[] | undefined {
  const text = halfWidth(line.slice(0, 20_000)).replace(/^\s*(?:[#%!]|\/\/)+/, '');
  const separator = separatorOf(text);
  const splits = separator
    ? [splitCells(text.trim(), separator)]
    : [text.split(/\s{2,}/), text.split(/\s+(?![\s([])/), text.split(/\s+/)];
  return splits
    .map((cells) => cells.map((cell) => tidy(cell.slice(0, 100))))
    .flatMap((cells) => [cells.filter(Boolean), ...(cells.slice(1).every(Boolean) ? [cells] : [])])
    .find((cells) => cells.length === count);
}

/** From the last title, joined to the one before it where the last holds only units. */
export function headingsOf({ titles }: NumberTable, count: number): string[] | undefined {
  const lines = titles.filter((line) => !/^[\s\-=_|+#*]+$/.test(line));
  const [last, before] = [-1, -2].map((at) => cellsOf(lines.at(at) ?? '', count));
  const isUnit = (cell: string): boolean => /^[([].*[)\]]$|^(?:-|m?s|sec|g|gal|\w+\/s.*)$/i.test(cell);
  if (!last?.every(isUnit)) return last;
  return last.map((unit, j) => `${before?.[j] ?? ''} (${unit.replace(/^[([]|[)\]]$/g, '')})`.trim());
}

/** Refuses the first row that is not as wide as most. `lastMayBeShort` is for one series that runs along the rows. */
export function requireEvenRows({ rows, lineIndices }: NumberTable, lastMayBeShort = false): void {
  const width = rows[Math.floor((rows.length - 1) / 2)].length;
  const odd = rows.findIndex(
    ({ length }, at) => length !== width && !(lastMayBeShort && at === rows.length - 1 && length < width),
  );
  if (odd < 0) return;
  throw new InputError({ code: 'records.oddRow', line: lineIndices[odd] + 1, found: rows[odd].length, usual: width });
}

export function columnsOf(table: NumberTable): Column[] {
  requireEvenRows(table);
  const headings = headingsOf(table, table.rows[0].length);
  return table.rows[0].map((_, j) => ({
    name: headings?.[j] || `Column ${j + 1}`,
    heading: headings?.[j] ?? '',
    values: Float64Array.from(table.rows, (row) => row[j]),
  }));
}
