// The peaks of a frequency response. A light damping makes them narrow, so the samples crowd around each root.
import type { Complex } from '../linalg/complex';
import { greatestBetween } from './locus';

type Amplification = (omega: number) => number;

/** A peak above this is that of a mode with no damping. */
const UNDAMPED = 1e8;

/** Rising: `count` from `low` to `reach` on a logarithmic scale, and some around each root. */
function samples(roots: readonly Complex[], low: number, reach: number, count: number): number[] {
  const even = Array.from({ length: count }, (_, k) => low * (reach / low) ** (k / (count - 1)));
  const near = roots.flatMap(({ re, im }) =>
    [-1, -0.4, 0, 0.4, 1].map((offset) => im + offset * Math.max(-re, 1e-9 * im)),
  );
  return [...even, ...near.filter((omega) => omega > low && omega < reach)].sort((a, b) => a - b);
}

/** The greatest amplification up to the circular frequency `reach`; at least the static one, 1. */
export function peakOf(at: Amplification, roots: readonly Complex[], reach: number): number {
  const omegas = samples(roots, Math.min(roots[0]?.im ?? reach, reach) / 10, reach, 30);
  const values = omegas.map(at);
  const top = Math.max(1, ...values);
  const crests = values.flatMap((value, k) =>
    value > 0.8 * top && value >= values[k - 1] && value >= values[k + 1]
      ? [at(greatestBetween(at, omegas[k - 1], omegas[k + 1], 1e-7))]
      : [],
  );
  return top > UNDAMPED ? Infinity : Math.max(top, ...crests);
}

export function responseCurve(
  at: Amplification,
  roots: readonly Complex[],
  first: number,
  reach: number,
): { frequency: number[]; amplification: number[] } {
  const omegas = samples(roots, first / 1.6, reach, 400);
  return { frequency: omegas.map((omega) => omega / (2 * Math.PI)), amplification: omegas.map(at) };
}
