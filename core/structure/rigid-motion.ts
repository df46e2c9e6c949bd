// Rigid motions as an element sees them. They move its supported corners too, which the unknowns cannot.
import { MOST_DOFS, type Element } from '../elements/element';
import { GLOBAL_AXES } from '../elements/unknowns';
import { cross, difference, type Vector3 } from '../model/geometry';

export interface RigidMotion {
  readonly translation: Vector3;
  readonly rotation: Vector3;
  readonly pivot: Vector3;
}

const ZERO: Vector3 = [0, 0, 0];
const GLOBAL = new Float64Array(MOST_DOFS);

export const translationAlong = (axis: number): RigidMotion => ({
  translation: GLOBAL_AXES[axis],
  rotation: ZERO,
  pivot: ZERO,
});
export const rotationAbout = (rotation: Vector3, pivot: Vector3): RigidMotion => ({
  translation: ZERO,
  rotation,
  pivot,
});

/** The element's DOFs under the motion, written into `u`. */
export function movedRigidly(
  element: Element,
  { translation, rotation, pivot }: RigidMotion,
  u: Float64Array,
): Float64Array {
  const { corners } = element;
  for (let corner = 0; corner < corners.length; corner++) {
    const swing = rotation === ZERO ? ZERO : cross(rotation, difference(corners[corner], pivot));
    for (let axis = 0; axis < 3; axis++) {
      GLOBAL[6 * corner + axis] = translation[axis] + swing[axis];
      GLOBAL[6 * corner + 3 + axis] = rotation[axis];
    }
  }
  element.fromGlobal(GLOBAL, u);
  return u;
}
