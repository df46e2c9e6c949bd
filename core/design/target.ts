// Every α at which a mode, by rank, has a wanted period.
import type { Arena } from '../kernels/memory';
import { isAddition } from '../parameters/parameters';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import { periodOf } from '../results/frequency';
import type { Assurance } from '../results/results';
import { chosenPeriod } from './chosen-mode';
import { meetings, NOISE, resolve, type Meeting, type Point } from './curve';
import { LineSearch, type LineRequest } from './line';

export interface TargetRequest extends LineRequest {
  /** From 1. The baseline must hold it. */
  readonly mode: number;
  readonly period: number;
}

export interface PeriodAt {
  readonly alpha: number;
  readonly period: number;
}

export interface TargetResult extends Assurance {
  /** Rising. Of a plateau, the α nearest 0. */
  readonly solutions: number[];
  /** The solution nearest 0. */
  readonly alpha: number | null;
  /** The solutions at which the period touches the target and turns back. */
  readonly tangents: number[];
  /** Ranges throughout which the mode has the period. */
  readonly plateaus: [number, number][];
  readonly range: [number, number];
  /** Null for a rigid-body mode. */
  readonly baselinePeriod: number | null;
  /** Null where the mode has no period anywhere in the range. */
  readonly reachable: { readonly shortest: PeriodAt; readonly longest: PeriodAt } | null;
  readonly curve: PeriodAt[];
  /** How many designs were solved. */
  readonly steps: number;
  readonly warnings: Message[];
}

const periodAt = ({ alpha, value }: Point): PeriodAt => ({ alpha, period: 2 * Math.PI * Math.exp(-value / 2) });

export function findTarget(
  arena: Arena,
  baseline: Baseline,
  request: TargetRequest,
  report?: ReportProgress,
): TargetResult {
  const { mode, period } = request;
  const { eigenvalues } = baseline.modes;
  // Only new mass can make a mode that the model lacks.
  if (
    mode > eigenvalues.length &&
    request.parameters.every((each) => !isAddition(each) && !('per' in each && each.per))
  )
    chosenPeriod(baseline, mode);
  const search = new LineSearch(arena, baseline, request, report);
  const { grid, range, isWhole } = search;
  const curve = search.curveOf(mode - 1);
  const level = 2 * Math.log((2 * Math.PI) / period);
  const points = isWhole
    ? grid.map((alpha) => ({ alpha, value: curve(alpha) })).filter(({ value }) => Number.isFinite(value))
    : resolve(curve, grid, [level]);
  const miss = ({ value }: Point): number => Math.abs(value - level);
  const found = isWhole
    ? points.flatMap((at): Meeting[] => (miss(at) <= NOISE ? [{ kind: 'crossing', from: at.alpha, to: at.alpha }] : []))
    : meetings(curve, grid, points, level);

  const ofKind = (kind: Meeting['kind']): Meeting[] => found.filter((each) => each.kind === kind);
  const solutions = found.flatMap(({ kind, from, to }) => (kind === 'jump' ? [] : [Math.min(Math.max(from, 0), to)]));
  const least = (measure: (point: Point) => number): PeriodAt =>
    periodAt(points.reduce((a, b) => (measure(b) < measure(a) ? b : a)));
  const reachable = points.length
    ? { shortest: least(({ value }) => -value), longest: least(({ value }) => value) }
    : null;
  const { warnings, ...evidence } = search.evidence(
    solutions.length || !reachable ? solutions : [reachable.shortest.alpha, reachable.longest.alpha],
  );
  if (solutions.length === 0) {
    const nearest = isWhole && reachable ? least(miss) : null;
    warnings.push({ code: 'design.targetMissed', mode, period, from: range[0], to: range[1], reachable, nearest });
  }
  for (const { from } of ofKind('jump')) warnings.push({ code: 'design.targetJumped', alpha: from, period });
  for (const { from, to } of ofKind('plateau')) warnings.push({ code: 'design.targetPlateau', mode, from, to });
  return {
    solutions,
    alpha: solutions.length ? solutions.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a)) : null,
    tangents: ofKind('tangent').map(({ from }) => from),
    plateaus: ofKind('plateau').map(({ from, to }) => [from, to]),
    range,
    baselinePeriod: periodOf(eigenvalues[mode - 1]),
    reachable,
    curve: points.map(periodAt),
    ...evidence,
    warnings,
  };
}
