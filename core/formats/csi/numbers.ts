// Both programs write numbers with the machine's decimal mark, and never group digits.

export type DecimalMark = '.' | ',';

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** NaN for anything but a finite number. */
export function csiNumber(text: string): number {
  const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** By the commoner mark among the numbers that stand as values. */
export function decimalMarkOf(text: string): DecimalMark {
  let commas = 0;
  for (const [, mark] of text.matchAll(/[ =]-?\d{1,20}([.,])\d{1,20}(?=[\sE])/g)) commas += mark === ',' ? 1 : -1;
  return commas > 0 ? ',' : '.';
}

export const csiNumberText = (value: number, mark: DecimalMark): string =>
  String(Number(value.toPrecision(12)))
    .toUpperCase()
    .replace('.', mark);
