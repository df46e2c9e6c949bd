// An area as a flat figure: its plane, its local axes, and what lies on it.
import {
  combine,
  cross,
  difference,
  distance,
  dot,
  isLevel,
  isVertical,
  norm,
  position,
  unit,
  type Axes,
  type Vector3,
} from './geometry';
import {
  between,
  cutBy,
  flanks,
  gapToSegment,
  ringArea,
  ringContains,
  sidesOf,
  type Point2,
  type Ring,
  type Segment2,
} from './polygon';
import type { Area, Model } from './schema';
import { touchingTolerance } from './tolerance';

export type Segment = readonly [Vector3, Vector3];

export const pointAlong = ([a, b]: Segment, t: number): Vector3 =>
  t === 0 ? a : t === 1 ? b : combine(1, a, t, difference(b, a));

/** Half the thickness of the slab, normal to this direction, that holds the points. */
function spreadAlong(normal: Vector3, points: readonly Vector3[]): number {
  const heights = points.map((point) => dot(normal, difference(point, points[0])));
  return (Math.max(...heights) - Math.min(...heights)) / 2;
}

/** A plane that is level or upright to within the tolerance is taken as exactly so. */
function normalOf(corners: readonly Vector3[], tolerance: number): Vector3 {
  const arms = corners.map((corner) => difference(corner, corners[0]));
  const sum = arms.reduce(
    (total, arm, at) => combine(1, total, 1, cross(arm, arms[(at + 1) % arms.length])),
    [0, 0, 0],
  );
  // The lobes of a figure that crosses itself may cancel.
  const widest = arms.map((arm) => cross(arms[1], arm)).reduce((a, b) => (norm(b) > norm(a) ? b : a));
  const own = norm(sum) > 0.01 * norm(widest) ? sum : widest;
  const tidier: Vector3[] = [
    [0, 0, 1],
    [0, 1, 0],
    [1, 0, 0],
    [own[0], own[1], 0],
  ];
  const fits = (normal: Vector3): boolean =>
    dot(own, normal) ** 2 >= 0.9 * dot(own, own) * dot(normal, normal) &&
    norm(normal) > 0 &&
    spreadAlong(unit(normal), corners) <= tolerance / 2;
  return unit(tidier.find(fits) ?? own);
}

/** In a level area 1 is x and 2 is y. In any other, 1 is level, towards +x or else +y, and 2 points up the slope. */
function axesOf(normal: Vector3): Axes {
  const isFlat = isVertical(normal);
  const strike = unit(isFlat ? cross([0, 1, 0], normal) : cross([0, 0, 1], normal));
  const isForward = Math.abs(strike[0]) > 1e-3 ? strike[0] > 0 : strike[1] > 0;
  const first = isForward ? strike : combine(-1, strike, 0, strike);
  const across = unit(cross(normal, first));
  const second = across[isFlat ? 1 : 2] > 0 ? across : combine(-1, across, 0, across);
  return [unit(first), unit(second), unit(cross(first, second))];
}

export class AreaShape {
  readonly axes: Axes;
  /** The outline, then the openings, in local coordinates. */
  readonly rings: readonly Ring[];
  /** How far its corners lie from its plane. */
  readonly warp: number;
  private readonly origin: Vector3;
  private edges?: Segment[];
  private flatEdges?: Segment2[];

  constructor(
    readonly corners: readonly Vector3[],
    readonly openings: readonly (readonly Vector3[])[],
    readonly tolerance: number,
  ) {
    this.axes = axesOf(normalOf(corners, tolerance));
    const normal = this.axes[2];
    const heights = corners.map((corner) => dot(normal, difference(corner, corners[0])));
    this.warp = spreadAlong(normal, corners);
    this.origin = combine(1, corners[0], Math.min(...heights) + this.warp, normal);
    this.rings = [corners, ...openings].map((ring) => ring.map((point) => this.flat(point)));
  }

  get isLevel(): boolean {
    return isVertical(this.axes[2]);
  }

  /** A wall. */
  get isUpright(): boolean {
    return isLevel(this.axes[2]);
  }

  /** Less its openings. */
  get area(): number {
    return this.rings.reduce((sum, ring, at) => sum + (at ? -1 : 1) * ringArea(ring), 0);
  }

  /** What has material on one side alone. Where an opening meets the outline, as at a door's sill, there is none. */
  get boundary(): readonly Segment[] {
    if (this.edges) return this.edges;
    const sides = this.rings.flatMap(sidesOf);
    const inSpace = [this.corners, ...this.openings].flatMap((ring) =>
      ring.map((point, at): Segment => [point, ring[(at + 1) % ring.length]]),
    );
    if (this.openings.length === 0) return (this.edges = inSpace);
    return (this.edges = sides.flatMap((side, at) =>
      cutBy(side, sides, this.tolerance).flatMap(([from, to]): Segment[] => {
        const [left, right] = flanks([between(...side, from), between(...side, to)], 1.5 * this.tolerance);
        return this.contains(left) === this.contains(right)
          ? []
          : [[pointAlong(inSpace[at], from), pointAlong(inSpace[at], to)]];
      }),
    ));
  }

  get flatBoundary(): readonly Segment2[] {
    return (this.flatEdges ??= this.boundary.map(([a, b]) => [this.flat(a), this.flat(b)]));
  }

  flat(point: Vector3): Point2 {
    const arm = difference(point, this.origin);
    return [dot(arm, this.axes[0]), dot(arm, this.axes[1])];
  }

  lifted([u, v]: Point2): Vector3 {
    return combine(1, this.origin, 1, combine(u, this.axes[0], v, this.axes[1]));
  }

  /** Above its plane, along local 3. */
  heightOf(point: Vector3): number {
    return dot(difference(point, this.origin), this.axes[2]);
  }

  isInPlane(point: Vector3): boolean {
    return Math.abs(this.heightOf(point)) <= this.tolerance + this.warp;
  }

  /** Strictly: a point on its boundary may fall either way. */
  contains(point: Point2): boolean {
    return this.rings.every((ring, at) => ringContains(ring, point) === (at === 0));
  }

  isOnBoundary(point: Point2): boolean {
    return this.flatBoundary.some(([a, b]) => gapToSegment(point, a, b) <= this.tolerance);
  }

  touches(point: Vector3): boolean {
    if (!this.isInPlane(point)) return false;
    const flat = this.flat(point);
    if (this.isOnBoundary(flat)) return true;
    if (!this.contains(flat)) return false;
    // What is left on a ring is the sill of an opening.
    return (
      this.openings.length === 0 || !sidesOf(this.rings[0]).some(([a, b]) => gapToSegment(flat, a, b) <= this.tolerance)
    );
  }

  /** The parts of a segment that lie on it, where the whole of that is in its plane. */
  piecesOf(segment: Segment): Segment[] {
    if (!segment.every((end) => this.isInPlane(end)) || distance(...segment) <= this.tolerance) return [];
    return cutBy([this.flat(segment[0]), this.flat(segment[1])], this.flatBoundary, this.tolerance)
      .filter(([from, to]) => this.touches(pointAlong(segment, (from + to) / 2)))
      .map(([from, to]) => [pointAlong(segment, from), pointAlong(segment, to)]);
  }

  /** Where a segment with an end on each side passes through it. */
  piercedBy(segment: Segment): Vector3 | undefined {
    const [before, after] = segment.map((end) => this.heightOf(end));
    if (before * after >= 0 || segment.some((end) => this.isInPlane(end))) return undefined;
    const point = pointAlong(segment, before / (before - after));
    return this.touches(point) ? point : undefined;
  }

  /** The line across its outline on which `heightOf` is zero, to within `margin`: one point, or none, where that misses it. */
  section(heightOf: (point: Vector3) => number, margin: number): Vector3[] {
    const { corners } = this;
    const heights = corners.map(heightOf).map((height) => (Math.abs(height) <= margin ? 0 : height));
    const points = corners.flatMap((corner, at): Vector3[] => {
      const next = (at + 1) % corners.length;
      if (heights[at] === 0) return [corner];
      return heights[at] * heights[next] < 0
        ? [pointAlong([corner, corners[next]], heights[at] / (heights[at] - heights[next]))]
        : [];
    });
    if (points.length < 2) return points;
    const farthest = (from: Vector3): Vector3 =>
      points.reduce((a, b) => (distance(b, from) > distance(a, from) ? b : a));
    const end = farthest(points[0]);
    return [end, farthest(end)];
  }

  isCoplanarWith(other: AreaShape): boolean {
    return (
      other.corners.every((corner) => this.isInPlane(corner)) || this.corners.every((corner) => other.isInPlane(corner))
    );
  }
}

/** In a plane frame, a point's y is that of the nodes. */
export function shapeOfArea(
  { openings = [] }: Area,
  corners: readonly Vector3[],
  { kind }: Pick<Model, 'kind'>,
  tolerance: number,
): AreaShape {
  const place = ({ x = 0, y = 0, z = 0 }: NonNullable<Area['openings']>[number][number]): Vector3 => [
    x,
    kind === 'plane' ? corners[0][1] : y,
    z,
  ];
  return new AreaShape(
    corners,
    openings.map((ring) => ring.map(place)),
    tolerance,
  );
}

const shapes = new WeakMap<Model['areas'], { nodes: Model['nodes']; units: Model['units']; shapes: AreaShape[] }>();

/** Of each area of a model whose references are sound. */
export function areaShapes(model: Model): readonly AreaShape[] {
  const { areas, nodes, units } = model;
  if (areas.length === 0) return [];
  const known = shapes.get(areas);
  if (known?.nodes === nodes && known.units === units) return known.shapes;
  const positions = new Map(nodes.map((node) => [node.id, position(node)]));
  const tolerance = touchingTolerance(model);
  const made = areas.map((area) =>
    shapeOfArea(
      area,
      area.nodes.map((id) => positions.get(id) as Vector3),
      model,
      tolerance,
    ),
  );
  shapes.set(areas, { nodes, units, shapes: made });
  return made;
}
