// Typed or pasted text into a model. What the schema would refuse never gets in: it comes back as a refused cell.
import type * as z from 'zod';
import { fieldFault } from '../../model/field-problems';
import { idSequence } from '../../model/ids';
import { keepWhere, withFields } from '../../model/lists';
import { InputError, valueAt } from '../../model/problems';
import { LIST_NOUNS, modelSchema, type ListName, type Model } from '../../model/schema';
import type { DecimalMark } from '../../model/typed-values';
import { converter } from '../../model/unit-conversion';
import type { Units } from '../../model/units';
import type { Message } from '../../presentation/message';
import { removeParts } from '../edits/remove';
import { redirectReferences } from '../edits/rename';
import { quantityOf, withCell, withValue, type Column, type Row } from './column';
import { inModelOrder, sheetRows, SHEETS, withRows, type SheetName } from './sheets';

export interface Cell {
  /** A row past the table's end is added. */
  readonly row: number;
  readonly column: Column;
  readonly text: string;
  /** The units that a number is written in, if not the model's. */
  readonly units?: Units;
}

export interface CellsEdited<Typed extends Cell = Cell> {
  readonly model: Model;
  readonly refused: readonly (Typed & { readonly reason: Message })[];
  /** Where the first edited row now stands: a load moves to the others of its case. */
  readonly firstRow?: number;
}

function rowSchema(name: SheetName): z.ZodType {
  if (name === 'nodes') return modelSchema.shape.nodes.element;
  if (name !== 'nodal' && name !== 'uniform') return modelSchema.shape[name].unwrap().element;
  const { shape } = modelSchema.shape.loadCases.unwrap().element;
  return (shape[name].unwrap().element as z.ZodObject).extend({ case: shape.id });
}

/** Why the schema refuses the row, in a sentence about the column. */
function refusalOf(schema: z.ZodType, row: Row, column: Column): Message | undefined {
  const issue = schema.safeParse(row).error?.issues[0];
  if (!issue) return undefined;
  const value = valueAt(row, column.key.split('.'));
  return {
    code: 'editing.refusedValue',
    column: column.title,
    fault: value === undefined ? undefined : fieldFault(issue, value),
  };
}

/** References follow an id only when that is plainly a rename: the row is otherwise as it was, the old id is gone and the new one is new. */
function renames(before: readonly Row[], after: readonly Row[]): Map<string, string> {
  const changed = before.flatMap((row, index) => (row.id === after[index].id ? [] : [[row, after[index]]]));
  if (changed.length === 0) return new Map();
  const [oldIds, newIds] = [before, after].map((rows) => new Set(rows.map(({ id }) => id)));
  const plain = changed.filter(
    ([old, row]) =>
      !newIds.has(old.id) && !oldIds.has(row.id) && JSON.stringify({ ...old, id: row.id }) === JSON.stringify(row),
  );
  return new Map(plain.map(([old, row]) => [old.id as string, row.id as string]));
}

export function editCells<Typed extends Cell>(
  model: Model,
  name: SheetName,
  cells: readonly Typed[],
  mark?: DecimalMark,
): CellsEdited<Typed> {
  const { columns, idPrefix, blank } = SHEETS[name];
  const schema = rowSchema(name);
  const before = sheetRows(model, name);
  const byRow = new Map<number, Typed[]>();
  for (const cell of cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);

  const typedIds = cells.filter(({ column }) => column.key === 'id').map(({ text }) => ({ id: text.trim() }));
  const nextId = idPrefix && idSequence([...(before as { id: string }[]), ...typedIds], idPrefix);
  const newRow = blank(model);
  const write = (row: Row, { column, text, units }: Cell): Row => {
    const written = withCell(row, column, text, mark);
    const value = valueAt(written, column.key.split('.'));
    const quantity = quantityOf(column, written);
    return units && quantity && typeof value === 'number'
      ? withValue(written, column, converter(units, model.units)(value, quantity))
      : written;
  };

  const rows = [...before];
  let first: Row | undefined;
  const refused: { cell: Typed; entry: Row; reason: Message }[] = [];
  for (const [index, typed] of [...byRow].sort(([a], [b]) => a - b)) {
    const isNew = index >= before.length;
    // In column order, so that a section has its shape before its sizes. A new row keeps its defaults where nothing is typed.
    const ordered = typed
      .filter(({ text }) => !isNew || text.trim())
      .sort((a, b) => columns.indexOf(a.column) - columns.indexOf(b.column));
    if (ordered.length === 0) continue;
    let entry = !isNew ? before[index] : nextId ? withFields<Row>({ id: '', ...newRow }, { id: nextId() }) : newRow;
    const failures: { cell: Typed; reason: Message }[] = [];
    for (const cell of ordered) {
      try {
        const written = write(entry, cell);
        const reason = written === entry ? undefined : refusalOf(schema, written, cell.column);
        if (reason) failures.push({ cell, reason });
        else entry = written;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push({ cell, reason: error.reason });
      }
    }
    if (!isNew) rows[index] = entry;
    else if (failures.length < ordered.length) rows.push(entry);
    first ??= entry;
    refused.push(...failures.map((failure) => ({ ...failure, entry })));
  }

  const inOrder = inModelOrder(model, name, rows);
  const position = new Map(refused.length ? inOrder.map((row, index) => [row, index]) : []);
  const unchanged = rows.length === before.length && rows.every((row, index) => row === before[index]);
  return {
    model: unchanged ? model : redirectReferences(withRows(model, name, rows), name as ListName, renames(before, rows)),
    firstRow: first && inOrder.indexOf(first),
    refused: refused.map(({ cell, entry, reason }) => ({ ...cell, row: position.get(entry) ?? rows.length, reason })),
  };
}

/** Deletes rows with what hangs on them. A section or material that members use stays, and the error says which. */
export function deleteRows(model: Model, name: SheetName, deleted: Iterable<number>): Model {
  const indices = new Set(deleted);
  const rows = sheetRows(model, name);
  const kept = rows.filter((_, index) => !indices.has(index));
  if (kept.length === rows.length) return model;
  // An id that a duplicate row still holds is not gone.
  const stays = new Set(kept.map(({ id }) => id));
  const gone = new Set(rows.filter(({ id }) => !stays.has(id)).map(({ id }) => id as string));
  const changed = withRows(model, name, kept);

  if (name === 'nodes' || name === 'members') return removeParts(changed, { [name]: gone });
  if (name === 'sections' || name === 'materials') {
    const field = LIST_NOUNS[name];
    const used = [...new Set(model.members.map((member) => member[field]))].filter((id) => gone.has(id));
    if (used.length) throw new InputError({ code: 'editing.stillUsed', field, used });
  }
  if (name !== 'loadCases') return changed;
  return withFields(changed, {
    massSources: keepWhere(model.massSources, (source) => !gone.has(source.case)),
    pDelta: model.pDelta !== undefined && gone.has(model.pDelta) ? undefined : model.pDelta,
  });
}
