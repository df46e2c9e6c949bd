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
import { otherQuantity, secondsOfHeading, unitOfHeading } from './units';

export interface NumberTable {
  /** The lines above the numbers that are not blank. */
  readonly titles: readonly string[];
  readonly rows: readonly (readonly number[])[];
  readonly lineIndices: readonly number[];
  readonly warnings: Message[];
  /** Of a row, the number in each cell of its line, NaN for an empty one. Undefined where only spaces part them. */
  readonly cellsOn: (lineIndex: number) => number[] | undefined;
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

/** A number in every cell, and a word beside one of them. */
function isDamagedRow(line: string, width: number): boolean {
  const cells = line.split(line.includes(';') ? ';' : ',');
  const worded = cells.filter((cell) => !/^ ?[+-]?\d*[.,]?\d+ ?$/.test(cell));
  const hasDecimals = /\d*[.,]\d/.test(cells.join(' '));
  return (
    width > 1 &&
    cells.length === width &&
    hasDecimals &&
    worded.length === 1 &&
    /^[a-z.]+ [+-]?[\d.,]+$/i.test(worded[0].trim())
  );
}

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
  if (isDamagedRow(above, widths[firstRow]!)) throw notNumbers(lines, from + lastText);
  const titleNumbers = widths.slice(0, lastText + 1).filter(Boolean).length;
  return from + widths.findIndex((width, at) => width && (at > lastText || titleNumbers > 3));
}

/** "100,40" is two whole numbers under "Period (ms),Sa (gal)". */
function tableNotation(lines: readonly string[]): Notation {
  const notation = notationOf(lines);
  if (notation.commasPartCells || notation.mark === '.') return notation;
  const filled = lines.filter((line) => !isBlank(line)).slice(0, MOST_TITLE_LINES);
  const first = filled.findIndex((line) => /^\s*\d+,\d+\s*$/.test(line));
  const headings = filled[first - 1]?.split(',') ?? [];
  const arePairs = headings.length === 2 && secondsOfHeading(headings[0].trim()) && /[a-z]/i.test(headings[1]);
  return arePairs ? { ...notation, mark: '.', commasPartCells: true } : notation;
}

export function readTable(fileLines: readonly string[], from = 0): NumberTable {
  const { lines, warnings } = withoutTextColumns(fileLines);
  const notation = tableNotation(lines.slice(from));
  const start = tableStart(lines, from, notation);
  const { rows, lineIndices, footer } = readRows(lines, start, lines.length, notation);
  const titles = lines.slice(from, start).filter((line) => !isBlank(line));
  const above = tidy(titles.at(-1) ?? '').slice(0, 60);
  const below = tidy(lines[footer ?? -1] ?? '').slice(0, 60);

  if (LIKE_A_ROW.test(above) && !isComment(above))
    warnings.push({ code: 'records.unreadLine', text: above, side: 'above' });
  if (/[a-z]/i.test(below) && !/\bend\b/i.test(below))
    warnings.push({ code: 'records.unreadLine', text: below, side: 'below' });
  return { titles, rows, lineIndices, warnings, cellsOn: (index) => numberCells(lines[index], notation) };
}

function numberCells(line: string, notation: Notation): number[] | undefined {
  const separator = separatorOf(line);
  if (!separator || (separator === ',' && !notation.commasPartCells)) return undefined;
  const cells = splitCells(line, separator).map((cell) => (cell.trim() ? numbersOnLine(`"${cell}"`, notation) : [NaN]));
  return cells.every((cell) => cell?.length === 1) ? cells.map((cell) => cell![0]) : undefined;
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

/** Columns of different lengths, where empty cells show which have ended. */
function raggedColumns({ rows, lineIndices, cellsOn }: NumberTable): number[][] | undefined {
  const width = rows[0].length;
  const columns: number[][] = rows[0].map(() => []);
  for (const [i, row] of rows.entries()) {
    const cells = row.length === width ? row : cellsOn(lineIndices[i]);
    if (!cells || row.length > width || !cells.slice(width).every(Number.isNaN)) return undefined;
    // One short line at the end is a file cut short.
    if (cells.length < width && i === rows.length - 1 && rows[i - 1].length === width) return undefined;
    for (const [j, value] of cells.entries()) {
      if (Number.isNaN(value)) continue;
      if (columns[j].length < i) return undefined;
      columns[j].push(value);
    }
  }
  return columns;
}

export function columnsOf(table: NumberTable): Column[] {
  const { rows } = table;
  const ragged = rows.some(({ length }) => length !== rows[0].length) ? raggedColumns(table) : undefined;
  if (!ragged) requireEvenRows(table);
  const headings = headingsOf(table, rows[0].length);
  return rows[0].map((_, j) => ({
    name: headings?.[j] || `Column ${j + 1}`,
    heading: headings?.[j] ?? '',
    values: Float64Array.from(ragged?.[j] ?? rows.map((row) => row[j])),
  }));
}

/** The titles less the line of headings. */
export function titlesAbove(table: NumberTable, columns: readonly Column[]): string[] {
  const titles = table.titles.map(tidy);
  // A title of one word, or with as many words as there are columns, passes for headings too.
  const isHeaded =
    columns.length > 1 && columns.some(({ heading }) => unitOfHeading(heading) ?? otherQuantity(heading));
  return isHeaded && !/[=:]/.test(titles.at(-1)!) ? titles.slice(0, -1) : titles;
}
