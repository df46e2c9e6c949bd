// A column of times, and the step that it states.
import { InputError } from '../../model/problems';

const STEP_TOLERANCE = 0.01;
/** In fewer, a wrong time cannot be told from a rounded one. */
const FEWEST_ROUNDED_TIMES = 20;

/** Nearly never falling, as no acceleration is. A few faults are left for `timeStep` to name. */
export function looksLikeTime(values: ArrayLike<number>): boolean {
  const steps = values.length - 1;
  let rising = 0;
  let falling = 0;
  for (let i = 1; i <= steps; i++) {
    if (values[i] > values[i - 1]) rising++;
    else if (values[i] < values[i - 1]) falling++;
  }
  const faults = steps > 2 && values[0] >= 0 ? Math.max(1, 0.05 * steps) : 0;
  return rising > 0.4 * steps && falling <= faults;
}

const isMultiple = (value: number, unit: number): boolean => Math.abs(value / unit - Math.round(value / unit)) < 1e-4;
const shown = (value: number): number => Number(value.toPrecision(9));
const fits = (times: Float64Array, step: number, allowed: number): boolean =>
  times.every((time, i) => Math.abs(time - times[0] - i * step) <= allowed);

/** A step such as 1/256 s or 0.0025 s that gives these times when they are rounded to their last decimal. */
function stepBeforeRounding(times: Float64Array, mean: number): number | undefined {
  let last = 1;
  while (last > STEP_TOLERANCE * mean && !times.every((time) => isMultiple(time, last))) last /= 10;
  if (times.length < FEWEST_ROUNDED_TIMES || last > mean / 2) return undefined;
  return [1 / Math.round(1 / mean), Number(mean.toPrecision(2))].find((step) => fits(times, step, 0.51 * last));
}

/** `lineOf` gives the line number of a sample. */
export function timeStep(times: Float64Array, lineOf: (sample: number) => number): number {
  const mean = (times.at(-1)! - times[0]) / (times.length - 1);
  const step = mean > 0 && (fits(times, mean, STEP_TOLERANCE * mean) ? shown(mean) : stepBeforeRounding(times, mean));
  if (step) return step;

  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const usual = steps.slice().sort()[Math.floor((steps.length - 1) / 2)];
  const odd = steps.reduce(
    (worst, each, i) => (Math.abs(each - usual) > 1.001 * Math.abs(steps[worst] - usual) ? i : worst),
    0,
  );
  throw new InputError({
    code: 'records.unevenTimes',
    line: lineOf(odd + 1),
    from: shown(times[odd]),
    to: shown(times[odd + 1]),
    usual: shown(usual),
  });
}
