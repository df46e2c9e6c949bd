// Numbers as an engineer reads them. Exports carry the full values.

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const GROUPED = new Intl.NumberFormat('en');

/** A true minus sign, and none on a number that shows as zero. */
const signed = (text: string): string => (/[1-9]/.test(text) ? text.replace('-', '−') : text.replace('-', ''));
const notFinite = (value: number): string => (Number.isNaN(value) ? '–' : value > 0 ? '∞' : '−∞');

/** 3.2×10⁻¹² */
export function scientific(value: number, digits = 2): string {
  if (!Number.isFinite(value)) return notFinite(value);
  if (value === 0) return '0';
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const power = String(Number(exponent)).replace(/./g, (sign) => (sign === '-' ? '⁻' : SUPERSCRIPTS[Number(sign)]));
  return `${signed(mantissa)}×10${power}`;
}

/** To so many significant digits, with a power of ten when very small or large. */
export function significant(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (!(size >= 1e-4 && size < 1e7)) return scientific(value, Math.min(digits, Math.max(4, digits - 1)));
  const exponent = Number(value.toExponential(digits - 1).split('e')[1]);
  return signed(value.toFixed(Math.max(0, digits - 1 - exponent)));
}

export const withoutZeros = (text: string): string =>
  text.replace(/(\.\d*?)0+(?=×|$)/, (_, kept: string) => (kept === '.' ? '' : kept));

/** As `significant`, without trailing zeros: for running text and axes. */
export const brief = (value: number, digits = 4): string => withoutZeros(significant(value, digits));

export const fixed = (value: number, decimals: number): string =>
  Number.isFinite(value) ? signed(value.toFixed(decimals)) : notFinite(value);

/** A format for a column whose points line up, with so many digits in its largest value. */
export function alignedTo(largest: number, digits = 5): (value: number) => string {
  if (!(largest >= 1e-5 && largest < 1e10))
    return (value) => scientific(Math.abs(value) < 1e-10 * largest ? 0 : value, 4);
  return (value) => fixed(value, Math.max(0, digits - 1 - Math.floor(Math.log10(largest)))).replace(/^0\.0*$/, '0');
}

/** With its sign, for a change: +1.25 */
export function change(value: number, decimals = 2): string {
  const text = fixed(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

export const duration = (seconds: number): string =>
  seconds < 1 ? `${brief(1000 * seconds, seconds < 0.01 ? 2 : 3)} ms` : `${brief(seconds, 3)} s`;

/** "5,880 DOFs", "1 mode" */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${GROUPED.format(count)} ${count === 1 ? noun : plural}`;

/** The least number of so many significant digits that is no smaller. */
export function roundedUp(value: number, digits = 2): number {
  if (!(value > 0 && value < Infinity)) return value;
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const nearest = Number(`${mantissa}e${exponent}`);
  return nearest >= value
    ? nearest
    : Number(`${(Number(mantissa) + 10 ** (1 - digits)).toFixed(digits - 1)}e${exponent}`);
}

/** An upper bound, which stays true when it is rounded. */
export const bound = (value: number, digits = 2): string => scientific(roundedUp(value, digits), digits);

/** "2.5%", from a ratio. */
export const percentage = (ratio: number): string => `${brief(100 * ratio)}%`;

export const subscript = (whole: number): string =>
  String(whole).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
