// Columns of remarks, station names or clock times beside the numbers.
import Papa from 'papaparse';
import type { Message } from '../../presentation/message';
import { halfWidth, isBlank } from './number-lines';

/** More columns than any instrument has channels. */
export const MOST_COLUMNS = 200;
const SAMPLE_ROWS = 200;
const NUMERIC = /^[\s\d.,+\-ed]*$/i;
/** Begins as no measured value does. "1.5 g" and "(1.5)" are values that need a message. */
const TEXT = /^\s*(?:[^\s\d.,+\-(]|\d+[-/:]\d+[-/:]\d)/;

export const separatorOf = (line: string): string | undefined =>
  ['\t', ';', ',', '|'].find((one) => line.includes(one));

export const splitCells = (line: string, delimiter: string): string[] =>
  line.includes('"') ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []) : line.split(delimiter);

export interface NumberColumns {
  readonly lines: readonly string[];
  readonly warnings: Message[];
}

/** The heading of a column that holds nothing else. */
function headingOfEmpty(
  lines: readonly string[],
  separator: string,
  width: number,
  column: number,
): string | undefined {
  let heading: string | undefined;
  for (const line of lines) {
    const cells = splitCells(halfWidth(line), separator);
    const cell = cells[column]?.trim();
    if (cell && NUMERIC.test(cell) && /\d/.test(cell)) return undefined;
    if (cell && cells.length === width) heading = cell.slice(0, 60);
  }
  return heading;
}

/** Punched cards may end in a label such as ELC001. */
function withoutCardLabels(lines: readonly string[], sample: readonly string[]): NumberColumns {
  const label = /(?<=\d) +[a-z]{2}[a-z-]* *\d+\s*$/i;
  const isCard = (line: string): boolean =>
    line.length < 200 && label.test(line) && NUMERIC.test(line.replace(label, ''));
  if (sample.length <= 2 || sample.filter(isCard).length < 0.9 * sample.length) return { lines, warnings: [] };
  return {
    lines: lines.map((line) => (isCard(line) ? line.replace(label, '') : line)),
    warnings: [{ code: 'records.lineNumbers', side: 'last' }],
  };
}

/** The lines less the columns that hold text in the body of the table, or only a heading. */
export function withoutTextColumns(lines: readonly string[]): NumberColumns {
  const filled = lines.filter((line) => !isBlank(line));
  const middle = Math.floor(filled.length / 2);
  const separator = separatorOf(filled[middle] ?? '');
  if (!separator) return withoutCardLabels(lines, filled.slice(middle, middle + SAMPLE_ROWS));
  const sample = filled.slice(middle, middle + SAMPLE_ROWS).map((line) => splitCells(halfWidth(line), separator));
  const rows = sample.filter(
    (row) => row.length === sample[0].length && row.some((cell) => /\d/.test(cell) && NUMERIC.test(cell)),
  );
  const width = sample[0].length;
  const leftOut = sample[0].map((_, j): Message | undefined => {
    if (rows.length <= 2 || width > MOST_COLUMNS) return undefined;
    const cells = rows.map((row) => row[j]).filter((cell) => cell.trim());
    if (cells.length === 0) {
      const heading = headingOfEmpty(filled, separator, width, j);
      return heading === undefined ? undefined : { code: 'records.emptyColumn', heading };
    }
    const isText = cells.every((cell) => TEXT.test(cell)) && (cells.length > 1 || j === width - 1);
    return isText ? { code: 'records.textColumn', column: j + 1 } : undefined;
  });
  const warnings = leftOut.filter((warning) => warning !== undefined);
  if (warnings.length === 0) return { lines, warnings };
  const without = (line: string): string => {
    const cells = splitCells(line, separator);
    if (cells.length !== width) return line;
    return cells
      .flatMap((cell, j) => (leftOut[j] ? [] : [cell.includes(separator) ? `"${cell}"` : cell]))
      .join(separator);
  };
  return { lines: lines.map(without), warnings };
}
