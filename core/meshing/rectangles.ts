// The cells of a lattice that nothing disturbs. What is left of the area goes to triangles.
import type { Vector3 } from '../model/geometry';
import { gapToSegment, type Point2 } from '../model/polygon';
import { chainOf } from './edges';
import type { Lattice } from './lattice';

/** Its points, anticlockwise about the area's normal. */
export type Face = readonly number[];

export interface Rectangles {
  readonly faces: Face[];
  /** The points that have something other than rectangles around them. */
  readonly rim: Set<number>;
  /** The sides of rectangles, and the pieces of edges, that triangles must not cross. */
  readonly sides: [number, number][];
  /** Whether a point, in the lattice's coordinates, is in one of them. */
  covers(point: Point2): boolean;
}

const NONE = -1;
const TOO_NEAR = -2;
/** A crossing of the lattice that is nearer than this share of its cells to an edge or a point would make a thin triangle. */
const CLEARANCE = 0.45;

/** `hard` are the area's hard points. New points are added to `positions`. */
export function rectanglesOf(lattice: Lattice, hard: readonly number[], positions: Vector3[]): Rectangles {
  const {
    shape,
    axes: [across, up],
  } = lattice;
  const margin = 2 * shape.tolerance;
  const width = across.lines.length;
  const height = up.lines.length;
  const pointAt = new Int32Array(width * height).fill(NONE);
  const isDisturbed = new Uint8Array(width * height);
  const chains = lattice.edges.map(chainOf);
  const places = new Map(Array.from(new Set([...hard, ...chains.flat()]), (point) => [point, lattice.at(point)]));
  const crossingOf = new Map<number, number>();
  for (const [point, [u, v]] of places) {
    const i = across.lineAt(u, margin);
    const j = up.lineAt(v, margin);
    if (i < 0 || j < 0 || pointAt[j * width + i] >= 0) continue;
    pointAt[j * width + i] = point;
    crossingOf.set(point, j * width + i);
  }

  /** Marks the cells that a segment, or a point, reaches into, and the crossings that it comes too near. */
  const disturb = (a: Point2, b: Point2): void => {
    const [[firstI, lastI], [firstJ, lastJ]] = [across, up].map((axis, k) => {
      const first = axis.from(Math.min(a[k], b[k]) - margin);
      return [Math.max(first - 1, 0), Math.min(axis.from(Math.max(a[k], b[k]) + margin), axis.lines.length - 1)];
    });
    for (let j = firstJ; j <= lastJ; j++) {
      for (let i = firstI; i <= lastI; i++) {
        const corner: Point2 = [across.lines[i], up.lines[j]];
        const clearance = Math.max(CLEARANCE * Math.min(across.spacing(i), up.spacing(j)), margin);
        if (pointAt[j * width + i] === NONE && gapToSegment(corner, a, b) < clearance)
          pointAt[j * width + i] = TOO_NEAR;
        if (i === lastI || j === lastJ) continue;
        // A point disturbs each cell that it touches, and a segment those that its box overlaps.
        const slack = a === b ? margin : -margin;
        const reaches = (k: number, low: number, high: number): boolean =>
          Math.max(a[k], b[k]) + slack > low && Math.min(a[k], b[k]) - slack < high;
        if (reaches(0, corner[0], across.lines[i + 1]) && reaches(1, corner[1], up.lines[j + 1]))
          isDisturbed[j * width + i] = 1;
      }
    }
  };
  const pieces = chains.flatMap((chain) => chain.slice(1).map((point, k): [number, number] => [chain[k], point]));
  for (const [point, place] of places) if (!crossingOf.has(point)) disturb(place, place);
  for (const [a, b] of pieces) {
    const step = Math.abs((crossingOf.get(a) ?? NaN) - (crossingOf.get(b) ?? NaN));
    const isSide =
      step === width || (step === 1 && Math.max(crossingOf.get(a) ?? 0, crossingOf.get(b) ?? 0) % width !== 0);
    if (!isSide) disturb(places.get(a) as Point2, places.get(b) as Point2);
  }

  pointAt.forEach((point, at) => {
    if (point !== NONE) return;
    const local = lattice.local([across.lines[at % width], up.lines[Math.floor(at / width)]]);
    if (shape.contains(local) && !shape.isOnBoundary(local)) pointAt[at] = positions.push(shape.lifted(local)) - 1;
  });

  const faces: Face[] = [];
  const isRectangle = new Uint8Array(width * height);
  for (let j = 0; j < height - 1; j++) {
    for (let i = 0, at = j * width; i < width - 1; i++, at++) {
      const face = [pointAt[at], pointAt[at + 1], pointAt[at + width + 1], pointAt[at + width]];
      if (isDisturbed[at] || face.some((point) => point < 0)) continue;
      if (
        !shape.contains(
          lattice.local([(across.lines[i] + across.lines[i + 1]) / 2, (up.lines[j] + up.lines[j + 1]) / 2]),
        )
      )
        continue;
      isRectangle[at] = 1;
      faces.push(face);
    }
  }

  const isOne = (i: number, j: number): boolean => i >= 0 && j >= 0 && isRectangle[j * width + i] === 1;
  const rim = new Set([...places.keys()].filter((point) => !crossingOf.has(point)));
  const sides: [number, number][] = [];
  pointAt.forEach((point, at) => {
    const i = at % width;
    const j = Math.floor(at / width);
    if (point < 0 || (isOne(i, j) && isOne(i - 1, j) && isOne(i, j - 1) && isOne(i - 1, j - 1))) return;
    rim.add(point);
    if (isOne(i, j) !== isOne(i, j - 1)) sides.push([point, pointAt[at + 1]]);
    if (isOne(i, j) !== isOne(i - 1, j)) sides.push([point, pointAt[at + width]]);
  });
  return {
    faces,
    rim,
    sides: sides.concat(pieces.filter(([a, b]) => rim.has(a) && rim.has(b))),
    covers: ([u, v]) => isOne(across.from(u) - 1, up.from(v) - 1),
  };
}
