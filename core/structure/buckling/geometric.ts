// The matrix G of K·x = λ·G·x: the geometric stiffness with its sign turned, so that compression is positive.
import { MOST_DOFS, type Element, type Part } from '../../elements/element';
import type { Arena } from '../../kernels/memory';
import { assemble, type Matrices } from '../assemble';
import { elementEnergy } from '../energy';
import { geometricElements, mapPrestress, type Prestress } from '../prestress';
import type { Structure } from '../structure';

/** The elements whose stiffness is G, by part. */
export type Softening = ReadonlyMap<Part, readonly Element[]>;

export const softeningOf = (prestress: Prestress): Softening =>
  geometricElements(mapPrestress(prestress, (force) => -force));

/** K, with G in the place of the mass. */
export function assembleBuckling(arena: Arena, structure: Structure, prestress: Prestress): Matrices {
  return assemble(arena, structure, [...softeningOf(prestress).values()].flat());
}

/** Per unknown, the size of the terms that compression puts on G's diagonal. */
export function compressionScale(structure: Structure, prestress: Prestress): Float64Array {
  const scale = new Float64Array(structure.size);
  const g = new Float64Array(MOST_DOFS ** 2);
  for (const elements of softeningOf(mapPrestress(prestress, (force) => Math.min(force, 0))).values()) {
    for (const element of elements) {
      const { motions } = element;
      element.stiffness(g);
      motions.forEach((motion, i) => structure.unknowns.motions.weigh(motion, g[i * (motions.length + 1)], scale));
    }
  }
  return scale;
}

/** Each part's share of xᵀ·G·x: twice the work that its stresses do as the shape x forms. */
export function geometricWork(
  structure: Structure,
  softening: Softening,
  x: Float64Array,
): { part: Part; work: number }[] {
  return Array.from(softening, ([part, elements]) => ({
    part,
    work: elements.reduce((sum, element) => sum + elementEnergy(structure, element, x), 0),
  }));
}
