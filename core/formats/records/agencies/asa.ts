// Mexico's Archivo Estándar de Aceleración 2.0: lines of "KEY : value", with a value for each channel as /a/b/c, then a column for each.
import { InputError } from '../../../model/problems';
import { distinct } from '../../../presentation/message';
import { numberOf, type Header } from '../header';
import { fieldWidth, readRows, spaced, type NumberLines } from '../number-lines';
import { orientationOf } from '../orientation';
import { accelerationUnit, countWarnings, type RecordFile } from '../record-file';
import { isSameStep } from '../time-column';

const BANNER = /ARCHIVO EST.{1,2}NDAR DE ACELERACI/i;
const VALUES = /^DATOS DE ACELERACI/i;
const RULE = /^-{5,}\+/;
const COUNTS = /^N.{1,2}M\.? TOTAL DE MUESTRAS/i;
/** Sound files hold a row or two more than they state. */
const SLACK = 2;

export const isAsa = (header: Header): boolean => header.has(BANNER) && header.has(VALUES);

/** Of each channel. Channels 1 to 6 and 7 to 12 have a line each. */
function listed(header: Header, key: RegExp): string[] {
  const lists = header.lines.filter((line) => key.test(line)).map((line) => line.slice(line.indexOf(':') + 1).trim());
  return lists.flatMap((list) =>
    list
      ? list
          .replace(/^\/|\/$/g, '')
          .split('/')
          .map((entry) => entry.trim())
      : [],
  );
}

const listedNumbers = (header: Header, key: RegExp): number[] =>
  listed(header, key).map((entry) => numberOf(entry || 'NaN'));

/** The interval is rounded, and the rate may be that before decimation. Where they differ, the duration decides. */
function stepOf(rate: number, interval: number, ofDuration: number): number | undefined {
  const stated = [1 / rate, interval].filter((dt) => dt > 0 && Number.isFinite(dt));
  const agree = stated.every((dt) => isSameStep(stated[0], dt, 0.05));
  return agree ? stated[0] : stated.find((dt) => isSameStep(dt, ofDuration, 0.05));
}

/** A row holds the channels that have not ended. */
function columnsFor({ rows, lineIndices }: NumberLines, counts: readonly number[]): number[][] {
  const columns: number[][] = counts.map(() => []);
  rows.forEach((row, i) => {
    const running = row.length === counts.length ? columns : columns.filter((_, k) => counts[k] > i);
    if (running.length !== row.length)
      throw new InputError({
        code: 'records.oddRow',
        line: lineIndices[i] + 1,
        found: row.length,
        usual: running.length || counts.length,
      });
    running.forEach((column, j) => column.push(row[j]));
  });
  return columns;
}

export function readAsa(fileLines: readonly string[], header: Header): RecordFile {
  const counts = listedNumbers(header, COUNTS);
  if (counts.length === 0 || !counts.every((count) => count > 0))
    throw new InputError({
      code: 'records.badHeaderNumber',
      field: 'NUM. TOTAL DE MUESTRAS',
      text: listed(header, COUNTS).join('/').slice(0, 40),
    });
  const names = listed(header, /^ORIENTACI/i);
  const rates = listedNumbers(header, /^VEL\.? DE MUESTREO/i);
  const intervals = listedNumbers(header, /^INTERVALO DE MUESTREO/i);
  const durations = listedNumbers(header, /^DURACI.{1,2}N DEL REGISTRO/i);
  const peaks = listedNumbers(header, /^ACEL\.? M.{1,2}X\.? ?\(Gal\)/i);
  const unit = accelerationUnit(header.text(/^UNIDADES DE LOS DATOS/i) ?? '');

  const rules = header.lines.map((line) => RULE.test(line));
  const from = Math.max(rules.lastIndexOf(true), header.index(VALUES)) + 1;
  const width = fieldWidth(`(${header.text(/^FORMATO DATOS[^:]*/i)?.replace(/[()]/g, '')})`) ?? 10;
  const lines = fileLines.map((line, index) => (index < from ? line : spaced(line, width)));
  const columns = columnsFor(readRows(lines, from), counts);
  const channels = columns.map((values, k) => ({
    name: names[k] || `Canal ${k + 1}`,
    orientation: orientationOf(names[k]?.toUpperCase() ?? ''),
    values: Float64Array.from(values),
    unit,
    dt: stepOf(rates[k], intervals[k], durations[k] / counts[k]),
    peak: unit === 'gal' ? peaks[k] : undefined,
  }));
  const warnings = columns.flatMap(({ length }, k) =>
    countWarnings(length, counts[k], 'NUM. TOTAL DE MUESTRAS', SLACK),
  );
  const title = [/^NOMBRE DE LA ESTACI\S+/i, /^FECHA DEL SISMO[^:]*/i].map((key) => header.text(key));
  return {
    format: 'Mexican ASA',
    title: title.filter(Boolean).join(', '),
    channels,
    warnings: distinct(warnings),
    layout: 'columns',
  };
}
