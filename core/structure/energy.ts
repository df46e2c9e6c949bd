import { MOST_DOFS, type Element } from '../elements/element';
import type { Structure } from './structure';

const U = new Float64Array(MOST_DOFS);
const FORCES = new Float64Array(MOST_DOFS);

/** uᵀ·k·u of one element; also adds its k·u to `forces`. */
export function elementEnergy(structure: Structure, element: Element, x: Float64Array, forces?: Float64Array): number {
  const energy = element.forces(structure.localDisplacements(element, x, U), FORCES);
  if (forces) structure.unknowns.motions.scatter(element.motions, FORCES, forces);
  return energy;
}

/**
 * xᵀ·K·x, summed from each element's deformations; also adds K·x to `forces`. Unlike a product with the assembled K,
 * it is zero to second order for a rigid motion, and keeps its digits in a finely divided member.
 */
export function strainEnergy(structure: Structure, x: Float64Array, forces?: Float64Array): number {
  let energy = 0;
  structure.forEachElement((element) => (energy += elementEnergy(structure, element, x, forces)));
  return energy;
}

/** Σ weights·x² */
export function weightedSquare(weights: Float64Array, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += weights[i] * x[i] * x[i];
  return sum;
}
