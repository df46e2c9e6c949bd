// Takes an estimate the last of the way to a root, and confirms its multiplicity by the argument principle on a small
// circle. T is never evaluated at the root itself, where it has no digits, but a small circle's radius away.
import {
  distance,
  minus,
  modulus,
  plus,
  polar,
  reciprocal,
  scaled,
  times,
  type Circle,
  type Complex,
} from '../linalg/complex';

/** `multiplicity` roots lie within `radius` of the centre, which is their mean. */
export interface Cluster extends Circle {
  readonly multiplicity: number;
}

/** T′/T, less that of the roots already found, to a relative tolerance. */
export type Ratio = (z: Complex, tolerance: number) => Complex | undefined;

/** Two digits of T decide a count, and place a root within a hundredth of the circle. */
export const ROUGH = 1e-2;
const POINTS = 8;
const MOST_STEPS = 16;
const MOST_WIDENINGS = 9;

/** The radius of the small circle at z, in a search over `radius`. Roots closer than this are one multiple root. */
export const resolution = (z: Complex, radius: number): number => 1e-12 * modulus(z) + 1e-18 * radius;

/** The roots in a circle that is small beside the distance to all others; undefined where one lies near its edge. */
export function countIn(ratio: Ratio, { center, radius }: Circle): Cluster | undefined {
  let count = { re: 0, im: 0 };
  let moment = { re: 0, im: 0 };
  for (let j = 0; j < POINTS; j++) {
    const z = plus(center, polar(radius, (2 * Math.PI * (j + 0.5)) / POINTS));
    const arm = minus(z, center);
    const value = ratio(z, ROUGH);
    if (!value) return undefined;
    const term = scaled(times(arm, value), 1 / POINTS);
    count = plus(count, term);
    moment = plus(moment, times(arm, term));
  }
  const multiplicity = Math.round(count.re);
  if (multiplicity < 0 || distance(count, { re: multiplicity, im: 0 }) > 0.02) return undefined;
  return { center: plus(center, scaled(moment, 1 / (multiplicity || Infinity))), radius, multiplicity };
}

/** Newton's method for an m-fold root. Since T/T′ ≈ (z − α)/m, each two steps give m anew. */
function polish(ratio: Ratio, start: Complex, guess: number, scale: number): Complex | undefined {
  let z = start;
  let multiplicity = guess;
  let lastMove = guess === 1 ? 0 : Infinity;
  let last: { point: Complex; correction: Complex } | undefined;
  for (let step = 0; step < MOST_STEPS; step++) {
    const radius = resolution(z, scale);
    const point = plus(z, polar(radius, 1));
    const value = ratio(point, lastMove < 1000 * radius ? ROUGH : 1e-8);
    if (!value || modulus(value) === 0) return undefined;
    const correction = reciprocal(value);
    if (last) {
      const estimate = times(minus(point, last.point), reciprocal(minus(correction, last.correction))).re;
      multiplicity = Math.max(1, Math.round(estimate) || 1);
    }
    const next = minus(point, scaled(correction, multiplicity));
    const move = distance(next, z);
    if (move < 2 * radius) return next;
    // Near distinct roots that only looked like one, the steps grow again.
    if (!Number.isFinite(move) || (step > 1 && move > lastMove / 2)) return undefined;
    z = next;
    lastMove = move;
    last = { point, correction };
  }
  return undefined;
}

/** The root near `start`, whose multiplicity is thought to be `guess`. Undefined where there is none as yet. */
export function settle(ratio: Ratio, start: Complex, guess: number, scale: number): Cluster | undefined {
  const center = polish(ratio, start, guess, scale);
  if (!center) return undefined;
  for (let widenings = 0; widenings < MOST_WIDENINGS; widenings++) {
    const cluster = countIn(ratio, { center, radius: resolution(center, scale) * 3 ** widenings });
    if (!cluster?.multiplicity) continue;
    if (widenings === 0) return cluster;
    const tight = countIn(ratio, { center: cluster.center, radius: resolution(cluster.center, scale) });
    return tight?.multiplicity ? tight : cluster;
  }
  return undefined;
}
