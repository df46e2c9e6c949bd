// Beside a part that is stiff enough, the energy of all the others is lost in rounding, and a sound structure looks like
// a mechanism. With every element scaled to the same stiffness, no part can hide the strain in another.
import { MOST_DOFS, type Element } from '../elements/element';
import { elementEnergy, weightedSquare } from './energy';
import type { Structure } from './structure';

/** Of the energy that moving each unknown alone would take. A mechanism has only the square of its shape's error. */
const STRAINED = 1e-8;
/** So that a motion counts even where no element resists it. */
const LEAST_WEIGHT = 1e-6;
const STIFFNESS = new Float64Array(MOST_DOFS ** 2);

/** A test of whether a shape, which seems to have no energy, plainly strains some elements all the same. */
export function strainTest(structure: Structure): (x: Float64Array) => boolean {
  const weights = new Float64Array(structure.size).fill(LEAST_WEIGHT);
  const scaled: { element: Element; trace: number }[] = [];
  for (const element of structure.parts.flatMap((part) => structure.current(part).elements)) {
    const { motions } = element;
    element.stiffness(STIFFNESS);
    const diagonal = motions.map((_, i) => STIFFNESS[i * (motions.length + 1)]);
    const trace = diagonal.reduce((sum, entry) => sum + entry, 0);
    if (trace === 0) continue;
    motions.forEach((motion, i) => structure.unknowns.motions.weigh(motion, diagonal[i] / trace, weights));
    scaled.push({ element, trace });
  }
  return (x) =>
    scaled.reduce((sum, { element, trace }) => sum + elementEnergy(structure, element, x) / trace, 0) >
    STRAINED * weightedSquare(weights, x);
}
