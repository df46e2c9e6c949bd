// Plain text or CSV: one series down a column or along the rows, or several columns, with or without times.
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import { columnsOf, headingsOf, readTable, requireEvenRows, type Column, type NumberTable } from './columns';
import { NUMBER, numberOf, tidy } from './header';
import { notAcceleration, type Channel, type RecordFile } from './record-file';
import type { RecordSettings } from './settings';
import { looksLikeTime, timeStep } from './time-column';
import { otherQuantity, unitOfHeading } from './units';

type Layout = NonNullable<RecordSettings['layout']>;

const TIME_HEADING = /^(?:t|time|secs?|seconds|zeit|temps|tiempo|tempo)(?![a-z])(?! (?:history|series))|^時[間刻]/i;
const MILLISECONDS = /(?<![a-z/])(?:ms|msec|milliseconds?)(?![a-z^-])/i;
const STATED_STEP = new RegExp(String.raw`\b(?:dt|time step)(?: ?\(s(?:ec)?\))? ?[=:] ?(${NUMBER}) ?([a-z]*)`, 'i');
/** Facts that name a velocity or a length without saying that the values are one. */
const SITE_OR_PEAK = /shear|wave|vs ?30|depth|height|elev|distance|peak|max|initial|pg[vd]|最大|[=:] ?-?\.?\d/i;
/** More columns than any instrument has channels: the table is on its side. */
const MOST_COLUMNS = 200;

/** A first line such as "1560 0.02", which counts what follows. */
function withoutCountLine(table: NumberTable): NumberTable {
  const [first, ...rows] = table.rows;
  const values = rows.reduce((sum, row) => sum + row.length, 0);
  const isCount = (value: number): boolean => value >= 10 && (value === rows.length || value === values);
  const wholeNumbers = rows.slice(0, 20).every((row) => Number.isInteger(row[0]));
  const dwarfsTheRest = rows.every((row) => row.every((value) => first[0] > 20 * Math.abs(value)));
  if (!wholeNumbers && Number.isInteger(first[0]) && first[0] >= 100 && dwarfsTheRest && !first.some(isCount))
    throw new InputError({
      code: 'records.strayCount',
      line: table.lineIndices[0] + 1,
      value: first[0],
      found: values,
    });
  if (first.length > 3 || !first.some(isCount) || (wholeNumbers && first.length === rows[0].length)) return table;
  const warning: Message = { code: 'records.countLine', line: table.lineIndices[0] + 1 };
  return { ...table, rows, lineIndices: table.lineIndices.slice(1), warnings: [...table.warnings, warning] };
}

/** With one sample a row, where the file has a long row for each component, or several "time value" pairs a line. */
function upright(table: NumberTable): NumberTable {
  const { rows, lineIndices } = table;
  const width = rows[0].length;
  if (width > MOST_COLUMNS && rows.length <= 10 && rows.every((row) => row.length === width)) {
    const samples = rows[0].map((_, j) => rows.map((row) => row[j]));
    return { ...table, rows: samples, lineIndices: samples.map(() => lineIndices[0]) };
  }
  if (width < 4 || rows.some((row) => row.length % 2 === 1)) return table;
  const pairs = rows.flatMap((row) => row.flatMap((time, j) => (j % 2 ? [] : [[time, row[j + 1]]])));
  if (rows.length < 3 || !pairs.every(([time], i) => i === 0 || time > pairs[i - 1][0])) return table;
  return { ...table, rows: pairs, lineIndices: rows.flatMap((row, i) => Array(row.length / 2).fill(lineIndices[i])) };
}

/** A record changes less from one sample to the next than to any other, which shows the way it runs. */
function smootherLayout(rows: NumberTable['rows']): Layout | undefined {
  const width = rows[0].length;
  let down = 0;
  let along = 0;
  let wrapping = 0;
  for (let i = 1; i < rows.length; i++) {
    wrapping += (rows[i][0] - rows[i - 1][width - 1]) ** 2;
    rows[i].forEach((value, j) => {
      down += (value - rows[i - 1][j]) ** 2 / width;
      if (j > 0) along += (value - rows[i][j - 1]) ** 2 / (width - 1);
    });
  }
  const across = Math.max(along, wrapping);
  const margin = 1.5 + 10 / rows.length;
  return down > margin * across ? 'rows' : across > margin * down ? 'columns' : undefined;
}

/** Undefined where the file does not show it. */
function layoutOf(table: NumberTable): Layout | undefined {
  const { rows } = table;
  const width = rows[0].length;
  if (width === 1 || (rows.length > 3 && looksLikeTime(rows.map((row) => row[0])))) return 'columns';
  if (rows.length === 1) return 'rows';
  const smoother = smootherLayout(rows);
  if (rows.at(-1)!.length < width) return smoother ?? (width > 3 ? 'rows' : 'columns');
  // Words that are only spaced like headings may be a title.
  const headed = headingsOf(table, width) && /[,;\t]/.test(table.titles.at(-1)!);
  return smoother ?? (headed || width <= 3 ? 'columns' : undefined);
}

/** The columns less those of times and sample numbers, and the step that the times state. */
function timed(table: NumberTable): { columns: Column[]; dt?: number } {
  const columns = columnsOf(table);
  let dt: number | undefined;
  const isTime = ({ heading, values }: Column): boolean => TIME_HEADING.test(heading) || looksLikeTime(values);
  for (let taken = 0; taken < 2 && dt === undefined && columns.length > 1 && table.rows.length > 1; taken++) {
    const at = isTime(columns[0]) ? 0 : columns.findIndex(({ heading }) => TIME_HEADING.test(heading));
    if (at < 0) break;
    const [{ heading, values }] = columns.splice(at, 1);
    const step = timeStep(values, (sample) => table.lineIndices[sample] + 1);
    // A step of 1 or more counts samples or milliseconds, unless a heading says that it is seconds.
    if (MILLISECONDS.test(heading)) dt = step / 1000;
    else if (step < 1 || /[([]s(?:ec)?[)\]]/i.test(heading)) dt = step;
  }
  return { columns, dt };
}

/** Only lines of the form "unit: gal" and "dt = 0.01 s". Prose is not taken as a statement. */
function statedInTitles(titles: readonly string[]): Pick<Channel, 'unit' | 'dt'> {
  const unit = titles.map((line) => /\bunits? ?[=:] ?([^ ,;]+)/i.exec(line)?.[1]).find(Boolean);
  const [, step = '', stepUnit = ''] = titles.map((line) => STATED_STEP.exec(line)).find(Boolean) ?? [];
  const inSeconds = /^s(?:ec(?:ond)?s?)?$/i.test(stepUnit) || (stepUnit === '' && numberOf(step) < 1);
  return { unit: unitOfHeading(unit ?? ''), dt: (inSeconds && numberOf(step)) || undefined };
}

export function readPlain(lines: readonly string[], settings: RecordSettings): RecordFile {
  const table = upright(withoutCountLine(readTable(lines)));
  const titles = table.titles.map(tidy);
  const shown = layoutOf(table);
  const alongRows = (settings.layout ?? shown ?? 'rows') === 'rows';
  if (alongRows) requireEvenRows(table, true);
  const { columns, dt } = alongRows
    ? { columns: [{ name: 'Acceleration', heading: '', values: Float64Array.from(table.rows.flat()) }] }
    : timed(table);

  if (columns.length === 1 && /^time\W*(?:s|sec|ms)?\W*$/i.test(columns[0].heading))
    throw new InputError({ code: 'records.onlyTimes' });

  const stated = statedInTitles(titles);
  const channels = columns.map(({ name, heading, values }) => ({
    name,
    values,
    unit: unitOfHeading(heading) ?? stated.unit,
    dt: dt ?? stated.dt,
    quantity: unitOfHeading(heading) ? undefined : otherQuantity(SITE_OR_PEAK.test(heading) ? '' : heading),
  }));
  const titled = otherQuantity(titles.filter((line) => !SITE_OR_PEAK.test(line)).join(' '));
  if (titled && channels.length === 1 && !channels[0].unit && !/acc|加速度/i.test(titles.join()))
    throw notAcceleration(titled);
  return {
    format: 'Plain text',
    title: (titles.length > 1 || !columns[0].heading ? (titles[0] ?? '') : '').replace(/^[#%!/ ]+/, ''),
    channels,
    warnings: table.warnings,
    asksLayout: shown === undefined,
  };
}
