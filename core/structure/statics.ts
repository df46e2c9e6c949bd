// K·u = f for one load case.
import { shifted, type Pencil } from '../eigen/pencil';
import { MOST_DOFS, type Element } from '../elements/element';
import { isStressed } from '../elements/stress';
import { Arena, withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { SparseFactor } from '../linalg/sparse-factor';
import { analysePattern } from '../linalg/symbolic';
import { largestMagnitude } from '../linalg/vectors';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import type { Message } from '../presentation/message';
import { assemble } from './assemble';
import { strainEnergy } from './energy';
import { findLoadCase } from './load-cases';
import { loadsOf, type Loads } from './loads';
import { mapPrestress, type Prestress } from './prestress';
import { Skeleton } from './skeleton';
import { groundNullDirections, isSound } from './stability';
import { Structure } from './structure';

export interface Deflection {
  readonly structure: Structure;
  readonly case: string;
  readonly loads: Loads;
  readonly displacements: Float64Array;
  readonly warnings: Message[];
}

const MOST_REFINEMENTS = 8;
const SETTLED = 1e-11;

function loadVector({ joints, unknowns, size }: Structure, { onJoints, onParts }: Loads): Float64Array {
  const vector = new Float64Array(size);
  onJoints.forEach((load, at) => unknowns.motions.distribute(joints.motions[at], load, vector));
  const forces = new Float64Array(MOST_DOFS);
  for (const [part, loads] of onParts) {
    for (const element of part.elements) {
      forces.fill(0);
      for (const load of loads) element.addLoad(load, forces);
      unknowns.motions.scatter(element.motions, forces, vector);
    }
  }
  return vector;
}

/** The factor of K, with a spring to the ground on one unknown of each direction that has no stiffness. */
function factorise(arena: Arena, structure: Structure): { factor: SparseFactor; grounded: number[] } {
  const matrices = assemble(arena, structure);
  const pencil: Pencil = {
    ...matrices,
    symbolic: analysePattern(arena, matrices.stiffness, structure.unknowns.pointStarts()),
  };
  const attempt = new Arena(arena);
  const factor = new SparseFactor(attempt, pencil.symbolic, shifted(pencil, 0));
  if (isSound(factor)) return { factor, grounded: [] };
  attempt.release();
  const grounded = groundNullDirections(structure, pencil, 0);
  return { factor: new SparseFactor(arena, pencil.symbolic, shifted(pencil, 0, 0)), grounded };
}

export const solveStatics = (model: Model, caseId: string): Deflection => deflectionOf(new Skeleton(model), caseId);

export function deflectionOf(skeleton: Skeleton, caseId: string): Deflection {
  const loads = loadsOf(skeleton, findLoadCase(skeleton.model, caseId));
  // Idle DOFs stay, so that a load on one is noticed.
  const structure = new Structure(skeleton, {}, true);
  const { unknowns, size } = structure;
  const forces = loadVector(structure, loads);

  return withScratch((scratch) => {
    const { factor, grounded } = factorise(scratch, structure);
    const displacements = new Float64Array(size);
    const correction = Matrix.zeros(scratch, size, 1);
    let change = Infinity;
    // Residuals from the elements' own forces win back the digits that fine divisions cost the factor.
    for (let round = 0; round < MOST_REFINEMENTS && change > SETTLED; round++) {
      const residual = forces.map((force) => -force);
      strainEnergy(structure, displacements, residual);
      const slipping =
        round === 1
          ? grounded.find((unknown) => Math.abs(residual[unknown]) > 1e-7 * largestMagnitude(forces) * Math.sqrt(size))
          : undefined;
      if (slipping !== undefined)
        throw new InputError({ code: 'structure.cannotCarry', case: caseId, place: unknowns.place(slipping) });
      correction.data.set(residual);
      factor.solve(correction).data.forEach((value, i) => (displacements[i] -= value));
      change = largestMagnitude(correction.data) / largestMagnitude(displacements) || 0;
    }

    const warnings: Message[] = [];
    const activity = structure.activity();
    const loose = grounded.find((unknown) => activity[unknown] > 0);
    if (loose !== undefined) warnings.push({ code: 'structure.unstableUnloaded', place: unknowns.place(loose) });
    if (change > 1e-8) warnings.push({ code: 'structure.roundedStatics', error: change });
    return { structure, case: caseId, loads, displacements, warnings };
  });
}

export function prestressOf({ structure, displacements }: Deflection): Prestress {
  const u = new Float64Array(MOST_DOFS);
  const forces = new Float64Array(MOST_DOFS);
  let largest = 0;
  const local = (element: Element): Float64Array => {
    element.forces(structure.localDisplacements(element, displacements, u), forces);
    largest = Math.max(largest, largestMagnitude(forces.subarray(0, 3)));
    return u;
  };
  const stresses = new Map(structure.parts.map((part) => [part, part.stresses(local)]));
  // Rounding in an unloaded member must not give stiffness to a DOF that has no other.
  const cleaned = mapPrestress(stresses, (force) => (Math.abs(force) > 1e-12 * largest ? force : 0));
  return new Map([...cleaned].filter(([, own]) => own.some(isStressed)));
}
