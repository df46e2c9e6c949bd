import { renderTable } from '../../../main/cli/table';

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

/** The median seconds of a call, over at least `runs` of them and `seconds` in all, so that the compiler has settled. */
export function timed(work: () => unknown, { runs = 3, seconds = 0.6 } = {}): number {
  const times: number[] = [];
  for (let total = 0; times.length < runs || total < seconds; total += times[times.length - 1]) {
    const start = performance.now();
    work();
    times.push((performance.now() - start) / 1000);
  }
  return median(times);
}

/** '31.2×, target 25×: met' */
export function against(ratio: number, target?: number): string {
  const shown = `${Number(ratio.toPrecision(3))}×`;
  return target === undefined ? shown : `${shown}, target ${target}×: ${ratio >= target ? 'met' : 'MISSED'}`;
}

export function printTable(title: string, columns: string[], rows: (string | number)[][]): void {
  console.log(
    `\n${renderTable({ title, columns: columns.map((label) => ({ label })), rows: rows.map((row) => row.map(String)) })}`,
  );
}

export { duration } from '../../../core/presentation/numbers';
