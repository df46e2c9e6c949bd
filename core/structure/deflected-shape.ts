// A static deflection as something to draw. A loaded element is drawn as several cubics that lie on its true curve.
import { MOST_DOFS } from '../elements/element';
import { combine } from '../model/geometry';
import type { Mesh, Shape } from '../results/results';
import { facesOf, forEachLine, nodeDisplacements, pointDisplacements } from './shapes';
import type { Deflection } from './statics';

const PIECES = 4;

export function deflectedShape({ structure, loads, displacements }: Deflection): { mesh: Mesh; shape: Shape } {
  const members: number[] = [];
  const ends: number[] = [];
  const values: number[] = [];
  const u = new Float64Array(MOST_DOFS);
  const global = new Float64Array(12);
  forEachLine(structure, (element, part) => {
    const [start, end] = element.corners;
    structure.localDisplacements(element, displacements, u);
    const curve = element.curve?.(u, loads.onParts.get(part) ?? []);
    if (!curve) {
      element.displaced(u, global);
      members.push(part.index);
      ends.push(...start, ...end);
      values.push(...global);
      return;
    }
    for (let piece = 0; piece < PIECES; piece++) {
      members.push(part.index);
      for (const t of [piece / PIECES, (piece + 1) / PIECES]) {
        ends.push(...combine(1 - t, start, t, end));
        values.push(...curve(t));
      }
    }
  });
  return {
    mesh: { member: Int32Array.from(members), ends: Float32Array.from(ends), faces: facesOf(structure) },
    shape: {
      nodes: new Float32Array(nodeDisplacements(structure, displacements)),
      elements: Float32Array.from(values),
      points: pointDisplacements(structure, displacements),
    },
  };
}
