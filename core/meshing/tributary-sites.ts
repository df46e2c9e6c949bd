// The parts of the supports that compete for an area: each side of a support, and each end that sticks out.
import Flatbush from 'flatbush';
import { gap, type Point2 } from '../model/polygon';
import { opposite, through, type Linear } from './tributary-cells';

export interface Support {
  /** In the list of supports. */
  readonly index: number;
  readonly from: Point2;
  readonly to: Point2;
  readonly length: number;
  /** A unit vector. */
  readonly along: Point2;
}

interface Claim {
  readonly segment: Support;
  /** The half-planes that it can take load from. Each gives the distance from its edge. */
  readonly domain: readonly Linear[];
}

export interface Side extends Claim {
  readonly kind: 'side';
  /** How far a load travels to it, and where along the support it arrives. */
  readonly travel: Linear;
  readonly station: Linear;
}

export interface End extends Claim {
  readonly kind: 'end';
  readonly point: Point2;
  readonly station: number;
}

export type Site = Side | End;

/** In radians. */
const STRAIGHT = 1e-12;

/** Ends within the tolerance become one point. A support that this leaves without length is left out. */
export function joinedSegments(supports: readonly (readonly [Point2, Point2])[], tolerance: number): Support[] {
  const ends = supports.flat();
  const tree = new Flatbush(ends.length);
  for (const [x, y] of ends) tree.add(x, y, x, y);
  tree.finish();
  const joined: Point2[] = [];
  ends.forEach(([x, y], at) => {
    if (joined[at]) return;
    const point: Point2 = [x, y];
    for (const other of tree.search(x - tolerance, y - tolerance, x + tolerance, y + tolerance))
      if (gap(point, ends[other]) <= tolerance) joined[other] ??= point;
  });
  return supports.flatMap((_, index) => {
    const from = joined[2 * index];
    const to = joined[2 * index + 1];
    const length = gap(from, to);
    const along: Point2 = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    return length > 0 ? { index, from, to, length, along } : [];
  });
}

export function distanceTo({ from, along, length }: Support, point: Point2): number {
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const station = Math.min(Math.max(x * along[0] + y * along[1], 0), length);
  return Math.sqrt((x - station * along[0]) ** 2 + (y - station * along[1]) ** 2);
}

/** Both sides of a support, for load that travels at right angles to the unit vector `across`. */
function sides(segment: Support, across: Point2): Side[] {
  const { from, to, along } = segment;
  const cosine = across[0] * along[0] + across[1] * along[1];
  const a = Math.sign(cosine) * across[0];
  const b = Math.sign(cosine) * across[1];
  const station = through(from, across[0] / cosine, across[1] / cosine);
  return [1, -1].map((sign) => ({
    kind: 'side',
    segment,
    domain: [through(from, a, b), through(to, -a, -b), through(from, -sign * along[1], sign * along[0])],
    travel: through(from, (-sign * along[1]) / Math.abs(cosine), (sign * along[0]) / Math.abs(cosine)),
    station,
  }));
}

/** A point is nearest to something only where the supports that meet there leave more than a half turn open. */
function ends(segments: readonly Support[]): End[] {
  const meeting = new Map<Point2, { segment: Support; station: number; angle: number }[]>();
  for (const segment of segments) {
    for (const sign of [1, -1]) {
      const point = sign > 0 ? segment.from : segment.to;
      const arms = meeting.get(point) ?? [];
      const angle = Math.atan2(sign * segment.along[1], sign * segment.along[0]);
      arms.push({ segment, station: sign > 0 ? 0 : segment.length, angle });
      meeting.set(point, arms);
    }
  }
  return [...meeting].flatMap(([point, arms]) => {
    const facing = (angle: number): Linear => through(point, Math.cos(angle), Math.sin(angle));
    return arms
      .sort((first, second) => first.angle - second.angle)
      .flatMap((arm, at) => {
        const next = arms[(at + 1) % arms.length];
        const open = next.angle - arm.angle + (at === arms.length - 1 ? 2 * Math.PI : 0);
        if (open <= Math.PI + STRAIGHT) return [];
        const pastBisector = facing(arm.angle + open / 2 + Math.PI / 2);
        return [arm, next].map(({ segment, station, angle }, isNext): End => ({
          kind: 'end',
          segment,
          point,
          station,
          domain: [opposite(facing(angle)), isNext ? pastBisector : opposite(pastBisector)],
        }));
      });
  });
}

export const twoWaySites = (segments: readonly Support[]): Site[] => [
  ...segments.flatMap((segment) => sides(segment, segment.along)),
  ...ends(segments),
];

/** A support that lies along the span, to within the tolerance, takes nothing. */
export function oneWaySites(segments: readonly Support[], spanDegrees: number, tolerance: number): Site[] {
  const angle = (spanDegrees * Math.PI) / 180;
  const across: Point2 = [-Math.sin(angle), Math.cos(angle)];
  return segments
    .filter(({ along, length }) => length * Math.abs(across[0] * along[0] + across[1] * along[1]) > tolerance)
    .flatMap((segment) => sides(segment, across));
}

/** The distance to a site: exact for a side, and for an end the tangent at `near`, which is never too large. */
export function travelNear(site: Site, near: Point2): Linear {
  if (site.kind === 'side') return site.travel;
  const { point } = site;
  const distance = gap(near, point) || 1;
  return through(point, (near[0] - point[0]) / distance, (near[1] - point[1]) / distance);
}
