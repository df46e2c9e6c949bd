// Edge supports, read and set by the stretch of line between two nodes, however the entries divide it.
import { DOFS, type Dof } from '../../model/dofs';
import { cross, difference, distance, dot, norm, position, unit, type Vector3 } from '../../model/geometry';
import { keepWhere, withFields } from '../../model/lists';
import type { PlacedArea } from '../../model/placed-areas';
import type { Area, EdgeSupport, Model } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';

/** From one node to another. */
export type Edge = Pick<EdgeSupport, 'from' | 'to'>;

/** A support on an edge's line. `low` and `high` are its ends, as distances from the edge's start. */
interface Overlap {
  readonly support: EdgeSupport;
  readonly low: { readonly node: string; readonly at: number };
  readonly high: { readonly node: string; readonly at: number };
}

export class EdgeSupports {
  readonly #places: ReadonlyMap<string, Vector3>;
  readonly #tolerance: number;
  #list: EdgeSupport[];

  constructor(model: Model) {
    this.#places = new Map(model.nodes.map((node) => [node.id, position(node)]));
    this.#tolerance = drawingTolerance(model);
    this.#list = model.edgeSupports;
  }

  /** The model's own, until something is set. */
  get list(): EdgeSupport[] {
    return this.#list;
  }

  /** The DOFs that are fixed over the whole of the edge. */
  fixOf(edge: Edge): Dof[] {
    const overlaps = this.#overlaps(edge).sort((a, b) => a.low.at - b.low.at);
    const reachIn = (dof: Dof): number =>
      overlaps.reduce(
        (reach, { support, low, high }) =>
          support.fix.includes(dof) && low.at <= reach + this.#tolerance ? Math.max(reach, high.at) : reach,
        0,
      );
    return overlaps.length ? DOFS.filter((dof) => reachIn(dof) >= this.#lengthOf(edge) - this.#tolerance) : [];
  }

  /** Supports that go on past the edge keep their parts beyond it. */
  set(edge: Edge, fix: readonly Dof[]): void {
    const { from, to } = edge;
    const length = this.#lengthOf(edge);
    const overlaps = this.#overlaps(edge);
    const beyond = overlaps.flatMap(({ support, low, high }) => [
      ...(low.at < -this.#tolerance ? [{ from: low.node, to: from, fix: support.fix }] : []),
      ...(high.at > length + this.#tolerance ? [{ from: to, to: high.node, fix: support.fix }] : []),
    ]);
    const kept = keepWhere(this.#list, (support) => !overlaps.some((overlap) => overlap.support === support));
    const added = [...beyond, ...(fix.length ? [{ from, to, fix: [...fix] }] : [])];
    this.#list = added.length ? [...kept, ...added] : kept;
  }

  /** Adds a support, unless the edge has these DOFs fixed already. */
  hold(edge: Edge, fix: readonly Dof[]): void {
    const fixed = this.fixOf(edge);
    if (fix.some((dof) => !fixed.includes(dof)))
      this.#list = [...this.#list, { from: edge.from, to: edge.to, fix: [...fix] }];
  }

  #lengthOf({ from, to }: Edge): number {
    const start = this.#places.get(from);
    const end = this.#places.get(to);
    return start && end ? distance(start, end) : NaN;
  }

  #overlaps(edge: Edge): Overlap[] {
    const length = this.#lengthOf(edge);
    if (!(length > this.#tolerance)) return [];
    const start = this.#places.get(edge.from) as Vector3;
    const along = unit(difference(this.#places.get(edge.to) as Vector3, start));
    const stationOf = (node: string): Overlap['low'][] => {
      const point = this.#places.get(node);
      const arm = point && difference(point, start);
      return arm && norm(cross(arm, along)) <= this.#tolerance ? [{ node, at: dot(arm, along) }] : [];
    };
    return this.#list.flatMap((support) => {
      const [low, high] = [support.from, support.to].flatMap(stationOf).sort((a, b) => a.at - b.at);
      return high && high.at > this.#tolerance && low.at < length - this.#tolerance ? { support, low, high } : [];
    });
  }
}

export const edgesOf = ({ nodes }: Area): Edge[] =>
  nodes.map((from, at) => ({ from, to: nodes[(at + 1) % nodes.length] }));

/** The level sides at the foot of a wall. A slab has none. */
export function baseOf({ area, shape }: PlacedArea): Edge[] {
  if (!shape.isUpright) return [];
  const heights = shape.corners.map((corner) => corner[2]);
  const isLowest = (at: number): boolean => heights[at % heights.length] <= Math.min(...heights) + shape.tolerance;
  return edgesOf(area).filter((_, at) => isLowest(at) && isLowest(at + 1));
}

/** Of walls on several storeys, only the lowest stand on the ground. */
export function lowestBases(areas: readonly PlacedArea[]): Edge[] {
  const walls = areas.filter(({ shape }) => shape.isUpright);
  const footOf = ({ shape }: PlacedArea): number => Math.min(...shape.corners.map((corner) => corner[2]));
  const lowest = walls.reduce((least, wall) => Math.min(least, footOf(wall)), Infinity);
  return walls.filter((wall) => footOf(wall) <= lowest + wall.shape.tolerance).flatMap(baseOf);
}

export function setEdgeRestraints(model: Model, edges: readonly Edge[], fix: readonly Dof[]): Model {
  const supports = new EdgeSupports(model);
  for (const edge of edges) supports.set(edge, fix);
  return withFields(model, { edgeSupports: supports.list });
}
