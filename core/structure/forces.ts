// Member end forces and reactions from a deflection.
import { symmetricEigenpairs } from '../eigen/symmetric';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { DOFS, LOAD_COMPONENTS } from '../model/dofs';
import { combine, dot, toGlobal, type Vector3 } from '../model/geometry';
import type { StaticsResult } from '../results/results';
import { ELEMENT_DOFS, elementForces, elementLoad } from './element';
import { FLOOR_DOFS, floorLever, type Floor, type Joints } from './joints';
import type { Element } from './members';
import { nodeDisplacements } from './shapes';
import type { Deflection } from './statics';
import type { Structure } from './structure';

/** Carries forces at the face of a rigid end back to its node, `arm` along local x before it, less the load between. */
function throughArm(forces: Float64Array, arm: number, load: Vector3): void {
  const carried = load.map((value) => value * Math.abs(arm));
  forces[4] -= arm * (forces[2] - carried[2] / 2);
  forces[5] += arm * (forces[1] - carried[1] / 2);
  for (let axis = 0; axis < 3; axis++) forces[axis] -= carried[axis];
}

/** The six forces that each of its nodes applies to a member, in its local axes. */
export function memberEndForces(
  structure: Structure,
  member: number,
  x: ArrayLike<number>,
  load: Vector3 = [0, 0, 0],
): [Float64Array, Float64Array] {
  const { elements } = structure.meshes[member];
  const u = new Float64Array(ELEMENT_DOFS);
  const fixedEnd = new Float64Array(ELEMENT_DOFS);
  const atEnd = (outer: Element, inner: Element, offset: number): Float64Array => {
    const element = outer.kind === 'rigid' ? inner : outer;
    const all = new Float64Array(ELEMENT_DOFS);
    elementForces(element, structure.rigidities[member], 0, structure.localDisplacements(element, x, u), all);
    elementLoad(element, load, fixedEnd);
    const forces = all.slice(offset, offset + 6).map((force, i) => force - fixedEnd[offset + i]);
    if (outer.kind === 'rigid') throughArm(forces, offset === 0 ? outer.length : -outer.length, load);
    return forces;
  };
  return [atEnd(elements[0], elements[1], 0), atEnd(elements[elements.length - 1], elements[elements.length - 2], 6)];
}

/** A rigid floor hands its nodes' net force to its supports. Where they are redundant, the least-squares share is taken. */
function shareOverFloor({ nodes, origin }: Floor, { positions, fixed }: Joints, net: Float64Array): void {
  const rows = nodes.flatMap((node) =>
    floorLever(origin, positions[node]).map((lever, k) => ({ at: 6 * node + FLOOR_DOFS[k], lever })),
  );
  const held = rows.filter(({ at }) => fixed[at]);
  const resultant = rows.reduce<Vector3>((sum, { at, lever }) => combine(1, sum, net[at], lever), [0, 0, 0]);
  withScratch((scratch) => {
    const normal = Matrix.zeros(scratch, 3, 3);
    for (const { lever } of held)
      for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) normal.add(i, j, lever[i] * lever[j]);
    const { values, vectors } = symmetricEigenpairs(scratch, normal);
    for (const { at, lever } of held) {
      net[at] = values.reduce((sum, value, j) => {
        const direction: Vector3 = [vectors.get(0, j), vectors.get(1, j), vectors.get(2, j)];
        return value > 1e-14 * values[0] ? sum + (dot(lever, direction) * dot(direction, resultant)) / value : sum;
      }, 0);
    }
  });
}

const named = <Name extends string>(
  names: readonly Name[],
  values: ArrayLike<number>,
  offset = 0,
): Record<Name, number> =>
  Object.fromEntries(names.map((name, i) => [name, values[offset + i] + 0])) as Record<Name, number>;

export function staticsResult({ structure, loadCase, uniform, displacements: x, warnings }: Deflection): StaticsResult {
  const { model, joints, meshes } = structure;
  // What each node gives to members and springs, less its load: zero but for the support's reaction.
  const net = new Float64Array(6 * model.nodes.length);
  const grounded = new Float64Array(net.length);
  const add = (target: Float64Array, at: number, vector: Vector3, factor = 1): void =>
    vector.forEach((value, axis) => (target[at + axis] += factor * value));
  const nodeOf = (id: string): number => joints.index.get(id) as number;

  const memberForces = meshes.map(({ axes, from, to }, member) => {
    const ends = memberEndForces(structure, member, x, uniform[member]);
    [from, to].forEach((node, end) =>
      [0, 3].forEach((offset) => add(net, 6 * node + offset, toGlobal(axes, ends[end], offset))),
    );
    return {
      member: model.members[member].id,
      from: named(LOAD_COMPONENTS, ends[0]),
      to: named(LOAD_COMPONENTS, ends[1]),
    };
  });
  const supported = new Set(model.supports.map(({ node }) => node));
  for (const { link, motion, direction, firstDof } of structure.springs) {
    const force = (link.k ?? 0) * structure.unknowns.motions.value(motion, x);
    add(net, 6 * nodeOf(link.from) + firstDof, direction, force);
    add(link.to === undefined ? grounded : net, 6 * nodeOf(link.to ?? link.from) + firstDof, direction, -force);
    if (link.to === undefined && link.k) supported.add(link.from);
  }
  for (const load of loadCase.nodal ?? [])
    LOAD_COMPONENTS.forEach((name, dof) => (net[6 * nodeOf(load.node) + dof] -= load[name] ?? 0));
  for (const floor of joints.floors) shareOverFloor(floor, joints, net);

  const reactions = net.map((force, at) => (joints.fixed[at] ? force : 0) + grounded[at]);
  const moved = nodeDisplacements(structure, x);
  return {
    case: loadCase.id,
    displacements: model.nodes.map(({ id }, node) => ({ node: id, ...named(DOFS, moved, 6 * node) })),
    reactions: model.nodes.flatMap(({ id }, node) =>
      supported.has(id) ? { node: id, ...named(LOAD_COMPONENTS, reactions, 6 * node) } : [],
    ),
    memberForces,
    warnings,
  };
}
