// Stiffness in a cell's plane, on u1, u2 and the drilling rotation r3 of each corner.
// A triangle has constant strain. A quadrilateral has Wilson's incompatible modes too, so a rectangle bends exactly.
// A penalty ties r3 to the membrane's rotation (Hughes and Brezzi). That includes the modes, so it resists no bending.
import type { CellShape } from './cell';
import { quadrature } from './interpolation';
import type { ShellRigidity } from './rigidity';
import { addPlaneEnergy, addSquare, strainRows } from './strain-energy';

/** A pivot that has fallen to this share of its first value is rounding. */
const LOST = 1e-13;

export function membraneStiffness({ points }: CellShape, { membrane, drilling }: ShellRigidity): Float64Array {
  const samples = quadrature(points);
  const kept = 3 * points.length;
  const order = kept + 2 * samples[0].modeGradients.length;
  const k = new Float64Array(order * order);
  const strains = strainRows(order);
  const slip = new Float64Array(order);
  for (const { weight, values, gradients, modeGradients } of samples) {
    gradients.concat(modeGradients).forEach(([by1, by2], i) => {
      const at = i < points.length ? 3 * i : kept + 2 * (i - points.length);
      strains.e11[at] = strains.e12[at + 1] = by1;
      strains.e22[at + 1] = strains.e12[at] = by2;
      // With no shear stiffness to restrain them, the modes would let a linear r3 go free.
      if (at >= kept && membrane.d33 === 0) return;
      slip[at] = by2 / 2;
      slip[at + 1] = -by1 / 2;
    });
    values.forEach((value, i) => (slip[3 * i + 2] = value));
    addPlaneEnergy(k, weight, membrane, strains);
    addSquare(k, weight * drilling, slip);
  }
  return condensed(k, order, kept);
}

/** Eliminates the DOFs after the first `kept`. One without stiffness is coupled to nothing, and is passed over. */
function condensed(k: Float64Array, order: number, kept: number): Float64Array {
  const diagonal = new Float64Array(order).map((_, i) => k[i * order + i]);
  for (let last = order - 1; last >= kept; last--) {
    const row = last * order;
    const pivot = k[row + last];
    if (pivot <= LOST * diagonal[last]) continue;
    for (let i = 0; i < last; i++) for (let j = 0; j < last; j++) k[i * order + j] -= (k[row + i] * k[row + j]) / pivot;
  }
  return new Float64Array(kept * kept).map((_, at) => k[Math.floor(at / kept) * order + (at % kept)]);
}
