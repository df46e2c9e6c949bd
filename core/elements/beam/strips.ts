// What lies along a member, as amounts at points of one of its spans.
import { combine, type Vector3 } from '../../model/geometry';
import type { PartLoad } from '../part-load';
import type { Span } from './spans';

/**
 * An amount per length that varies linearly between two distances along a member.
 * Where they are the same, it is the concentrated amount `start`.
 */
export interface Strip {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

export const stripTotal = ({ from, to, start, end }: Strip): number =>
  from === to ? start : ((to - from) * (start + end)) / 2;

/** Gauss's four points on [0, 1], exact up to degree 7: a linear weight times two cubics. */
export const GAUSS = [-1, 1].flatMap((outer) =>
  [-1, 1].map((side) => ({
    at: (1 + side * Math.sqrt((3 + outer * 2 * Math.sqrt(6 / 5)) / 7)) / 2,
    weight: (18 - outer * Math.sqrt(30)) / 72,
  })),
);

/** Spans meet only to rounding, so a point is moved off their ends, towards the first node, to find its one owner. */
const JUST_BEFORE = 1 - Math.PI * 1e-11;
const NOTHING: Vector3 = [0, 0, 0];

/** Where a distance along the member falls in this span, from 0 to 1, unless it is another span's. */
function placeIn({ offset, length }: Span, at: number): number | undefined {
  const before = Math.max(at * JUST_BEFORE, 0);
  return before >= offset && before < offset + length ? Math.min(Math.max((at - offset) / length, 0), 1) : undefined;
}

/** `t` runs along the span and `share` from `from` to `to`, both from 0 to 1. `extent` is the length it stands for. */
function integrate(
  { offset, length }: Span,
  from: number,
  to: number,
  upTo: number,
  visit: (t: number, share: number, extent: number) => void,
): void {
  const first = Math.max(from - offset, 0);
  const covered = Math.min(to - offset, upTo * length) - first;
  if (!(covered > 0)) return;
  for (const { at, weight } of GAUSS) {
    const x = first + at * covered;
    visit(x / length, (x - (from - offset)) / (to - from), weight * covered);
  }
}

export function forEachAmount(span: Span, strip: Strip, visit: (t: number, amount: number) => void): void {
  const { from, to, start, end } = strip;
  if (from !== to)
    return integrate(span, from, to, 1, (t, share, extent) => visit(t, extent * (start + share * (end - start))));
  const t = placeIn(span, from);
  if (t !== undefined) visit(t, start);
}

/** The forces and moments that stand for a load on the span, as far as t = `upTo`. */
export function forEachForce(
  span: Span,
  load: PartLoad,
  upTo: number,
  visit: (t: number, force: Vector3, moment: Vector3) => void,
): void {
  if (load.kind === 'point') {
    const t = placeIn(span, load.at);
    if (t !== undefined && t <= upTo) visit(t, load.force, load.moment);
  } else if (load.kind === 'line' && load.to > span.offset && load.from < span.offset + span.length) {
    integrate(span, load.from, load.to, upTo, (t, share, extent) =>
      visit(t, combine(extent * (1 - share), load.start, extent * share, load.end), NOTHING),
    );
  }
}

/** The sum of some strips, as strips that do not overlap and then concentrated amounts. Ends within `near` are one. */
export function summedStrips(strips: readonly Strip[], near: number): Strip[] {
  const spread = strips.filter(({ from, to }) => from !== to);
  const stations: number[] = [];
  const stationOf = new Map<number, number>();
  for (const x of Float64Array.from(spread.flatMap(({ from, to }) => [from, to])).sort()) {
    if (stations.length === 0 || x - stations[stations.length - 1] > near) stations.push(x);
    stationOf.set(x, stations.length - 1);
  }
  const sums = stations.slice(1).map((to, at) => ({ from: stations[at], to, start: 0, end: 0 }));
  for (const { from, to, start, end } of spread) {
    const first = stationOf.get(from) as number;
    const last = stationOf.get(to) as number;
    const valueAt = (x: number): number =>
      start + ((end - start) * (x - stations[first])) / (stations[last] - stations[first]);
    for (let at = first; at < last; at++) {
      sums[at].start += valueAt(sums[at].from);
      sums[at].end += valueAt(sums[at].to);
    }
  }
  const points = new Map<number, number>();
  for (const { from, to, start } of strips) if (from === to) points.set(from, (points.get(from) ?? 0) + start);
  return sums.concat(Array.from(points, ([at, amount]) => ({ from: at, to: at, start: amount, end: amount })));
}
