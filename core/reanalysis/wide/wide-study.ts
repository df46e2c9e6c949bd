// Serves settings from its patches, and decides where a new anchor or a new patch is needed.
import { ConvergenceError } from '../../eigen/convergence';
import { Arena, withScratch } from '../../kernels/memory';
import { InputError } from '../../model/problems';
import type { Setting } from '../../parameters/parameters';
import type { Variation } from '../../parameters/variation';
import type { ReportProgress } from '../../presentation/progress';
import type { Baseline } from '../baseline';
import type { Solution } from '../solution';
import { anchorModeCount } from './anchor';
import { findKinds, specimensOf } from './kinds';
import { isUnmodified, Patch, REACH, type Family, type Placed } from './patch';
import { packPatch, revisionOf, unpackPatch } from './stored-patch';

export interface WideRequest {
  readonly tolerance: number;
  /** How many parameters move independently. */
  readonly dimensions: number;
  /** It prepares for any design that comes, though a fresh solve would be quicker. */
  readonly isEager: boolean;
  /** Another process waits for each new anchor, so it is stored at once. */
  readonly isShared: boolean;
  /** Loads whose static shapes join the basis. `name` must tell them from any others, for the cache. */
  readonly statics?: { readonly name: string; readonly loads: NonNullable<Family['loads']> };
}

interface Candidate {
  readonly patch: Patch;
  readonly placed: Placed;
}

const MOST_PATCHES = 8;
/** Along one parameter, a basis has room for all the modes of so many anchors. */
const ANCHORS_OF_A_BASIS = 8;
/** Unless it is eager, a study adds so many anchors beyond its plan, and then one for so many steps that needed none. */
const FREE_ANCHORS = 6;
const STEPS_FOR_AN_ANCHOR = 4;
/** Of the settings that are planned, so many are tried beforehand, to this share of the tolerance. */
const MOST_TRIALS = 48;
const TRIAL_SHARE = 0.7;
/** A patch for fewer steps than this costs more than it saves. */
const STEPS_FOR_A_PATCH = 8;
/** Anchors that could not be solved, or prove their own design, before no more are tried there. */
const MOST_FAILURES = 3;

export class WideStudy {
  private readonly arena: Arena;
  private readonly family: Family;
  private readonly key: string;
  /** The last one grown comes last. */
  private patches: Patch[] = [];
  /** The anchors that it may still add beyond its plan. */
  private credit = FREE_ANCHORS;
  private readonly unsaved = new Set<Patch>();
  /** Of each patch's anchors, and under `undefined` of the first anchors of new patches. */
  private readonly failures = new Map<Patch | undefined, number>();

  constructor(
    parent: Arena,
    baseline: Baseline,
    variation: Variation,
    private readonly request: WideRequest,
  ) {
    const { skeleton, model } = baseline.assembly.structure;
    const { tolerance, statics } = request;
    const { cache, count } = baseline;
    const kinds = findKinds(skeleton, variation);
    this.arena = new Arena(parent);
    this.family = {
      baseline,
      kinds,
      tolerance,
      mostVectors: ANCHORS_OF_A_BASIS * request.dimensions ** 1.5 * anchorModeCount(count),
      loads: statics?.loads,
      designAt: (setting) => skeleton.changed(variation.changesAt(setting)),
      specimensAt: specimensOf(skeleton, variation, kinds),
    };
    // K and M do not say what α makes of them, so the whole model is in the key.
    const study = cache && JSON.stringify([count, tolerance, statics?.name, variation.parameters, model]);
    this.key = cache?.store.key(['wide', cache.matricesKey, study ?? '']) ?? '';
    this.load();
  }

  /** The vectors and the anchors of each basis. */
  get sizes(): { vectors: number; anchors: number; terms: number }[] {
    return this.patches.map(({ vectors, anchors, terms }) => ({
      vectors: vectors.columns,
      anchors: anchors.length,
      terms: terms.list.length,
    }));
  }

  /** Proven, with a new anchor if need be. Undefined where the design needs a fresh solve. */
  solve(arena: Arena, setting: Setting, report?: ReportProgress): Solution | undefined {
    const known = this.solveSoFar(arena, setting);
    if (known?.accountedFor) {
      this.credit += 1 / STEPS_FOR_AN_ANCHOR;
      return known;
    }
    if (isUnmodified(setting) || (this.credit < 1 && !this.request.isEager)) return undefined;
    const roomy = (): Candidate | undefined => this.candidates(setting).find(({ patch }) => !patch.isFull);
    const mayOpen = this.request.isEager || this.candidates(setting).length > 0;
    if (!roomy() && mayOpen) this.open([setting], report);
    const candidate = roomy();
    if (candidate) this.credit--;
    const solution = candidate && this.prove(arena, candidate, this.family.tolerance, report);
    this.save();
    return solution;
  }

  /** On the bases as they stand, here or in the cache. It is provisional where they cannot prove it. */
  solveSoFar(arena: Arena, setting: Setting): Solution | undefined {
    const attempt = (): Solution | undefined => {
      let nearest: Solution | undefined;
      for (const { patch, placed } of this.candidates(setting)) {
        const solution = patch.solve(arena, placed);
        if (solution?.accountedFor) return solution;
        nearest ??= solution;
      }
      return nearest;
    };
    const solution = attempt();
    return !solution?.accountedFor && this.request.isShared && this.load() ? attempt() : solution;
  }

  /** Prepares for these settings, which are in order along their lines. */
  cover(planned: readonly Setting[], report?: ReportProgress): void {
    const most = MOST_TRIALS * this.request.dimensions ** 2;
    const stride = Math.max((planned.length - 1) / (most - 1), 1);
    const trials = Array.from({ length: Math.min(planned.length, most) }, (_, i) => planned[Math.round(i * stride)]);
    const farness = (setting: Setting): number => setting.reduce((sum, alpha) => sum + Math.abs(Math.log1p(alpha)), 0);
    let left = trials.sort((a, b) => farness(a) - farness(b) || 0);
    const least = this.request.isEager ? 1 : STEPS_FOR_A_PATCH / stride;
    while (left.length > 0) {
      const patch = this.candidates(left[0])[0]?.patch ?? this.open(left, report, least);
      const placed = patch ? this.placedIn(patch, left) : [];
      const served = new Set(placed.map(({ setting }) => setting));
      left = left.slice(1).filter((setting) => !served.has(setting));
      if (patch) this.fill(patch, placed, report);
    }
    this.save();
  }

  /** Anchors go where the others are farthest, which spreads them best. */
  private fill(patch: Patch, designs: Placed[], report?: ReportProgress): void {
    const tolerance = TRIAL_SHARE * this.family.tolerance;
    if (!patch.isFull && patch.fitTerms(designs)) this.grew(patch);
    while (designs.length > 0 && !patch.isFull && !this.isHopeless(patch)) {
      const distances = designs.map((placed) => patch.distanceTo(placed));
      const [placed] = designs.splice(distances.indexOf(Math.max(...distances)), 1);
      withScratch((scratch) => this.prove(scratch, { patch, placed }, tolerance, report));
    }
  }

  private prove(
    arena: Arena,
    { patch, placed }: Candidate,
    tolerance: number,
    report?: ReportProgress,
  ): Solution | undefined {
    if (this.isHopeless(patch)) return undefined;
    if (patch.fitTerms([placed])) this.grew(patch);
    const before = patch.solve(arena, placed, tolerance);
    if (before?.accountedFor) return before;
    const isNew = patch.distanceTo(placed) > 1e-12;
    if (isNew && !this.anchor(patch, placed, report)) return this.fail(patch);
    const after = patch.solve(arena, placed);
    if (after?.accountedFor) return after;
    return isNew ? this.fail(patch) : undefined;
  }

  private fail(patch?: Patch): undefined {
    this.failures.set(patch, (this.failures.get(patch) ?? 0) + 1);
  }

  private isHopeless(patch?: Patch): boolean {
    return (this.failures.get(patch) ?? 0) >= MOST_FAILURES;
  }

  private anchor(patch: Patch, design: Pick<Placed, 'setting' | 'samples'>, report?: ReportProgress): boolean {
    report?.('Preparing the reanalysis', 1 - 0.7 ** patch.anchors.length);
    for (const other of this.patches) if (other !== patch) other.rest();
    try {
      if (!patch.addAnchor(design)) return false;
    } catch (error) {
      // The fresh solve that follows says what is wrong with the design.
      if (error instanceof InputError || error instanceof ConvergenceError) return false;
      throw error;
    }
    this.grew(patch);
    return true;
  }

  /** A patch that reaches the first of these settings and as many others as it can, if that is `least` of them. */
  private open(settings: readonly Setting[], report?: ReportProgress, least = 1): Patch | undefined {
    const { arena, family } = this;
    const [first] = settings;
    if (this.isHopeless()) return undefined;
    // A part that is gone mostly leaves one design alone of its kind.
    if (settings.length === 1 && first.every((alpha) => alpha === 0 || alpha <= -1)) return undefined;
    const unmodified = first.map(() => 0);
    const near = withScratch((scratch) => {
      const around = new Patch(scratch, family, first);
      const reaches = (setting: Setting): boolean => !!around.place(setting, family.specimensAt(setting), 0.8 * REACH);
      return [...settings, unmodified].filter(reaches);
    });
    // The farthest reference, or the unmodified frame, whose factor is at hand. Under P-delta they may fall short.
    for (const reference of new Set([near.at(-1) ?? first, first])) {
      if (this.patches.some((patch) => String(patch.reference) === String(reference))) continue;
      const patch = new Patch(arena, family, reference);
      const served = this.placedIn(patch, settings);
      const isWorthIt = served.length >= least && (served.length > 1 || !first.includes(-1) || settings.length === 1);
      if (!isWorthIt || !this.anchor(patch, { setting: reference, samples: patch.terms.origin }, report)) {
        patch.arena.release();
        return isWorthIt && !first.includes(-1) ? this.fail() : undefined;
      }
      if (this.placedIn(patch, [first]).length > 0) return patch;
    }
    return undefined;
  }

  private placedIn(patch: Patch, settings: readonly Setting[]): Placed[] {
    return settings.flatMap((setting) => patch.place(setting, this.family.specimensAt(setting)) ?? []);
  }

  /** The patches that reach a setting, the one with the nearest anchor first. */
  private candidates(setting: Setting): Candidate[] {
    const specimens = this.family.specimensAt(setting);
    const found = this.patches.flatMap((patch) => {
      const placed = patch.place(setting, specimens);
      return placed ? [{ patch, placed }] : [];
    });
    return found.sort((a, b) => a.patch.distanceTo(a.placed) - b.patch.distanceTo(b.placed));
  }

  private grew(patch: Patch): void {
    this.keep(patch);
    this.unsaved.add(patch);
    if (this.request.isShared) this.save();
  }

  /** In place of any other with its reference, or of the oldest. */
  private keep(patch: Patch): void {
    const others = this.patches.filter((other) => other !== patch);
    const kept = others
      .filter(({ reference }) => String(reference) !== String(patch.reference))
      .slice(1 - MOST_PATCHES);
    for (const dropped of others.filter((other) => !kept.includes(other))) {
      dropped.arena.release();
      this.unsaved.delete(dropped);
      this.failures.delete(dropped);
    }
    this.patches = [...kept, patch];
  }

  /** An index lists the revision and the reference of each patch. */
  private save(): void {
    const store = this.family.baseline.cache?.store;
    if (!store || this.unsaved.size === 0) return;
    for (const patch of this.unsaved) store.save(store.key([this.key, String(patch.reference)]), packPatch(patch));
    const rows = this.patches.map((patch, at) => [at, Float64Array.of(revisionOf(patch), ...patch.reference)]);
    store.save(this.key, Object.fromEntries(rows));
    this.unsaved.clear();
  }

  /** Returns whether the cache had anything newer. */
  private load(): boolean {
    const store = this.family.baseline.cache?.store;
    let isNewer = false;
    for (const [revision, ...reference] of Object.values(store?.load(this.key) ?? {})) {
      const own = this.patches.find((patch) => String(patch.reference) === String(reference));
      if (own && revisionOf(own) >= revision) continue;
      const stored = store?.load(store.key([this.key, String(reference)]));
      if (!stored) continue;
      this.keep(unpackPatch(this.arena, this.family, reference, stored));
      isNewer = true;
    }
    return isNewer;
  }
}
