// Where the estimates start. From one circle, n of them close in by only 1 − 2/n an iteration, so where there are many
// they start on a polar grid, each cell with about as many estimates as it has roots.
import { minus, modulus, plus, polar, times, type Complex } from '../linalg/complex';
import type { Analytic } from './analytic';
import { GOLDEN, type Contour } from './contour';
import { ROUGH } from './settle';

const SECTORS = 256;

/** The paper's (4): the turn of 3/2n breaks the symmetry about the axes. */
export function startsOnCircle({ center, radius, count }: Contour): Complex[] {
  return Array.from({ length: count }, (_, k) => plus(center, polar(radius, (2 * Math.PI * k + 1.5) / count)));
}

interface Ring {
  readonly radius: number;
  /** (z − β)·T′/T at each of its points. */
  readonly values: Complex[];
}

const angleOf = (sector: number): number => (2 * Math.PI * (sector + 0.43)) / SECTORS;

function ringAt(f: Analytic, center: Complex, radius: number): Ring {
  const values = Array.from({ length: SECTORS }, (_, j) => {
    const z = plus(center, polar(radius, angleOf(j)));
    return times(minus(z, center), f.at(z, ROUGH)?.ratio ?? { re: 0, im: 0 });
  });
  return { radius, values };
}

/** Per sector between two rings, the argument principle on its four corners, summed up to that sector. */
function runningCounts(inner: Ring, outer: Ring): number[] {
  const depth = Math.log(outer.radius / inner.radius);
  let sum = 0;
  return inner.values.map((a, j) => {
    const b = outer.values[j];
    const c = outer.values[(j + 1) % SECTORS];
    const d = inner.values[(j + 1) % SECTORS];
    const count = (b.re + c.re - a.re - d.re) / (2 * SECTORS) + (depth * (a.im + b.im - c.im - d.im)) / (4 * Math.PI);
    return (sum += Math.max(count, 1e-9));
  });
}

export function startsNearRoots(f: Analytic, { center, radius, count }: Contour): Complex[] {
  const starts: Complex[] = [];
  /** The outer ring holds `upTo` roots. */
  const fill = (inner: Ring, outer: Ring, upTo: number): void => {
    const share = upTo - starts.length;
    const ratio = outer.radius / inner.radius;
    if (share > count / 50 && ratio > 1 + 2 / count) {
      const middle = ringAt(f, center, inner.radius * Math.sqrt(ratio));
      const within = Math.round(middle.values.reduce((sum, { re }) => sum + re, 0) / SECTORS);
      fill(inner, middle, Math.min(Math.max(within, starts.length), upTo));
      return fill(middle, outer, upTo);
    }
    const counts = runningCounts(inner, outer);
    for (let k = 0, j = 0; k < share; k++) {
      const rank = (counts[SECTORS - 1] * (k + 0.5)) / share;
      while (counts[j] < rank) j++;
      const before = counts[j - 1] ?? 0;
      const away = outer.radius - (outer.radius - inner.radius) * ((k * GOLDEN + 0.3) % 1);
      starts.push(plus(center, polar(away, angleOf(j + (rank - before) / (counts[j] - before)))));
    }
  };
  const least = Math.max(1e-12 * radius, 1e-9 * modulus(center));
  fill(ringAt(f, center, least), ringAt(f, center, radius), count);
  return starts;
}
