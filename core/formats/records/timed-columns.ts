// The columns of a plain table, each with the times that go with it.
import { InputError } from '../../model/problems';
import type { Column, NumberTable } from './columns';
import { orientationOf } from './orientation';
import { countsRows, evenStep, looksLikeTime, samplingOf, type Sampling } from './time-column';
import { secondsOfHeading, unitOfHeading } from './units';

export interface TimedColumn extends Column, Sampling {
  /** Times or sample numbers beside those that give the first step. */
  readonly isSpare?: boolean;
}

type Role = 'times' | 'numbers' | 'values';

const TIME_HEADING = /^(?:time|secs?|seconds|zeit|temps|tiempo|tempo|zaman)(?![a-z])(?! (?:history|series))|^時[間刻]/i;
/** Also the transverse component. */
const LETTER_T = /^t(?![a-z])/i;
/** In fewer rows, a rising column with no heading could be a motion. */
const FEWEST_UNHEADED = 10;

function rolesOf(columns: readonly Column[]): Role[] {
  const roles: Role[] = [];
  const roleOf = ({ heading, values }: Column, j: number): Role => {
    if (unitOfHeading(heading) && !(j === 0 && looksLikeTime(values) && values.length >= FEWEST_UNHEADED))
      return 'values';
    if (TIME_HEADING.test(heading) || (LETTER_T.test(heading) && looksLikeTime(values))) return 'times';
    const isLeading = j === 0 || (j === 1 && roles[0] === 'numbers');
    if (isLeading && looksLikeTime(values) && j < columns.length - 1) return countsRows(values) ? 'numbers' : 'times';
    if (values.length < FEWEST_UNHEADED || orientationOf(heading)) return 'values';
    const isLast = j === columns.length - 1;
    if (countsRows(values) && (!isLast || roles.includes('values'))) return 'numbers';
    return !isLast && roles[j - 1] === 'values' && roles.includes('times') && evenStep(values) ? 'times' : 'values';
  };
  columns.forEach((column, j) => roles.push(roleOf(column, j)));
  return roles;
}

/** Each takes the nearest times to its left, or else to its right. `seconds` is the unit that the titles give the times. */
export function timedColumns(table: NumberTable, columns: readonly Column[], seconds?: number): TimedColumn[] {
  if (columns.length < 2 || table.rows.length < 2) return [...columns];
  const roles = rolesOf(columns);
  const lineOf = (sample: number): number => table.lineIndices[sample] + 1;
  const samplingBy = (at: number, count: number): Sampling => {
    const { heading, values } = columns[at];
    if (values.length < count) throw new InputError({ code: 'records.timeMissing', line: lineOf(values.length) });
    const unit = secondsOfHeading(heading) ?? seconds;
    return roles[at] === 'times' || unit ? samplingOf(values.subarray(0, count), lineOf, unit) : {};
  };
  // Numbers under "ms" are times.
  const places = [...columns.keys()].filter(
    (j) => roles[j] === 'times' || (roles[j] === 'numbers' && !roles.includes('times')),
  );
  const follow = roles[0] === 'values' && roles.at(-1) === 'times';
  const firstTimes =
    places.find((j) => secondsOfHeading(columns[j].heading) ?? (evenStep(columns[j].values) ?? 0) < 1) ?? 1;
  return columns.flatMap((column, j): TimedColumn[] => {
    if (roles[j] !== 'values') return j > firstTimes ? [{ ...column, isSpare: true }] : [];
    const left = places.filter((at) => at < j).at(-1);
    const right = places.find((at) => at > j);
    const at = follow ? (right ?? left) : (left ?? right);
    return [at === undefined ? column : { ...column, ...samplingBy(at, column.values.length) }];
  });
}
