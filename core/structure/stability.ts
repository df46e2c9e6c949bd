// Makes K + σM positive definite, and tells a mechanism from a structure that is only very flexible.
import { countBelow, shifted, typicalEigenvalue, type Pencil } from '../eigen/pencil';
import { Arena, withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { inertia } from '../linalg/multifrontal';
import { innerProduct } from '../linalg/products';
import { Random } from '../linalg/random';
import { diagonalOf, diagonalPlaces, sparseProduct } from '../linalg/sparse';
import { SparseFactor } from '../linalg/sparse-factor';
import { InputError } from '../model/problems';
import { strainEnergy, weightedSquare } from './energy';
import { strainTest } from './mechanism';
import type { Structure } from './structure';

/** K is not positive semidefinite under the P-delta load. */
export class BucklingError extends InputError {
  constructor(loadCase: string) {
    super({ code: 'structure.buckles', case: loadCase });
  }
}

export interface Stabilised {
  /** σ; 0 for a sound structure. */
  readonly shift: number;
  /** Unknowns that were given a spring to the ground, one for each direction with neither stiffness nor mass. */
  readonly standIns: number[];
  /** Of K + σM. */
  readonly factor: SparseFactor;
}

/** No mechanism's rounding leaves a pivot this large. A finely divided member may well leave a smaller one. */
const SOUND_PIVOT = 1e-8;
/** Pivots below each of these are tried in turn as mechanisms, until the strain energy agrees. */
const SUSPECT_PIVOTS = [SOUND_PIVOT, 1e-11, 1e-13, 2e-15];
/** A mechanism's energy is rounding squared, beside Σ scale·x². Anything real is above the rounding itself. */
const NULL_ENERGY = 1e-20;
const SHIFT_RUNG = 30;

export function isSound({ pivots: { negatives, raised, smallest } }: Pick<SparseFactor, 'pivots'>): boolean {
  return negatives === 0 && raised.length === 0 && smallest > SOUND_PIVOT;
}

export const tooStiff = ({ unknowns }: Structure, unknown: number): InputError =>
  new InputError({ code: 'structure.tooStiff', place: unknowns.place(unknown) });

/**
 * Grounds, in K itself, one unknown of each direction in which K + shift·M is singular, and returns those unknowns.
 * Such a spring carries no force in any mode, so it changes no eigenvalue.
 */
export function groundNullDirections(structure: Structure, pencil: Pencil, shift: number): number[] {
  let suspects: number[] = [];
  for (const floor of SUSPECT_PIVOTS) {
    const combination = shifted(pencil, shift, floor);
    const { scale } = combination;
    const confirmed = withScratch((scratch) => {
      const factor = new SparseFactor(scratch, pencil.symbolic, combination);
      suspects = factor.pivots.raised;
      if (suspects.length === 0) return true;
      // Pulling on the raised pivots gives a null vector if, and only if, they all were null.
      const z = Matrix.zeros(scratch, factor.size, 1);
      const random = new Random();
      for (const unknown of suspects) z.data[unknown] = Math.sqrt(scale[unknown]) * (1.5 + random.next());
      factor.solve(z);
      const inertial =
        innerProduct(scratch, z, sparseProduct(scratch, pencil.mass, z)).get(0, 0) -
        1e-13 * weightedSquare(diagonalOf(pencil.mass), z.data);
      return (
        Math.abs(strainEnergy(structure, z.data)) + shift * Math.max(inertial, 0) <=
          NULL_ENERGY * weightedSquare(scale, z.data) && !strainTest(structure)(z.data)
      );
    });
    if (!confirmed) continue;
    const places = diagonalPlaces(pencil.stiffness);
    for (const unknown of suspects) {
      pencil.stiffness.values[places[unknown]] += scale[unknown];
      pencil.stiffnessScale[unknown] += scale[unknown];
    }
    return suspects;
  }
  throw tooStiff(structure, suspects[0]);
}

/** Just below the lowest flexible eigenvalue: a smaller σ would cost digits, a larger one convergence. */
function chooseShift(structure: Structure, pencil: Pencil, typical: number): number {
  let shift = 1e-13 * typical;
  for (let rung = 0; ; rung++, shift *= SHIFT_RUNG) {
    const { negatives, raised } = inertia(pencil.symbolic, shifted(pencil, shift));
    if (negatives === 0 && raised.length === 0) break;
    if (rung < 5) continue;
    const { pDelta } = structure.model;
    throw pDelta !== undefined && raised.length === 0 ? new BucklingError(pDelta) : tooStiff(structure, raised[0] ?? 0);
  }
  const nearZero = countBelow(pencil, shift);
  while (shift < typical && countBelow(pencil, SHIFT_RUNG * shift) === nearZero) shift *= SHIFT_RUNG;
  return shift;
}

export function stabilise(
  arena: Arena,
  structure: Structure,
  pencil: Pencil,
  onProgress?: (fraction: number) => void,
): Stabilised {
  const attempt = new Arena(arena);
  const unshifted = new SparseFactor(attempt, pencil.symbolic, shifted(pencil, 0), onProgress);
  if (isSound(unshifted)) return { shift: 0, standIns: [], factor: unshifted };
  attempt.release();

  const typical = typicalEigenvalue(pencil) || 1;
  const standIns = groundNullDirections(structure, pencil, typical);
  const shift = chooseShift(structure, pencil, typical);
  const factor = new SparseFactor(arena, pencil.symbolic, shifted(pencil, shift), onProgress);
  // A pivot that barely passed at a smaller shift may fail at this one, and would stand for a spring that is not there.
  if (factor.pivots.raised.length > 0) throw tooStiff(structure, factor.pivots.raised[0]);
  return { shift, standIns, factor };
}
