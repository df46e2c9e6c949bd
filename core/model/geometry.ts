import type { Member, Model, Node } from './schema';

export type Vector3 = readonly [number, number, number];
/** Local x, y and z as unit vectors in global coordinates. */
export type Axes = readonly [Vector3, Vector3, Vector3];

/** A member leaning less than this is vertical, and one sloping less is level. */
const OUT_OF_TRUE = 1e-3;
/** A direction cosine below this is rounding in the coordinates, and would couple DOFs that are apart. */
const NEGLIGIBLE_COSINE = 1e-13;

export const position = (node: Pick<Node, 'x' | 'y' | 'z'>): Vector3 => [node.x ?? 0, node.y ?? 0, node.z ?? 0];
export const difference = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector3, b: Vector3): number => norm(difference(a, b));

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** s·a + t·b */
export function combine(s: number, a: Vector3, t: number, b: Vector3): Vector3 {
  return [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]];
}

export function unit(a: Vector3): Vector3 {
  const length = norm(a);
  const cosine = (part: number): number => (Math.abs(part) < NEGLIGIBLE_COSINE * length ? 0 : part / length);
  return [cosine(a[0]), cosine(a[1]), cosine(a[2])];
}

/** The sine of the angle between a direction and the vertical. */
export const lean = (along: Vector3): number => Math.hypot(along[0], along[1]) / norm(along);
export const isVertical = (along: Vector3): boolean => lean(along) < OUT_OF_TRUE;
export const isLevel = (along: Vector3): boolean => Math.abs(along[2]) < OUT_OF_TRUE * norm(along);

/** x runs from → to; z is the part of global z normal to it (global x for a vertical member); roll turns y towards z. */
export function memberAxes(from: Vector3, to: Vector3, rollDegrees = 0): Axes {
  const x = unit(difference(to, from));
  const y = unit(cross(isVertical(x) ? [1, 0, 0] : [0, 0, 1], x));
  const z = unit(cross(x, y));
  if (rollDegrees === 0) return [x, y, z];
  const roll = (rollDegrees * Math.PI) / 180;
  const cos = Math.cos(roll);
  const sin = Math.sin(roll);
  return [x, unit(combine(cos, y, sin, z)), unit(combine(-sin, y, cos, z))];
}

/** Those of a member that runs in this direction; upwards, where it has no length. */
export const axesAlong = (direction: Vector3, rollDegrees?: number): Axes =>
  memberAxes([0, 0, 0], norm(direction) > 0 ? direction : [0, 0, 1], rollDegrees);

/** The two ends of its line: its nodes, moved by its joint offsets. */
export function memberEnds(
  { kind }: Pick<Model, 'kind'>,
  { jointOffsets }: Member,
  nodes: readonly Vector3[],
): readonly Vector3[] {
  if (!jointOffsets) return nodes;
  return [jointOffsets.from ?? {}, jointOffsets.to ?? {}].map(({ x = 0, y = 0, z = 0 }, end) =>
    combine(1, nodes[end], 1, [x, kind === 'plane' ? 0 : y, z]),
  );
}

/** The corners of the box around the nodes. */
export function bounds(nodes: readonly Node[]): { low: number[]; high: number[] } {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    position(node).forEach((value, axis) => {
      if (!Number.isFinite(value)) return;
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    });
  }
  return { low, high };
}

/** The sides of that box. */
export function dimensions(nodes: readonly Node[]): number[] {
  const { low, high } = bounds(nodes);
  return high.map((value, axis) => Math.max(value - low[axis], 0));
}

/** Its diagonal: the length that tolerances are measured against. */
export const extent = (nodes: readonly Node[]): number => Math.hypot(...dimensions(nodes));

export function centroid(points: readonly Vector3[]): Vector3 {
  return points.reduce((sum, point) => combine(1, sum, 1 / points.length, point), [0, 0, 0]);
}

/** Global components of a vector given in local axes. */
export function toGlobal([x, y, z]: Axes, local: ArrayLike<number>, offset = 0): Vector3 {
  const a = local[offset];
  const b = local[offset + 1];
  const c = local[offset + 2];
  return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]];
}
