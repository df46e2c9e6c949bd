// For elements with six DOFs at each corner, along and about their own axes.
import { difference, dot, norm, type Axes, type Vector3 } from '../model/geometry';
import type { JointTable } from './element';
import { HELD, type Motion, type MotionTable } from './motions';

/** A joint's six motions in these axes. Without `rotations`, the last three are held. */
export function inLocalAxes(
  joint: number,
  axes: Axes,
  joints: JointTable,
  table: MotionTable,
  rotations = true,
): Motion[] {
  const local: Motion[] = [];
  for (let dof = 0; dof < 6; dof++) {
    const axis = axes[dof % 3];
    const offset = 6 * joint + (dof < 3 ? 0 : 3);
    const aligned = axis.indexOf(1);
    if (dof >= 3 && !rotations) local.push(HELD);
    else if (aligned >= 0 && axis[(aligned + 1) % 3] === 0 && axis[(aligned + 2) % 3] === 0)
      local.push(joints.motions[offset + aligned]);
    else local.push(table.combine(axis, joints.motions, offset));
  }
  return local;
}

/** The same at a point beside the joint, on a rigid arm. One within `negligible` of it needs none. */
export function besideJoint(
  joint: number,
  point: Vector3,
  axes: Axes,
  joints: JointTable,
  table: MotionTable,
  negligible: number,
): Motion[] {
  const local = inLocalAxes(joint, axes, joints, table);
  const arm = difference(point, joints.positions[joint]);
  if (norm(arm) <= negligible) return local;
  const [x, y, z] = axes.map((axis) => dot(axis, arm));
  const [ux, uy, uz, rx, ry, rz] = local;
  return [
    table.combine([1, z, -y], [ux, ry, rz]),
    table.combine([1, x, -z], [uy, rz, rx]),
    table.combine([1, y, -x], [uz, rx, ry]),
    rx,
    ry,
    rz,
  ];
}

/** Turns the first `count` values, three at a time. */
export function turnToGlobal([x, y, z]: Axes, count: number, local: Float64Array, global: Float64Array): void {
  for (let at = 0; at < count; at += 3) {
    const a = local[at];
    const b = local[at + 1];
    const c = local[at + 2];
    for (let axis = 0; axis < 3; axis++) global[at + axis] = a * x[axis] + b * y[axis] + c * z[axis];
  }
}

export function turnToLocal(axes: Axes, count: number, global: Float64Array, local: Float64Array): void {
  for (let at = 0; at < count; at += 3) {
    const a = global[at];
    const b = global[at + 1];
    const c = global[at + 2];
    for (let k = 0; k < 3; k++) local[at + k] = a * axes[k][0] + b * axes[k][1] + c * axes[k][2];
  }
}
