// A table of results as plain data, which the screen, the CSV export and the report all read.
import { significant } from './numbers';

export type Cell = string | number | boolean | null | undefined;

export interface Column {
  readonly label: string;
  readonly unit?: string;
  /** Neighbours of one group share a heading above their own. */
  readonly group?: string;
  /** For numbers. By default, whole numbers in a column with no unit as they are, and others to five digits. */
  readonly format?: (value: number) => string;
  /** Draws a bar behind each number, full at this size. */
  readonly bar?: number;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export function cellText(cell: Cell, { format, unit }: Column): string {
  if (cell === null || cell === undefined) return '–';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell === 'string') return cell;
  if (format) return format(cell);
  return !unit && Number.isInteger(cell) && cell >= 0 && cell < 1e7 ? String(cell) : significant(cell);
}

/** "Period, modified (s)" */
export const columnTitle = ({ label, unit, group }: Column): string =>
  `${group ? `${group}, ` : ''}${label}${unit ? ` (${unit})` : ''}`;

/** Runs of columns under one heading. Empty when no column has a group. */
export function columnGroups(columns: readonly Column[]): { label: string; span: number }[] {
  const groups: { label: string; span: number }[] = [];
  for (const { group = '' } of columns) {
    if (groups.at(-1)?.label === group) groups[groups.length - 1].span++;
    else groups.push({ label: group, span: 1 });
  }
  return groups.some(({ label }) => label) ? groups : [];
}
