// Points, segments and rings in a plane.

export type Point2 = readonly [number, number];
export type Segment2 = readonly [Point2, Point2];
export type Ring = readonly Point2[];

export const gap = (a: Point2, b: Point2): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const between = (a: Point2, b: Point2, t: number): Point2 => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

/** Twice the area of the triangle, positive where it runs anticlockwise. */
export const turn = (a: Point2, b: Point2, c: Point2): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const sidesOf = (ring: Ring): Segment2[] => ring.map((point, at) => [point, ring[(at + 1) % ring.length]]);

export const ringArea = (ring: Ring): number =>
  Math.abs(sidesOf(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0)) / 2;

export function ringContains(ring: Ring, [x, y]: Point2): boolean {
  let isInside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [xi, yi] = ring[i];
    const [xj, yj] = ring[j];
    if (yi > y !== yj > y && x < xi + ((xj - xi) * (y - yi)) / (yj - yi)) isInside = !isInside;
  }
  return isInside;
}

/** Where the point falls along the line: 0 at a, and 1 at b. */
export function shareAlong(point: Point2, a: Point2, b: Point2): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0;
}

export function gapToSegment(point: Point2, a: Point2, b: Point2): number {
  return gap(point, between(a, b, Math.min(Math.max(shareAlong(point, a, b), 0), 1)));
}

/** Where along the first the second crosses it, with each one's ends more than `tolerance` to either side of the other. */
export function crossing([a, b]: Segment2, [c, d]: Segment2, tolerance: number): number | undefined {
  const straddles = (first: number, second: number, length: number): boolean =>
    first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > tolerance * length;
  const before = turn(c, d, a);
  const after = turn(c, d, b);
  return straddles(before, after, gap(c, d)) && straddles(turn(a, b, c), turn(a, b, d), gap(a, b))
    ? before / (before - after)
    : undefined;
}

/** The segment in pieces, as shares of it, cut wherever the others cross or touch it. None is shorter than the tolerance. */
export function cutBy(segment: Segment2, others: readonly Segment2[], tolerance: number): [number, number][] {
  const [a, b] = segment;
  const least = tolerance / gap(a, b);
  const cuts: number[] = [];
  for (const other of others) {
    const touching = other.filter((end) => gapToSegment(end, a, b) <= tolerance);
    const across = touching.length ? undefined : crossing(segment, other, 0);
    cuts.push(...touching.map((end) => shareAlong(end, a, b)), ...(across === undefined ? [] : [across]));
  }
  const shares = [0];
  for (const cut of cuts.sort((s, t) => s - t))
    if (cut - shares[shares.length - 1] > least && 1 - cut > least) shares.push(cut);
  return shares.map((share, at) => [share, shares[at + 1] ?? 1]);
}

/** The two points this far to the left and to the right of a segment's middle. */
export function flanks([a, b]: Segment2, offset: number): [Point2, Point2] {
  const [x, y] = between(a, b, 0.5);
  const scale = offset / gap(a, b);
  const dx = (a[1] - b[1]) * scale;
  const dy = (b[0] - a[0]) * scale;
  return [
    [x + dx, y + dy],
    [x - dx, y - dy],
  ];
}

/** The centroid of an outline less its openings, and the polar second moment of area about it. */
export function secondMoments(rings: readonly Ring[]): { centre: Point2; polar: number } {
  const sums = { area: 0, x: 0, y: 0, polar: 0 };
  rings.forEach((ring, at) => {
    const sides = sidesOf(ring);
    const sign = Math.sign(sides.reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0)) * (at ? -1 : 1);
    for (const [[x0, y0], [x1, y1]] of sides) {
      const doubled = sign * (x0 * y1 - x1 * y0);
      sums.area += doubled / 2;
      sums.x += (doubled * (x0 + x1)) / 6;
      sums.y += (doubled * (y0 + y1)) / 6;
      sums.polar += (doubled * (x0 * x0 + x0 * x1 + x1 * x1 + y0 * y0 + y0 * y1 + y1 * y1)) / 12;
    }
  });
  const { area, x, y, polar } = sums;
  return { centre: [x / area, y / area], polar: polar - (x * x + y * y) / area };
}

/** What is left of a ring on the side where a linear function is not positive. */
function clipRing(ring: Ring, excess: (point: Point2) => number): Ring {
  return sidesOf(ring).flatMap(([a, b]) => {
    const before = excess(a);
    const after = excess(b);
    return [...(before <= 0 ? [a] : []), ...(before * after < 0 ? [between(a, b, before / (before - after))] : [])];
  });
}

/** How much of an outline less its openings is nearest to each of some points. */
export function nearestAreas(rings: readonly Ring[], sites: readonly Point2[]): number[] {
  return sites.map((site) => {
    const rivals = sites.filter((other) => other !== site);
    const own = (ring: Ring): Ring =>
      rivals.reduce((left, rival) => clipRing(left, (point) => 0.5 - shareAlong(point, rival, site)), ring);
    return rings.reduce((sum, ring, at) => sum + (at ? -1 : 1) * ringArea(own(ring)), 0);
  });
}
