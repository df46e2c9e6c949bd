// The paper's study: the depth of some members times 1 + α.
import type { ReportProgress } from '../frame/frame';
import { NO_RIGIDITY, type Design, type Rigidity } from '../frame/rigidity';
import type { Structure } from '../frame/structure';
import { withScratch, type Arena } from '../kernels/memory';
import { InputError, suggestion } from '../model/problems';
import type { Step, Verification } from '../model/results';
import type { Model } from '../model/schema';
import { withDepthChange } from '../model/sections';
import type { Baseline } from './baseline';
import { Study, type StudyRequest } from './study';

/** The members that these names stand for. A name that is no member's may be a group's. */
export function findMembers(model: Model, names: readonly string[]): Set<number> {
  const index = new Map(model.members.map(({ id }, member) => [id, member]));
  const groups = new Map(model.groups.map(({ id, members = [] }) => [id, members]));
  const unknown = names.filter((name) => !index.has(name) && !groups.get(name)?.length);
  if (unknown.length) {
    const known = [...index.keys(), ...groups.keys()];
    const lines = unknown
      .slice(0, 20)
      .map((name) => `There is no member, or group of members, "${name}".${suggestion(name, known)}`);
    throw new InputError(lines.join('\n'));
  }
  return new Set(
    names.flatMap((name) => (index.has(name) ? [name] : (groups.get(name) ?? []))).map((id) => index.get(id) as number),
  );
}

/** At α = −1 the members are gone, with their added mass. */
function designAt(structure: Structure, members: ReadonlySet<number>, alpha: number): Design {
  const changed = (member: number): Rigidity =>
    alpha <= -1 ? NO_RIGIDITY : structure.rigidityOf(member, withDepthChange(structure.sectionOf(member), alpha));
  return new Map([...members].map((member) => [member, changed(member)]));
}

export function depthChange({ baseline, request }: Study, alpha: number): Design {
  return designAt(baseline.frame.structure, request.members, alpha);
}

export interface DepthStudyRequest extends Omit<StudyRequest, 'members' | 'designs'> {
  readonly vary: readonly string[];
  readonly alphas: readonly number[];
}

export function depthStudy(
  arena: Arena,
  baseline: Baseline,
  { vary, alphas, ...request }: DepthStudyRequest,
  report?: ReportProgress,
): Study {
  const { structure } = baseline.frame;
  const members = findMembers(structure.model, vary);
  // The ends of the range need the largest basis. The next to lowest stands for a thin member that is still there.
  const rising = Float64Array.from(alphas).sort();
  const extremes = new Set([rising[rising.length - 1], rising[0], rising[Math.min(1, rising.length - 1)]]);
  return new Study(
    arena,
    baseline,
    { ...request, members, designs: [...extremes].map((alpha) => designAt(structure, members, alpha)) },
    report,
  );
}

export function depthStep(study: Study, alpha: number): Step {
  return withScratch((scratch) => {
    const { eigenvalues, method, accountedFor, errorBound, warnings } = study.solve(scratch, depthChange(study, alpha));
    return { alpha, eigenvalues, method, accountedFor, errorBound, warnings };
  });
}

export function verifyStep(study: Study, step: Step, report?: ReportProgress): Omit<Verification, 'seconds'> {
  return { alpha: step.alpha, ...study.verify(depthChange(study, step.alpha), step, report) };
}
