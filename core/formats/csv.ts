import Papa from 'papaparse';
import { columnTitle, type Cell, type Table } from '../presentation/table';

/** CSV that Excel opens as written: a byte-order mark for UTF-8, CRLF, and text that could pass for a formula kept as text. */
export function writeCsv(rows: readonly (readonly Cell[])[], { byteOrderMark = true } = {}): string {
  const text = Papa.unparse(rows as Cell[][], { newline: '\r\n', escapeFormulae: /^[=+\-@\t\r]/ });
  return `${byteOrderMark ? '\ufeff' : ''}${text}\r\n`;
}

export const tableCsv = ({ columns, rows }: Table): string => writeCsv([columns.map(columnTitle), ...rows]);
