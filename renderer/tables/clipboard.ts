// Cells as the tab-separated text that spreadsheets copy and paste.
import Papa from 'papaparse';
import type { Block } from '../../core/editing/sheets/paste';

/** A spreadsheet would run such a name as a formula. An apostrophe in front keeps it text. */
export const guardedName = (text: string): string => text.replace(/^(?='*[=+@-])/, "'");

export function writeBlock(block: Block): string {
  return Papa.unparse(block as string[][], { delimiter: '\t', newline: '\r\n' });
}

export function readBlock(text: string): Block {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (lines === '') return [['']];
  const { data } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  return data.map((line) => line.map((cell) => cell.replace(/^'(?='*[=+@-])/, '')));
}
