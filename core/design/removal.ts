// Each of some members taken away in turn. Every removal is a study of its own on the one baseline.
import type { Part } from '../elements/element';
import { withScratch } from '../kernels/memory';
import { findEither } from '../model/find-entries';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import { zerosOf } from '../reanalysis/solution';
import { Study } from '../reanalysis/study';
import { periodOf } from '../results/frequency';
import type { Assurance, Step } from '../results/results';
import { scopeOf } from '../structure/change-set';
import { chosenPeriod } from './chosen-mode';
import { loosePlace } from './loose-parts';
import { newWarnings } from './new-warnings';

export interface RemovalRequest {
  /** Ids of members, areas or groups. */
  readonly members: readonly string[];
  /** From 1: the mode whose period ranks them. The baseline must hold it. */
  readonly mode: number;
}

export interface Removal extends Omit<Step, 'alpha'> {
  /** Or an area, which `isArea` then marks. */
  readonly member: string;
  readonly isArea?: true;
  /** `mechanism`: some part moves freely that did not before. `unsolved`: there are no modes, as when it buckles. */
  readonly outcome: 'stable' | 'mechanism' | 'unsolved';
  /** Of the chosen mode, and its relative change. Null unless the frame is stable and has that mode. */
  readonly period: number | null;
  readonly change: number | null;
  /** The same for the mode whose period changes most. */
  readonly largest: { readonly mode: number; readonly change: number } | null;
}

export interface RemovalResult extends Assurance {
  readonly mode: number;
  /** Of the chosen mode with every member in place, and that frame's eigenvalues. */
  readonly period: number;
  readonly baseline: number[];
  /** Mechanisms and unsolved frames first, then by the size of the change. */
  readonly removals: Removal[];
  readonly warnings: Message[];
}

const MOST_NOTED = 5;
const OUTCOMES: Removal['outcome'][] = ['mechanism', 'unsolved', 'stable'];

const NO_CHANGES = { period: null, change: null, largest: null };

function changesBetween(
  before: readonly number[],
  after: readonly number[],
  mode: number,
): Pick<Removal, keyof typeof NO_CHANGES> {
  const changes = after.flatMap((value, j) =>
    value > 0 && before[j] > 0 ? [{ mode: j + 1, change: Math.sqrt(before[j] / value) - 1 }] : [],
  );
  return {
    period: periodOf(after[mode - 1]),
    change: changes.find((each) => each.mode === mode)?.change ?? null,
    largest: changes.length ? changes.reduce((a, b) => (Math.abs(b.change) > Math.abs(a.change) ? b : a)) : null,
  };
}

export function removeInTurn(
  baseline: Baseline,
  { members, mode }: RemovalRequest,
  report?: ReportProgress,
): RemovalResult {
  const { model, skeleton } = baseline.assembly.structure;
  const found = findEither(model, members);
  const chosen: Part[] = [
    ...found.members.map((at) => skeleton.members[at]),
    ...found.areas.map((at) => skeleton.areas[at]),
  ];
  const period = chosenPeriod(baseline, mode);
  const intact = baseline.solution();
  const warnings = [...intact.warnings];
  const removals = chosen.map((part, index) =>
    withScratch((scratch): Removal => {
      report?.('Removing members', index / chosen.length);
      const design = new Map([[part, part.removed()]]);
      const request = {
        scope: scopeOf(design),
        designs: [design],
        method: 'auto',
        expectedSteps: 1,
        withShapes: false,
        isFleeting: true,
      } as const;
      const study = new Study(scratch, baseline, request);
      const { eigenvalues, method, accountedFor, errorBound, warnings: own } = study.solve(scratch, design);
      if (index === 0) warnings.push(...study.warnings);
      const hasNewZeros = zerosOf({ warnings: own }) > zerosOf(intact);
      const loose = hasNewZeros || eigenvalues.length === 0 ? undefined : loosePlace(study, part, design);
      if (loose) own.push({ code: 'design.looseWithoutMass', place: loose });
      const outcome = eigenvalues.length === 0 ? 'unsolved' : hasNewZeros || loose ? 'mechanism' : 'stable';
      return {
        member: part.id,
        isArea: index < found.members.length ? undefined : true,
        outcome,
        ...(outcome === 'stable' ? changesBetween(intact.eigenvalues, eigenvalues, mode) : NO_CHANGES),
        eigenvalues,
        method,
        accountedFor,
        errorBound,
        warnings: newWarnings(own, intact.warnings),
      };
    }),
  );
  const size = ({ change }: Removal): number => (change === null ? Number.MAX_VALUE : Math.abs(change));
  removals.sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) || size(b) - size(a));
  const noted = removals.flatMap(({ member, warnings }) =>
    warnings.map((said): Message => ({ code: 'design.without', part: member, said })),
  );
  if (noted.length > MOST_NOTED)
    noted.splice(MOST_NOTED, Infinity, { code: 'design.moreWithMembers', count: noted.length - MOST_NOTED });
  return {
    mode,
    period,
    baseline: intact.eigenvalues,
    removals,
    accountedFor: intact.accountedFor && removals.every((each) => each.accountedFor),
    errorBound: removals.reduce((most, each) => Math.max(most, each.errorBound), intact.errorBound),
    warnings: [...warnings, ...noted],
  };
}
