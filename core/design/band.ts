// The ranges of α that leave a band of frequencies free of modes. With N(λ) the inertia count of K − λM, the band
// holds N(top) − N(bottom) modes, which changes only where a mode crosses one of its edges.
import { countBelow } from '../eigen/pencil';
import { Arena, withScratch } from '../kernels/memory';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import { settingOn } from '../parameters/parameters';
import { without, type Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import { frequencyOf } from '../results/frequency';
import type { Assurance } from '../results/results';
import type { Assembly } from '../structure/assembly';
import { meetings, NOISE, resolve } from './curve';
import { LineSearch, type LineRequest } from './line';

export interface BandRequest extends LineRequest {
  /** Hz */
  readonly band: readonly [number, number];
}

export interface BandRange {
  readonly from: number;
  readonly to: number;
  /** The modes in the band, by rank from 1. Null where the frame could not be solved, as when it buckles. */
  readonly inside: number[] | null;
}

export interface BandResult extends Assurance {
  readonly band: [number, number];
  readonly range: [number, number];
  /** The ranges with no mode inside, rising. */
  readonly clear: [number, number][];
  /** The clear α nearest 0. */
  readonly alpha: number | null;
  /** The whole range, cut wherever the modes inside change. */
  readonly ranges: BandRange[];
  /** Of the modes in and beside the band: a frequency for each of `alphas`. */
  readonly curves: { readonly mode: number; readonly frequencies: (number | null)[] }[];
  readonly alphas: number[];
  /** How many designs were solved. */
  readonly steps: number;
  readonly warnings: Message[];
}

function sturmCount(assembly: Assembly, eigenvalue: number): number | undefined {
  if (eigenvalue === 0) return 0;
  // This grounds any direction with neither stiffness nor mass. A pivot then vanishes only where λ is an eigenvalue.
  assembly.stabilised();
  return countBelow(assembly.pencil, eigenvalue) ?? countBelow(assembly.pencil, eigenvalue * (1 + 1e-10));
}

/** A search whose modes reach above the band at every α of its grid. */
function searchAbove(
  parent: Arena,
  baselineFor: (count: number) => Baseline,
  request: BandRequest,
  top: number,
  report?: ReportProgress,
): LineSearch {
  for (let count = (sturmCount(baselineFor(1).assembly, top) ?? 0) + 3; ; count += Math.max(4, Math.ceil(count / 2))) {
    if (count > LIMITS.modes) throw new InputError({ code: 'design.bandTooHigh', limit: LIMITS.modes });
    const arena = new Arena(parent);
    const search = new LineSearch(arena, baselineFor(count), request, report);
    // A step with fewer modes has all that exist.
    if (!search.grid.some((alpha) => search.eigenvaluesAt(alpha)[count - 1] <= top)) return search;
    arena.release();
  }
}

/** Every α at which a mode meets an edge. A mode is left alone if twice its whole swing would not take it there. */
function cutsOf(search: LineSearch, edges: readonly number[]): number[] {
  const { grid, study } = search;
  return Array.from({ length: study.baseline.count }, (_, mode) => {
    const curve = search.curveOf(mode);
    const values = grid.map(curve).filter(Number.isFinite);
    const low = Math.min(...values);
    const high = Math.max(...values);
    const levels = edges.map(Math.log).filter((level) => Math.abs(level - (low + high) / 2) <= high - low + NOISE);
    if (levels.length === 0) return [];
    const points = resolve(curve, grid, levels);
    return levels.flatMap((level) => meetings(curve, grid, points, level)).flatMap(({ from, to }) => [from, to]);
  }).flat();
}

export function avoidBand(
  arena: Arena,
  baselineFor: (count: number) => Baseline,
  request: BandRequest,
  report?: ReportProgress,
): BandResult {
  const [low, high] = request.band;
  if (!(low < high)) throw new InputError({ code: 'design.bandReversed', from: low, to: high });
  const [bottom, top] = request.band.map((frequency) => (2 * Math.PI * frequency) ** 2);
  const search = searchAbove(arena, baselineFor, request, top, report);
  const { range, grid, study, line, isWhole } = search;

  const cuts = isWhole ? [] : [...range, ...cutsOf(search, [bottom, top])].sort((a, b) => a - b);
  // The copies of a repeated mode cross together, to rounding.
  const ends = cuts.filter((alpha, i) => i === 0 || alpha - cuts[i - 1] > 1e-9).fill(range[1], -1);
  const pieces = isWhole ? grid.map((alpha) => [alpha, alpha]) : ends.slice(1).map((to, i) => [ends[i], to]);
  // A member that is gone takes its own modes with it, so α = −1 need not be like its neighbours.
  if (range[0] === -1) pieces.unshift([-1, -1]);
  const ranges: BandRange[] = [];
  for (const [from, to] of pieces) {
    const eigenvalues = search.eigenvaluesAt((from + to) / 2);
    const inside = eigenvalues.length
      ? eigenvalues.flatMap((value, j) => (value >= bottom && value <= top ? [j + 1] : []))
      : null;
    const last = ranges.at(-1);
    if (last && !isWhole && JSON.stringify(last.inside) === JSON.stringify(inside))
      ranges[ranges.length - 1] = { ...last, to };
    else ranges.push({ from, to, inside });
  }

  const clear = ranges.filter(({ inside }) => inside?.length === 0).map(({ from, to }): [number, number] => [from, to]);
  const { warnings, accountedFor, ...evidence } = search.evidence(ranges.flatMap(({ from, to }) => [from, to]));
  // The whole modified model, factorised at both edges, shares nothing with the search but the elements.
  const doubted = clear.filter(([from, to], index) =>
    withScratch((scratch) => {
      report?.('Counting modes', index / clear.length);
      const assembly = study.baseline.assembly.modified(scratch, study.changesAt(settingOn(line, (from + to) / 2)));
      return (sturmCount(assembly, top) ?? NaN) !== sturmCount(assembly, bottom);
    }),
  );
  for (const [from, to] of doubted) warnings.push({ code: 'design.bandUnconfirmed', from, to });
  if (clear.length === 0) warnings.push({ code: 'design.bandNeverClear', from: range[0], to: range[1] });

  const { alphas } = search;
  const curves = Array.from({ length: study.baseline.count }, (_, j) => ({
    mode: j + 1,
    frequencies: alphas.map((alpha) =>
      j in search.eigenvaluesAt(alpha) ? frequencyOf(search.eigenvaluesAt(alpha)[j]) : null,
    ),
  }));
  const stays = (j: number, isBeyond: (frequency: number) => boolean): boolean =>
    curves[j]?.frequencies.every((frequency) => frequency === null || isBeyond(frequency)) ?? false;
  const nearest = clear.map(([from, to]) => Math.min(Math.max(from, 0), to));
  return {
    band: [low, high],
    range,
    clear,
    alpha: nearest.length ? nearest.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a)) : null,
    ranges,
    curves: curves.filter((_, j) => !stays(j + 1, (each) => each < low) && !stays(j - 1, (each) => each > high)),
    alphas,
    accountedFor: accountedFor && doubted.length === 0,
    ...evidence,
    // The number of modes was the search's own choice, so it is no news that fewer exist.
    warnings: without('structure.fewerModes', warnings),
  };
}
