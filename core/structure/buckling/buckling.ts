// Linear buckling under a load case: the factors, their shapes, and what the engineer should know about them.
import { withDivisions, type Division } from '../../editing/edits/divisions';
import type { Part } from '../../elements/element';
import { NO_STRESS } from '../../elements/stress';
import { OutOfMemoryError } from '../../kernels/memory';
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { ReportProgress } from '../../presentation/progress';
import type { Assurance, Mesh, Shape } from '../../results/results';
import { cutWarnings, PROMISED_ACCURACY } from '../mode-report';
import { prestressOf } from '../p-delta';
import { greatestCompression } from '../prestress';
import { meshOf, shapeOf } from '../shapes';
import { Skeleton } from '../skeleton';
import { deflectionOf, solveStatics } from '../statics';
import { divisionWarning, finerDivisions, strutWarning } from './divisions';
import { bucklingFactors, type Factors } from './factors';
import { geometricWork, softeningOf } from './geometric';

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
    return bucklingFactors(deflection.structure, prestressOf(deflection), count, (_, fraction) =>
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
  const warnings: Message[] = [];
  if (!isCompressed) warnings.push({ code: 'buckling.noCompression', case: id });
  else if (found === 0) warnings.push({ code: 'buckling.allHeld', case: id });
  if (factors[0] < 1) warnings.push({ code: 'buckling.belowOne', case: id });
  if (cutShort) warnings.push({ code: 'buckling.cutShort', found, asked: count });
  else if (found > 0 && found < count) warnings.push({ code: 'buckling.fewerFactors', found, asked: count });
  warnings.push(...cutWarnings([...factors, ...solved.further], count));
  if (!accountedFor) warnings.push({ code: 'buckling.unconfirmed' });
  if (errorBound > PROMISED_ACCURACY) warnings.push({ code: 'buckling.rounded', error: errorBound });
  return warnings;
}

/** Scaled so that its largest entry is +1, which single precision can hold whatever the units. */
function normalised(shape: Float64Array): Float64Array {
  const largest = shape.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  return shape.map((value) => value / largest);
}

export function solveBuckling(model: Model, request: BucklingRequest, report?: ReportProgress): BucklingResult {
  report?.('Solving statics', 0);
  const skeleton = new Skeleton(model);
  const deflection = deflectionOf(skeleton, request.case);
  const { structure } = deflection;
  const prestress = prestressOf(deflection);
  const solved = bucklingFactors(structure, prestress, request.count, report);
  const { factors, accountedFor, errorBound } = solved;
  if (!factors.every((factor) => Number.isFinite(factor)) || !deflection.displacements.every(Number.isFinite))
    throw new InputError({ code: 'buckling.outOfRange', case: request.case });
  const shapes = solved.shapes.map(normalised);
  const isCompressed = greatestCompression(prestress) > 0;

  const finer = isCompressed ? finerDivisions(skeleton, prestress, factors.at(-1) ?? Infinity) : [];
  const refined =
    finer.length && request.checkDivisions ? refinedFactors(withDivisions(model, finer), request, report) : null;
  const tooHigh = finer.length ? divisionWarning(factors, refined, finer) : undefined;
  const struts = strutWarning(skeleton, prestress, refined?.[0] ?? factors[0] ?? Infinity);

  const softening = softeningOf(prestress);
  const modes = factors.map((factor, j): BucklingMode => {
    const driving = geometricWork(structure, softening, shapes[j]).filter(({ work }) => work > 0);
    // The first of equals, so that rounding does not choose between twins.
    const most = driving.reduce((best, each) => (each.work > best.work * (1 + 1e-6) ? each : best));
    const share = most.work / driving.reduce((sum, { work }) => sum + work, 0);
    return { factor, refinedFactor: refined?.[j] ?? null, member: most.part.id, share };
  });
  const leastAxial = (member: Part): number =>
    Math.min(...(prestress.get(member) ?? [NO_STRESS]).map(({ n11 }) => n11));
  return {
    case: request.case,
    factors,
    modes,
    accountedFor,
    errorBound,
    axialForces: skeleton.members.map((member) => ({ member: member.id, force: leastAxial(member) })),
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
