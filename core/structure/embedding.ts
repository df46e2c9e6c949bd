// A node at which a member is fixed into a wall turns as the wall's edge does over the member's depth, and on a
// vertical edge it moves up and down with that stretch of it. With s along the edge and c the middle of the stretch,
//
//     θ = ∫(s − c)·u ds / ∫(s − c)² ds
//
// so the member's moment reaches the wall as a linear stress, and its shear as an even one, on any mesh.
import { GLOBAL_AXES } from '../elements/unknowns';
import { chainOf, type Edge } from '../meshing/edges';
import type { Embedment } from '../meshing/embedments';
import type { AreaMesh } from '../meshing/mesh';
import { edgesAlong } from '../meshing/mesh-joints';
import { cross, difference, dot, isVertical, unit, type Vector3 } from '../model/geometry';

/** direction·(the joint's translation or rotation) = Σ factor·(the global DOF `at`, which is 6·joint + DOF). */
export interface Dependence {
  readonly joint: number;
  /** 0 for a translation, 3 for a rotation. */
  readonly firstDof: number;
  readonly direction: Vector3;
  readonly terms: readonly Term[];
}

interface Term {
  readonly at: number;
  readonly factor: number;
}

/** ∫N ds and ∫(s − c)·N ds / ∫(s − c)² ds of each point on the edges. */
function weightsOf(
  { node, along }: Embedment,
  edges: readonly Edge[],
  positions: readonly Vector3[],
): Map<number, { length: number; slope: number }> {
  const s = (point: number): number => dot(along, difference(positions[point], positions[node]));
  const pieces = edges
    .map(chainOf)
    .flatMap((chain) => chain.slice(1).map((to, k) => ({ from: chain[k], to, length: Math.abs(s(to) - s(chain[k])) })));
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  const middle = pieces.reduce((sum, { from, to, length }) => sum + (length * (s(from) + s(to))) / 2, 0) / total;
  const weights = new Map<number, { length: number; slope: number }>();
  let inertia = 0;
  for (const { from, to, length } of pieces) {
    for (const [own, other] of [
      [from, to],
      [to, from],
    ]) {
      const weight = weights.get(own) ?? { length: 0, slope: 0 };
      const moment = (length * (2 * s(own) + s(other) - 3 * middle)) / 6;
      weights.set(own, { length: weight.length + length / 2, slope: weight.slope + moment });
      inertia += moment * s(own);
    }
  }
  for (const weight of weights.values()) weight.slope /= inertia;
  return weights;
}

const scaled = (terms: readonly Term[], scale: number): Term[] =>
  terms.map(({ at, factor }) => ({ at, factor: scale * factor }));

/** Two walls at an angle fix both the level rotations. */
function aboutBothAxes(first: Dependence, second: Dependence): Dependence[] {
  const [a, b] = first.direction;
  const [c, d] = second.direction;
  const determinant = a * d - b * c;
  return [
    [d, -b],
    [-c, a],
  ].map(([ofFirst, ofSecond], axis) => ({
    ...first,
    direction: GLOBAL_AXES[axis],
    terms: [...scaled(first.terms, ofFirst / determinant), ...scaled(second.terms, ofSecond / determinant)],
  }));
}

/** Each depends only on free DOFs and on those before it. A DOF that a support holds stays held. */
export function embeddingOf(mesh: AreaMesh, fixed: Uint8Array): Dependence[] {
  const { embedments, positions } = mesh;
  const edges = edgesAlong(mesh, 'embedment', embedments.length);
  const embedded = new Set(embedments.map(({ node }) => node));
  const shears = new Map<number, Dependence>();
  const turns = new Map<number, Dependence[]>();
  embedments.forEach((embedment, at) => {
    const { node: joint, normal, along } = embedment;
    const weights = [...weightsOf(embedment, edges[at], positions)];
    if (weights.length === 0) return;
    const others = weights.filter(([point]) => point !== joint);
    if (isVertical(along) && !fixed[6 * joint + 2] && others.every(([point]) => !embedded.has(point))) {
      const total = others.reduce((sum, [, { length }]) => sum + length, 0);
      const terms = others.map(([point, { length }]) => ({ at: 6 * point + 2, factor: length / total }));
      shears.set(joint, { joint, firstDof: 0, direction: GLOBAL_AXES[2], terms });
    }
    const direction = unit([normal[0], normal[1], 0]);
    if ([0, 1].some((axis) => fixed[6 * joint + 3 + axis] && direction[axis] !== 0)) return;
    const across = cross(direction, along);
    const terms = weights.flatMap(([point, { slope }]) =>
      across.map((cosine, axis) => ({ at: 6 * point + axis, factor: cosine * slope })),
    );
    turns.set(joint, [
      ...(turns.get(joint) ?? []),
      { joint, firstDof: 3, direction, terms: terms.filter(({ factor }) => factor !== 0) },
    ]);
  });
  return [
    ...shears.values(),
    ...[...turns.values()].flatMap(([first, second]) => (second ? aboutBothAxes(first, second) : first)),
  ];
}

/** Moves the net force on each dependent DOF to those that it depends on. */
export function shareOverEmbedding(dependences: readonly Dependence[], net: Float64Array): void {
  for (const { joint, firstDof, direction, terms } of [...dependences].reverse()) {
    const first = 6 * joint + firstDof;
    const force = dot(direction, [net[first], net[first + 1], net[first + 2]]);
    direction.forEach((cosine, axis) => (net[first + axis] -= force * cosine));
    for (const { at, factor } of terms) net[at] += factor * force;
  }
}
