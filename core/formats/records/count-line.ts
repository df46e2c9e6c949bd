// A count of points on a line of its own, above the values.
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import type { NumberTable } from './columns';

export interface Counted {
  readonly table: NumberTable;
  readonly count?: number;
  /** A time step beside or below the count. */
  readonly dt?: number;
}

/** Below this, a count could as well be a value. */
const LEAST_COUNT = 10;
const MOST_NUMBERS = 3;
/** The rows that show how the values begin. */
const OPENING = 10;

/** 0.02, 0.005 or 1/256, as steps are and measured values seldom are. */
const isRoundStep = (value: number): boolean =>
  value > 0 && value <= 0.1 && Math.abs(1 / value - Math.round(1 / value)) < 1e-3;

/** Whether the first `height` rows count the rest, but for zeros that fill out the last line. */
function countAbove({ rows }: NumberTable, height: number): number | undefined {
  const above = rows.slice(0, height).flat();
  const below = rows.slice(height);
  const mayCount = above.some((value) => Number.isInteger(value) && value > 1);
  if (above.length > MOST_NUMBERS || below.length === 0 || !mayCount) return undefined;
  const values = below.flat();
  const opening = below.slice(0, OPENING);
  const isNarrower = rows.slice(0, height).every(({ length }) => length < below[0].length);
  const standsOut = (count: number): boolean =>
    count >= LEAST_COUNT &&
    (rows[0].length !== below[0].length ||
      opening.some((row) => !Number.isInteger(row[0])) ||
      opening.every((row) => count > 3 * Math.abs(row[0])));
  const fillsLines = (count: number): boolean =>
    count <= values.length &&
    values.length - count <= below.at(-1)!.length &&
    values.slice(count).every((value) => value === 0);
  const count = above.find(
    (value) =>
      Number.isInteger(value) && (value === below.length || fillsLines(value)) && (isNarrower || standsOut(value)),
  );
  // A second line is a part of the heading only as the step.
  return height === 1 || above.some(isRoundStep) ? count : undefined;
}

/** A whole number far above the values that follow it is no sample, even though it does not count them. */
function refuseStrayCount({ rows: [first, ...rows], lineIndices }: NumberTable): void {
  const opening = rows.slice(0, OPENING).flat();
  const dwarfs = opening.every((value) => first[0] > 20 * Math.abs(value));
  if (
    Number.isInteger(first[0]) &&
    first[0] >= 100 &&
    dwarfs &&
    !rows.slice(0, 2 * OPENING).every((row) => Number.isInteger(row[0]))
  )
    throw new InputError({
      code: 'records.strayCount',
      line: lineIndices[0] + 1,
      value: first[0],
      found: rows.flat().length,
    });
}

/** Takes off a heading such as "1560", "1560 0.02", or those on two lines. */
export function withoutCountLine(table: NumberTable): Counted {
  for (const height of [1, 2]) {
    const count = countAbove(table, height);
    if (count === undefined) continue;
    const steps = table.rows.slice(0, height).flat().filter(isRoundStep);
    const dt = steps.length === 1 ? steps[0] : undefined;
    const at = table.rows.findIndex((row) => row.includes(count));
    const warning: Message = { code: 'records.countLine', line: table.lineIndices[at] + 1, dt };
    const rows = table.rows.slice(height);
    const lineIndices = table.lineIndices.slice(height);
    return { table: { ...table, rows, lineIndices, warnings: [...table.warnings, warning] }, count, dt };
  }
  return { table };
}

export function withoutCountOfSamples(table: NumberTable): Counted {
  const found = withoutCountLine(table);
  if (found.count === undefined) refuseStrayCount(table);
  return found;
}
