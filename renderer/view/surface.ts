// Every area as faces and edges on vertices of its own, so that colours stop at its outline.
import type { Vector3 } from '../../core/model/geometry';
import type { Point2 } from '../../core/model/polygon';
import type { Faces, Mesh, Shape } from '../../core/results/results';
import { cellsOf, cornerWeights } from './area-cells';
import type { Layout, Panel } from './layout';

/** A vertex of an area with no mesh. It moves as a weighted sum of the area's corners. */
interface Follower {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

export class Surface {
  /** x, y, z of each vertex. */
  readonly positions: number[] = [];
  /** Four vertices for each face. The mesh's faces come first, in its order. */
  readonly corners: number[] = [];
  /** Per face, the index of its area in the model. */
  readonly faceArea: number[] = [];
  /** Two vertices for each edge of an outline or an opening. */
  readonly edges: number[] = [];
  readonly edgeArea: number[] = [];
  /** The mesh point of each of the first vertices. The rest are followers. */
  readonly #points: number[] = [];
  readonly #followers: Follower[] = [];
  readonly #moves = new WeakMap<Shape, Float32Array>();

  constructor(
    layout: Layout,
    readonly faces?: Faces,
  ) {
    if (faces) this.#addMesh(faces);
    const meshed = new Set(this.faceArea);
    for (const panel of layout.areas) if (!meshed.has(panel.index)) this.#addPanel(panel);
  }

  isMeshed(face: number): boolean {
    return face < (this.faces?.area.length ?? 0);
  }

  /** ux, uy, uz of each vertex. */
  movesOf(shape: Shape): Float32Array {
    const known = this.#moves.get(shape);
    if (known) return known;
    const { nodes, points } = shape;
    const moves = new Float32Array(this.positions.length);
    let to = 0;
    for (const point of this.#points)
      for (let axis = 0; axis < 3; axis++) moves[to++] = points?.[3 * point + axis] ?? 0;
    for (const { nodes: corners, weights } of this.#followers) {
      for (let at = 0; at < corners.length; at++)
        for (let axis = 0; axis < 3; axis++) moves[to + axis] += weights[at] * nodes[6 * corners[at] + axis];
      to += 3;
    }
    this.#moves.set(shape, moves);
    return moves;
  }

  get edgeEnds(): Float32Array {
    return this.#atEdges(this.positions, 3);
  }

  /** As a stroke takes them: six values at each end, of which the rotations are zero. */
  edgeValues(shape: Shape): Float32Array {
    return this.#atEdges(this.movesOf(shape), 6);
  }

  #atEdges(values: ArrayLike<number>, stride: number): Float32Array {
    const found = new Float32Array(stride * this.edges.length);
    this.edges.forEach((vertex, at) => {
      for (let axis = 0; axis < 3; axis++) found[stride * at + axis] = values[3 * vertex + axis];
    });
    return found;
  }

  #addVertex(position: Vector3 | Float32Array): number {
    return this.positions.push(position[0], position[1], position[2]) / 3 - 1;
  }

  /** An area's outline is the sides that only one of its faces has. */
  #addMesh({ points, corners, area: areas }: Faces): void {
    const vertices = new Map<number, number>();
    const lone = new Map<number, { from: number; to: number; area: number }>();
    areas.forEach((area, face) => {
      const own = Array.from(corners.subarray(4 * face, 4 * face + 4), (point) => {
        const key = area * points.length + point;
        if (!vertices.has(key)) {
          vertices.set(key, this.#addVertex(points.subarray(3 * point, 3 * point + 3)));
          this.#points.push(point);
        }
        return vertices.get(key)!;
      });
      this.corners.push(...own);
      this.faceArea.push(area);
      own.forEach((from, at) => {
        const to = own[(at + 1) % 4];
        const side = Math.min(from, to) * corners.length + Math.max(from, to);
        if (from !== to && !lone.delete(side)) lone.set(side, { from, to, area });
      });
    });
    for (const { from, to, area } of lone.values()) {
      this.edges.push(from, to);
      this.edgeArea.push(area);
    }
  }

  #addPanel({ index, nodes, shape }: Panel): void {
    const vertexAt = (point: Point2): number => {
      this.#followers.push({ nodes, weights: cornerWeights(shape.rings[0], point, shape.tolerance) });
      return this.#addVertex(shape.lifted(point));
    };
    for (const cell of cellsOf(shape)) {
      this.corners.push(...cell.map(vertexAt));
      this.faceArea.push(index);
    }
    for (const side of shape.flatBoundary) {
      this.edges.push(...side.map(vertexAt));
      this.edgeArea.push(index);
    }
  }
}

export const movesFaces = (shape: Shape, faces?: Faces): boolean =>
  !faces || shape.points?.length === faces.points.length;

const surfaces = new WeakMap<Layout, WeakMap<Faces | Layout, Surface>>();

/** On the mesh's faces, if the shape has values for them, and otherwise through the areas' corners. */
export function surfaceOf(layout: Layout, mesh?: Mesh, shape?: Shape | null): Surface {
  const faces = !shape || movesFaces(shape, mesh?.faces) ? mesh?.faces : undefined;
  if (!surfaces.has(layout)) surfaces.set(layout, new WeakMap());
  const known = surfaces.get(layout)!;
  if (!known.has(faces ?? layout)) known.set(faces ?? layout, new Surface(layout, faces));
  return known.get(faces ?? layout)!;
}
