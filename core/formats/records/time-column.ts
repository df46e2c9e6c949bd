// A column of times, and the step that it states.
import { InputError } from '../../model/problems';

const STEP_TOLERANCE = 0.01;

/** Nearly always rising, as no acceleration is. A few faults are left for `timeStep` to name. */
export function looksLikeTime(values: ArrayLike<number>): boolean {
  let rising = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[i - 1]) rising++;
  return rising > 0 && rising >= 0.85 * (values.length - 1);
}

const isMultiple = (value: number, unit: number): boolean => Math.abs(value / unit - Math.round(value / unit)) < 1e-4;
const shown = (value: number): number => Number(value.toPrecision(9));

/** Times printed with few decimals are off by up to the last one, unless the step fits those decimals. */
function tolerance(times: Float64Array, step: number): number {
  let lastDecimal = 1;
  while (lastDecimal > STEP_TOLERANCE * step && !times.every((time) => isMultiple(time, lastDecimal)))
    lastDecimal /= 10;
  return Math.max(STEP_TOLERANCE * step, isMultiple(step, lastDecimal) ? 0 : Math.min(lastDecimal, 0.45 * step));
}

/** `lineOf` gives the line number of a sample. */
export function timeStep(times: Float64Array, lineOf: (sample: number) => number): number {
  const step = (times.at(-1)! - times[0]) / (times.length - 1);
  const allowed = step > 0 ? tolerance(times, step) : -1;
  if (times.every((time, i) => Math.abs(time - times[0] - i * step) <= allowed)) return shown(step);

  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const usual = steps.slice().sort()[Math.floor((steps.length - 1) / 2)];
  const odd = steps.reduce(
    (worst, each, i) => (Math.abs(each - usual) > 1.001 * Math.abs(steps[worst] - usual) ? i : worst),
    0,
  );
  throw new InputError(
    `The time steps are uneven: line ${lineOf(odd + 1)} goes from ${shown(times[odd])} to ${shown(times[odd + 1])}, ` +
      `where the usual step is ${shown(usual)}. Correct the times, or resample the record at an even step.`,
  );
}
