// The modes over a grid of two parameters, all on one prepared basis.
import type { Arena } from '../kernels/memory';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import { withAlpha, type Parameter, type Setting } from '../parameters/parameters';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import { inFollowedOrder } from '../results/following';
import type { Assurance } from '../results/results';
import { FollowedStudy } from './followed-study';
import { gistOf, newWarnings } from './new-warnings';

export interface MapAxis {
  /** An index into the parameters. */
  readonly parameter: number;
  readonly alphas: readonly number[];
}

export interface MapRequest {
  readonly parameters: readonly Parameter[];
  readonly x: MapAxis;
  readonly y: MapAxis;
  /** The α of the other parameters; 0 by default. */
  readonly held?: Setting;
  /** At most the baseline's. */
  readonly count: number;
  readonly follow: boolean;
}

export interface MapResult extends Assurance {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly baseline: number[];
  /** [row of y][column of x][mode]. Null where a followed mode has left the list. */
  readonly eigenvalues: (number | null)[][][];
  readonly changedDofs: number;
  readonly warnings: Message[];
}

const MOST_NOTED = 5;

export function checkMap({ parameters, x, y }: MapRequest): void {
  if (x.parameter === y.parameter || Math.max(x.parameter, y.parameter) >= parameters.length)
    throw new InputError({ code: 'design.mapAxes' });
  const points = x.alphas.length * y.alphas.length;
  if (points > LIMITS.sweepSteps)
    throw new InputError({ code: 'design.mapTooLarge', points, limit: LIMITS.sweepSteps });
}

export function mapModes(arena: Arena, baseline: Baseline, request: MapRequest, report?: ReportProgress): MapResult {
  const { parameters, x, y, count, follow } = request;
  const held = parameters.map((_, index) => request.held?.[index] ?? 0);
  const alphas = held.map((alpha, index) => [x, y].find(({ parameter }) => parameter === index)?.alphas ?? [alpha]);
  const points = x.alphas.length * y.alphas.length;
  const settingAt = (first: number, second: number): Setting =>
    withAlpha(withAlpha(held, x.parameter, first), y.parameter, second);
  const planned = y.alphas.flatMap((second) => x.alphas.map((first) => settingAt(first, second)));
  const study = new FollowedStudy(
    arena,
    baseline,
    { parameters, alphas, planned, dimensions: 2, method: 'auto', expectedSteps: points, withShapes: follow },
    report,
  );
  const unmodified = baseline.solution();
  const noted = new Map<string, { said: Message; at: number[]; others: number }>();
  let { accountedFor, errorBound } = unmodified;
  const eigenvalues = y.alphas.map((second, row) =>
    x.alphas.map((first, column) => {
      report?.('Mapping', (row * x.alphas.length + column) / points);
      const step = study.stepAt(settingAt(first, second), follow);
      accountedFor &&= step.accountedFor;
      errorBound = Math.max(errorBound, step.errorBound);
      for (const warning of newWarnings(step.warnings, unmodified.warnings)) {
        const note = noted.get(gistOf(warning));
        if (note) note.others++;
        else noted.set(gistOf(warning), { said: warning, at: [first, second], others: 0 });
      }
      return inFollowedOrder(step.eigenvalues, step.followed).slice(0, count);
    }),
  );
  const notes = Array.from(noted.values(), (note): Message => ({ code: 'design.atPoint', ...note }));
  if (notes.length > MOST_NOTED)
    notes.splice(MOST_NOTED, Infinity, { code: 'design.moreLeftOut', count: notes.length - MOST_NOTED });
  return {
    x: x.alphas,
    y: y.alphas,
    baseline: unmodified.eigenvalues.slice(0, count),
    eigenvalues,
    changedDofs: study.changedDofs,
    accountedFor,
    errorBound,
    warnings: [...unmodified.warnings, ...study.warnings, ...notes],
  };
}
