// Point and trapezoid loads on a selection of members.
import type { Column } from '../../core/editing/sheets/column';
import { editCells } from '../../core/editing/sheets/edit-cells';
import { columnOf, rowCount, sheetRows, SHEETS, shownColumns } from '../../core/editing/sheets/sheets';
import { InputError } from '../../core/model/problems';
import type { Model, TrapezoidLoad } from '../../core/model/schema';
import { trimmed } from '../../core/model/typed-values';
import { brief } from '../../core/presentation/numbers';

export type PlacedLoadList = 'point' | 'trapezoid';

/** Past these, the table is the place to read them. */
const MOST_LISTED = 20;

export const loadColumns = (model: Model, list: PlacedLoadList): Column[] =>
  shownColumns(model, list, []).filter(({ kind }) => kind === 'number');

/** Adds one load, typed by its columns' keys, to each of the members. */
export function addMemberLoads(
  model: Model,
  list: PlacedLoadList,
  caseId: string,
  members: ReadonlySet<string>,
  typed: Readonly<Record<string, string>>,
): Model {
  const texts = {
    case: caseId,
    axes: typed.axes === 'local' ? 'local' : '',
    ...Object.fromEntries(loadColumns(model, list).map(({ key }) => [key, typed[key] ?? ''])),
  };
  if (list === 'point' && !trimmed(typed.at ?? '')) throw new InputError({ code: 'screens.noStation' });
  const first = rowCount(model, list);
  const cells = [...members].flatMap((member, at) =>
    Object.entries({ ...texts, member }).map(([key, text]) => ({ row: first + at, column: columnOf(list, key), text })),
  );
  const { model: loaded, refused, firstRow = 0 } = editCells(model, list, cells);
  if (refused.length) throw new InputError(refused[0].reason);
  const load = sheetRows(loaded, list)[firstRow];
  const { start = 0, end = 1 } = load as TrapezoidLoad;
  if (start >= end) throw new InputError({ code: 'screens.startPastEnd' });
  if (!loadColumns(model, list).some(({ key, quantity }) => quantity && load[key]))
    throw new InputError({ code: 'screens.noLoad' });
  return loaded;
}

/** The different loads that the members have in the case, each with its rows of the table. */
export function loadsOn(
  model: Model,
  list: PlacedLoadList,
  caseId: string,
  members: ReadonlySet<string>,
): { text: string; rows: number[] }[] {
  const columns = SHEETS[list].columns.filter(({ kind }) => kind === 'number');
  const alike = new Map<string, number[]>();
  sheetRows(model, list).forEach((load, row) => {
    if (load.case !== caseId || !members.has(load.member as string)) return;
    const values = columns.flatMap(({ key }) =>
      load[key] === undefined ? [] : `${key} ${brief(load[key] as number, 6)}`,
    );
    const text = [...values, ...(load.axes === 'local' ? ['local'] : [])].join(', ');
    const rows = alike.get(text);
    if (rows) rows.push(row);
    else alike.set(text, [row]);
  });
  return [...alike].slice(0, MOST_LISTED).map(([text, rows]) => ({ text, rows }));
}
