import { Frame, type ReportProgress } from '../frame/frame';
import { cachedModes, frameKey, type Cache, type Modes } from '../frame/modes';
import type { DerivedStore } from '../frame/store';
import type { Arena } from '../kernels/memory';
import type { Model } from '../model/schema';
import { solutionOf, type Solution } from './solution';

/** Modes to cache: the margin leaves room for roots to rise, and makes the residual poles converge fast. */
export function withMargin(count: number): number {
  return count + Math.max(6, Math.ceil(count / 5));
}

/** The unmodified frame with its modes, which any number of studies can share. */
export class Baseline {
  readonly frame: Frame;
  readonly cache?: Cache;
  readonly modes: Modes & { readonly cached: boolean };

  constructor(
    arena: Arena,
    model: Model,
    readonly count: number,
    store?: DerivedStore,
    report?: ReportProgress,
  ) {
    report?.('Assembling', 0);
    this.frame = new Frame(arena, model);
    this.frame.requireMass();
    this.cache = store && { store, frameKey: frameKey(this.frame, store) };
    this.modes = cachedModes(arena, this.frame, withMargin(count), this.cache, report);
  }

  solution(): Solution {
    return solutionOf(this.frame, this.modes, this.count, 'fresh');
  }
}
