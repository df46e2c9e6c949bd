import Papa from 'papaparse';

export type Cell = string | number | boolean | null | undefined;

/** CSV that Excel opens as written: a byte-order mark for UTF-8, CRLF, and text that could pass for a formula kept as text. */
export function writeCsv(rows: readonly (readonly Cell[])[], { byteOrderMark = true } = {}): string {
  const text = Papa.unparse(rows as Cell[][], { newline: '\r\n', escapeFormulae: /^[=+\-@\t\r]/ });
  return `${byteOrderMark ? '\ufeff' : ''}${text}\r\n`;
}
