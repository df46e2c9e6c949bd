// One invented motion, and the means to write it and read it back.
import { readRecord } from '../../../../core/formats/records';

export const DT = 0.01;
/** In gal, to three decimals, with a mean of zero. */
export const wave = (channel = 1) => {
  const half = Array.from({ length: 50 }, (_, i) => Math.round(2e5 * Math.sin((0.21 * i + 1) / channel) ** 3) / 1000);
  return [...half, ...half.map((value) => 0 - value).reverse()];
};

export const wrapped = (fields, perLine, between = '') =>
  Array.from({ length: Math.ceil(fields.length / perLine) }, (_, row) =>
    fields.slice(row * perLine, (row + 1) * perLine).join(between),
  ).join('\n');
export const fixed = (values, width, decimals) => values.map((value) => value.toFixed(decimals).padStart(width));

export const read = (text, settings = {}) => readRecord(Buffer.from(text), settings);
export const gal = ({ acceleration }) => Array.from(acceleration, (value) => Math.round(value * 1e5) / 1000 + 0);
export const GAL = { unit: 'gal', dt: DT };
export const timed = (times, heading = '') => [heading, ...wave().map((value, i) => `${times(i)},${value}`)].join('\n');
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
