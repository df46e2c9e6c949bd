// The lattice of lines that an area's rectangles lie on. Its lines pass through the area's hard points, and run on
// into the areas beside it, so that a building of right angles is meshed in rectangles alone.
import { pointAlong, type AreaShape, type Segment } from '../model/area-shape';
import { distance, type Vector3 } from '../model/geometry';
import { between, gap, type Point2 } from '../model/polygon';
import { chainOf, type Edge } from './edges';
import { cellsIn, GridAxis } from './grid-axis';

type Axis = 0 | 1;
const AXES = [0, 1] as const;

/** As shares of the mesh size: how near to another a line may be that is of an edge, of a point or a wall, or of anything else. */
const CLOSEST = { edge: 0.02, point: 0.1, other: 0.35 };

/** The direction, from local 1, that most of the boundary runs along or across. A wall keeps its own if any does. */
function latticeAngle({ flatBoundary, isLevel, tolerance }: AreaShape): number {
  const sides = flatBoundary.map(([a, b]) => ({ length: gap(a, b), angle: Math.atan2(b[1] - a[1], b[0] - a[0]) }));
  const alignedWith = (angle: number): number =>
    sides.reduce(
      (sum, side) =>
        sum + ((side.length * Math.abs(Math.sin(2 * (side.angle - angle)))) / 2 <= 2 * tolerance ? side.length : 0),
      0,
    );
  const longest = [...sides]
    .sort((a, b) => b.length - a.length)
    .slice(0, 32)
    .map(({ angle }) => angle);
  if (!isLevel && alignedWith(0) > 0) return 0;
  return longest.reduce((best, angle) => (alignedWith(angle) > 1.01 * alignedWith(best) ? angle : best), 0);
}

export class Lattice {
  readonly axes = [new GridAxis(), new GridAxis()] as const;
  private readonly cos: number;
  private readonly sin: number;

  constructor(
    readonly shape: AreaShape,
    readonly size: number,
    private readonly grading: number,
    readonly edges: readonly Edge[],
    private readonly positions: Vector3[],
  ) {
    const angle = latticeAngle(shape);
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
  }

  get isGraded(): boolean {
    return this.grading < 1;
  }

  coordinates(point: Vector3): Point2 {
    const [u, v] = this.shape.flat(point);
    return [this.cos * u + this.sin * v, this.cos * v - this.sin * u];
  }

  /** The area's local coordinates of these. */
  local([u, v]: Point2): Point2 {
    return [this.cos * u - this.sin * v, this.cos * v + this.sin * u];
  }

  at(point: number): Point2 {
    return this.coordinates(this.positions[point]);
  }

  /** The axis that an edge runs along, with its ends' coordinates on it. */
  runOf({ from, to }: Edge): { axis: Axis; start: number; end: number } | undefined {
    const a = this.at(from);
    const b = this.at(to);
    const axis = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]) ? 0 : 1;
    return Math.abs(b[1 - axis] - a[1 - axis]) <= 2 * this.shape.tolerance
      ? { axis, start: a[axis], end: b[axis] }
      : undefined;
  }

  margin(closest: keyof typeof CLOSEST): number {
    return Math.max(CLOSEST[closest] * this.size, 2 * this.shape.tolerance);
  }

  /** Its extremes first, then along its boundary and its other edges, and then through its points. */
  addHardLines(points: readonly number[], singular: ReadonlySet<number>): void {
    const { axes, shape } = this;
    const corners = shape.corners.map((corner) => this.coordinates(corner));
    for (const axis of AXES)
      for (const pick of [Math.min, Math.max]) axes[axis].add(pick(...corners.map((corner) => corner[axis])), 0);
    const isOuter = ({ from, to }: Edge): boolean =>
      shape.isOnBoundary(between(shape.flat(this.positions[from]), shape.flat(this.positions[to]), 0.5));
    for (const outer of [true, false]) {
      for (const edge of this.edges) {
        const run = isOuter(edge) === outer ? this.runOf(edge) : undefined;
        if (run) axes[1 - run.axis].add(this.at(edge.from)[1 - run.axis], this.margin(outer ? 'edge' : 'point'));
      }
    }
    // The corners of a curved edge would draw a line each.
    const onRuns = new Set(this.edges.flatMap((edge) => (this.runOf(edge) ? [edge.from, edge.to] : [])));
    for (const point of [...points].sort((a, b) => +onRuns.has(b) - +onRuns.has(a))) {
      const margin = this.margin(onRuns.has(point) && !shape.isLevel ? 'point' : 'other');
      for (const axis of AXES) axes[axis].add(this.at(point)[axis], margin, this.isGraded && singular.has(point));
    }
  }

  /** Takes lines from the edges that a neighbour has divided, fills the gaps, and divides its other edges. */
  complete(): void {
    const { axes, size, shape } = this;
    const settled = this.edges.flatMap((edge) => {
      const run = edge.chain && this.runOf(edge);
      if (!run) return [];
      const places = chainOf(edge).map((point) => this.at(point)[run.axis]);
      for (let k = 1; k < places.length - 1; k++) {
        const spacing = Math.min(Math.abs(places[k] - places[k - 1]), Math.abs(places[k + 1] - places[k]));
        axes[run.axis].add(
          places[k],
          CLOSEST.other * (shape.isLevel && !this.isGraded ? size : Math.min(spacing, size)),
        );
      }
      return { axis: run.axis, low: Math.min(run.start, run.end), high: Math.max(run.start, run.end) };
    });
    for (const axis of AXES)
      axes[axis].fill(size, this.grading * size, (from, to) =>
        settled.some((run) => run.axis === axis && run.low < (from + to) / 2 && (from + to) / 2 < run.high),
      );
    for (const edge of this.edges) edge.chain ??= this.divided(edge);
  }

  /** At the lines that it crosses where it runs along an axis, and evenly in any gap that is still too long. */
  private divided(edge: Edge): number[] {
    const { positions, size } = this;
    const span: Segment = [positions[edge.from], positions[edge.to]];
    const run = this.runOf(edge);
    const shares = [0, 1];
    if (run) {
      const axis = this.axes[run.axis];
      const low = Math.min(run.start, run.end);
      const high = Math.max(run.start, run.end);
      for (let line = axis.from(low); axis.lines[line] < high; line++) {
        const at = axis.lines[line];
        if (Math.min(at - low, high - at) > Math.max(0.4 * axis.spacing(line), 2 * this.shape.tolerance))
          shares.push((at - run.start) / (run.end - run.start));
      }
    }
    const chain = [edge.from];
    shares
      .sort((a, b) => a - b)
      .slice(1)
      .forEach((end, k) => {
        const pieces = cellsIn((end - shares[k]) * distance(...span), size + 2 * this.shape.tolerance * +!!run);
        for (let piece = 1; piece <= pieces; piece++) {
          const share = shares[k] + ((end - shares[k]) * piece) / pieces;
          chain.push(end === 1 && piece === pieces ? edge.to : positions.push(pointAlong(span, share)) - 1);
        }
      });
    return chain;
  }
}

/** Carries the hard lines across shared edges, from lattice to lattice, until none is new. */
export function spreadLines(
  lattices: ReadonlyMap<number, Lattice>,
  positions: readonly Vector3[],
  closest: 'point' | 'other',
): void {
  const shared = new Map(
    Array.from(lattices.values(), (lattice) => [
      lattice,
      lattice.edges.flatMap((edge) => {
        const run = lattice.runOf(edge);
        const others = edge.panels.flatMap((panel) => lattices.get(panel) ?? []).filter((other) => other !== lattice);
        return others.flatMap((other) => {
          const axis = other.runOf(edge)?.axis;
          return run && axis !== undefined ? { edge, run, other, axis } : [];
        });
      }),
    ]),
  );
  const queue = [...lattices.values()].flatMap((lattice) =>
    AXES.flatMap((axis) => lattice.axes[axis].lines.map((at) => ({ lattice, axis, at }))),
  );
  for (const { lattice, axis, at } of queue) {
    for (const { edge, run, other, axis: otherAxis } of shared.get(lattice) ?? []) {
      const share = (at - run.start) / (run.end - run.start);
      if (run.axis !== axis || !(share > -1e-6 && share < 1 + 1e-6)) continue;
      const there = other.coordinates(pointAlong([positions[edge.from], positions[edge.to]], share))[otherAxis];
      const isSingular = other.isGraded && lattice.axes[axis].singular.has(at);
      const added = other.axes[otherAxis].add(there, other.margin(closest), isSingular);
      if (added !== undefined) queue.push({ lattice: other, axis: otherAxis, at: added });
    }
  }
}
