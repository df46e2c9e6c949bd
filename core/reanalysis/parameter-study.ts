// A study whose designs come from the settings of some parameters.
import { withScratch, type Arena } from '../kernels/memory';
import { withAlpha, type Parameter, type Setting } from '../parameters/parameters';
import { Variation } from '../parameters/variation';
import type { ReportProgress } from '../presentation/progress';
import type { Step } from '../results/results';
import { scopeOf, type ChangeSet } from '../structure/change-set';
import type { Baseline } from './baseline';
import { Study, type StudyRequest } from './study';

export interface ParameterStudyRequest extends Omit<StudyRequest, 'scope' | 'designs'> {
  /** With braces among them, the baseline's model must be as `withBraces` gives it. */
  readonly parameters: readonly Parameter[];
  /** For each parameter, the α that it is likely to take. */
  readonly alphas: readonly (readonly number[])[];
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

  constructor(arena: Arena, baseline: Baseline, request: ParameterStudyRequest, report?: ReportProgress) {
    const { structure } = baseline.assembly;
    const variation = new Variation(structure.model, request.parameters);
    const designs = extremeSettings(variation, request.alphas).map((setting) =>
      structure.skeleton.changed(variation.changesAt(setting)),
    );
    super(
      arena,
      baseline,
      { ...request, scope: scopeOf(structure.skeleton.changed(variation.unchanged)), designs },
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
  }

  changesAt(setting: Setting): ChangeSet {
    return this.baseline.assembly.structure.skeleton.changed(this.variation.changesAt(setting));
  }

  /** The eigenvalues where one parameter has this α, and the others are as in `held`. */
  step(alpha: number, parameter = 0, held: Setting = this.variation.parameters.map(() => 0)): Step {
    return withScratch((scratch) => {
      const design = this.changesAt(withAlpha(held, parameter, alpha));
      const { eigenvalues, method, accountedFor, errorBound, warnings } = this.solve(scratch, design);
      return { alpha, eigenvalues, method, accountedFor, errorBound, warnings };
    });
  }
}
