// Where a continuous curve of α meets a level. The curve is sampled until it is resolved, and each turning point is
// located. It is then monotone between samples, so a change of sign finds every crossing, and a turning point on the
// level is a tangency. Values are logarithms of eigenvalues; one that is not finite is a gap in the curve.

export type Curve = (alpha: number) => number;

export interface Point {
  readonly alpha: number;
  readonly value: number;
}

/** Values closer than this cannot be told apart: each has an error of up to 1e-9. */
export const NOISE = 2e-9;
/** As a rule they are far better than that bound, and good to this. */
const ROUNDING = 1e-12;
/** A sample may lie off its neighbours' chord by this share of the curve's height. */
const STRAIGHT = 2e-3;
const MOST_HALVINGS = 4;
/** The thinnest member that the even grid reaches, as 1 + α. */
const THINNEST = 1e-3;
/** Between this and −1, where it is gone, a member is too thin to be solved for, and is not searched. */
const LAST_ALPHA = -0.99999;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** More than this off the level, a closed bracket holds a jump and no root. */
const JUMP = 1e-6;

export const isVanishing = (alpha: number): boolean => alpha > -1 && alpha < LAST_ALPHA;

/** Even in ln(1 + α), as a member's stiffness is. It holds both ends, and 0 if that is between them. */
export function gridOver(least: number, most: number, cells: number): number[] {
  const from = Math.log(Math.max(1 + least, THINNEST * Math.min(1, 1 + most)));
  const to = Math.log1p(most);
  const inner = Array.from({ length: cells }, (_, i) => Math.expm1(from + ((to - from) * i) / cells));
  const kept = [LAST_ALPHA, -0.9999, ...inner].filter(
    (alpha) => alpha > least + 1e-9 && alpha < most && Math.abs(alpha) > (1e-3 * (to - from)) / cells,
  );
  return [...new Set([least, ...kept, ...(least < 0 && most > 0 ? [0] : []), most])].sort((a, b) => a - b);
}

function sampled(curve: Curve, alphas: readonly number[], known: readonly Point[] = []): Point[] {
  const points = alphas.map((alpha) => ({ alpha, value: curve(alpha) })).filter(({ value }) => Number.isFinite(value));
  const byAlpha = new Map([...known, ...points].map((point) => [point.alpha, point]));
  return [...byAlpha.values()].sort((a, b) => a.alpha - b.alpha);
}

/** The middles of the cells beside each bend that is sharp for the curve's height, or could reach a level. */
function middlesAtBends(points: readonly Point[], levels: readonly number[]): number[] {
  const values = points.map(({ value }) => value);
  const height = Math.max(...values) - Math.min(...values);
  const middles = new Set<number>();
  for (let i = 1; i + 1 < points.length; i++) {
    const a = points[i - 1];
    const b = points[i];
    const c = points[i + 1];
    const bend = Math.abs(a.value + ((c.value - a.value) * (b.alpha - a.alpha)) / (c.alpha - a.alpha) - b.value);
    const reach = Math.min(STRAIGHT * height, ...levels.map((level) => Math.abs(b.value - level) / 4));
    if (bend > Math.max(reach, 4 * NOISE)) middles.add((a.alpha + b.alpha) / 2).add((b.alpha + c.alpha) / 2);
  }
  return [...middles];
}

/** By golden section, since a turning point is a corner wherever two modes cross. `sign` is 1 for a peak. */
function turningPoint(curve: Curve, low: Point, best: Point, high: Point, sign: number): Point {
  while (sign * (2 * best.value - low.value - high.value) > NOISE / 10 && high.alpha - low.alpha > 1e-11) {
    const isRight = high.alpha - best.alpha > best.alpha - low.alpha;
    const alpha = best.alpha + GOLDEN * ((isRight ? high : low).alpha - best.alpha);
    const next = { alpha, value: curve(alpha) };
    if (!Number.isFinite(next.value)) break;
    if (sign * next.value > sign * best.value) [low, best, high] = isRight ? [best, next, high] : [low, next, best];
    else if (isRight) high = next;
    else low = next;
  }
  return best;
}

/** Samples between which the curve is monotone. */
export function resolve(curve: Curve, grid: readonly number[], levels: readonly number[]): Point[] {
  let points = sampled(curve, grid);
  for (let round = 0; round < MOST_HALVINGS; round++) points = sampled(curve, middlesAtBends(points, levels), points);
  // A sample just inside each end shows a turn within the outer cells.
  const n = points.length;
  const inside = (end: number, next: number): number => 0.99 * points[end].alpha + 0.01 * points[next].alpha;
  if (n > 1) points = sampled(curve, [inside(0, 1), inside(n - 1, n - 2)], points);

  const turns: number[] = [];
  // `extreme` is the furthest sample so far in the present direction. Noise alone never reverses that.
  for (let i = 1, extreme = 0, direction = 0; i < points.length; i++) {
    const change = points[i].value - points[extreme].value;
    if (direction * change > 0) extreme = i;
    else if (Math.abs(change) > NOISE) {
      if (direction !== 0)
        turns.push(turningPoint(curve, points[extreme - 1], points[extreme], points[extreme + 1], direction).alpha);
      direction = Math.sign(change);
      extreme = i;
    }
  }
  return sampled(curve, turns, points);
}

/** The Illinois variant of false position, to the last digits that the curve has. */
function crossing(curve: Curve, level: number, low: Point, high: Point): Point {
  if (low.alpha === -1 && high.alpha === LAST_ALPHA) return low;
  let kept = low;
  let last = high;
  let weight = 1;
  for (let step = 0; step < 100 && Math.abs(last.alpha - kept.alpha) > 1e-13 * (1 + Math.abs(last.alpha)); step++) {
    const far = weight * (kept.value - level);
    const near = last.value - level;
    if (Math.abs(near) < 1e-14) break;
    const alpha = last.alpha + (kept.alpha - last.alpha) * (weight < 0.2 ? 0.5 : near / (near - far));
    const next = { alpha, value: curve(alpha) };
    if (!Number.isFinite(next.value)) break;
    [kept, weight] = (next.value - level) * near < 0 ? [last, 1] : [kept, weight / 2];
    last = next;
  }
  return Math.abs(last.value - level) < Math.abs(kept.value - level) ? last : kept;
}

/** The model as it stands is preferred, where it is on the level to rounding. */
function nearestTo(level: number, points: readonly Point[]): Point {
  const miss = ({ alpha, value }: Point): number => Math.abs(value - level) - (alpha === 0 ? ROUNDING : 0);
  return points.reduce((a, b) => (miss(b) < miss(a) ? b : a));
}

/** On a flat curve, a sample within the noise of the level may still be far from the root in α. */
function crossingAmong(curve: Curve, level: number, points: readonly Point[]): Point {
  const nearest = nearestTo(level, points);
  const high = points.findIndex(({ value }, i) => i > 0 && (value - level) * (points[i - 1].value - level) < 0);
  const isSettled = high < 0 || (nearest.alpha === 0 && Math.abs(nearest.value - level) <= ROUNDING);
  return isSettled ? nearest : nearestTo(level, [nearest, crossing(curve, level, points[high - 1], points[high])]);
}

/** Samples that all rise, or all fall, by more than rounding: the curve is very flat there, but no plateau. */
function isSloping(run: readonly Point[]): boolean {
  const rise = run[run.length - 1].value - run[0].value;
  return (
    Math.abs(rise) > 10 * ROUNDING && run.every(({ value }, i) => i === 0 || (value - run[i - 1].value) * rise > 0)
  );
}

/** The last α on the level, from one that is on it towards one that is not. */
function plateauEdge(curve: Curve, level: number, on: number, off: number): number {
  for (let step = 0; step < 30; step++) {
    const middle = (on + off) / 2;
    if (Math.abs(curve(middle) - level) <= NOISE) on = middle;
    else off = middle;
  }
  return on;
}

/** `from` and `to` differ only on a plateau, where the curve stays on the level. At a jump it passes without meeting it. */
export interface Meeting {
  readonly kind: 'crossing' | 'tangent' | 'plateau' | 'jump';
  readonly from: number;
  readonly to: number;
}

/** Rising in α. `points` are as `resolve` gives them from `grid`. */
export function meetings(curve: Curve, grid: readonly number[], points: readonly Point[], level: number): Meeting[] {
  const sides = points.map(({ value }) => (Math.abs(value - level) <= NOISE ? 0 : Math.sign(value - level)));
  const found: Meeting[] = [];
  const addAt = (kind: Meeting['kind'], { alpha, value }: Point): number =>
    found.push({ kind: Math.abs(value - level) > JUMP ? 'jump' : kind, from: alpha, to: alpha });
  for (let first = 0, end = 1; first < points.length; first = end++) {
    if (sides[first] * sides[end] < 0) addAt('crossing', crossing(curve, level, points[first], points[end]));
    if (sides[first] !== 0) continue;
    while (sides[end] === 0) end++;
    const run = points.slice(first, end);
    const edge = (on: number, off: number): number =>
      off in points ? plateauEdge(curve, level, points[on].alpha, points[off].alpha) : points[on].alpha;
    const isTangent = sides[first - 1] * sides[end] > 0;
    if (run.filter(({ alpha }) => grid.includes(alpha)).length > 1 && (isTangent || !isSloping(run)))
      found.push({ kind: 'plateau', from: edge(first, first - 1), to: edge(end - 1, end) });
    else if (isTangent) addAt('tangent', nearestTo(level, run));
    else addAt('crossing', crossingAmong(curve, level, points.slice(Math.max(first - 1, 0), end + 1)));
  }
  return found;
}
