// Damper sizing: the roots and damping ratios against one c, shared by the chosen dashpots, and the c that does best.
// The basis is prepared once, so each c costs a small dense solve whatever the size of the frame.
import type { Arena } from '../kernels/memory';
import { modulus } from '../linalg/complex';
import { InputError } from '../model/problems';
import { linkQuantities, unitLabel } from '../model/quantities';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import type { DamperSettings, DamperSizing, DamperStep } from '../results/damper-sizing';
import { follow, greatestBetween, type LocusPoint } from './locus';
import { PreparedDamper } from './prepared-damper';
import { dampingRatioOf, type ReducedFrame } from './reduced';
import { peakOf, responseCurve } from './resonance';

/** Values of c at which the basis is tested against the whole frame, beside the best. */
const SAMPLES = 7;
/** The automatic range runs this many times either side of the estimate. */
const SPREAD = 30;

/** Where a dashpot is as stiff, at the frequency of the mode it most affects, as what it acts against; or critical if that is less. */
function estimatedCoefficient(
  { stiffness, mass, coupling }: ReducedFrame,
  links: number,
  candidates: readonly number[],
): number | undefined {
  const square = (j: number): number =>
    Array.from({ length: links }, (_, d) => coupling.get(j, d) ** 2).reduce((sum, value) => sum + value);
  const squares = mass.map((_, j) => square(j));
  const mode = candidates.find((j) => squares[j] > 1e-12 * Math.max(...squares));
  if (mode === undefined) return undefined;
  const eigenvalue = stiffness[mode] / mass[mode];
  const flexibility = squares.reduce((sum, value, j) => {
    const dynamic = Math.abs(stiffness[j] - eigenvalue * mass[j]);
    return dynamic > 1e-6 * stiffness[j] ? sum + value / links / dynamic : sum;
  }, 0);
  return Math.min(1 / (Math.sqrt(eigenvalue) * flexibility), (2 * Math.sqrt(eigenvalue) * mass[mode]) / squares[mode]);
}

function valuesOfC({ from, to, steps }: DamperSettings, estimate: number): number[] {
  const round = (value: number): number => Number(value.toPrecision(1));
  const low = from ?? round(Math.min(estimate / SPREAD, (to ?? Infinity) / SPREAD));
  const high = to ?? round(Math.max(estimate, low) * SPREAD);
  if (!(low < high)) throw new InputError({ code: 'damping.emptyRange', from: low, to: high });
  return Array.from({ length: steps }, (_, k) => Number((low * (high / low) ** (k / (steps - 1))).toPrecision(12)));
}

export function sizeDamper(
  arena: Arena,
  baseline: Baseline,
  settings: DamperSettings,
  report?: ReportProgress,
): Omit<DamperSizing, 'seconds'> {
  const { objective, mode, watch } = settings;
  if (objective === 'peak' && !watch) throw new InputError({ code: 'damping.nothingWatched' });
  const prepared = new PreparedDamper(arena, baseline, { ...settings, count: Math.max(settings.count, mode) }, report);
  const { basis, varied, warnings } = prepared;
  const free = prepared
    .rootsAt(0)
    .filter(({ im }) => im > 0)
    .slice(0, Math.max(settings.count, mode));
  if (mode > free.length) throw new InputError({ code: 'damping.noSuchMode', mode, found: free.length });
  const flexible = [...basis.modes.eigenvalues.keys()].filter((j) => basis.modes.eigenvalues[j] > 0);
  const estimate = estimatedCoefficient(basis.reduced, varied.length, [...flexible.slice(mode - 1), ...flexible]);
  if (estimate === undefined) throw new InputError({ code: 'damping.dashpotsAtRest' });
  const values = valuesOfC(settings, estimate);
  const reach = 1.25 * modulus(free[free.length - 1]);

  const peakAt = (c: number): number => prepared.amplification(c, ({ modes }, at) => peakOf(at, modes, reach));
  const stepOf = ({ c, roots }: LocusPoint): DamperStep => ({
    c,
    modes: roots.map((root) => ({
      ...root,
      frequency: modulus(root) / (2 * Math.PI),
      dampingRatio: dampingRatioOf(root),
    })),
    peak: watch && peakAt(c),
  });
  const scoreOf = ({ modes, peak = 0 }: DamperStep): number =>
    objective === 'peak'
      ? -peak
      : objective === 'mode'
        ? modes[mode - 1].dampingRatio
        : Math.min(...modes.map(({ dampingRatio }) => dampingRatio));

  const sampled = Array.from({ length: SAMPLES }, (_, k) => Math.round((k * (values.length - 1)) / (SAMPLES - 1)));
  sampled.forEach((k, done) => {
    report?.('Preparing the basis', done / SAMPLES);
    prepared.confirm(values[k]);
  });
  const depthError = prepared.confirm(values[sampled[SAMPLES >> 1]], undefined, true);
  for (let pass = 0; ; pass++) {
    const [start, ...points] = prepared.trace(values);
    const steps = points.map(stepOf);
    const scores = steps.map(scoreOf);
    const top = scores.indexOf(Math.max(...scores));
    const below = Math.max(top - 1, 0);
    const above = Math.min(top + 1, values.length - 1);
    const stepAt = (c: number): DamperStep =>
      stepOf(follow(prepared.rootsAt, points[c < values[top] ? below : top], c));
    const refined = stepAt(greatestBetween((c) => scoreOf(stepAt(c)), values[below], values[above], 1e-5));
    const best = scoreOf(refined) >= scores[top] ? refined : steps[top];

    const size = basis.dimension;
    const errors = [best, ...sampled.map((k) => steps[k])].map(({ c, modes }) => prepared.confirm(c, modes));
    if (basis.dimension > size && pass < 3) continue;

    const without = stepOf(start);
    const isIdle = !(scores[top] - Math.min(...scores) > 1e-7 * Math.abs(scores[top]) + 1e-12) && scores[top] !== 1;
    const end = [values[0], values[values.length - 1]].findIndex((c) => Math.abs(best.c / c - 1) < 1e-5);
    if (isIdle) warnings.push({ code: 'damping.noDifference' });
    else if (end >= 0) warnings.push({ code: 'damping.bestAtEnd', end: end ? 'highest' : 'lowest' });
    const response = (c: number): NonNullable<DamperSizing['responses']>[number] => ({
      c,
      ...prepared.amplification(c, ({ modes }, at) => responseCurve(at, modes, modulus(free[0]), reach)),
    });
    const { link } = varied[0];
    return {
      steps,
      best,
      without,
      responses: watch && [best.c / 3, best.c, 3 * best.c].map(response),
      current: varied.every((other) => other.link.c === link.c) ? (link.c ?? 0) : null,
      unit: unitLabel(linkQuantities(link.dof).c, baseline.assembly.structure.model.units),
      dofs: baseline.assembly.structure.size,
      basisSize: basis.dimension,
      accountedFor: basis.modes.accountedFor,
      errorBound: Math.max(depthError, ...errors) + basis.modes.errorBound,
      warnings,
    };
  }
}
