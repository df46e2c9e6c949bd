import stringWidth from 'string-width';
import type { Cell } from '../../core/presentation/table';

/** A heading, and how a number is shown under it; the default is six significant digits. */
export type Column = string | { readonly heading: string; readonly show: (value: number) => string };

export interface Table {
  readonly title?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export const headingOf = (column: Column): string => (typeof column === 'string' ? column : column.heading);

export function significant(value: number, digits = 6): string {
  const size = Math.abs(value);
  return size === 0
    ? '0'
    : size < 1e-4 || size >= 10 ** digits
      ? value.toExponential(digits - 1)
      : value.toPrecision(digits);
}

export const plain = (heading: string): Column => ({ heading, show: String });
export const fixed = (heading: string, decimals: number): Column => ({
  heading,
  show: (value) => value.toFixed(decimals),
});

/** Text to the left and numbers to the right, in columns that allow for wide characters. */
export function renderTable({ title, columns, rows }: Table): string {
  const shown = (cell: Cell, column: Column): string =>
    typeof cell === 'number'
      ? typeof column === 'string'
        ? significant(cell)
        : column.show(cell)
      : String(cell ?? '–').replace(/\p{Cc}/gu, ' ');
  const lines = [columns.map(headingOf), ...rows.map((row) => row.map((cell, j) => shown(cell, columns[j])))];
  const widths = columns.map((_, j) => lines.reduce((most, line) => Math.max(most, stringWidth(line[j] ?? '')), 0));
  const isText = columns.map((_, j) => typeof rows[0]?.[j] === 'string');
  lines.splice(
    1,
    0,
    widths.map((width) => '─'.repeat(width)),
  );
  const pad = (text: string, j: number): string => {
    const space = ' '.repeat(widths[j] - stringWidth(text));
    return isText[j] ? text + space : space + text;
  };
  return [...(title ? [title] : []), ...lines.map((line) => line.map(pad).join('  ').trimEnd())].join('\n');
}
