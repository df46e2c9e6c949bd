// An area that is divided n × m as its `divisions` say. Nothing that meets it adds to its cells: a point that is no
// corner of one is tied to the cell that it lies in.
import { pointAlong, type Segment } from '../model/area-shape';
import { BoxIndex } from '../model/box-index';
import { cross, difference, dot, type Vector3 } from '../model/geometry';
import { gapToSegment, ringContains, shareAlong, sidesOf, type Point2 } from '../model/polygon';
import { chainOf, type Arrangement } from './edges';
import type { HardPoints } from './hard-points';
import type { Panel } from './panels';
import type { Face } from './rectangles';

/** A point that follows some corners of a panel's cell, by these weights. */
export interface Hanging {
  readonly point: number;
  readonly panel: number;
  readonly corners: readonly number[];
  readonly weights: readonly number[];
}

/** A triangle's last corner counts twice. */
const fourCorners = <Point>([a, b, c, d = c]: readonly Point[]): Point[] => [a, b, c, d];
const bilinear = (s: number, t: number): number[] => [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t];

/** Its cells, whose corners become hard points. */
export function dividedFaces({ shape, area }: Panel, points: HardPoints, fineness: number): Face[] {
  const [n, m] = (area.divisions ?? [1, 1]).map((count) => Math.ceil(count * fineness));
  const [a, b, c, d] = fourCorners(shape.corners);
  const rows = Array.from({ length: m + 1 }, (_, j) => {
    const row: Segment = [pointAlong([a, d], j / m), pointAlong([b, c], j / m)];
    return Array.from({ length: n + 1 }, (_, i) => points.add(pointAlong(row, i / n)));
  });
  const isAnticlockwise = dot(cross(difference(c, a), difference(d, b)), shape.axes[2]) > 0;
  return rows.slice(1).flatMap((row, j) =>
    row
      .slice(1)
      .map((_, i) => [...new Set([rows[j][i], rows[j][i + 1], row[i + 1], row[i]])])
      .filter((face) => face.length > 2)
      .map((face) => (isAnticlockwise ? face : face.reverse())),
  );
}

/** The weights of a convex cell's corners at a point in it or on its edge; nothing for a point outside. */
function weightsIn(corners: readonly Point2[], point: Point2, margin: number): number[] | undefined {
  const side = sidesOf(corners).findIndex(([a, b]) => gapToSegment(point, a, b) <= margin);
  if (side >= 0) {
    const next = (side + 1) % corners.length;
    const share = shareAlong(point, corners[side], corners[next]);
    return corners.map((_, at) => (at === side ? 1 - share : at === next ? share : 0));
  }
  if (!ringContains(corners, point)) return undefined;
  // Newton's method on the bilinear map.
  const four = fourCorners(corners);
  const mapped = (weights: readonly number[]): number[] =>
    [0, 1].map((axis) => weights.reduce((sum, weight, at) => sum + weight * (four[at][axis] - point[axis]), 0));
  let s = 0.5;
  let t = 0.5;
  for (let step = 0; step < 20; step++) {
    const miss = mapped(bilinear(s, t));
    const alongS = mapped([t - 1, 1 - t, t, -t]);
    const alongT = mapped([s - 1, -s, s, 1 - s]);
    const determinant = alongS[0] * alongT[1] - alongS[1] * alongT[0];
    s -= (miss[0] * alongT[1] - miss[1] * alongT[0]) / determinant;
    t -= (alongS[0] * miss[1] - alongS[1] * miss[0]) / determinant;
  }
  const weights = bilinear(s, t);
  return corners.length === 4 ? weights : [weights[0], weights[1], weights[2] + weights[3]];
}

/** Where two divided areas meet, the finer follows the coarser. Were each tied to the other, their edge could not bend. */
export function hangingPoints(
  panels: readonly Panel[],
  divided: ReadonlyMap<number, readonly Face[]>,
  { pointsOf, edgesOf }: Arrangement,
  positions: readonly Vector3[],
  nodes: number,
): Hanging[] {
  const cellSize = ([panel, faces]: [number, readonly Face[]]): number => panels[panel].shape.area / faces.length;
  const ofCoarser = new Set<number>();
  return [...divided]
    .sort((a, b) => cellSize(b) - cellSize(a))
    .flatMap(([panel, faces]) => {
      const { shape } = panels[panel];
      const own = new Set(faces.flat());
      const others = [...new Set([...pointsOf[panel], ...edgesOf[panel].flatMap(chainOf)])].filter(
        (point) => !own.has(point) && !ofCoarser.has(point),
      );
      for (const point of own) if (point >= nodes) ofCoarser.add(point);
      if (others.length === 0) return [];
      const cells = faces.map((face) => face.map((point) => shape.flat(positions[point])));
      const index = new BoxIndex(cells);
      const margin = 2 * shape.tolerance;
      return others.flatMap((point): Hanging[] => {
        const place = shape.flat(positions[point]);
        for (const cell of index.near([place], margin)) {
          const weights = weightsIn(cells[cell], place, margin);
          if (weights) return [{ point, panel, corners: faces[cell], weights }];
        }
        return [];
      });
    });
}
