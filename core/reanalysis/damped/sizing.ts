// Damper sizing: the roots and damping ratios against one c, shared by the chosen dashpots, and the c that does best.
// The basis is prepared once, so each c costs a small dense solve whatever the size of the frame.
import { modulus, type Complex } from '../../eigen/schur';
import { dashpotsOf, proportionalDamping } from '../../frame/damping';
import type { ReportProgress } from '../../frame/frame';
import type { Motion } from '../../frame/motions';
import type { Spring, Structure } from '../../frame/structure';
import { withScratch, type Arena } from '../../kernels/memory';
import type { DamperSettings, DamperSizing, DamperStep } from '../../model/damper-sizing';
import { DOFS } from '../../model/dofs';
import { InputError, suggestion } from '../../model/problems';
import { linkQuantities, unitLabel } from '../../model/quantities';
import { withMargin, type Baseline } from '../baseline';
import { DampedBasis } from './basis';
import { converge, convergeDeeply } from './convergence';
import { idleEndWarnings, refuseMasslessMechanisms } from './dashpots';
import { follow, greatestBetween, matched, type LocusPoint } from './locus';
import { anchoredModes } from './modes';
import { dampingRatioOf, StateSpace, type ReducedFrame } from './reduced';
import { peakOf, responseCurve } from './resonance';

/** Values of c at which the basis is tested against the whole frame, beside the best. */
const SAMPLES = 7;
/** The automatic range runs this many times either side of the estimate. */
const SPREAD = 30;

function chosenLinks({ springs }: Structure, vary: readonly string[]): Spring[] {
  const ids = springs.map(({ link }) => link.id);
  const chosen = [...new Set(vary)].map((id) => {
    if (ids.includes(id)) return springs[ids.indexOf(id)];
    throw new InputError(
      `There is no link "${id}".${suggestion(id, ids) || ' A dashpot is a link with c; add one where the damper goes.'}`,
    );
  });
  if (chosen.some(({ firstDof }) => firstDof !== chosen[0].firstDof))
    throw new InputError('Rotational and translational dashpots cannot share one c. Size them apart.');
  return chosen;
}

function watchedMotion({ joints, unknowns }: Structure, { node, dof }: NonNullable<DamperSettings['watch']>): Motion {
  const index = joints.index.get(node);
  if (index === undefined)
    throw new InputError(`There is no node "${node}".${suggestion(node, [...joints.index.keys()])}`);
  const motion = joints.motions[6 * index + DOFS.indexOf(dof)];
  if (unknowns.motions.start[motion] < unknowns.motions.start[motion + 1]) return motion;
  throw new InputError(`Node "${node}" does not move in ${dof}. Watch a DOF that is free.`);
}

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
  if (!(low < high))
    throw new InputError(`The range of c runs from ${low} to ${high}. Its end must be above its start.`);
  return Array.from({ length: steps }, (_, k) => Number((low * (high / low) ** (k / (steps - 1))).toPrecision(12)));
}

class Sizer {
  readonly basis: DampedBasis;
  readonly varied: Spring[];
  readonly warnings: string[];
  private readonly fixed: number[];
  private readonly isRayleigh: boolean;

  constructor(
    arena: Arena,
    baseline: Baseline,
    private readonly settings: DamperSettings,
    private readonly report?: ReportProgress,
  ) {
    const { frame } = baseline;
    this.varied = chosenLinks(frame.structure, settings.vary);
    const others = dashpotsOf(frame.structure).filter((dashpot) => !this.varied.includes(dashpot));
    const dashpots = [...this.varied, ...others];
    const motions = [
      ...dashpots.map(({ motion }) => motion),
      ...(settings.watch ? [watchedMotion(frame.structure, settings.watch)] : []),
    ];
    const rigid = baseline.modes.eigenvalues.filter((eigenvalue) => eigenvalue === 0).length;
    if (settings.watch && rigid)
      throw new InputError(
        'The structure is free to move, so a force on it has no static displacement to compare with. Support it.',
      );
    const modes = anchoredModes(arena, baseline, withMargin(settings.count) + rigid, report);
    const damping = proportionalDamping(frame.structure.model.damping, modes.eigenvalues);
    this.basis = new DampedBasis(arena, frame, modes, damping, motions, report);
    refuseMasslessMechanisms(frame, dashpots);
    this.basis.addStaticShapes(
      motions.map(() => Infinity),
      1,
    );
    [this.fixed, this.isRayleigh] = [others.map(({ link }) => link.c ?? 0), Boolean(damping.rayleigh)];
    this.warnings = [...idleEndWarnings(frame, dashpots), ...damping.warnings(modes.eigenvalues)];
  }

  solve<Result>(c: number, read: (state: StateSpace) => Result): Result {
    return withScratch((scratch) => read(new StateSpace(scratch, this.basis.reduced, this.coefficients(c))));
  }

  readonly rootsAt = (c: number): Complex[] => this.solve(c, ({ roots }) => roots.map(({ re, im }) => ({ re, im })));

  /** Grows the basis until these branches, or the lowest modes, are exact at this c. Returns their largest error. */
  confirm(c: number, branches?: readonly Complex[], isDeep = false): number {
    const wanted = (state: StateSpace): StateSpace['roots'] =>
      branches ? matched(branches, state.roots) : state.modes.slice(0, this.settings.count);
    const sample = { coefficients: this.coefficients(c), wanted };
    return withScratch((scratch) => {
      const { errors, roots } =
        isDeep && !this.isRayleigh
          ? convergeDeeply(scratch, this.basis, sample, 1e-6, 40)
          : converge(scratch, this.basis, sample);
      return Math.max(0, ...errors.filter((_, k) => roots[k].im > 0));
    });
  }

  /** The modes with the chosen dashpots taken out, then at each c. */
  trace(values: readonly number[]): LocusPoint[] {
    const points = [
      {
        c: 0,
        roots: this.rootsAt(0)
          .filter(({ im }) => im > 0)
          .slice(0, this.settings.count),
      },
    ];
    values.forEach((c, k) => {
      this.report?.('Tracing the roots', k / values.length);
      points.push(follow(this.rootsAt, points[k], c));
    });
    return points;
  }

  amplification<Result>(c: number, read: (state: StateSpace, at: (omega: number) => number) => Result): Result {
    return this.solve(c, (state) => read(state, state.amplification(this.varied.length + this.fixed.length)));
  }

  private coefficients(c: number): number[] {
    return [...this.varied.map(() => c), ...this.fixed];
  }
}

export function sizeDamper(
  arena: Arena,
  baseline: Baseline,
  settings: DamperSettings,
  report?: ReportProgress,
): Omit<DamperSizing, 'seconds'> {
  const { objective, mode, watch } = settings;
  if (objective === 'peak' && !watch)
    throw new InputError('To lower the resonant peak, name the node and DOF to watch.');
  const sizer = new Sizer(arena, baseline, { ...settings, count: Math.max(settings.count, mode) }, report);
  const { basis, varied, warnings } = sizer;
  const free = sizer
    .rootsAt(0)
    .filter(({ im }) => im > 0)
    .slice(0, Math.max(settings.count, mode));
  if (mode > free.length)
    throw new InputError(
      `Without these dashpots only ${free.length} ${free.length === 1 ? 'mode oscillates' : 'modes oscillate'}, so there is no mode ${mode} to damp.`,
    );
  const flexible = [...basis.modes.eigenvalues.keys()].filter((j) => basis.modes.eigenvalues[j] > 0);
  const estimate = estimatedCoefficient(basis.reduced, varied.length, [...flexible.slice(mode - 1), ...flexible]);
  if (estimate === undefined)
    throw new InputError(
      'None of the lowest modes moves these dashpots, so they add no damping. Put them between nodes that move apart.',
    );
  const values = valuesOfC(settings, estimate);
  const reach = 1.25 * modulus(free[free.length - 1]);

  const peakAt = (c: number): number => sizer.amplification(c, ({ modes }, at) => peakOf(at, modes, reach));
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
    sizer.confirm(values[k]);
  });
  const depthError = sizer.confirm(values[sampled[SAMPLES >> 1]], undefined, true);
  for (let pass = 0; ; pass++) {
    const [start, ...points] = sizer.trace(values);
    const steps = points.map(stepOf);
    const scores = steps.map(scoreOf);
    const top = scores.indexOf(Math.max(...scores));
    const [below, above] = [Math.max(top - 1, 0), Math.min(top + 1, values.length - 1)];
    const stepAt = (c: number): DamperStep => stepOf(follow(sizer.rootsAt, points[c < values[top] ? below : top], c));
    const refined = stepAt(greatestBetween((c) => scoreOf(stepAt(c)), values[below], values[above], 1e-6));
    const best = scoreOf(refined) >= scores[top] ? refined : steps[top];

    const size = basis.dimension;
    const errors = [best, ...sampled.map((k) => steps[k])].map(({ c, modes }) => sizer.confirm(c, modes));
    if (basis.dimension > size && pass < 3) continue;

    const without = stepOf(start);
    const isIdle = !(scores[top] - Math.min(...scores) > 1e-7 * Math.abs(scores[top]) + 1e-12) && scores[top] !== 1;
    const end = [values[0], values[values.length - 1]].findIndex((c) => Math.abs(best.c / c - 1) < 1e-5);
    if (isIdle)
      warnings.push(
        'These dashpots make no difference to what is being optimised, so the best value means nothing. Choose another mode or place.',
      );
    else if (end >= 0)
      warnings.push(
        `The best value is the ${end ? 'highest' : 'lowest'} of the range, so a ${end ? 'higher' : 'lower'} c may do better. Widen the range.`,
      );
    const response = (c: number): NonNullable<DamperSizing['responses']>[number] => ({
      c,
      ...sizer.amplification(c, ({ modes }, at) => responseCurve(at, modes, modulus(free[0]), reach)),
    });
    const { link } = varied[0];
    return {
      ...{ steps, best, without, responses: watch && [best.c / 3, best.c, 3 * best.c].map(response) },
      current: varied.every((other) => other.link.c === link.c) ? (link.c ?? 0) : null,
      unit: unitLabel(linkQuantities(link.dof).c, baseline.frame.structure.model.units),
      ...{ dofs: baseline.frame.structure.size, basisSize: basis.dimension, accountedFor: basis.modes.accountedFor },
      errorBound: Math.max(depthError, ...errors) + basis.modes.errorBound,
      warnings,
    };
  }
}
