// Member end forces and reactions from a deflection.
import { symmetricEigenpairs } from '../eigen/symmetric';
import { MOST_DOFS, type Element, type Part } from '../elements/element';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { DOFS, LOAD_COMPONENTS } from '../model/dofs';
import { combine, dot, type Vector3 } from '../model/geometry';
import type { StaticsResult } from '../results/results';
import { addJointForces, memberEndForces } from './joint-forces';
import { FLOOR_DOFS, floorLever, type Floor, type Joints } from './joints';
import { nodeDisplacements } from './shapes';
import type { Deflection } from './statics';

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

export function staticsResult({
  structure,
  case: caseId,
  loads,
  displacements: x,
  warnings,
}: Deflection): StaticsResult {
  const { model, joints, skeleton } = structure;
  const u = new Float64Array(MOST_DOFS);
  const forces = new Float64Array(MOST_DOFS);
  const applied = new Float64Array(MOST_DOFS);
  const forcesOn = (element: Element, part: Part): Float64Array => {
    element.forces(structure.localDisplacements(element, x, u), forces);
    applied.fill(0);
    for (const load of loads.onParts.get(part) ?? []) element.addLoad(load, applied);
    for (let i = 0; i < element.motions.length; i++) forces[i] -= applied[i];
    return forces;
  };

  // What each joint gives to its parts, less its load: zero but for the support's reaction.
  const net = loads.onJoints.map((load) => -load);
  const toGround = new Float64Array(net.length);
  const supported = new Set(model.supports.map(({ node }) => node));
  structure.forEachElement((element, part) => {
    addJointForces(joints, element, forcesOn(element, part), net);
    if (!part.isGrounded || part.presence === 0) return;
    addJointForces(joints, element, forces, toGround);
    supported.add(model.nodes[part.nodes[0]].id);
  });
  const memberForces = skeleton.members.map((member) => {
    const ends = memberEndForces(joints, member, (element) => forcesOn(element, member));
    return { member: member.id, from: named(LOAD_COMPONENTS, ends), to: named(LOAD_COMPONENTS, ends, 6) };
  });
  for (const floor of joints.floors) shareOverFloor(floor, joints, net);

  const reactions = net.map((force, at) => (joints.fixed[at] ? force : 0) - toGround[at]);
  const moved = nodeDisplacements(structure, x);
  return {
    case: caseId,
    displacements: model.nodes.map(({ id }, node) => ({ node: id, ...named(DOFS, moved, 6 * node) })),
    reactions: model.nodes.flatMap(({ id }, node) =>
      supported.has(id) ? { node: id, ...named(LOAD_COMPONENTS, reactions, 6 * node) } : [],
    ),
    memberForces,
    warnings,
  };
}
