// A record at an even step, by straight lines between its samples.
import { largestMagnitude } from '../../linalg/vectors';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import type { UnevenTimes } from './time-column';

/** The share of the peak that a suggested step may lose. */
const PEAK_LOSS = 0.01;

const samplesAt = (times: Float64Array, dt: number): number => Math.floor((times.at(-1)! - times[0]) / dt + 1e-6) + 1;

/** `times` never fall. The first sample stays the first. */
export function resampled(times: Float64Array, values: Float64Array, dt: number): Float64Array {
  const count = samplesAt(times, dt);
  if (!(count <= LIMITS.recordSamples))
    throw new InputError({ code: 'records.resampledTooFinely', dt, limit: LIMITS.recordSamples });
  let left = 0;
  return Float64Array.from({ length: count }, (_, i) => {
    const time = times[0] + i * dt;
    while (left < times.length - 2 && times[left + 1] <= time) left++;
    const span = times[left + 1] - times[left];
    const share = span > 0 ? Math.min(1, (time - times[left]) / span) : 1;
    return (1 - share) * values[left] + share * values[left + 1];
  });
}

/** The longest round step, no longer than the usual one, that keeps the peak. */
export function suggestedStep({ times, usualStep }: UnevenTimes, values: Float64Array): number {
  const decade = 10 ** Math.floor(Math.log10(usualStep * 1.001));
  const round = [5, 2, 1, 0.5, 0.2, 0.1]
    .map((factor) => Number((factor * decade).toPrecision(1)))
    .filter((dt) => dt <= usualStep * 1.001);
  const possible = round.filter((dt) => samplesAt(times, dt) <= LIMITS.recordSamples);
  const peak = largestMagnitude(values);
  const keepsPeak = (dt: number): boolean => largestMagnitude(resampled(times, values, dt)) >= (1 - PEAK_LOSS) * peak;
  return possible.find(keepsPeak) ?? possible.at(-1) ?? usualStep;
}
