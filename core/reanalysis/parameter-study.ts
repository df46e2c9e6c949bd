// A study whose designs come from the settings of some parameters.
import { withScratch, type Arena } from '../kernels/memory';
import { withAlpha, type Parameter, type Setting } from '../parameters/parameters';
import { Variation } from '../parameters/variation';
import type { ReportProgress } from '../presentation/progress';
import type { Step } from '../results/results';
import { scopeOf, type ChangeSet } from '../structure/change-set';
import type { Baseline } from './baseline';
import type { Solution } from './solution';
import { Study, USUAL_TOLERANCE, type StudyRequest } from './study';
import { isUnmodified } from './wide/patch';
import { sketch } from './wide/projected-modes';
import { WideStudy, type WideRequest } from './wide/wide-study';

export interface ParameterStudyRequest extends Omit<StudyRequest, 'scope' | 'designs' | 'isParametric'> {
  /** With braces among them, the baseline's model must be as `withBraces` gives it. */
  readonly parameters: readonly Parameter[];
  /** For each parameter, the α that it is likely to take. */
  readonly alphas: readonly (readonly number[])[];
  /** The settings that will be solved. By default the parameters go through their `alphas` together. */
  readonly planned?: readonly Setting[];
  /** It follows sliders, in more than one process, so nothing is planned. */
  readonly isLive?: boolean;
  readonly statics?: WideRequest['statics'];
}

function plannedSettings({ planned, alphas }: ParameterStudyRequest): readonly Setting[] {
  if (planned) return planned;
  const rising = alphas.map((values) => Float64Array.from(new Set(values)).sort());
  const length = Math.max(...rising.map((values) => values.length));
  return Array.from({ length }, (_, at) => rising.map((values) => values[Math.min(at, values.length - 1)]));
}

/** The ends of the ranges need the largest basis. The next to lowest stands for a thin member that is still there. */
function extremeSettings(variation: Variation, alphas: ParameterStudyRequest['alphas']): Setting[] {
  const rising = alphas.map((values, parameter) => {
    const { least, most, isWhole } = variation.rangeOf(parameter);
    const allowed = values.map((alpha) => Math.min(Math.max(isWhole ? Math.round(alpha) : alpha, least), most));
    return Float64Array.from(new Set(allowed)).sort();
  });
  const settings = [Infinity, 0, 1].map((rank) => rising.map((values) => values[Math.min(rank, values.length - 1)]));
  return [...new Map(settings.map((setting) => [String(setting), setting])).values()];
}

export class ParameterStudy extends Study {
  readonly variation: Variation;
  readonly wide?: WideStudy;
  private readonly settings = new WeakMap<ChangeSet, Setting>();

  constructor(arena: Arena, baseline: Baseline, request: ParameterStudyRequest, report?: ReportProgress) {
    const { structure } = baseline.assembly;
    const variation = new Variation(structure.model, request.parameters);
    const designs = extremeSettings(variation, request.alphas).map((setting) =>
      structure.skeleton.changed(variation.changesAt(setting)),
    );
    super(
      arena,
      baseline,
      { ...request, scope: scopeOf(structure.skeleton.changed(variation.unchanged)), designs, isParametric: true },
      report,
    );
    this.variation = variation;
    const embedded = new Set(structure.skeleton.mesh?.embedments.flatMap(({ members }) => members));
    const resized = request.parameters.flatMap(({ property }, at) =>
      ['depth', 'section'].includes(property) ? variation.partsOf(at) : [],
    );
    const members = resized
      .filter((member) => embedded.has(member))
      .map((member) => structure.model.members[member].id);
    if (members.length > 0) this.warnings.push({ code: 'areas.embedmentStays', members });
    if (request.parameters.some(({ property }) => property === 'wall'))
      this.warnings.push({ code: 'parameters.roomForWall' });
    if (!this.isWide) return;
    const { tolerance = USUAL_TOLERANCE, method, isLive = false, statics, dimensions = 1 } = request;
    const isEager = isLive || method === 'wide';
    this.wide = new WideStudy(arena, baseline, variation, {
      tolerance,
      isEager,
      isShared: isLive,
      statics,
      dimensions,
    });
    if (!isLive) this.wide.cover(plannedSettings(request), report);
  }

  changesAt(setting: Setting): ChangeSet {
    const design = this.baseline.assembly.structure.skeleton.changed(this.variation.changesAt(setting));
    if (this.wide) this.settings.set(design, setting);
    return design;
  }

  override solve(arena: Arena, design: ChangeSet, report?: ReportProgress): Solution {
    const setting = this.settings.get(design);
    return setting ? this.solveAt(arena, setting, report) : super.solve(arena, design, report);
  }

  /** The same from a setting, which spares the wide method making every changed part. */
  solveAt(arena: Arena, setting: Setting, report?: ReportProgress): Solution {
    const { wide, baseline } = this;
    const solution = wide?.solve(arena, setting, report);
    if (solution) return solution;
    return wide && isUnmodified(setting) ? baseline.solution() : super.solve(arena, this.changesAt(setting), report);
  }

  /** Does not wait for the wide method to prepare, unless it has nothing to go on. The solution may be provisional. */
  solveAtOnce(arena: Arena, setting: Setting, report?: ReportProgress): Solution {
    const { wide, baseline } = this;
    if (!wide || isUnmodified(setting)) return this.solveAt(arena, setting, report);
    return (
      wide.solveSoFar(arena, setting) ??
      sketch(arena, baseline, this.changesAt(setting)) ??
      this.solveAt(arena, setting, report)
    );
  }

  /** The eigenvalues where one parameter has this α, and the others are as in `held`. */
  step(alpha: number, parameter = 0, held: Setting = this.variation.parameters.map(() => 0)): Step {
    return withScratch((scratch) => {
      const setting = withAlpha(held, parameter, alpha);
      const { eigenvalues, method, accountedFor, errorBound, warnings } = this.solveAt(scratch, setting);
      return { alpha, eigenvalues, method, accountedFor, errorBound, warnings };
    });
  }
}
