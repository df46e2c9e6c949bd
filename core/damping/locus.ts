// Follows roots through the complex plane as a dashpot's c rises, in steps short enough to leave no doubt which is which.
import { distance, type Complex } from '../linalg/complex';

export interface LocusPoint {
  readonly c: number;
  /** For each branch; the upper root of a pair. */
  readonly roots: Complex[];
}

const MOST_HALVINGS = 5;
/** A root is surely the same if it moved less than this share of the way to any other. */
const SURE = 0.4;

/** Gives each branch a root of its own, the closest pairs first. */
export function matched<Root extends Complex>(branches: readonly Complex[], roots: readonly Root[]): Root[] {
  const pairs = branches.flatMap((branch, j) => roots.map((root, k) => ({ j, k, gap: distance(branch, root) })));
  const chosen = new Array<Root>(branches.length);
  const taken = new Set<number>();
  for (const { j, k } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (chosen[j] || taken.has(k)) continue;
    chosen[j] = roots[k];
    taken.add(k);
  }
  // Two real roots that meet leave as one pair, which both branches then share.
  return branches.map((_, j) => chosen[j] ?? roots[pairs.find((pair) => pair.j === j)?.k ?? 0]);
}

export function follow(
  rootsAt: (c: number) => Complex[],
  from: LocusPoint,
  c: number,
  halvings = 0,
  all = rootsAt(c),
): LocusPoint {
  const roots = matched(from.roots, all);
  const isSure = from.roots.every((before, j) => {
    const moved = distance(before, roots[j]);
    const rivals = all.filter((root) => distance(root, roots[j]) > 1e-6 * Math.hypot(root.re, root.im));
    const hasTwin = from.roots.some((other, k) => k !== j && distance(other, before) <= 1e-6 * before.im);
    return before.im === 0 || hasTwin || rivals.every((root) => moved <= SURE * distance(before, root));
  });
  if (isSure || halvings === MOST_HALVINGS) return { c, roots };
  const middle = follow(rootsAt, from, from.c > 0 ? Math.sqrt(from.c * c) : c / 8, halvings + 1);
  return follow(rootsAt, middle, c, halvings + 1, all);
}

/** Where a function with one peak between these bounds is greatest, by golden section on a logarithmic scale. */
export function greatestBetween(score: (at: number) => number, low: number, high: number, tolerance: number): number {
  const share = (3 - Math.sqrt(5)) / 2;
  let near = Math.log(low);
  let far = Math.log(high);
  let best = near + share * (far - near);
  for (let top = score(Math.exp(best)); Math.abs(far - near) > tolerance;) {
    if (Math.abs(best - near) > Math.abs(far - best)) [near, far] = [far, near];
    const trial = best + share * (far - best);
    const value = score(Math.exp(trial));
    // Of equal values the lower wins, so that a plateau gives its start.
    if (value > top || (value === top && trial < best)) {
      near = best;
      best = trial;
      top = value;
    } else far = trial;
  }
  return Math.exp(best);
}
