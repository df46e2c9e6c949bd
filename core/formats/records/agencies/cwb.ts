// Taiwan's Central Weather Bureau, now Administration: lines of "#Key: value", then the time and the components, the vertical first.
import { InputError } from '../../../model/problems';
import { columnsOf, readTable, requireEvenRows } from '../columns';
import { NUMBER, numberOf, type Header } from '../header';
import { accelerationUnit, countWarnings, type RecordFile } from '../record-file';
import { isSameStep, samplingOf } from '../time-column';

const RATE = /^# ?Sampl(?:e|ing) ?Rate ?\(Hz\)/i;
const SEQUENCE = /^# ?Data ?Sequence/i;
const LENGTH = /^# ?Record ?Length ?\(sec\)/i;
const RANGE = new RegExp(String.raw`^# ?Amplitude ?MAX\.? ?(\w+) ?: ?-?(${NUMBER}) ?~ ?-?(${NUMBER})`, 'i');

export const isCwb = (header: Header): boolean => header.has(RATE) && header.has(SEQUENCE);

function peakOf(header: Header, name: string): number | undefined {
  const range = header.lines.map((line) => RANGE.exec(line)).find((match) => match?.[1].toUpperCase() === name);
  return range ? Math.max(numberOf(range[2]), numberOf(range[3])) : undefined;
}

export function readCwb(lines: readonly string[], header: Header): RecordFile {
  const rate = header.positive(RATE, 'SampleRate(Hz)');
  const unit = accelerationUnit(header.text(/^# ?Amplitude ?Unit/i)?.split(/\.? |\.$/)[0] ?? '');
  const names = header
    .text(SEQUENCE)!
    .toUpperCase()
    .replace(/\([^)]*\)/g, '')
    .split(/[ ;,]+/)
    .filter(Boolean);
  const table = readTable(lines, header.index(SEQUENCE) + 1);
  requireEvenRows(table);
  const columns = columnsOf(table);
  if (columns.length !== names.length)
    throw new InputError({
      code: 'records.wrongColumns',
      field: 'DataSequence',
      count: names.length,
      found: columns.length,
    });

  const times = columns[names.indexOf('TIME')]?.values;
  const timed = times && samplingOf(times, (sample) => table.lineIndices[sample] + 1, 1);
  // The times are printed to three decimals, so the rate is the more exact.
  const agrees = !timed || (timed.dt !== undefined && isSameStep(1 / rate, timed.dt, 0.01));
  const warnings = [...table.warnings];
  if (!agrees && timed.dt) warnings.push({ code: 'records.titleStep', stated: 1 / rate, dt: timed.dt });
  if (header.has(LENGTH)) {
    const count = Math.round(rate * header.positive(LENGTH, 'RecordLength(sec)'));
    warnings.push(
      ...countWarnings(table.rows.length, count, 'RecordLength × SampleRate', Math.min(rate, 0.05 * count)),
    );
  }
  const sampling = agrees ? { dt: 1 / rate } : timed;
  const channels = names.flatMap((name, j) =>
    name === 'TIME' ? [] : [{ name, values: columns[j].values, unit, peak: peakOf(header, name), ...sampling }],
  );
  const title = [/^# ?Station ?Code/i, /^# ?Start ?Time(?:\([^)]*\))?/i].map((key) => header.text(key));
  return { format: 'Taiwan CWB', title: title.filter(Boolean).join(', '), channels, warnings, layout: 'columns' };
}
