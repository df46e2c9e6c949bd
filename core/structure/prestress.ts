// The stresses of a load case, and the elements that carry their geometric stiffness.
import type { Element, Part } from '../elements/element';
import { isStressed, leastForce, mapStress, type Stress } from '../elements/stress';

/** Of each element of the parts that have any. */
export type Prestress = ReadonlyMap<Part, readonly Stress[]>;

/** Changes each principal force. */
export function mapPrestress(prestress: Prestress, change: (force: number) => number): Prestress {
  return new Map(
    Array.from(prestress, ([part, stresses]) => [part, stresses.map((stress) => mapStress(stress, change))]),
  );
}

/** The greatest compression, as a positive force; 0 if there is none. */
export function greatestCompression(prestress: Prestress): number {
  let greatest = 0;
  for (const stresses of prestress.values())
    for (const stress of stresses) greatest = Math.max(greatest, -leastForce(stress));
  return greatest;
}

export function geometricElements(prestress: Prestress): Map<Part, Element[]> {
  return new Map(
    Array.from(prestress, ([part, stresses]) => [
      part,
      part.elements.flatMap((element, at) => (isStressed(stresses[at]) ? element.geometric(stresses[at]) : [])),
    ]),
  );
}
