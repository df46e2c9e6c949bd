// Plain text or CSV: one series down a column or along the rows, or several columns, with or without times.
import { largestMagnitude } from '../../linalg/vectors';
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import type { ChannelLabel } from './channel-choice';
import { columnsOf, readTable, requireEvenRows, titlesAbove, type Column, type NumberTable } from './columns';
import { withoutCountOfSamples } from './count-line';
import { tidy } from './header';
import { layoutOf, leadingColumn, statesColumns, upright, withoutCardNumbers } from './layout';
import { directionsInTitles, orientationOf } from './orientation';
import { notAcceleration, withoutPadding, type Channel, type RecordFile } from './record-file';
import type { RecordSettings } from './settings';
import { isSameStep, samplingOf } from './time-column';
import { timedColumns, type TimedColumn } from './timed-columns';
import {
  countInTitles,
  isRemark,
  quantityInTitles,
  quantityOfHeading,
  secondsInTitles,
  stepInTitles,
  unitInTitles,
} from './titles';
import { foreignUnitOf, unitOfHeading } from './units';

const ONLY_TIMES = /^time\W*(?:s|sec|ms)?\W*$/i;
const OF_A_SPECTRUM = /^(?:period[eo]?|freq\w*|p?sa|周期)(?![a-z])/i;

interface Series {
  readonly columns: TimedColumn[];
  readonly titles: string[];
  readonly warnings: Message[];
}

/** One series. A line may begin with its own number, or with the time of its first value. */
function alongRows(table: NumberTable, count: number | undefined): Series {
  requireEvenRows(table, true);
  const titles = table.titles.map(tidy);
  const leading = leadingColumn(table);
  const rows = leading ? table.rows.map((row) => row.slice(1)) : table.rows;
  const lineStep = leading && samplingOf(leading, (row) => table.lineIndices[row] + 1, secondsInTitles(titles)).dt;
  const dt = leading?.every(Number.isInteger)
    ? undefined
    : lineStep && Number((lineStep / rows[0].length).toPrecision(9));
  const values = withoutPadding(rows, count ?? Infinity);
  const warnings: Message[] = leading && !dt ? [{ code: 'records.lineNumbers', side: 'first' }] : [];
  return { columns: [{ name: 'Acceleration', heading: '', values, dt }], titles, warnings };
}

function downColumns(table: NumberTable): Series {
  const all = columnsOf(table);
  if (all.length > 1 && all.slice(0, 2).some(({ heading }) => OF_A_SPECTRUM.test(heading) && !/=/.test(heading)))
    throw new InputError({ code: 'records.spectrumAsRecord' });
  const titles = titlesAbove(table, all);
  const columns = timedColumns(table, all, secondsInTitles(titles));
  if (columns.every(({ heading, isSpare }) => isSpare || ONLY_TIMES.test(heading)))
    throw new InputError({ code: 'records.onlyTimes' });
  return { columns, titles, warnings: [] };
}

/** The names of the columns. Where the headings give no direction, the titles may. */
function namesOf(columns: readonly Column[], titles: readonly string[]): Partial<ChannelLabel>[] {
  const stated = columns.some(({ heading }) => orientationOf(heading))
    ? undefined
    : directionsInTitles(titles, columns.length);
  return columns.map(({ heading }, j) =>
    stated ? { name: heading || stated[j], orientation: orientationOf(stated[j]) } : {},
  );
}

export function readPlain(lines: readonly string[], settings: RecordSettings): RecordFile {
  const counted = withoutCountOfSamples(readTable(lines));
  const table = upright(withoutCardNumbers(counted.table));
  const allTitles = table.titles.map(tidy);
  const count = counted.count ?? countInTitles(allTitles);
  const shown = layoutOf(table, count);
  // The first edition took the lines' own numbers for times, and did not ask.
  const assumed = settings.firstEdition && !settings.layout && !shown ? 'columns' : undefined;
  const layout = statesColumns(table) ? 'columns' : (settings.layout ?? shown ?? assumed ?? 'rows');
  const { columns, titles, warnings } = layout === 'rows' ? alongRows(table, count) : downColumns(table);

  const motions = columns.filter(({ isSpare }) => !isSpare);
  const names = namesOf(motions, titles);
  const statedStep = stepInTitles(allTitles) ?? counted.dt;
  const channels = (settings.firstEdition ? columns : motions).map((column): Channel => {
    const { name, heading, values, dt, uneven, isSpare } = column;
    if (isSpare) return { name, values, quantity: 'times' };
    const quantity = quantityOfHeading(heading);
    const foreignUnit = foreignUnitOf(heading);
    const headed = isRemark(heading) && table.rows[0].length === 1 ? undefined : unitOfHeading(heading);
    const unit = headed ?? (quantity || foreignUnit ? undefined : unitInTitles(titles, largestMagnitude(values)));
    return {
      name,
      values,
      unit,
      foreignUnit,
      quantity,
      dt: uneven ? undefined : (dt ?? statedStep),
      uneven,
      ...names[motions.indexOf(column)],
    };
  });

  const titled = quantityInTitles(allTitles);
  if (titled && channels.length === 1 && !channels[0].unit) throw notAcceleration(titled);
  const [{ dt, values }] = motions;
  if (dt && statedStep && !isSameStep(dt, statedStep, 0.01))
    warnings.push({ code: 'records.titleStep', stated: statedStep, dt });
  if (count !== undefined && count !== values.length && count !== table.rows.flat().length)
    warnings.push({ code: 'records.otherCount', count, found: values.length });
  return {
    format: 'Plain text',
    title: (allTitles.length > 1 || !motions[0].heading ? (allTitles[0] ?? '') : '').replace(/^[#%!/ ]+/, ''),
    channels,
    warnings: [...table.warnings, ...warnings],
    layout: statesColumns(table) ? 'columns' : undefined,
    asksLayout: shown === undefined && !assumed,
  };
}
