// The derivative of one period with respect to each member's α, from the mode's shape alone (φᵀMφ = 1):
//
//     dλ/dα = φᵀ·(K′ − λ·M′)·φ          dT/dα = −T/(2λ)·dλ/dα
//
// A repeated λ splits. The rates of its branches are the eigenvalues of Φᵀ·(K′ − λ·M′)·Φ over its subspace, and as
// α rises from 0 the lowest of the modes takes the lowest rate. So every derivative here is for a member that grows.
import { symmetricEigenvalues } from '../eigen/symmetric';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { InputError } from '../model/problems';
import { gravity } from '../model/units';
import { Variation } from '../parameters/variation';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import type { Assurance } from '../results/results';
import { changeSetOf } from '../structure/change-set';
import { ELEMENT_DOFS, elementForces, elementMass } from '../structure/element';
import type { Rigidity } from '../structure/rigidity';
import type { Structure } from '../structure/structure';
import { chosenPeriod } from './chosen-mode';
import { clustersOf } from './repeated';

export interface SensitivityRequest {
  /** From 1. The baseline must hold it. */
  readonly mode: number;
  readonly property: 'depth' | 'width' | 'E';
  readonly rank: 'period' | 'weight';
}

export interface MemberSensitivity {
  readonly member: string;
  /** dT/dα, in seconds. Negative where a larger member shortens the period. */
  readonly derivative: number;
  /** dW/dα of the member's own weight, in the model's unit of force. */
  readonly addedWeight: number;
  /** dT/dW. Null where no weight is added. */
  readonly perWeight: number | null;
  /** For a repeated mode: dT/dα of each of `repeated`. */
  readonly branches?: number[];
}

export interface SensitivityResult extends Assurance {
  readonly mode: number;
  readonly period: number;
  /** The modes that have this period, the chosen one included. */
  readonly repeated: number[];
  /** The largest in magnitude first. */
  readonly members: MemberSensitivity[];
  readonly warnings: Message[];
}

/** An element's matrices are differenced in α, to second order and on one side: J has a kink at a square section. */
const STEP = 1e-5;
const WEIGHTS = [-1.5 / STEP, 2 / STEP, -0.5 / STEP];
/** A neighbour this near in period trades shape with the mode after a small change. */
const CLOSE = 0.01;

const rateOf = (values: readonly number[]): number =>
  WEIGHTS[1] * (values[1] - values[0]) + WEIGHTS[2] * (values[2] - values[0]);

/** Adds Φᵀ·(K′ − λ·M′)·Φ of one member to the lower triangle of `rates`. */
function rateAdder(
  structure: Structure,
  shapes: readonly Float64Array[],
  eigenvalue: number,
): (member: number, rigidities: readonly Rigidity[], massRates: Rigidity, rates: Matrix) => void {
  const local = shapes.map(() => new Float64Array(ELEMENT_DOFS));
  const forces = new Float64Array(ELEMENT_DOFS);
  const forceRates = new Float64Array(ELEMENT_DOFS);
  const massRate = new Float64Array(ELEMENT_DOFS ** 2);
  return (member, rigidities, massRates, rates) => {
    for (const element of structure.meshes[member].elements) {
      elementMass(element, massRates, structure.lumped, massRate);
      shapes.forEach((shape, a) => {
        const u = structure.localDisplacements(element, shape, local[a]);
        forceRates.fill(0);
        // Axial forces stay as they are, so the geometric stiffness has no derivative.
        for (let k = 0; k < WEIGHTS.length; k++) {
          elementForces(element, rigidities[k], 0, u, forces);
          for (let i = 0; i < ELEMENT_DOFS; i++) forceRates[i] += WEIGHTS[k] * forces[i];
        }
        for (let i = 0; i < ELEMENT_DOFS; i++) {
          for (let j = 0; j < ELEMENT_DOFS; j++) forceRates[i] -= eigenvalue * massRate[i * ELEMENT_DOFS + j] * u[j];
          for (let b = 0; b <= a; b++) rates.add(a, b, local[b][i] * forceRates[i]);
        }
      });
    }
  };
}

function cautions(eigenvalues: Float64Array, mode: number, repeated: readonly number[]): string[] {
  const first = repeated[0];
  const last = repeated[repeated.length - 1];
  const gapTo = (other: number): number => Math.abs(Math.sqrt(eigenvalues[mode - 1] / eigenvalues[other - 1]) - 1);
  const warnings = [first - 1, last + 1]
    .filter((other) => gapTo(other) < CLOSE)
    .map(
      (other) =>
        `Mode ${other} is within ${(100 * gapTo(other)).toPrecision(2)}% of this period, so these rates hold for small changes only.`,
    );
  if (last > first) {
    warnings.unshift(
      `Modes ${first} ${last > first + 1 ? 'to' : 'and'} ${last} have the same period, and a change splits them: mode ${first} keeps the longest ` +
        `period and mode ${last} takes the shortest. A member that stiffens one direction alone shows in mode ${last} only.`,
    );
  }
  return warnings;
}

export function sensitivities(
  baseline: Baseline,
  { mode, property, rank }: SensitivityRequest,
  report?: ReportProgress,
): SensitivityResult {
  const { structure } = baseline.assembly;
  const { model } = structure;
  if (model.members.length === 0)
    throw new InputError('This model has no members to rank. Sweep its springs or masses instead.');
  const period = chosenPeriod(baseline, mode);
  const { eigenvalues, shapes, accountedFor, errorBound } = baseline.modes;
  const eigenvalue = eigenvalues[mode - 1];
  const { first, end } = clustersOf(eigenvalues)[mode - 1];
  const repeated = Array.from({ length: end - first }, (_, j) => first + j + 1);
  const addRates = rateAdder(
    structure,
    repeated.map((each) => shapes.column(each - 1)),
    eigenvalue,
  );
  const variation = new Variation(model, [{ property, vary: model.members.map(({ id }) => id) }]);
  const grown = [STEP, 2 * STEP].map((alpha) => changeSetOf(structure, variation.changesAt([alpha])).members);

  const members = withScratch((scratch) => {
    const rates = Matrix.zeros(scratch, repeated.length, repeated.length);
    return model.members.map(({ id }, member): MemberSensitivity => {
      if (member % 4096 === 0) report?.('Differentiating', member / model.members.length);
      const rigidities = [structure.rigidities[member], ...grown.map((each) => each.get(member) as Rigidity)];
      const mass = rateOf(rigidities.map((each) => each.mass));
      const torsionalMass = rateOf(rigidities.map((each) => each.torsionalMass));
      addRates(member, rigidities, { ...rigidities[0], mass, torsionalMass }, rates.clear());
      const falling = repeated.length > 1 ? [...symmetricEigenvalues(rates)] : [rates.get(0, 0)];
      const branches = falling.reverse().map((rate) => (-period * rate) / (2 * eigenvalue) + 0);
      const derivative = branches[mode - 1 - first];
      const length = structure.meshes[member].elements.reduce((sum, element) => sum + element.length, 0);
      const addedWeight = mass * length * gravity(model.units);
      const perWeight = addedWeight > 0 ? derivative / addedWeight : null;
      return { member: id, derivative, addedWeight, perWeight, ...(repeated.length > 1 && { branches }) };
    });
  });

  const size = (value: number | null): number => (value === null ? -1 : Math.abs(value));
  members.sort(
    (a, b) => (rank === 'weight' && size(b.perWeight) - size(a.perWeight)) || size(b.derivative) - size(a.derivative),
  );
  const warnings = [...baseline.solution().warnings, ...cautions(eigenvalues, mode, repeated)];
  const weightless = members.filter(({ perWeight }) => perWeight === null).length;
  if (rank === 'weight' && weightless > 0) {
    const why = property === 'E' ? 'E adds none. Choose depth or width' : 'Give their materials a density';
    warnings.push(
      `${weightless} of ${members.length} members gain no weight, so they are ranked last, by period. ${why}.`,
    );
  }
  return { mode, period, repeated, members, accountedFor, errorBound, warnings };
}
