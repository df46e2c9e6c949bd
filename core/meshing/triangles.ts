// A constrained Delaunay triangulation of what the rectangles leave.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Vector3 } from '../model/geometry';
import { between, gap, turn, type Point2 } from '../model/polygon';
import type { Lattice } from './lattice';
import type { Face, Rectangles } from './rectangles';

/** Of halving the sides that are too long. */
const MOST_ROUNDS = 6;
/** Ties are common on a lattice. Lengths are counted in so many parts of a cell, so that rounding, and the units, decide none. */
const PARTS = 2 ** 24;

/** New points are added to `positions`. Undefined where the edges cross, as near misses can make them. */
export function trianglesOf(
  lattice: Lattice,
  { rim, sides, covers }: Rectangles,
  positions: Vector3[],
): Face[] | undefined {
  const { shape, size, axes } = lattice;
  const points = [...rim];
  const numberOf = new Map(points.map((point, at) => [point, at]));
  const places = points.map((point) => lattice.at(point));
  const kept = sides.map(([a, b]): [number, number] => [numberOf.get(a) as number, numberOf.get(b) as number]);
  // Far corners keep the hull, where points nearly in line make flat triangles, away from the area.
  const far = 3 * Math.max(...axes.map(({ lines }) => Math.max(-lines[0], lines[lines.length - 1])));
  const hull: Point2[] = [
    [-far, -far],
    [far, -far],
    [far, far],
    [-far, far],
  ];

  const inParts = (length: number): number => Math.round((PARTS * length) / size);

  for (let round = 0; ; round++) {
    const delaunay = Delaunator.from([...places, ...hull].map((place) => place.map(inParts)));
    let constrained: Constrainautor;
    try {
      constrained = new Constrainautor(delaunay, kept);
    } catch {
      return undefined;
    }
    const { triangles, halfedges } = delaunay;
    const faces: number[][] = [];
    const middles = new Map<number, Point2>();
    for (let first = 0; first < triangles.length; first += 3) {
      const face = [...triangles.subarray(first, first + 3)];
      if (face.some((corner) => corner >= places.length)) continue;
      const [a, b, c] = face.map((corner) => places[corner]);
      const middle = between(between(a, b, 0.5), c, 1 / 3);
      if (covers(middle) || !shape.contains(lattice.local(middle))) continue;
      faces.push(turn(a, b, c) > 0 ? face : [face[0], face[2], face[1]]);
      const lengths = [gap(a, b), gap(b, c), gap(c, a)].map((length, k) =>
        constrained.isConstrained(first + k) ? 0 : inParts(length),
      );
      const k = lengths.indexOf(Math.max(...lengths));
      if (lengths[k] > inParts(size + 2 * shape.tolerance))
        middles.set(
          Math.max(first + k, halfedges[first + k]),
          between(places[face[k]], places[face[(k + 1) % 3]], 0.5),
        );
    }
    if (middles.size === 0 || round === MOST_ROUNDS) return faces.map((face) => face.map((corner) => points[corner]));
    for (const middle of middles.values()) {
      places.push(middle);
      points.push(positions.push(shape.lifted(lattice.local(middle))) - 1);
    }
  }
}
