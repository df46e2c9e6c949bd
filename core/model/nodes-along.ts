import { combine, difference, distance, dot, norm, position, type Vector3 } from './geometry';
import type { Node } from './schema';

export interface Station {
  readonly id: string;
  /** From the line's start. */
  readonly at: number;
  /** The nearest point of the line, and how far the node is from it. */
  readonly foot: Vector3;
  readonly gap: number;
}

/** How many of the rising values are below this one. */
export function countBelow(rising: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives a search for the nodes that lie on a line, clear of its ends, in order along it. */
export function nodesAlong(nodes: readonly Node[], tolerance: number): (start: Vector3, end: Vector3) => Station[] {
  const places = nodes.map((node) => ({ id: node.id, point: position(node) }));
  const byAxis = [0, 1, 2].map((axis) => {
    const sorted = [...places].sort((a, b) => a.point[axis] - b.point[axis]);
    return { sorted, values: Float64Array.from(sorted, ({ point }) => point[axis]) };
  });
  return (start, end) => {
    const low = start.map((value, axis) => Math.min(value, end[axis]) - tolerance);
    const high = start.map((value, axis) => Math.max(value, end[axis]) + tolerance);
    // Only the nodes in the line's range of one coordinate are tried: the coordinate that leaves the fewest.
    const { sorted, first, last } = byAxis
      .map(({ sorted, values }, axis) => ({
        sorted,
        first: countBelow(values, low[axis]),
        last: countBelow(values, high[axis]),
      }))
      .reduce((best, range) => (range.last - range.first < best.last - best.first ? range : best));
    const along = difference(end, start);
    const length = norm(along);
    const stations: Station[] = [];
    for (let k = first; k < last; k++) {
      const { id, point } = sorted[k];
      if (
        point[0] < low[0] ||
        point[0] > high[0] ||
        point[1] < low[1] ||
        point[1] > high[1] ||
        point[2] < low[2] ||
        point[2] > high[2]
      )
        continue;
      const at = dot(difference(point, start), along) / length;
      const foot = combine(1, start, at / length, along);
      const gap = distance(point, foot);
      if (gap <= tolerance && at > tolerance && at < length - tolerance) stations.push({ id, at, foot, gap });
    }
    return stations.sort((a, b) => a.at - b.at);
  };
}
