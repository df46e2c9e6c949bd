// The matrix G of K·x = λ·G·x: the geometric stiffness with its sign turned, so that compression is positive.
import type { Arena } from '../../kernels/memory';
import { SymmetricPairBuilder } from '../../linalg/pair-builder';
import { couple, type Matrices } from '../assemble';
import { ELEMENT_DOFS, elementForces, elementStiffness } from '../element';
import { NO_RIGIDITY } from '../rigidity';
import type { AxialForces, Structure } from '../structure';

export const mapForces = (forces: AxialForces, change: (force: number) => number): AxialForces =>
  forces.map((member) => member.map(change));

/** K, with G in the place of the mass. The pattern depends only on which forces are zero. */
export function assembleBuckling(arena: Arena, structure: Structure, forces: AxialForces): Matrices {
  const table = structure.unknowns.motions;
  const builder = new SymmetricPairBuilder(structure.size);
  const stiffnessScale = new Float64Array(structure.size);
  const k = new Float64Array(ELEMENT_DOFS ** 2);
  const g = new Float64Array(ELEMENT_DOFS ** 2);
  structure.meshes.forEach(({ elements }, member) =>
    elements.forEach((element, index) => {
      const { motions } = element;
      elementStiffness(element, structure.rigidities[member], 0, k);
      elementStiffness(element, NO_RIGIDITY, -forces[member][index], g);
      for (let i = 0; i < ELEMENT_DOFS; i++) {
        table.weigh(motions[i], k[i * (ELEMENT_DOFS + 1)], stiffnessScale);
        for (let j = 0, at = i * ELEMENT_DOFS; j <= i; j++, at++)
          if (k[at] !== 0 || g[at] !== 0) couple(table, motions[i], motions[j], i === j, k[at], g[at], builder);
      }
    }),
  );
  for (const { motion, link } of structure.springs) {
    if (!link.k) continue;
    couple(table, motion, motion, true, link.k, 0, builder);
    table.weigh(motion, link.k, stiffnessScale);
  }
  const [stiffness, mass] = builder.build(arena);
  return { stiffness, mass, stiffnessScale };
}

/** Per unknown, the size of the terms that the elements in compression put on G's diagonal. */
export function compressionScale(structure: Structure, forces: AxialForces): Float64Array {
  const scale = new Float64Array(structure.size);
  const g = new Float64Array(ELEMENT_DOFS ** 2);
  structure.meshes.forEach(({ elements }, member) =>
    elements.forEach((element, index) => {
      if (forces[member][index] >= 0) return;
      elementStiffness(element, NO_RIGIDITY, -forces[member][index], g);
      element.motions.forEach((motion, i) =>
        structure.unknowns.motions.weigh(motion, g[i * (ELEMENT_DOFS + 1)], scale),
      );
    }),
  );
  return scale;
}

/** Per member, its part of xᵀ·G·x: twice the work that its axial force does as the shape x forms. */
export function geometricWork(structure: Structure, forces: AxialForces, x: Float64Array): number[] {
  const u = new Float64Array(ELEMENT_DOFS);
  const unused = new Float64Array(ELEMENT_DOFS);
  return structure.meshes.map(({ elements }, member) =>
    elements.reduce(
      (work, element, index) =>
        work +
        elementForces(
          element,
          NO_RIGIDITY,
          -forces[member][index],
          structure.localDisplacements(element, x, u),
          unused,
        ),
      0,
    ),
  );
}
