// The points that a mesh must have. Whatever comes within the tolerance of one is at it.
import { BoxIndex } from '../model/box-index';
import { distance, position, type Vector3 } from '../model/geometry';
import { pairKey, PointIndex } from '../model/point-index';
import type { Model } from '../model/schema';
import type { Panel } from './panels';

export class HardPoints {
  /** The model's nodes come first. */
  readonly positions: Vector3[];
  /** For each node, the one that it is joined to by lying on it in an area; usually itself. */
  readonly sameAs: Int32Array;
  /** Those that lie on an area. */
  readonly placed: number[] = [];
  private readonly index: PointIndex;

  constructor(model: Model, panels: readonly Panel[]) {
    const { nodes } = model;
    const { tolerance } = panels[0].shape;
    this.positions = nodes.map(position);
    this.sameAs = Int32Array.from(nodes.keys());
    this.index = new PointIndex(tolerance);

    const corners = new Set(model.areas.flatMap((area) => area.nodes));
    const supported = new Set(model.supports.map(({ node }) => node));
    const linked = new Set(model.links.map(({ from, to }) => pairKey(from, to)));
    const near = new BoxIndex(this.positions.map((point) => [point]));
    const touching = new Set(
      panels.flatMap(({ shape }) =>
        near.near(shape.corners, 2 * tolerance).filter((node) => shape.touches(this.positions[node])),
      ),
    );
    const rank = (node: number): number => (corners.has(nodes[node].id) ? 0 : supported.has(nodes[node].id) ? 2 : 1);
    const joined = new Map<number, string[]>();
    for (const node of [...touching].sort((a, b) => rank(a) - rank(b) || a - b)) {
      const { id } = nodes[node];
      const known = this.at(this.positions[node]);
      if (known === undefined) this.place(node);
      // The two ends of a link, such as an isolator, are meant to be apart.
      else if (!corners.has(id) && joined.get(known)?.some((other) => linked.has(pairKey(id, other)))) continue;
      this.sameAs[node] = known ?? node;
      joined.set(known ?? node, [...(joined.get(known ?? node) ?? []), id]);
    }
  }

  /** The one that is there, or else a new one. */
  add(point: Vector3): number {
    return this.at(point) ?? this.place(this.positions.push(point) - 1);
  }

  private at(point: Vector3): number | undefined {
    const near = this.index.near(point).map(Number);
    return near.sort((a, b) => distance(this.positions[a], point) - distance(this.positions[b], point))[0];
  }

  private place(point: number): number {
    this.index.add(String(point), this.positions[point]);
    this.placed.push(point);
    return point;
  }
}
