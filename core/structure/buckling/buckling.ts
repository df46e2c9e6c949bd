// Linear buckling under a load case: the factors, their shapes, and what the engineer should know about them.
import { withDivisions, type Division } from '../../editing/edits/divisions';
import { OutOfMemoryError } from '../../kernels/memory';
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { ReportProgress } from '../../presentation/progress';
import type { Assurance, Mesh, Shape } from '../../results/results';
import { PROMISED_ACCURACY } from '../mode-report';
import { meshOf, shapeOf } from '../shapes';
import { axialForces, solveStatics } from '../statics';
import { divisionWarning, finerDivisions, strutWarning } from './divisions';
import { bucklingFactors, type Factors } from './factors';
import { geometricWork } from './geometric';

export interface BucklingMode {
  readonly factor: number;
  /** The factor with the advised divisions. Null where none are advised, or that model is too large. */
  readonly refinedFactor: number | null;
  /** The member whose compression does the most work in this shape, and its share of the work of all such members. */
  readonly member: string;
  readonly share: number;
}

export interface BucklingResult extends Assurance {
  readonly case: string;
  /** Positive and rising. */
  readonly factors: number[];
  readonly modes: BucklingMode[];
  /** Per member, the least axial force along it under the load case, tension positive. */
  readonly axialForces: { readonly member: string; readonly force: number }[];
  /** Divisions that would correct factors that are too high. Empty where the model's own will do. */
  readonly advisedDivisions: Division[];
  readonly mesh: Mesh;
  /** Of the first `shapeCount` modes. */
  readonly shapes: Shape[];
  readonly warnings: Message[];
}

export interface BucklingRequest {
  readonly case: string;
  readonly count: number;
  readonly shapeCount: number;
  /** Solve again with finer divisions, where the factors may be too high. */
  readonly checkDivisions: boolean;
}

function refinedFactors(model: Model, { case: id, count }: BucklingRequest, report?: ReportProgress): number[] | null {
  try {
    const deflection = solveStatics(model, id);
    return bucklingFactors(deflection.structure, axialForces(deflection), count, (_, fraction) =>
      report?.('Checking the divisions', fraction),
    ).factors;
  } catch (failure) {
    if (failure instanceof InputError || failure instanceof OutOfMemoryError) return null;
    throw failure;
  }
}

function solutionWarnings(solved: Factors, isCompressed: boolean, { case: id, count }: BucklingRequest): Message[] {
  const { factors, cutShort, accountedFor, errorBound } = solved;
  const found = factors.length;
  return [
    !isCompressed && `Load case "${id}" puts no member in compression, so there is no positive buckling factor.`,
    isCompressed &&
      found === 0 &&
      `There is no positive buckling factor: supports or tension hold every member that load case "${id}" compresses.`,
    factors[0] < 1 && `The first factor is below 1: the structure buckles before it carries load case "${id}".`,
    cutShort && `Only ${found} of ${count} factors converged; the others lie too far above the first.`,
    !cutShort &&
      found > 0 &&
      found < count &&
      `Only ${found === 1 ? '1 positive factor exists' : `${found} positive factors exist`}; ${count} were asked for.`,
    !accountedFor &&
      'The Sturm count did not confirm these factors, so one may be missing. Check for extreme contrasts in stiffness.',
    errorBound > PROMISED_ACCURACY &&
      `Rounding may have changed these factors by ${errorBound.toExponential(0)} of their value. ` +
        'Very fine divisions and very stiff members or springs cause this.',
  ].filter((warning) => warning !== false);
}

/** Scaled so that its largest entry is +1, which single precision can hold whatever the units. */
function normalised(shape: Float64Array): Float64Array {
  const largest = shape.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  return shape.map((value) => value / largest);
}

export function solveBuckling(model: Model, request: BucklingRequest, report?: ReportProgress): BucklingResult {
  report?.('Solving statics', 0);
  const deflection = solveStatics(model, request.case);
  const { structure } = deflection;
  const forces = axialForces(deflection);
  const solved = bucklingFactors(structure, forces, request.count, report);
  const { factors, accountedFor, errorBound } = solved;
  if (!factors.every((factor) => Number.isFinite(factor)) || !deflection.displacements.every(Number.isFinite))
    throw new InputError(`The loads of case "${request.case}" are beyond the range of double precision. Scale them.`);
  const shapes = solved.shapes.map(normalised);
  const isCompressed = forces.some((member) => member.some((force) => force < 0));

  const finer = isCompressed ? finerDivisions(structure, forces, factors.at(-1) ?? Infinity) : [];
  const refined =
    finer.length && request.checkDivisions ? refinedFactors(withDivisions(model, finer), request, report) : null;
  const tooHigh = finer.length ? divisionWarning(factors, refined, finer) : undefined;
  const struts = strutWarning(structure, forces, refined?.[0] ?? factors[0] ?? Infinity);

  const modes = factors.map((factor, j): BucklingMode => {
    const work = geometricWork(structure, forces, shapes[j]).map((part) => Math.max(part, 0));
    // The first of equals, so that rounding does not choose between twins.
    const most = work.reduce((best, part, member) => (part > work[best] * (1 + 1e-6) ? member : best), 0);
    const share = work[most] / work.reduce((sum, part) => sum + part, 0);
    return { factor, refinedFactor: refined?.[j] ?? null, member: model.members[most].id, share };
  });
  return {
    case: request.case,
    factors,
    modes,
    accountedFor,
    errorBound,
    axialForces: model.members.map(({ id }, member) => ({ member: id, force: Math.min(...forces[member]) })),
    advisedDivisions: tooHigh ? finer : [],
    mesh: meshOf(structure),
    shapes: shapes.slice(0, request.shapeCount).map((shape) => shapeOf(structure, shape)),
    warnings: [
      ...deflection.warnings,
      ...solutionWarnings(solved, isCompressed, request),
      ...[tooHigh, struts].filter((warning) => warning !== undefined),
    ],
  };
}
