// The derivative of one period with respect to each member's α, from the mode's shape alone (φᵀMφ = 1):
//
//     dλ/dα = φᵀ·(K′ − λ·M′)·φ          dT/dα = −T/(2λ)·dλ/dα
//
// A repeated λ splits. The rates of its branches are the eigenvalues of Φᵀ·(K′ − λ·M′)·Φ over its subspace, and as
// α rises from 0 the lowest of the modes takes the lowest rate. So every derivative here is for a member that grows.
import { symmetricEigenvalues } from '../eigen/symmetric';
import { MOST_DOFS, type Part } from '../elements/element';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { framingNames } from '../model/find-entries';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { gravity } from '../model/units';
import type { Parameter } from '../parameters/parameters';
import { Variation } from '../parameters/variation';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import { clustersOf } from '../results/repeated';
import type { Assurance } from '../results/results';
import type { Structure } from '../structure/structure';
import { chosenPeriod } from './chosen-mode';

export interface SensitivityRequest {
  /** From 1. The baseline must hold it. */
  readonly mode: number;
  readonly property: 'depth' | 'width' | 'thickness' | 'E';
  readonly rank: 'period' | 'weight';
}

export interface MemberSensitivity {
  /** Or an area, which `isArea` then marks. */
  readonly member: string;
  readonly isArea?: true;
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

/** Adds Φᵀ·(K′ − λ·M′)·Φ of one part, as it is at each step of α, to the lower triangle of `rates`. */
function rateAdder(
  structure: Structure,
  shapes: readonly Float64Array[],
  eigenvalue: number,
): (stages: readonly Part[], rates: Matrix) => void {
  const local = shapes.map(() => new Float64Array(MOST_DOFS));
  const forces = new Float64Array(MOST_DOFS);
  const inertia = new Float64Array(MOST_DOFS);
  const forceRates = new Float64Array(MOST_DOFS);
  // Stresses stay as they are, so the geometric stiffness has no derivative.
  return (stages, rates) =>
    stages[0].elements.forEach((element, at) => {
      const order = element.motions.length;
      shapes.forEach((shape, a) => {
        const u = structure.localDisplacements(element, shape, local[a]);
        forceRates.fill(0);
        for (let k = 0; k < WEIGHTS.length; k++) {
          stages[k].elements[at].forces(u, forces);
          stages[k].elements[at].inertia(u, inertia);
          for (let i = 0; i < order; i++) forceRates[i] += WEIGHTS[k] * (forces[i] - eigenvalue * inertia[i]);
        }
        for (let b = 0; b <= a; b++) {
          let rate = 0;
          for (let i = 0; i < order; i++) rate += local[b][i] * forceRates[i];
          rates.add(a, b, rate);
        }
      });
    });
}

function cautions(eigenvalues: Float64Array, mode: number, repeated: readonly number[]): Message[] {
  const first = repeated[0];
  const last = repeated[repeated.length - 1];
  const gapTo = (other: number): number => Math.abs(Math.sqrt(eigenvalues[mode - 1] / eigenvalues[other - 1]) - 1);
  const warnings = [first - 1, last + 1]
    .filter((other) => gapTo(other) < CLOSE)
    .map((other): Message => ({ code: 'design.closeMode', mode: other, gap: gapTo(other) }));
  if (last > first) warnings.unshift({ code: 'design.repeatedMode', first, last });
  return warnings;
}

/** An area's thickness stands for its depth and its width. */
function rankedParameters(model: Model, property: SensitivityRequest['property']): Parameter[] {
  const { members, areas } = model;
  const ids = (parts: readonly { id: string }[]): string[] => parts.map(({ id }) => id);
  const all: { property: SensitivityRequest['property']; vary: string[] }[] =
    property === 'E'
      ? [{ property, vary: framingNames(model, { members: ids(members), areas: ids(areas) }) }]
      : [
          { property, vary: property === 'thickness' ? [] : ids(members) },
          { property: 'thickness', vary: ids(areas) },
        ];
  return all.filter(({ vary }) => vary.length > 0);
}

export function sensitivities(
  baseline: Baseline,
  { mode, property, rank }: SensitivityRequest,
  report?: ReportProgress,
): SensitivityResult {
  const { structure } = baseline.assembly;
  const { model, skeleton } = structure;
  const parameters = rankedParameters(model, property);
  if (parameters.length === 0) throw new InputError({ code: 'design.nothingToRank' });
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
  const variation = new Variation(model, parameters);
  const grown = [STEP, 2 * STEP].map((alpha) => skeleton.changed(variation.changesAt(parameters.map(() => alpha))));

  const members = withScratch((scratch) => {
    const rates = Matrix.zeros(scratch, repeated.length, repeated.length);
    return Array.from(grown[0].keys(), (part, at): MemberSensitivity => {
      if (at % 4096 === 0) report?.('Differentiating', at / grown[0].size);
      const stages = [part, ...grown.map((changes) => changes.get(part) as Part)];
      addRates(stages, rates.clear());
      const falling = repeated.length > 1 ? [...symmetricEigenvalues(rates)] : [rates.get(0, 0)];
      const branches = falling.reverse().map((rate) => (-period * rate) / (2 * eigenvalue) + 0);
      const derivative = branches[mode - 1 - first];
      const addedWeight = rateOf(stages.map(({ mass }) => mass)) * gravity(model.units);
      const perWeight = addedWeight > 0 ? derivative / addedWeight : null;
      return {
        member: part.id,
        ...(part.kind === 'area' && { isArea: true }),
        derivative,
        addedWeight,
        perWeight,
        ...(repeated.length > 1 && { branches }),
      };
    });
  });

  const size = (value: number | null): number => (value === null ? -1 : Math.abs(value));
  members.sort(
    (a, b) => (rank === 'weight' && size(b.perWeight) - size(a.perWeight)) || size(b.derivative) - size(a.derivative),
  );
  const warnings = [...baseline.solution().warnings, ...cautions(eigenvalues, mode, repeated)];
  const weightless = members.filter(({ perWeight }) => perWeight === null).length;
  if (rank === 'weight' && weightless > 0)
    warnings.push({ code: 'design.weightless', count: weightless, of: members.length, property });
  return { mode, period, repeated, members, accountedFor, errorBound, warnings };
}
