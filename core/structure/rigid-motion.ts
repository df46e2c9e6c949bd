// Rigid motions as an element sees them. They move its supported corners too, which the unknowns cannot.
import { MOST_DOFS, type Element } from '../elements/element';
import { GLOBAL_AXES } from '../elements/unknowns';
import { combine, cross, difference, dot, type Vector3 } from '../model/geometry';
import type { Structure } from './structure';

export interface RigidMotion {
  readonly translation: Vector3;
  readonly rotation: Vector3;
  readonly pivot: Vector3;
}

const ZERO: Vector3 = [0, 0, 0];
const GLOBAL = new Float64Array(MOST_DOFS);

export const translationBy = (translation: Vector3): RigidMotion => ({ translation, rotation: ZERO, pivot: ZERO });
export const translationAlong = (axis: number): RigidMotion => translationBy(GLOBAL_AXES[axis]);
export const rotationAbout = (rotation: Vector3, pivot: Vector3): RigidMotion => ({
  translation: ZERO,
  rotation,
  pivot,
});

/** The element's DOFs under the motion, written into `u`. With `moves`, only those global DOFs of its corners take part. */
export function movedRigidly(
  element: Element,
  { translation, rotation, pivot }: RigidMotion,
  u: Float64Array,
  moves?: (corner: number, dof: number) => boolean,
): Float64Array {
  const { corners } = element;
  for (let corner = 0; corner < corners.length; corner++) {
    const swing = rotation === ZERO ? ZERO : cross(rotation, difference(corners[corner], pivot));
    for (let axis = 0; axis < 3; axis++) {
      GLOBAL[6 * corner + axis] = translation[axis] + swing[axis];
      GLOBAL[6 * corner + 3 + axis] = rotation[axis];
    }
  }
  if (moves) for (let at = 0; at < 6 * corners.length; at++) if (!moves(Math.floor(at / 6), at % 6)) GLOBAL[at] = 0;
  element.fromGlobal(GLOBAL, u);
  return u;
}

/** The unknowns above the height `cut` under the motion, written into `x`. */
export function movedUnknowns(
  { unknowns }: Structure,
  { translation, rotation, pivot }: RigidMotion,
  cut: number,
  x: Float64Array,
): Float64Array {
  for (let i = 0; i < x.length; i++) {
    const { axes, position } = unknowns.point[i];
    if (position[2] <= cut) continue;
    const own = axes[unknowns.dof[i] % 3];
    if (unknowns.dof[i] >= 3) x[i] = dot(own, rotation);
    else
      x[i] = dot(
        own,
        rotation === ZERO ? translation : combine(1, translation, 1, cross(rotation, difference(position, pivot))),
      );
  }
  return x;
}
