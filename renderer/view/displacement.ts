// A shape made ready to draw: twelve values for each stroke, and a scale at which it reads well.
import { cross, difference, dot, type Vector3 } from '../../core/model/geometry';
import type { Model } from '../../core/model/schema';
import type { Mesh, Shape } from '../../core/results/results';
import { layoutOf, type Layout, type Line } from './layout';

/** A shape is drawn to this share of the model's size, unless that would turn a member by more than MOST_SLOPE. */
export const SWING = 0.07;
const MOST_SLOPE = 0.5;

export const vectorAt = (values: ArrayLike<number>, at: number): Vector3 => [
  values[at],
  values[at + 1],
  values[at + 2],
];

/** For links and nodes, which stay straight. The ground does not move. */
export function straightValues(lines: readonly Line[], nodes: Float32Array): Float32Array {
  const values = new Float32Array(12 * lines.length);
  lines.forEach(({ from, to }, at) => {
    for (let axis = 0; axis < 3; axis++) {
      values[12 * at + axis] = nodes[6 * from + axis];
      values[12 * at + 6 + axis] = to < 0 ? 0 : nodes[6 * to + axis];
    }
  });
  return values;
}

/** For the layout's own mesh. A pinned end takes the slope at which it carries no moment. */
export function memberValues({ members, model }: Layout, nodes: Float32Array): Float32Array {
  const values = straightValues(members, nodes);
  members.forEach(({ index, from, to, start, end }, at) => {
    const { type, releases } = model.members[index];
    const pinned = [releases?.from, releases?.to].map(
      (dofs) => type === 'truss' || dofs?.some((dof) => dof === 'ry' || dof === 'rz'),
    );
    const span = difference(end, start);
    const moved = (axis: number): number => nodes[6 * to + axis] - nodes[6 * from + axis];
    const chord = cross(span, [moved(0), moved(1), moved(2)]);
    for (let axis = 0; axis < 3; axis++) {
      const slope = chord[axis] / (dot(span, span) || 1);
      const turns = [nodes[6 * from + 3 + axis], nodes[6 * to + 3 + axis]];
      for (const side of [0, 1]) {
        const free = pinned[1 - side] ? slope : (3 * slope - turns[1 - side]) / 2;
        values[12 * at + 6 * side + 3 + axis] = pinned[side] ? free : turns[side];
      }
    }
  });
  return values;
}

/** The mesh that the shape is drawn on: the one given, if the shape has values for it. */
export const meshFor = (layout: Layout, mesh: Mesh | undefined, shape: Shape | null | undefined): Mesh =>
  mesh && (!shape || shape.elements.length === 12 * mesh.member.length) ? mesh : layout.mesh;

export const elementValues = (layout: Layout, mesh: Mesh, shape: Shape): Float32Array =>
  mesh === layout.mesh ? memberValues(layout, shape.nodes) : shape.elements;

/** The largest translation, squared, and the largest rotation, squared. */
function peaks(values: Float32Array, into: number[], stride = 6): void {
  for (let at = 0; at < values.length; at += 3) {
    const squared = values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2;
    const kind = at % stride ? 1 : 0;
    if (squared > into[kind]) into[kind] = squared;
  }
}

/** The drawn length per unit of displacement at which all these shapes read well; 1 if nothing moves. */
export function drawingScale(model: Model, ...shapes: readonly (Shape | null | undefined)[]): number {
  const { size, links, typicalLength } = layoutOf(model);
  const largest = [0, 0];
  for (const shape of shapes) {
    if (!shape) continue;
    peaks(shape.elements, largest);
    // A node of a wall may turn sharply under a point load, and no face is drawn by that.
    if (shape.points) peaks(shape.points, largest, 3);
    else peaks(shape.nodes, largest);
    for (const { from, to } of links) {
      const stretch = [0, 1, 2].map((axis) => shape.nodes[6 * from + axis] - (to < 0 ? 0 : shape.nodes[6 * to + axis]));
      largest[1] = Math.max(largest[1], (Math.hypot(...stretch) / (2 * typicalLength)) ** 2);
    }
  }
  const scale = Math.min((SWING * size) / Math.sqrt(largest[0]), MOST_SLOPE / Math.sqrt(largest[1]));
  return Number.isFinite(scale) ? scale : 1;
}
