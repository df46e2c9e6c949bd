// Stiffness as a sum of squared strains. A strain is a row: its value for a unit of each DOF.
import type { Orthotropic } from './rigidity';

/** Two direct strains and the engineering shear strain, or the curvatures that match them. */
export interface StrainRows {
  readonly e11: Float64Array;
  readonly e22: Float64Array;
  readonly e12: Float64Array;
}

export const strainRows = (order: number): StrainRows => ({
  e11: new Float64Array(order),
  e22: new Float64Array(order),
  e12: new Float64Array(order),
});

/** k += stiffness·rowᵀ·row, exactly symmetric. */
export function addSquare(k: Float64Array, stiffness: number, row: Float64Array): void {
  const order = row.length;
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) k[i * order + j] += stiffness * (row[i] * row[j]);
}

/** k += weight·Bᵀ·D·B, exactly symmetric. */
export function addPlaneEnergy(
  k: Float64Array,
  weight: number,
  { d11, d22, d12, d33 }: Orthotropic,
  { e11, e22, e12 }: StrainRows,
): void {
  const order = e11.length;
  for (let i = 0; i < order; i++) {
    for (let j = 0; j <= i; j++) {
      const direct = e11[i] * (d11 * e11[j] + d12 * e22[j]) + e22[i] * (d12 * e11[j] + d22 * e22[j]);
      k[j * order + i] = k[i * order + j] += weight * (direct + d33 * e12[i] * e12[j]);
    }
  }
}
