// Where a model's parts lie. A model that is being edited may name nodes that are not there; such parts are left out.
import { DOFS } from '../../core/model/dofs';
import { combine, distance, extent, position, type Vector3 } from '../../core/model/geometry';
import type { Link, Model } from '../../core/model/schema';
import { drawingTolerance } from '../../core/model/tolerance';
import type { Mesh } from '../../core/results/results';
import type { WorkPlane } from './picture';

/** A member or a link. */
export interface Line {
  /** In the model's list. */
  readonly index: number;
  /** Indices of nodes; `to` is −1 for the ground. */
  readonly from: number;
  readonly to: number;
  readonly start: Vector3;
  readonly end: Vector3;
}

export class Layout {
  #tolerance?: number;
  readonly points: readonly Vector3[];
  readonly nodeIndex: ReadonlyMap<string, number>;
  readonly members: readonly Line[];
  readonly links: readonly Line[];
  /** The diagonal of the model's box. */
  readonly size: number;
  /** The median length of a member or link. */
  readonly typicalLength: number;
  /** One element to each member. */
  readonly mesh: Mesh;

  constructor(readonly model: Model) {
    const points = (this.points = model.nodes.map(position));
    this.nodeIndex = new Map(model.nodes.map(({ id }, index) => [id, index]));
    const between = (part: { from: string; to?: string }, index: number): Line[] => {
      const from = this.nodeIndex.get(part.from);
      const to = this.nodeIndex.get(part.to ?? '');
      return from === undefined || to === undefined ? [] : [{ index, from, to, start: points[from], end: points[to] }];
    };
    this.members = model.members.flatMap(between);
    const joining = model.links.flatMap(between);
    const lengths = Float64Array.from([...this.members, ...joining], ({ start, end }) => distance(start, end));
    const sorted = lengths.filter((length) => length > 0).sort();
    this.typicalLength = sorted[sorted.length >> 1] ?? (extent(model.nodes) / 4 || 1);
    this.size = extent(model.nodes) || this.typicalLength;
    this.links = [...joining, ...model.links.flatMap((link, index) => this.#grounded(link, index))];
    this.mesh = { member: Int32Array.from(this.members, ({ index }) => index), ends: endsOf(this.members) };
  }

  /** Everything that a fitted view must hold. */
  get outline(): Vector3[] {
    return [...this.points, ...this.links.map(({ end }) => end)];
  }

  /** Whether a node is to be seen and picked. */
  isActive(node: number, plane?: WorkPlane): boolean {
    return (
      !plane?.isolate ||
      node < 0 ||
      Math.abs(this.points[node][plane.axis] - plane.at) <= (this.#tolerance ??= drawingTolerance(this.model))
    );
  }

  /** A shear building stands on its lowest spring. In a frame, the ground lies along the link's DOF. */
  #grounded(link: Link, index: number): Line[] {
    const from = this.nodeIndex.get(link.from);
    if (from === undefined || link.to !== undefined) return [];
    const framed = this.members.length > 0;
    const axis = framed && link.dof.startsWith('u') ? DOFS.findIndex((dof) => dof === link.dof) : 2;
    const along: Vector3 = [+(axis === 0), +(axis === 1), +(axis === 2)];
    const start = this.points[from];
    return [{ index, from, to: -1, start, end: combine(1, start, -(framed ? 0.4 : 1) * this.typicalLength, along) }];
  }
}

/** Each node as a line of no length. */
export const nodeLines = ({ points }: Layout): Line[] =>
  points.map((start, index) => ({ index, from: index, to: index, start, end: start }));

export function endsOf(lines: readonly Pick<Line, 'start' | 'end'>[]): Float32Array {
  const ends = new Float32Array(6 * lines.length);
  lines.forEach(({ start, end }, at) => (ends.set(start, 6 * at), ends.set(end, 6 * at + 3)));
  return ends;
}

const layouts = new WeakMap<Model, Layout>();

export function layoutOf(model: Model): Layout {
  if (!layouts.has(model)) layouts.set(model, new Layout(model));
  return layouts.get(model)!;
}
