// A frame prepared for many values of one c, which the chosen links share.
import type { LinkPart } from '../elements/link';
import type { Motion } from '../elements/motions';
import { withScratch, type Arena } from '../kernels/memory';
import type { Complex } from '../linalg/complex';
import { DOFS } from '../model/dofs';
import { InputError } from '../model/problems';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import { withMargin, type Baseline } from '../reanalysis/baseline';
import type { DamperSettings } from '../results/damper-sizing';
import type { Structure } from '../structure/structure';
import { DampedBasis } from './basis';
import { converge, convergeDeeply } from './convergence';
import { dashpotsOf, proportionalDamping } from './damping';
import { idleEndWarnings, refuseMasslessMechanisms } from './dashpot-ends';
import { follow, matched, type LocusPoint } from './locus';
import { anchoredModes } from './modes';
import { StateSpace } from './reduced';

const TOLERANCE = 1e-8;

function chosenLinks({ links }: Structure, vary: readonly string[]): LinkPart[] {
  const ids = links.map(({ link }) => link.id);
  const chosen = [...new Set(vary)].map((id) => {
    if (ids.includes(id)) return links[ids.indexOf(id)];
    throw new InputError({ code: 'damping.unknownLink', id, known: ids });
  });
  if (chosen.some(({ gauge }) => gauge.firstDof !== chosen[0].gauge.firstDof))
    throw new InputError({ code: 'damping.mixedDashpots' });
  return chosen;
}

function watchedMotion({ joints, unknowns }: Structure, { node, dof }: NonNullable<DamperSettings['watch']>): Motion {
  const index = joints.index.get(node);
  if (index === undefined)
    throw new InputError({ code: 'damping.unknownNode', id: node, known: [...joints.index.keys()] });
  const motion = joints.motions[6 * index + DOFS.indexOf(dof)];
  if (unknowns.motions.start[motion] < unknowns.motions.start[motion + 1]) return motion;
  throw new InputError({ code: 'damping.watchedDofHeld', node, dof });
}

export class PreparedDamper {
  readonly basis: DampedBasis;
  readonly varied: LinkPart[];
  readonly warnings: Message[];
  private readonly fixed: number[];
  private readonly isRayleigh: boolean;

  constructor(
    arena: Arena,
    baseline: Baseline,
    private readonly settings: DamperSettings,
    private readonly report?: ReportProgress,
  ) {
    const { assembly } = baseline;
    this.varied = chosenLinks(assembly.structure, settings.vary);
    const others = dashpotsOf(assembly.structure).filter((dashpot) => !this.varied.includes(dashpot));
    const dashpots = [...this.varied, ...others];
    const motions = [
      ...dashpots.map(({ motion }) => motion),
      ...(settings.watch ? [watchedMotion(assembly.structure, settings.watch)] : []),
    ];
    const rigid = baseline.modes.eigenvalues.filter((eigenvalue) => eigenvalue === 0).length;
    if (settings.watch && rigid) throw new InputError({ code: 'damping.watchedUnsupported' });
    const modes = anchoredModes(arena, baseline, withMargin(settings.count) + rigid, report);
    const damping = proportionalDamping(assembly.structure.model.damping, modes.eigenvalues);
    this.basis = new DampedBasis(arena, assembly, modes, damping, motions, report);
    refuseMasslessMechanisms(assembly, dashpots);
    this.basis.addStaticShapes(
      motions.map(() => Infinity),
      1,
    );
    this.fixed = others.map(({ link }) => link.c ?? 0);
    this.isRayleigh = Boolean(damping.rayleigh);
    this.warnings = [...idleEndWarnings(assembly.structure, dashpots), ...damping.warnings(modes.eigenvalues)];
  }

  solve<Result>(c: number, withVectors: boolean, read: (state: StateSpace) => Result): Result {
    return withScratch((scratch) =>
      read(new StateSpace(scratch, this.basis.reduced, this.coefficients(c), withVectors)),
    );
  }

  readonly rootsAt = (c: number): Complex[] =>
    this.solve(c, false, ({ roots }) => roots.map(({ re, im }) => ({ re, im })));

  /** Grows the basis until these branches, or the lowest modes, are exact at this c. Returns their largest error. */
  confirm(c: number, branches?: readonly Complex[], isDeep = false): number {
    const wanted = (state: StateSpace): StateSpace['roots'] =>
      branches ? matched(branches, state.roots) : state.modes.slice(0, this.settings.count + 2);
    const sample = { coefficients: this.coefficients(c), wanted, tolerance: TOLERANCE };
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
    return this.solve(c, true, (state) => read(state, state.amplification(this.varied.length + this.fixed.length)));
  }

  private coefficients(c: number): number[] {
    return [...this.varied.map(() => c), ...this.fixed];
  }
}
