// K·u = f for one load case.
import { shifted, type Pencil } from '../eigen/pencil';
import { Arena, withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { SparseFactor } from '../linalg/sparse-factor';
import { analysePattern } from '../linalg/symbolic';
import { LOAD_COMPONENTS } from '../model/dofs';
import type { Vector3 } from '../model/geometry';
import { InputError } from '../model/problems';
import type { LoadCase, Model } from '../model/schema';
import type { Message } from '../presentation/message';
import { assemble } from './assemble';
import { ELEMENT_DOFS, elementForces, elementLoad } from './element';
import { strainEnergy } from './energy';
import { findLoadCase, memberLoads } from './loads';
import { groundNullDirections, isSound } from './stability';
import { Structure, type AxialForces } from './structure';

export interface Deflection {
  readonly structure: Structure;
  readonly loadCase: LoadCase;
  /** Per member, per length, in its local axes. */
  readonly uniform: readonly Vector3[];
  readonly displacements: Float64Array;
  readonly warnings: Message[];
}

const MOST_REFINEMENTS = 8;
const SETTLED = 1e-11;

const largestOf = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function loadVector(structure: Structure, { nodal = [] }: LoadCase, uniform: readonly Vector3[]): Float64Array {
  const { joints, unknowns } = structure;
  const loads = new Float64Array(structure.size);
  for (const load of nodal) {
    const node = joints.index.get(load.node) as number;
    LOAD_COMPONENTS.forEach((name, dof) =>
      unknowns.motions.distribute(joints.motions[6 * node + dof], load[name] ?? 0, loads),
    );
  }
  const forces = new Float64Array(ELEMENT_DOFS);
  structure.meshes.forEach(({ elements }, member) => {
    for (const element of elements) {
      elementLoad(element, uniform[member], forces);
      element.motions.forEach((motion, i) => unknowns.motions.distribute(motion, forces[i], loads));
    }
  });
  return loads;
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

export function solveStatics(model: Model, caseId: string): Deflection {
  const loadCase = findLoadCase(model, caseId);
  // Idle DOFs stay, so that a load on one is noticed.
  const structure = new Structure(model, {}, true);
  const { unknowns, size } = structure;
  const uniform = memberLoads(model, structure.meshes, loadCase);
  const loads = loadVector(structure, loadCase, uniform);

  return withScratch((scratch) => {
    const { factor, grounded } = factorise(scratch, structure);
    const displacements = new Float64Array(size);
    const correction = Matrix.zeros(scratch, size, 1);
    let change = Infinity;
    // Residuals from the elements' own forces win back the digits that fine divisions cost the factor.
    for (let round = 0; round < MOST_REFINEMENTS && change > SETTLED; round++) {
      const residual = loads.map((load) => -load);
      strainEnergy(structure, displacements, residual);
      const slipping =
        round === 1
          ? grounded.find((unknown) => Math.abs(residual[unknown]) > 1e-7 * largestOf(loads) * Math.sqrt(size))
          : undefined;
      if (slipping !== undefined) {
        throw new InputError(
          `The structure cannot carry load case "${caseId}": nothing resists it at ${unknowns.place(slipping)} (${unknowns.direction(slipping)}). ` +
            'Add a support or a member there, or remove a release.',
        );
      }
      correction.data.set(residual);
      factor.solve(correction).data.forEach((value, i) => (displacements[i] -= value));
      change = largestOf(correction.data) / largestOf(displacements) || 0;
    }

    const warnings: Message[] = [];
    const activity = structure.activity();
    const loose = grounded.find((unknown) => activity[unknown] > 0);
    if (loose !== undefined) {
      warnings.push(
        `The structure is unstable at ${unknowns.place(loose)} (${unknowns.direction(loose)}), although this load does not move it there. ` +
          'Forces are right; displacements are measured with that place held.',
      );
    }
    if (change > 1e-8)
      warnings.push(`Rounding may have changed these results by ${change.toExponential(0)} of their value.`);
    return { structure, loadCase, uniform, displacements, warnings };
  });
}

/** The mean axial force in each element. A rigid end takes that of the element beside it. */
export function axialForces({ structure, displacements }: Deflection): AxialForces {
  const u = new Float64Array(ELEMENT_DOFS);
  const endForces = new Float64Array(ELEMENT_DOFS);
  let largest = 0;
  const forces = structure.meshes.map(({ elements }, member) =>
    elements.map((element, index) => {
      const flexible = element.kind === 'rigid' ? elements[index === 0 ? 1 : index - 1] : element;
      const rigidity = structure.rigidities[member];
      elementForces(flexible, rigidity, 0, structure.localDisplacements(flexible, displacements, u), endForces);
      largest = Math.max(largest, largestOf(endForces.subarray(0, 3)));
      // A stretch is the difference of two displacements, each rounded.
      const moved = Math.max(largestOf(u.subarray(0, 3)), largestOf(u.subarray(6, 9)));
      const rounding = (8 * Number.EPSILON * moved * rigidity.EA) / flexible.length;
      return Math.abs(endForces[6]) > rounding ? endForces[6] : 0;
    }),
  );
  // Rounding in an unloaded member must not give stiffness to a DOF that has no other.
  return forces.map((member) => member.map((force) => (Math.abs(force) > 1e-12 * largest ? force : 0)));
}

export function axialForcesOf(model: Model, caseId: string): AxialForces {
  return axialForces(solveStatics(model, caseId));
}
