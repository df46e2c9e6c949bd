// The argument principle on the circle, by the trapezoidal rule. With w = (z − β)/r and T = P·eᵍ, where the polynomial P
// has the n roots inside,  (z − β)·T′/T = n + Σ aₖ·w⁻ᵏ + Σ cₖ·wᵏ  on the circle, and the last sum is (z − β)·g′.
// So one Fourier transform gives the count, shows whether the rule has converged, and gives the pull of all outer roots.
import FFT from 'fft.js';
import { minus, plus, polar, times, type Circle, type Complex } from '../linalg/complex';
import { largestMagnitude } from '../linalg/vectors';
import type { Analytic } from './analytic';
import { TERM_WORK, type Budget } from './budget';
import { EquationError } from './equation/error';
import { EQUATION_LIMITS } from './limits';

const FEWEST_POINTS = 64;
const MOST_POINTS = 2 ** 19;
/** With this many points and no convergence, a root lies close to the circle, and wider circles are tried too. */
const WIDEN_FROM = 2048;
/** A widened contour may take in roots beyond the circle, so it may hold this many times the limit. */
const WIDENED_ALLOWANCE = 1.02;
const CONVERGED = 1e-3;
/** Keeps the points off the axes, where roots are most often found. */
const FIRST_ANGLE = 0.3819660112501051;
/** Its multiples, less their whole parts, spread evenly. */
export const GOLDEN = 0.6180339887498949;

export class Contour implements Circle {
  constructor(
    readonly center: Complex,
    readonly radius: number,
    /** The roots inside, with multiplicity. */
    readonly count: number,
    readonly points: number,
    /** c₁, c₂, … as pairs, for a w that is measured from the first point. */
    private readonly series: Float64Array,
  ) {}

  /** g′(z): the part of T′/T that is not due to the roots inside. */
  outerPull(z: Complex, budget: Budget): Complex {
    const { series } = this;
    const turn = polar(1 / this.radius, -FIRST_ANGLE);
    const w = times(minus(z, this.center), turn);
    const terms = Math.min(series.length / 2, Math.ceil(25 / Math.max(1 - Math.hypot(w.re, w.im), 0)));
    budget.spend(terms * TERM_WORK);
    let re = 0;
    let im = 0;
    for (let k = terms - 1; k >= 0; k--) {
      const next = re * w.re - im * w.im + series[2 * k];
      im = re * w.im + im * w.re + series[2 * k + 1];
      re = next;
    }
    return times({ re, im }, turn);
  }
}

/** The turns of T's argument, with T′/T to say how many lie between two points. NaN where the two disagree. */
function winding(angles: Float64Array, values: Float64Array): number {
  const points = angles.length;
  let turns = 0;
  for (let j = 0; j < points; j++) {
    const next = (j + 1) % points;
    const expected = (values[2 * j] + values[2 * next]) / (2 * points);
    const surprise = (angles[next] - angles[j]) / (2 * Math.PI) - expected;
    if (Math.abs(surprise - Math.round(surprise)) > 0.1) return NaN;
    turns += expected + surprise - Math.round(surprise);
  }
  return Math.round(turns);
}

/** The rule's estimate of the count, and the contour if it has converged. */
function integrate(f: Analytic, { center, radius }: Circle, points: number): { estimate: number; contour?: Contour } {
  const values = new Float64Array(2 * points);
  const angles = new Float64Array(points);
  for (let j = 0; j < points; j++) {
    const z = plus(center, polar(radius, FIRST_ANGLE + (2 * Math.PI * j) / points));
    const sample = f.at(z, 1e-8);
    if (!sample) {
      throw new EquationError({ code: 'roots.cancellation', bits: EQUATION_LIMITS.equationBits });
    }
    const { re, im } = times(minus(z, center), sample.ratio);
    values[2 * j] = re;
    values[2 * j + 1] = im;
    angles[j] = sample.angle;
  }
  const sums = new Float64Array(2 * points);
  new FFT(points).transform(sums, values);
  const series = sums.map((sum) => sum / points);
  const estimate = series[0];
  const count = winding(angles, values);
  const tail = largestMagnitude(series.subarray((3 * points) / 4, (5 * points) / 4));
  if (!(Math.hypot(estimate - count, series[1]) < CONVERGED && tail < CONVERGED && count >= 0)) return { estimate };
  return { estimate, contour: new Contour(center, radius, count + 0, points, series.slice(2, points)) };
}

export function tooMany(count: number): EquationError {
  return new EquationError({ code: 'roots.tooMany', count, limit: EQUATION_LIMITS.roots });
}

/** The circle itself or, where a root lies on or next to it, one a little wider: no wider than `widest`. */
export function findContour(
  f: Analytic,
  circle: Circle,
  widest: number,
  onProgress?: (fraction: number) => void,
): Contour {
  const { budget } = f.evaluator;
  const { roots: limit } = EQUATION_LIMITS;
  let last = NaN;
  let tries = 0;
  for (let points = FEWEST_POINTS; points <= MOST_POINTS; points *= 2) {
    onProgress?.(Math.log2(points) / Math.log2(MOST_POINTS));
    const spentBefore = budget.spent;
    const own = integrate(f, circle, points);
    if (own.contour && own.contour.count > limit) throw tooMany(own.contour.count);
    if (own.contour) return own.contour;
    if (points >= WIDEN_FROM) {
      const radius = Math.min(widest, circle.radius * (1 + (20 + 30 * ((++tries * GOLDEN) % 1)) / points));
      const wider = integrate(f, { center: circle.center, radius }, points);
      // Either estimate alone can be far out, where roots line its circle in step with the points.
      const estimate = Math.min(own.estimate, wider.estimate);
      if (estimate - 3 * Math.abs(own.estimate - last) - 2 > limit) throw tooMany(estimate);
      if (wider.contour && wider.contour.count <= WIDENED_ALLOWANCE * limit) return wider.contour;
    }
    last = own.estimate;
    // Twice the points come next.
    if (points < MOST_POINTS) budget.expect(2 * (budget.spent - spentBefore));
  }
  throw new EquationError({ code: 'roots.uncountable' });
}
