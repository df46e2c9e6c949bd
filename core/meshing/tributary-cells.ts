// The part of an area that lies in a convex window, and how a straight line cuts it.
import { gap, type Point2, type Ring } from '../model/polygon';

/** a·x + b·y + c. As a half-plane, the side where that is positive. */
export interface Linear {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface Patch {
  readonly window: Ring;
  /** Outlines run anticlockwise and openings clockwise. Cutting may leave edges that double back, and cancel. */
  readonly rings: readonly Ring[];
}

export const valueAt = ({ a, b, c }: Linear, point: Point2): number => a * point[0] + b * point[1] + c;
/** Zero at the point, with the gradient (a, b). */
export const through = ([x, y]: Point2, a: number, b: number): Linear => ({ a, b, c: -a * x - b * y });
export const opposite = ({ a, b, c }: Linear): Linear => ({ a: -a, b: -b, c: -c });
export const excess = (f: Linear, g: Linear): Linear => ({ a: f.a - g.a, b: f.b - g.b, c: f.c - g.c });

export function signedArea(ring: Ring): number {
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++)
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  return twice / 2;
}

export const netArea = ({ rings }: Patch): number => rings.reduce((sum, ring) => sum + signedArea(ring), 0);

/** Sutherland and Hodgman's clipping. */
function clipRing(ring: Ring, side: Linear): Ring {
  const kept: Point2[] = [];
  ring.forEach((q, at) => {
    const p = ring[(at || ring.length) - 1];
    const before = valueAt(side, p);
    const after = valueAt(side, q);
    if (before * after < 0) {
      const t = before / (before - after);
      kept.push([p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])]);
    }
    if (after >= 0) kept.push(q);
  });
  return kept;
}

export const clipped = ({ window, rings }: Patch, side: Linear): Patch => ({
  window: clipRing(window, side),
  rings: rings.map((ring) => clipRing(ring, side)).filter((ring) => ring.length > 2),
});

export function least(f: Linear, ring: Ring): number {
  let value = Infinity;
  for (const point of ring) value = Math.min(value, valueAt(f, point));
  return value;
}

export function most(f: Linear, ring: Ring): number {
  let value = -Infinity;
  for (const point of ring) value = Math.max(value, valueAt(f, point));
  return value;
}

export const middle = (ring: Ring): Point2 => [
  ring.reduce((sum, [x]) => sum + x, 0) / ring.length,
  ring.reduce((sum, [, y]) => sum + y, 0) / ring.length,
];

/** The greatest distance across a ring, and the line that halves it. */
export function diameter(ring: Ring): { size: number; halving: Linear } {
  let ends = [ring[0], ring[0]];
  for (const p of ring) for (const q of ring) if (gap(p, q) > gap(ends[0], ends[1])) ends = [p, q];
  const [p, q] = ends;
  return { size: gap(p, q), halving: through(middle(ends), q[0] - p[0], q[1] - p[1]) };
}
