// A static deflection as something to draw. Under a uniform load q a beam is a quartic: the cubic through its ends
// plus q·L⁴·t²(1 − t)²/24EI. A loaded element is drawn as several cubics that lie on that curve.
import { combine, toGlobal } from '../model/geometry';
import type { Mesh, Shape } from '../results/results';
import { meshOf, shapeOf } from './shapes';
import type { Deflection } from './statics';

const PIECES = 4;

/** The deflection and its slope at t, from those at the ends. */
function bent(t: number, length: number, [w0, s0, w1, s1]: readonly number[], loadOverEI: number): [number, number] {
  const r = 1 - t;
  const chord = (w1 - w0) / length;
  const a = s0 - chord;
  const b = s1 - chord;
  const sag = (loadOverEI * length ** 3) / 24;
  return [
    w0 + length * (t * chord + t * r * (r * a - t * b + sag * t * r)),
    chord + a * r * (1 - 3 * t) + b * t * (3 * t - 2) + 2 * sag * t * r * (r - t),
  ];
}

export function deflectedShape({ structure, uniform, displacements }: Deflection): { mesh: Mesh; shape: Shape } {
  const mesh = meshOf(structure);
  const shape = shapeOf(structure, displacements);
  const [members, ends, values]: number[][] = [[], [], []];
  const u = new Float64Array(12);
  let index = -1;
  structure.meshes.forEach(({ elements, axes }, member) => {
    const { EIy, EIz } = structure.rigidities[member];
    const [, qy, qz] = uniform[member];
    for (const element of elements) {
      index++;
      if (element.kind !== 'beam' || (qy === 0 && qz === 0)) {
        members.push(member);
        ends.push(...mesh.ends.subarray(6 * index, 6 * index + 6));
        values.push(...shape.elements.subarray(12 * index, 12 * index + 12));
        continue;
      }
      structure.localDisplacements(element, displacements, u);
      for (let piece = 0; piece < PIECES; piece++) {
        members.push(member);
        for (const t of [piece / PIECES, (piece + 1) / PIECES]) {
          const [v, rz] = bent(t, element.length, [u[1], u[5], u[7], u[11]], EIz && qy / EIz);
          const [w, slope] = bent(t, element.length, [u[2], -u[4], u[8], -u[10]], EIy && qz / EIy);
          const [along, twist] = [0, 3].map((dof) => (1 - t) * u[dof] + t * u[dof + 6]);
          ends.push(...combine(1 - t, element.start, t, element.end));
          values.push(...toGlobal(axes, [along, v, w]), ...toGlobal(axes, [twist, -slope, rz]));
        }
      }
    }
  });
  return {
    mesh: { member: Int32Array.from(members), ends: Float32Array.from(ends) },
    shape: { nodes: shape.nodes, elements: Float32Array.from(values) },
  };
}
