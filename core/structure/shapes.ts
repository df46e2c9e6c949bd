// Vectors of unknowns as something to draw.
import { MOST_DOFS, type Element, type Part } from '../elements/element';
import type { Faces, Mesh, Shape } from '../results/results';
import type { Structure } from './structure';

/** The elements that are drawn as lines, each with its part. They are the same in every design. */
export function forEachLine({ skeleton }: Structure, visit: (element: Element, part: Part) => void): void {
  for (const part of skeleton.parts)
    for (const element of part.elements) if (element.cell === 'line') visit(element, part);
}

function lineCount(structure: Structure): number {
  let count = 0;
  forEachLine(structure, () => count++);
  return count;
}

export function meshOf(structure: Structure): Mesh {
  const count = lineCount(structure);
  const mesh = { member: new Int32Array(count), ends: new Float32Array(6 * count) };
  let at = 0;
  forEachLine(structure, ({ corners }, { index }) => {
    mesh.member[at] = index;
    mesh.ends.set(corners[0], 6 * at);
    mesh.ends.set(corners[1], 6 * at++ + 3);
  });
  return { ...mesh, faces: facesOf(structure) };
}

export function facesOf({ skeleton, joints }: Structure): Faces | undefined {
  const faces = skeleton.parts.flatMap(({ elements, index }) =>
    elements.flatMap((element) => (element.cell === 'face' ? { joints: element.joints, index } : [])),
  );
  if (faces.length === 0) return undefined;
  return {
    points: Float32Array.from(joints.positions.flat()),
    corners: Int32Array.from(faces.flatMap(({ joints: [a, b, c, d = c] }) => [a, b, c, d])),
    area: Int32Array.from(faces, ({ index }) => index),
  };
}

/** Of each joint, where there are faces to draw. */
export function pointDisplacements(
  { skeleton, joints, unknowns }: Structure,
  x: ArrayLike<number>,
): Float32Array | undefined {
  if (!skeleton.areas.some(({ shells }) => shells.length > 0)) return undefined;
  const values = new Float32Array(3 * joints.positions.length);
  for (let joint = 0; joint < joints.positions.length; joint++)
    for (let axis = 0; axis < 3; axis++)
      values[3 * joint + axis] = unknowns.motions.value(joints.motions[6 * joint + axis], x);
  for (const { joint, normal, corners, weights } of joints.membranePoints) {
    let across = 0;
    corners.forEach((corner, k) =>
      normal.forEach((cosine, axis) => (across += weights[k] * cosine * values[3 * corner + axis])),
    );
    normal.forEach((cosine, axis) => (values[3 * joint + axis] += cosine * across));
  }
  return values;
}

/** Per node of the model: ux, uy, uz, rx, ry, rz. */
export function nodeDisplacements({ model, joints, unknowns }: Structure, x: ArrayLike<number>): Float64Array {
  const values = new Float64Array(6 * model.nodes.length);
  for (let at = 0; at < values.length; at++) values[at] = unknowns.motions.value(joints.motions[at], x);
  return values;
}

export function shapeOf(structure: Structure, x: ArrayLike<number>): Shape {
  const elements = new Float32Array(12 * lineCount(structure));
  const u = new Float64Array(MOST_DOFS);
  const global = new Float64Array(MOST_DOFS);
  let at = 0;
  forEachLine(structure, (element) => {
    element.displaced(structure.localDisplacements(element, x, u), global);
    for (let i = 0; i < 12; i++) elements[at++] = global[i];
  });
  return {
    nodes: new Float32Array(nodeDisplacements(structure, x)),
    elements,
    points: pointDisplacements(structure, x),
  };
}
