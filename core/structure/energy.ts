import { ELEMENT_DOFS, elementForces } from './element';
import type { Structure } from './structure';

/**
 * xᵀ·K·x, summed from each element's deformations; also adds K·x to `forces`. Unlike a product with the assembled K,
 * it is zero to second order for a rigid motion, and keeps its digits in a finely divided member.
 */
export function strainEnergy(structure: Structure, x: Float64Array, forces?: Float64Array): number {
  const { motions } = structure.unknowns;
  const u = new Float64Array(ELEMENT_DOFS);
  const endForces = new Float64Array(ELEMENT_DOFS);
  let energy = 0;
  structure.meshes.forEach(({ elements }, member) => {
    const rigidity = structure.rigidities[member];
    elements.forEach((element, index) => {
      energy += elementForces(
        element,
        rigidity,
        structure.tension(member, index, rigidity),
        structure.localDisplacements(element, x, u),
        endForces,
      );
      if (forces) element.motions.forEach((motion, i) => motions.distribute(motion, endForces[i], forces));
    });
  });
  for (const { motion, link } of structure.springs) {
    const extension = motions.value(motion, x);
    energy += (link.k ?? 0) * extension * extension;
    if (forces) motions.distribute(motion, (link.k ?? 0) * extension, forces);
  }
  return energy;
}

/** Σ weights·x² */
export function weightedSquare(weights: Float64Array, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += weights[i] * x[i] * x[i];
  return sum;
}
