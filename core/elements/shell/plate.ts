// Stiffness across a cell's plane, on u3, r1 and r2 of each corner: Katili's DKMQ and DKMT (1993).
//
// The normal tilts by β = (r2, −r1), and the shear strain is γ = ∇u3 + β. Each edge is a Timoshenko beam, with
// φ = 12·D / (S·L²). Its gap g is the mean γ along it that a linear β would leave. Of this, g·φ / (1 + φ) stays as
// shear, and a quadratic tilt of −1.5·g / (1 + φ) at its middle takes up the rest. A thin plate has φ = 0: DKQ and DKT.
import type { CellShape } from './cell';
import { middleOf, quadrature, type Sample, type Vector2 } from './interpolation';
import type { ShellRigidity } from './rigidity';
import { addPlaneEnergy, addSquare, strainRows, type StrainRows } from './strain-energy';

export interface PlateEdge {
  readonly length: number;
  readonly direction: Vector2;
  readonly phi: number;
  /** For a unit of each DOF. */
  readonly gap: Float64Array;
}

export const shearCompliance = (stiffness: number): number => (stiffness > 0 ? 1 / stiffness : 0);

export function plateEdges({ points }: CellShape, { bending, shear13, shear23 }: ShellRigidity): PlateEdge[] {
  const { d11, d22, d12, d33 } = bending;
  return points.map(([x, y], from) => {
    const to = (from + 1) % points.length;
    const length = Math.hypot(points[to][0] - x, points[to][1] - y);
    const c = (points[to][0] - x) / length;
    const s = (points[to][1] - y) / length;
    const flexural = d11 * c ** 4 + (2 * d12 + 4 * d33) * (c * s) ** 2 + d22 * s ** 4;
    const compliance = c * c * shearCompliance(shear13) + s * s * shearCompliance(shear23);
    const gap = new Float64Array(3 * points.length);
    gap.set([-1 / length, -s / 2, c / 2], 3 * from);
    gap.set([1 / length, -s / 2, c / 2], 3 * to);
    return { length, direction: [c, s], phi: (12 * flexural * compliance) / (length * length), gap };
  });
}

/** β1,₁, β2,₂ and β1,₂ + β2,₁. */
export function curvatures(edges: readonly PlateEdge[], { gradients, edgeGradients }: Sample): StrainRows {
  const rows = strainRows(3 * edges.length);
  const { e11, e22, e12 } = rows;
  gradients.forEach(([by1, by2], i) => {
    e11[3 * i + 2] = by1;
    e22[3 * i + 1] = -by2;
    e12[3 * i + 1] = -by1;
    e12[3 * i + 2] = by2;
  });
  edges.forEach(({ direction: [c, s], phi, gap }, edge) => {
    const [by1, by2] = edgeGradients[edge];
    for (let dof = 0; dof < gap.length; dof++) {
      const tilt = (-1.5 * gap[dof]) / (1 + phi);
      e11[dof] += tilt * c * by1;
      e22[dof] += tilt * s * by2;
      e12[dof] += tilt * (c * by2 + s * by1);
    }
  });
  return rows;
}

function shearStrain(edges: readonly PlateEdge[], { edgeFields }: Sample, axis: number): Float64Array {
  const row = new Float64Array(3 * edges.length);
  edges.forEach(({ length, phi, gap }, edge) => {
    const share = (edgeFields[edge][axis] * length * phi) / (1 + phi);
    for (let dof = 0; dof < gap.length; dof++) row[dof] += share * gap[dof];
  });
  return row;
}

export function plateStiffness(shape: CellShape, rigidity: ShellRigidity): Float64Array {
  const { bending, shear13, shear23 } = rigidity;
  const edges = plateEdges(shape, rigidity);
  const k = new Float64Array((3 * edges.length) ** 2);
  // Skew edges leave some strain in the stiffer direction of shear, which would lock it. So its excess acts on the mean
  // strain alone. Where it is rigid, the excess grows as 1/h: at the bending stiffness's 1/h², an error would remain.
  const softer = Math.min(shear13 || shear23, shear23 || shear13);
  const rigid = Math.sqrt((softer * 12 * Math.max(bending.d11, bending.d22, bending.d33)) / shape.area);
  for (const sample of quadrature(shape.points)) {
    addPlaneEnergy(k, sample.weight, bending, curvatures(edges, sample));
    for (const axis of [0, 1]) addSquare(k, sample.weight * softer, shearStrain(edges, sample, axis));
  }
  [shear13, shear23].forEach((shear, axis) => {
    const excess = shear > 0 ? shear - softer : rigid;
    if (excess > 0) addSquare(k, shape.area * excess, shearStrain(edges, middleOf(shape.points), axis));
  });
  return k;
}
