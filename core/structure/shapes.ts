// Vectors of unknowns as something to draw.
import { toGlobal } from '../model/geometry';
import type { Mesh, Shape } from '../results/results';
import { ELEMENT_DOFS } from './element';
import { elementCount, type Structure } from './structure';

export function meshOf(structure: Structure): Mesh {
  const count = elementCount(structure);
  const mesh = { member: new Int32Array(count), ends: new Float32Array(6 * count) };
  let at = 0;
  structure.meshes.forEach(({ elements }, member) => {
    for (const { start, end } of elements) {
      mesh.member[at] = member;
      mesh.ends.set(start, 6 * at);
      mesh.ends.set(end, 6 * at++ + 3);
    }
  });
  return mesh;
}

/** Per node of the model: ux, uy, uz, rx, ry, rz. */
export function nodeDisplacements({ joints, unknowns }: Structure, x: ArrayLike<number>): Float64Array {
  const values = new Float64Array(joints.motions.length);
  for (let at = 0; at < values.length; at++) values[at] = unknowns.motions.value(joints.motions[at], x);
  return values;
}

export function shapeOf(structure: Structure, x: ArrayLike<number>): Shape {
  const elements = new Float32Array(ELEMENT_DOFS * elementCount(structure));
  const u = new Float64Array(ELEMENT_DOFS);
  let at = 0;
  for (const mesh of structure.meshes) {
    for (const element of mesh.elements) {
      structure.localDisplacements(element, x, u);
      if (element.kind === 'truss') {
        u[4] = u[10] = (u[2] - u[8]) / element.length;
        u[5] = u[11] = (u[7] - u[1]) / element.length;
      }
      for (let offset = 0; offset < ELEMENT_DOFS; offset += 3) {
        const global = toGlobal(mesh.axes, u, offset);
        for (let axis = 0; axis < 3; axis++) elements[at++] = global[axis];
      }
    }
  }
  return { nodes: new Float32Array(nodeDisplacements(structure, x)), elements };
}
