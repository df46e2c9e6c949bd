// An envelope as a table: each row of one case's table twice, and beside each value the case that gives it.
import type { Cell, Table } from '../presentation/table';
import type { Extremes } from '../results/envelope';

/** From the same table made of each of the extremes. Columns before the first with a unit name the row. */
export function envelopeTable({ least, leastCase, most, mostCase }: Record<keyof Extremes<unknown>, Table>): Table {
  const names = least.columns.findIndex(({ unit }) => unit !== undefined);
  const beside = (values: readonly Cell[], cases: readonly Cell[], limit: string): Cell[] => [
    ...values.slice(0, names),
    limit,
    ...values.slice(names).flatMap((value, at) => [value, cases[names + at]]),
  ];
  return {
    title: least.title,
    columns: [
      ...least.columns.slice(0, names),
      { label: 'Limit' },
      ...least.columns.slice(names).flatMap((column) => [column, { label: `${column.label} case` }]),
    ],
    rows: least.rows.flatMap((row, at) => [
      beside(row, leastCase.rows[at], 'least'),
      beside(most.rows[at], mostCase.rows[at], 'most'),
    ]),
  };
}
