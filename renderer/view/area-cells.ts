// An area that has no mesh, as cells to draw, and how each of its points follows its corners.
import type { AreaShape } from '../../core/model/area-shape';
import { gap, gapToSegment, shareAlong, turn, type Point2, type Ring, type Segment2 } from '../../core/model/polygon';
import { distinctValues } from '../../core/model/tolerance';

const heightAt = ([a, b]: Segment2, u: number): number =>
  a[1] + (b[1] - a[1]) * Math.max(0, Math.min(1, (u - a[0]) / (b[0] - a[0])));

/** Trapezoids in strips between its corners. Ear clipping would fail where a door touches the outline. */
export function cellsOf({ flatBoundary, tolerance }: AreaShape): Ring[] {
  const cuts = distinctValues(
    flatBoundary.flatMap(([a, b]) => [a[0], b[0]]),
    tolerance,
  );
  return cuts.slice(1).flatMap((right, strip) => {
    const left = cuts[strip];
    const middle = (left + right) / 2;
    const sides = flatBoundary
      .filter(([a, b]) => a[0] < middle !== b[0] < middle)
      .sort((first, second) => heightAt(first, middle) - heightAt(second, middle));
    const cells: Ring[] = [];
    for (let at = 1; at < sides.length; at += 2) {
      const on = (side: number, u: number): Point2 => [u, heightAt(sides[side], u)];
      cells.push([on(at - 1, left), on(at - 1, right), on(at, right), on(at, left)]);
    }
    return cells;
  });
}

/** Floater's mean value coordinates, which reproduce any rigid motion, in a convex outline or not. */
export function cornerWeights(outline: Ring, point: Point2, tolerance: number): number[] {
  const weights = outline.map(() => 0);
  for (const [at, corner] of outline.entries()) {
    const next = (at + 1) % outline.length;
    const following = outline[next];
    if (gapToSegment(point, corner, following) <= tolerance) {
      const share = shareAlong(point, corner, following);
      return weights
        .fill(0)
        .with(at, 1 - share)
        .with(next, share);
    }
    const reach = gap(point, corner);
    const nextReach = gap(point, following);
    const along =
      (corner[0] - point[0]) * (following[0] - point[0]) + (corner[1] - point[1]) * (following[1] - point[1]);
    const halfTangent = turn(point, corner, following) / (reach * nextReach + along);
    weights[at] += halfTangent / reach;
    weights[next] += halfTangent / nextReach;
  }
  const sum = weights.reduce((total, weight) => total + weight);
  return weights.map((weight) => weight / sum);
}
