// Which support carries each part of a floor.
//
// The floor is cut in two again and again, and each half keeps the sites that could still be nearest somewhere in it.
// Once all of those reach the whole of a cell, their distances are linear and it is shared out along straight lines.
// Every step is a partition, so nothing is lost or counted twice.
import { summedStrips, type Strip } from '../elements/beam/strips';
import { gap, type Point2, type Ring } from '../model/polygon';
import {
  clipped,
  diameter,
  excess,
  least,
  middle,
  most,
  netArea,
  opposite,
  signedArea,
  through,
  valueAt,
  type Linear,
  type Patch,
} from './tributary-cells';
import { distanceTo, joinedSegments, oneWaySites, travelNear, twoWaySites, type Site } from './tributary-sites';

/** Lengths below this share of the floor's size are rounding. */
const ROUNDING = 1e-13;
/** The parabola between an end and a side is taken as straight over this share of its distance from the end. */
const CHORD = 0.25;
/** Or over this share of the support's length. */
const FINEST = 1e-3;

interface Sharing {
  readonly rounding: number;
  /** A distance, convex over the window, that the winning site's is nowhere above. */
  ceiling(site: Site, window: Ring): ((point: Point2) => number) | undefined;
  take(site: Site, cell: Patch): void;
  /** Takes what no site reaches. */
  leave(cell: Patch): void;
}

/** The sites that reach the window, less those that the one nearest its middle beats all over it. */
function contenders(sites: readonly Site[], window: Ring, sharing: Sharing): Site[] {
  const { rounding } = sharing;
  const centre = middle(window);
  const reaching = sites.filter(({ domain }) =>
    domain.every((side) => most(side, window) > rounding || least(side, window) >= -rounding),
  );
  let best: (point: Point2) => number = () => Infinity;
  for (const site of reaching) {
    const ceiling = sharing.ceiling(site, window);
    if (ceiling && ceiling(centre) < best(centre)) best = ceiling;
  }
  const limits = window.map((corner) => best(corner) + 1e3 * rounding);
  return reaching.filter((site) => {
    const travel = travelNear(site, centre);
    return window.some((corner, at) => valueAt(travel, corner) <= limits[at]);
  });
}

/** The edge of a domain that cuts the window most evenly, or else a cut that brings a parabola nearer to straight. */
function nextCut(sites: readonly Site[], window: Ring, rounding: number): Linear | undefined {
  let cut: Linear | undefined;
  let deepest = rounding;
  for (const { domain } of sites) {
    for (const side of domain) {
      const depth = Math.min(most(side, window), -least(side, window));
      if (depth <= deepest) continue;
      deepest = depth;
      cut = side;
    }
  }
  if (cut || sites.length < 2) return cut;
  const { size, halving } = diameter(window);
  const centre = middle(window);
  const isCurved = (site: Site): boolean =>
    site.kind === 'end' && size > Math.max(CHORD * gap(centre, site.point), FINEST * site.segment.length);
  return sites.some(isCurved) ? halving : undefined;
}

function shareOut(cell: Patch, candidates: readonly Site[], sharing: Sharing): void {
  const { window } = cell;
  const { rounding } = sharing;
  if (window.length < 3 || !(netArea(cell) > rounding * gap(window[0], middle(window)))) return;
  const sites = contenders(candidates, window, sharing);
  if (sites.length === 0) return sharing.leave(cell);
  const cut = nextCut(sites, window, rounding);
  if (cut) {
    for (const side of [cut, opposite(cut)]) shareOut(clipped(cell, side), sites, sharing);
    return;
  }
  const centre = middle(window);
  const rivals: { site: Site; travel: Linear }[] = [];
  for (const site of sites) {
    const travel = travelNear(site, centre);
    // Of supports that lie on each other, the first takes the load.
    if (rivals.every((rival) => least(excess(travel, rival.travel), window) < -1e3 * rounding))
      rivals.push({ site, travel });
  }
  for (const own of rivals) {
    let won = cell;
    for (const rival of rivals)
      if (rival !== own && won.rings.length) won = clipped(won, excess(rival.travel, own.travel));
    sharing.take(own.site, won);
  }
}

/** Each edge gives the trapezoid between itself and the support, with the sign that makes them sum to the cell. */
function addStrips(site: Site, cell: Patch, strips: Strip[]): void {
  if (site.kind === 'end') {
    const area = netArea(cell);
    strips.push({ from: site.station, to: site.station, start: area, end: area });
    return;
  }
  const { from, along, length } = site.segment;
  const height = through(from, -along[1], along[0]);
  for (const ring of cell.rings) {
    const stations = ring.map((point) => Math.min(Math.max(valueAt(site.station, point), 0), length));
    ring.forEach((point, at) => {
      const next = (at + 1) % ring.length;
      const here = valueAt(height, point);
      const there = valueAt(height, ring[next]);
      if (stations[at] < stations[next])
        strips.push({ from: stations[at], to: stations[next], start: -here, end: -there });
      else if (stations[at] > stations[next])
        strips.push({ from: stations[next], to: stations[at], start: there, end: here });
    });
  }
}

/** Joins the strips that continue each other, and drops those of no width. */
function simplified(strips: readonly Strip[], rounding: number): Strip[] {
  const kept: Strip[] = [];
  const widthOf = (width: number): number => (width > rounding ? width : 0);
  for (const { from, to, start, end } of strips) {
    const strip = { from, to, start: widthOf(start), end: widthOf(end) };
    if (strip.start === 0 && strip.end === 0) continue;
    const last = kept.at(-1);
    if (last && last.to === from && from < to) {
      const between = last.start + ((end - last.start) * (from - last.from)) / (to - last.from);
      if (Math.abs(between - last.end) <= rounding && Math.abs(between - start) <= rounding) {
        kept[kept.length - 1] = { from: last.from, to, start: last.start, end: strip.end };
        continue;
      }
    }
    kept.push(strip);
  }
  return kept;
}

/**
 * The widths of floor that each support carries, by distance from its first point; what lies beyond an end is an area
 * concentrated there. `rings` are the outline and then the openings. Supports meet only at their ends.
 * Each point goes to the nearest support. With `spanDegrees` it goes to the nearest in that direction or against it,
 * if there is one.
 */
export function tributaryStrips(
  rings: readonly (readonly Point2[])[],
  supports: readonly (readonly [Point2, Point2])[],
  tolerance: number,
  spanDegrees?: number,
): Strip[][] {
  if (supports.length === 0) return [];
  // Site coordinates may be far larger than the floor.
  const [origin] = rings[0];
  const moved = ([x, y]: Point2): Point2 => [x - origin[0], y - origin[1]];
  const turned = rings.map((ring, at) => {
    const points = ring.map(moved);
    return signedArea(points) > 0 === (at === 0) ? points : points.reverse();
  });
  const [[left, right], [bottom, top]] = [through([0, 0], 1, 0), through([0, 0], 0, 1)].map((axis) => [
    least(axis, turned[0]),
    most(axis, turned[0]),
  ]);
  const floor: Patch = {
    window: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    rings: turned,
  };
  const rounding = ROUNDING * Math.hypot(right - left, top - bottom);
  const segments = joinedSegments(
    supports.map(([from, to]) => [moved(from), moved(to)]),
    tolerance,
  );

  const strips = supports.map((): Strip[] => []);
  const take: Sharing['take'] = (site, cell) => addStrips(site, cell, strips[site.segment.index]);
  const nearest = twoWaySites(segments);
  const twoWay: Sharing = {
    rounding,
    ceiling:
      ({ segment }) =>
      (point) =>
        distanceTo(segment, point),
    take,
    leave: () => {},
  };
  const oneWay: Sharing = {
    rounding,
    ceiling: (site, window) =>
      site.kind === 'side' && site.domain.every((side) => least(side, window) >= -rounding)
        ? (point) => valueAt(site.travel, point)
        : undefined,
    take,
    leave: (cell) => shareOut(cell, nearest, twoWay),
  };
  if (spanDegrees === undefined) shareOut(floor, nearest, twoWay);
  else shareOut(floor, oneWaySites(segments, spanDegrees, tolerance), oneWay);

  for (const { index, length } of segments) {
    // Joining its ends may have changed its length a little.
    const given = gap(...supports[index]);
    const stretched = (station: number): number => (station / length) * given;
    strips[index] = simplified(summedStrips(strips[index], rounding), 10 * rounding).map(({ from, to, start, end }) => {
      const scale = from === to ? 1 : length / given;
      return { from: stretched(from), to: stretched(to), start: scale * start, end: scale * end };
    });
  }
  return strips;
}
