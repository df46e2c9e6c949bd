// A block of cells from a spreadsheet, laid onto a table.
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import { decimalMarkOf, trimmed } from '../../model/typed-values';
import type { Column } from './column';
import { editCells, type Cell, type CellsEdited } from './edit-cells';
import { columnHeaded, readHeading, withUnitLine, type Heading } from './headings';
import { rowCount, SHEETS, type SheetName } from './sheets';

export type Block = readonly (readonly string[])[];

export interface PasteTarget {
  /** The table's rows from the first selected one down, in the order shown. Further lines add rows. */
  readonly rows: readonly number[];
  /** The columns from the first selected one rightwards. */
  readonly columns: readonly Column[];
  /** The size of the selected range, which a smaller block fills by repeating. */
  readonly height: number;
  readonly width: number;
}

/** How far down a block its header may be, under titles and blank lines. */
const HEADER_SEARCH = 4;

function isHeader(line: readonly string[], columns: readonly Column[]): boolean {
  const texts = line.filter((text) => trimmed(text));
  const named = new Set(texts.flatMap((text) => columnHeaded(text, columns) ?? []));
  return named.size >= 2 && named.size > texts.length / 2 && !texts.some((text) => Number.isFinite(Number(text)));
}

function pasteUnder(
  model: Model,
  name: SheetName,
  headings: readonly (Heading | undefined)[],
  lines: Block,
  rows: readonly number[],
): CellsEdited {
  const end = rowCount(model, name);
  const cells = lines.flatMap((line, at) =>
    headings.flatMap((heading, c): Cell[] =>
      heading ? [{ ...heading, row: rows[at] ?? end + at, text: line[c] ?? '' }] : [],
    ),
  );
  const numbers = cells.filter(({ column }) => column.kind === 'number').map(({ text }) => text);
  return editCells(model, name, cells, decimalMarkOf(numbers));
}

/** Lines go to rows, and cells to columns by position or, if the block has a header, by name. */
export function pasteBlock(model: Model, name: SheetName, block: Block, target: PasteTarget): CellsEdited {
  const { columns } = SHEETS[name];
  const headerAt = block.slice(0, HEADER_SEARCH).findIndex((line) => isHeader(line, columns));
  if (headerAt >= 0) {
    const withUnits = withUnitLine(block[headerAt], block[headerAt + 1] ?? [], columns);
    const header = withUnits ?? block[headerAt];
    const headings = header.map((text) => readHeading(text, columns, model.units));
    const unknown = header.filter((text, c) => trimmed(text) && !headings[c]);
    if (unknown.length)
      throw new InputError({ code: 'editing.unknownColumns', unknown, known: columns.map(({ title }) => title) });
    const lines = block.slice(headerAt + (withUnits ? 2 : 1)).filter((line) => line.some((text) => trimmed(text)));
    return pasteUnder(model, name, headings, lines, target.rows);
  }

  const width = block.reduce((most, line) => Math.max(most, line.length), 0);
  if (block.some((line) => line.slice(target.columns.length).some((text) => trimmed(text)))) {
    throw new InputError({ code: 'editing.pasteTooWide', width, room: target.columns.length });
  }
  const filled = (size: number, range: number): number => (size > 0 && range % size === 0 ? range : size);
  const headings = target.columns.slice(0, filled(width, target.width)).map((column) => ({ column }));
  const lines = Array.from({ length: filled(block.length, target.height) }, (_, at) =>
    headings.map((_, c) => block[at % block.length][c % width] ?? ''),
  );
  return pasteUnder(model, name, headings, lines, target.rows);
}
