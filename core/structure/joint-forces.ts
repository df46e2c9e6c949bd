// What the joints apply to an element, in global axes and about the joints themselves.
import type { MemberPart } from '../elements/beam/member';
import { INSIDE, MOST_DOFS, type Element, type JointTable, type Part } from '../elements/element';
import { turnToLocal } from '../elements/local-axes';
import { cross, difference } from '../model/geometry';

const GLOBAL = new Float64Array(MOST_DOFS);

/** Adds the six forces of each corner that a joint carries to `sums`, from the place that `offsetOf` gives; −1 skips it. */
export function addJointForces(
  { positions }: JointTable,
  element: Element,
  forces: Float64Array,
  sums: Float64Array,
  offsetOf: (joint: number) => number = (joint) => 6 * joint,
): void {
  element.toGlobal(forces, GLOBAL);
  element.joints.forEach((joint, corner) => {
    const offset = joint === INSIDE ? -1 : offsetOf(joint);
    if (offset < 0) return;
    const at = 6 * corner;
    const arm = difference(element.corners[corner], positions[joint]);
    const moment = cross(arm, [GLOBAL[at], GLOBAL[at + 1], GLOBAL[at + 2]]);
    for (let axis = 0; axis < 3; axis++) {
      sums[offset + axis] += GLOBAL[at + axis];
      sums[offset + 3 + axis] += GLOBAL[at + 3 + axis] + moment[axis];
    }
  });
}

/** Those of a member's elements that meet its first or last node. */
export function endElements({ nodes }: Part, elements: readonly Element[]): Element[] {
  return elements.filter(({ joints }) => joints.some((joint) => nodes.includes(joint)));
}

/** The six forces that each of its two nodes applies to a member, in its local axes, from those on its elements. */
export function memberEndForces(
  joints: JointTable,
  member: MemberPart,
  elements: readonly Element[],
  forcesOn: (element: Element) => Float64Array,
): Float64Array {
  const ends = new Float64Array(12);
  const { nodes } = member;
  for (const element of endElements(member, elements)) {
    const forces = forcesOn(element);
    for (const dof of element.released ?? []) forces[dof] = 0;
    addJointForces(joints, element, forces, ends, (joint) => 6 * nodes.indexOf(joint));
  }
  turnToLocal(member.axes, 12, ends, ends);
  return ends;
}
