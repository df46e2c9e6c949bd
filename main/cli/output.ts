// One result as a readable report, CSV or JSON.
import { Option, type Command } from 'commander';
import { writeCsv } from '../../core/formats/csv';
import { worded, type Message } from '../../core/presentation/message';
import type { Assurance } from '../../core/results/results';
import { headingOf, renderTable, type Table } from './table';

export interface OutputFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly cache: boolean;
}

export interface Presentation {
  /** Lines and tables, a blank line apart. */
  readonly report: readonly (string | Table)[];
  /** For --csv, at full precision. The default is the report's tables. */
  readonly csv?: readonly Table[];
}

/** The flags that every analysis command has. */
export function withOutputFlags(command: Command): Command {
  return command
    .option('--json', 'print one JSON object')
    .addOption(new Option('--csv', 'print CSV').conflicts('json'))
    .option('--no-cache', 'neither read nor write the eigenpair cache');
}

function asJson(key: string, value: unknown): unknown {
  if (key === 'warnings') return (value as Message[]).map(worded);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

export function print(
  result: { readonly warnings: readonly Message[] },
  flags: OutputFlags,
  present: () => Presentation,
): void {
  if (flags.json) process.stdout.write(`${JSON.stringify(result, asJson)}\n`);
  else {
    const { report, csv = report.filter((part) => typeof part !== 'string') } = present();
    const rows = csv.flatMap((table, index) => [
      ...(index ? [[]] : []),
      ...(csv.length > 1 ? [[table.title]] : []),
      table.columns.map(headingOf),
      ...table.rows,
    ]);
    // Excel needs the mark to read anything beyond ASCII; other programs are happier without it.
    const byteOrderMark =
      flags.csv && rows.some((row) => row.some((cell) => typeof cell === 'string' && /\P{ASCII}/u.test(cell)));
    process.stdout.write(
      flags.csv
        ? writeCsv(rows, { byteOrderMark })
        : `${report.map((part) => (typeof part === 'string' ? part : renderTable(part))).join('\n\n')}\n`,
    );
  }
  for (const warning of result.warnings) process.stderr.write(`Warning: ${worded(warning)}\n`);
}

export function duration(seconds: number): string {
  return seconds >= 1 ? `${seconds.toFixed(2)} s` : `${Number((1000 * seconds).toPrecision(3))} ms`;
}

export function assurance({ accountedFor, errorBound }: Assurance, modes: number): string {
  const counted = accountedFor
    ? `${modes === 1 ? 'The mode is' : `All ${modes} modes`} accounted for`
    : 'NOT confirmed by the Sturm count';
  return `${counted}; relative error at most ${Math.max(errorBound, Number.EPSILON).toExponential(1)}.`;
}
