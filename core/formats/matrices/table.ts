// A matrix written out row by row: CSV, cells pasted from a spreadsheet, or the brackets of MATLAB and Python.
// That it must be square settles what the separator is, and whether a first row or column is a label.
import { LIMITS } from '../../model/limits';
import { InputError, quotingRefusal } from '../../model/problems';
import { decimalMarkOf, plainDigits } from '../../model/typed-values';
import type { Message } from '../../presentation/message';
import { isBlank, isComment } from '../records/number-lines';
import { splitCells } from '../records/text-columns';
import { checkSize, readEntry, type MatrixFile } from './entry';

interface Row {
  readonly line: number;
  readonly cells: string[];
}

const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'spaces' } as const;
type Separator = keyof typeof SEPARATORS;

const BRACKETED = /^(?:\w{1,40} ?= ?)?(?:(?:np\.|numpy\.)?array\()?[[{][\s[{]*[+\-.\d]/;
/** Begins as a number does, or stands where one failed to be computed. */
const VALUE = /^[+\-(]?[.,]?\d|^[+-]?(?:nan|inf(?:inity)?|n\/a|null)$|^#/i;

function withoutBrackets(text: string): string {
  const start = text.trimStart();
  if (!BRACKETED.test(start)) return text;
  const body = start.slice(start.search(/[[{]/));
  // Nested brackets end the rows, however the lines are wrapped.
  const rows = /^.\s*[[{]/.test(body)
    ? body.replaceAll('\n', ' ').replace(/[\]}] ?,?/g, '\n')
    : body.replaceAll(';', '\n');
  return rows.replace(/[[\]{}(),]/g, ' ');
}

function rowsOf(lines: readonly Row[], separator: Separator): Row[] {
  const rows = lines.map(({ line, cells: [text] }) => {
    const cells = separator === ' ' ? text.trim().split(/\s+/) : splitCells(text, separator).map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  });
  const margin = rows.reduce((least, { cells }) => Math.min(least, Math.max(cells.findIndex(Boolean), 0)), Infinity);
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}

const countsUp = (cells: readonly string[]): boolean =>
  [0, 1].some((first) => cells.every((cell, k) => cell === String(first + k)));

/** Without the title, headings and row labels around the numbers. */
function body(all: readonly Row[], warnings: Message[]): Row[] {
  const width = all[all.length - 1].cells.length;
  const isHeading = ({ cells }: Row): boolean => {
    const values = cells.filter((cell) => VALUE.test(cell)).length;
    if (cells.length !== width) return !VALUE.test(cells[0] ?? '') && values < width - 1;
    return values === 0 || (!VALUE.test(cells[0]) && all.length > width - 1 && width > 2 && countsUp(cells.slice(1)));
  };
  const first = all.findIndex((row, index) => !isHeading(row) || index === all.length - 1);
  let rows = all.slice(first);
  const labels = rows.map(({ cells }) => cells[0] ?? '');
  const isNumbered = rows.length === width - 1 && rows.length > 1 && countsUp(labels);
  if (isNumbered && first === 0) warnings.push({ code: 'matrixFiles.rowLabels' });
  if (isNumbered || (width > 1 && labels.every((label) => !VALUE.test(label))))
    return rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
  if (rows.length === width + 1 && width > 1 && countsUp(rows[0].cells)) {
    warnings.push({ code: 'matrixFiles.columnHeadings' });
    rows = rows.slice(1);
  }
  return rows;
}

function readWith(lines: readonly Row[], separator: Separator): MatrixFile {
  const warnings: Message[] = [];
  const rows = body(rowsOf(lines, separator), warnings);
  const size = rows[0].cells.length;
  const cells = rows.flatMap((row) => row.cells);
  checkSize(size, cells.length);
  const hasCommas = cells.some((cell) => cell.includes(','));
  const mark = hasCommas ? decimalMarkOf(cells) : '.';
  const [row, column, value]: number[][] = [[], [], []];
  rows.forEach(({ line, cells }, i) => {
    let j = 0;
    quotingRefusal(
      (said) => ({ code: 'matrixFiles.atCell', line, column: j + 1, said }),
      () => {
        for (; j < cells.length; j++) {
          if (cells[j] === '') throw new InputError({ code: 'matrixFiles.emptyCell' });
          const entry = readEntry(cells[j], mark);
          if (entry === 0) continue;
          row.push(i);
          column.push(j);
          value.push(entry);
        }
      },
    );
    if (cells.length !== size)
      throw new InputError({ code: 'matrixFiles.raggedRow', line, count: cells.length, firstLine: rows[0].line, size });
  });
  if (rows.length !== size) {
    throw new InputError({
      code: 'matrixFiles.tableNotSquare',
      rows: rows.length,
      columns: size,
      firstLine: rows[0].line,
    });
  }
  return { entries: { size, row, column, value }, format: `table, parted by ${SEPARATORS[separator]}`, warnings };
}

/** Before anything is split into cells, which for a huge table would take more memory than there is. */
function checkLength(text: string): void {
  let cells = 0;
  let lines = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10) lines++;
    else if (code === 9 || code === 44 || code === 59 || (code === 32 && text.charCodeAt(at + 1) > 32)) cells++;
  }
  // A decimal comma, or a space after a comma, counts a cell twice.
  checkSize(lines, cells > 2 * LIMITS.matrixEntries ? cells : 0);
}

export function readMatrixTable(text: string): MatrixFile {
  checkLength(text);
  const lines = withoutBrackets(text.replaceAll('\x1a', ''))
    .split('\n')
    .map((line, index): Row => ({
      line: index + 1,
      cells: [/[^\t -~]/.test(line) ? line.split('\t').map(plainDigits).join('\t') : line],
    }))
    .filter(({ cells: [line] }) => !isBlank(line) && !isComment(line) && !line.startsWith('```'));
  if (lines.length === 0) throw new InputError({ code: 'matrixFiles.noNumbers' });
  const separators = (Object.keys(SEPARATORS) as Separator[]).filter(
    (separator) => separator === ' ' || lines.slice(-2).some(({ cells: [line] }) => line.includes(separator)),
  );
  let refusal: unknown;
  for (const separator of separators) {
    try {
      const file = readWith(lines, separator);
      // Any last line might pass for one number under a title, once its commas are taken as decimal.
      if (!refusal || file.entries.size > 1 || lines.length === 1) return file;
    } catch (error) {
      refusal ??= error;
    }
  }
  throw refusal;
}
