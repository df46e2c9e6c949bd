// The bays of a floor: the cells into which its beams and walls, or else its grid lines, divide the plan.
import { BoxIndex } from '../model/box-index';
import { position, type Vector3 } from '../model/geometry';
import { placedAreas } from '../model/placed-areas';
import { PointIndex } from '../model/point-index';
import {
  between,
  cutBy,
  flanks,
  gap,
  gapToSegment,
  ringArea,
  ringContains,
  sidesOf,
  turn,
  type Point2,
  type Ring,
  type Segment2,
} from '../model/polygon';
import type { Model } from '../model/schema';
import { drawingTolerance } from '../model/tolerance';

export interface Bay {
  readonly outline: Ring;
  /** What stands free inside it, such as a core. */
  readonly islands: readonly Ring[];
  /** It took grid lines to close it. */
  readonly isOfGrid: boolean;
}

const inPlan = ([x, y]: Vector3): Point2 => [x, y];
const signedArea = (ring: Ring): number => sidesOf(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0) / 2;

/** A truss member in a floor is bracing, which bounds no slab. */
function framingAt(model: Model, z: number, tolerance: number): Segment2[] {
  const places = new Map(
    model.nodes
      .filter((node) => Math.abs((node.z ?? 0) - z) <= tolerance)
      .map((node) => [node.id, inPlan(position(node))]),
  );
  const beams = model.members.flatMap(({ from, to, type }): Segment2[] => {
    const start = places.get(from);
    const end = places.get(to);
    return start && end && type !== 'truss' ? [[start, end]] : [];
  });
  const walls = placedAreas(model).flatMap(({ shape }): Segment2[] => {
    const [start, end] = shape.isUpright ? shape.section((point) => point[2] - z, tolerance) : [];
    return end ? [[inPlan(start), inPlan(end)]] : [];
  });
  return [...beams, ...walls];
}

function gridOf({ gridLines }: Model): Segment2[] {
  const xs = gridLines.flatMap(({ x }) => x ?? []);
  const ys = gridLines.flatMap(({ y }) => y ?? []);
  if (xs.length === 0 || ys.length === 0) return [];
  return [
    ...xs.map((x): Segment2 => [
      [x, Math.min(...ys)],
      [x, Math.max(...ys)],
    ]),
    ...ys.map((y): Segment2 => [
      [Math.min(...xs), y],
      [Math.max(...xs), y],
    ]),
  ];
}

/** The points where the lines end or meet, each with its neighbours in anticlockwise order. */
function network(lines: readonly Segment2[], tolerance: number): { points: Point2[]; around: number[][] } {
  const points: Point2[] = [];
  const neighbours: Set<number>[] = [];
  const known = new PointIndex(tolerance);
  const vertexAt = ([x, y]: Point2): number => {
    const [there] = known.near([x, y, 0]);
    if (there !== undefined) return Number(there);
    known.add(String(points.length), [x, y, 0]);
    neighbours.push(new Set());
    return points.push([x, y]) - 1;
  };
  // The lines' own ends come first, so that they, and no computed crossing, give a corner its coordinates.
  for (const end of lines.flat()) vertexAt(end);
  const index = new BoxIndex(lines);
  for (const line of lines) {
    const others = index.near(line, tolerance).map((at) => lines[at]);
    for (const shares of cutBy(line, others, tolerance)) {
      const [a, b] = shares.map((share) => vertexAt(between(...line, share)));
      if (a === b) continue;
      neighbours[a].add(b);
      neighbours[b].add(a);
    }
  }
  const around = neighbours.map((others, at) => {
    const bearing = (other: number): number =>
      Math.atan2(points[other][1] - points[at][1], points[other][0] - points[at][0]);
    return [...others].sort((a, b) => bearing(a) - bearing(b));
  });
  return { points, around };
}

function withoutStraightCorners(ring: Ring, tolerance: number): Ring {
  return ring.filter(
    (corner, at) => gapToSegment(corner, ring.at(at - 1) as Point2, ring[(at + 1) % ring.length]) > tolerance / 2,
  );
}

/**
 * Walks each side of each line, keeping left at every joint. Where a walk comes back to a point it closes a loop:
 * anticlockwise round a cell, clockwise round the outside of some framing, and of no area along a loose end.
 */
function loopsOf(lines: readonly Segment2[], tolerance: number): Ring[] {
  const { points, around } = network(lines, tolerance);
  const unwalked = around.map((others) => new Set(others));
  const loops: Ring[] = [];
  unwalked.forEach((ways, start) => {
    for (const way of ways) {
      const trail = [start];
      for (let from = start, to = way; unwalked[from].delete(to);) {
        const back = trail.indexOf(to);
        if (back >= 0)
          loops.push(
            withoutStraightCorners(
              trail.splice(back).map((at) => points[at]),
              tolerance,
            ),
          );
        trail.push(to);
        [from, to] = [to, around[to].at(around[to].indexOf(from) - 1) as number];
      }
    }
  });
  return loops.filter((loop) => loop.length >= 3);
}

function bayAmong(loops: readonly Ring[], point: Point2, tolerance: number): Omit<Bay, 'isOfGrid'> | undefined {
  const [outline] = loops
    .filter((loop) => signedArea(loop) > 0 && ringContains(loop, point))
    .sort((a, b) => ringArea(a) - ringArea(b));
  if (!outline) return undefined;
  const isWithin = (outer: Ring, island: Ring): boolean =>
    ringArea(island) < ringArea(outer) && ringContains(outer, flanks([island[0], island[1]], 2 * tolerance)[1]);
  const islands = loops.filter((loop) => signedArea(loop) < 0 && !ringContains(loop, point) && isWithin(outline, loop));
  return { outline, islands: islands.filter((island) => !islands.some((other) => isWithin(other, island))) };
}

/** Gives a search for the bay round a point of the floor at height z. */
export function baysAt(model: Model, z: number): (point: Point2) => Bay | undefined {
  const crossings = model.gridLines.map(({ id, x, y }) => ({ id, x, y }));
  // A plan may have its grid before it has a node.
  const tolerance = drawingTolerance(model.nodes.length > 1 ? model : { ...model, nodes: crossings });
  const framing = framingAt(model, z, tolerance).filter((line) => gap(...line) > tolerance);
  const framed = loopsOf(framing, tolerance);
  let gridded: Ring[] | undefined;
  return (point) => {
    const bay = bayAmong(framed, point, tolerance);
    if (bay) return { ...bay, isOfGrid: false };
    gridded ??= loopsOf([...framing, ...gridOf(model).filter((line) => gap(...line) > tolerance)], tolerance);
    const cell = bayAmong(gridded, point, tolerance);
    return cell && { ...cell, isOfGrid: true };
  };
}
