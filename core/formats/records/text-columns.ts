// Columns of remarks, station names or clock times beside the numbers.
import Papa from 'papaparse';
import { halfWidth, isBlank } from './number-lines';

const SAMPLE_ROWS = 200;
const NUMERIC = /^[\s\d.,+\-ed]*$/i;
/** Begins as no measured value does. "1.5 g" and "(1.5)" are values that need a message. */
const TEXT = /^\s*(?:[^\s\d.,+\-(]|\d+[-/:]\d+[-/:]\d)/;

export const separatorOf = (line: string): string | undefined =>
  ['\t', ';', ',', '|'].find((one) => line.includes(one));

export const splitCells = (line: string, delimiter: string): string[] =>
  line.includes('"') ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []) : line.split(delimiter);

/** The lines less the columns that hold text in the body of the table, and the numbers of those columns. */
export function withoutTextColumns(lines: readonly string[]): { lines: readonly string[]; dropped: number[] } {
  const filled = lines.filter((line) => !isBlank(line));
  const middle = Math.floor(filled.length / 2);
  const separator = separatorOf(filled[middle] ?? '');
  if (!separator) return { lines, dropped: [] };
  const sample = filled.slice(middle, middle + SAMPLE_ROWS).map((line) => splitCells(halfWidth(line), separator));
  const rows = sample.filter(
    (row) => row.length === sample[0].length && row.some((cell) => /\d/.test(cell) && NUMERIC.test(cell)),
  );
  const isText = sample[0].map((_, j) => {
    const cells = rows.map((row) => row[j]).filter((cell) => cell.trim());
    return (
      rows.length > 2 &&
      cells.length > 0 &&
      cells.every((cell) => TEXT.test(cell)) &&
      (cells.length > 1 || j === sample[0].length - 1)
    );
  });
  if (!isText.includes(true)) return { lines, dropped: [] };
  const without = (line: string): string => {
    const cells = splitCells(line, separator);
    if (cells.length !== isText.length) return line;
    return cells
      .flatMap((cell, j) => (isText[j] ? [] : [cell.includes(separator) ? `"${cell}"` : cell]))
      .join(separator);
  };
  return { lines: lines.map(without), dropped: isText.flatMap((text, j) => (text ? [j + 1] : [])) };
}
