// A column of times, and the step that it states.
import { InputError } from '../../model/problems';
import type { OddStep } from '../../presentation/messages/records';

const STEP_TOLERANCE = 0.01;
/** In fewer, a wrong time cannot be told from a rounded one. */
const FEWEST_ROUNDED_TIMES = 20;

/** Nearly never falling, as no acceleration is. A few faults are left for `samplingOf` to name. */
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

/** Of times that are evenly spaced, in their own unit. */
export function evenStep(times: Float64Array): number | undefined {
  const mean = (times.at(-1)! - times[0]) / (times.length - 1);
  if (!(mean > 0)) return undefined;
  return fits(times, mean, STEP_TOLERANCE * mean) ? shown(mean) : stepBeforeRounding(times, mean);
}

/** 1, 2, 3 and so on, or from 0. */
export const countsRows = (values: Float64Array): boolean =>
  values.length > 2 && (values[0] === 0 || values[0] === 1) && values.every((value, i) => value === values[0] + i);

export interface UnevenTimes {
  /** Seconds, never falling. */
  readonly times: Float64Array;
  readonly usualStep: number;
  readonly worst: OddStep;
}

/** Neither, where the times have no known unit. */
export interface Sampling {
  readonly dt?: number;
  readonly uneven?: UnevenTimes;
}

/**
 * `lineOf` gives the line number of a sample, and `seconds` is the unit of the times. Without it they are in seconds,
 * unless they step by 1 or more, as sample numbers and milliseconds do.
 */
export function samplingOf(times: Float64Array, lineOf: (sample: number) => number, seconds?: number): Sampling {
  const unitOf = (step: number): number | undefined => seconds ?? (step < 1 ? 1 : undefined);
  const step = evenStep(times);
  if (times.length < 2 || step) return { dt: step && unitOf(step) && shown(step * unitOf(step)!) };

  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const usual = steps.slice().sort()[Math.floor((steps.length - 1) / 2)];
  const odd = steps.reduce(
    (worst, each, i) => (Math.abs(each - usual) > 1.001 * Math.abs(steps[worst] - usual) ? i : worst),
    0,
  );
  const stepAt = (at: number): OddStep => ({
    line: lineOf(at + 1),
    from: shown(times[at]),
    to: shown(times[at + 1]),
    usual: shown(usual),
  });
  const falling = steps.findIndex((each) => each < 0);
  const unit = unitOf(usual);
  if (falling >= 0 || !unit || !(usual > 0))
    throw new InputError({ code: 'records.brokenTimes', step: stepAt(falling >= 0 ? falling : odd) });
  return { uneven: { times: times.map((time) => time * unit), usualStep: usual * unit, worst: stepAt(odd) } };
}

export const isSameStep = (one: number, other: number, tolerance = 1e-3): boolean =>
  Math.abs(other - one) <= tolerance * one;
