// Runs an analysis that it is handed, so a command loads no solver but its own.
import { ConvergenceError } from '../../core/eigen/convergence';
import { OutOfMemoryError, withScratch } from '../../core/kernels/memory';
import { modelWarnings } from '../../core/model/cautions';
import { InputError } from '../../core/model/problems';
import type { Message } from '../../core/presentation/message';
import { askedOf, type AskedOf, type InputOf, type ResultOf, type Signature } from '../../core/studies/descriptor';
import { EigenpairCache } from '../../db/cache';
import { cachePath } from './cache-location';
import { HeldState, type Solve } from './context';
import type { Progress } from './contract';

export interface SessionOptions {
  /** False skips the eigenpair cache. */
  readonly cache: boolean;
}

/** Calls are synchronous; bad input throws an InputError. */
export class AnalysisRunner {
  private readonly held: HeldState;

  constructor({ cache }: SessionOptions) {
    this.held = new HeldState(cache ? new EigenpairCache(cachePath()) : undefined);
  }

  solve<Of extends Signature>(
    declared: Of,
    solve: Solve<Of>,
    input: InputOf<Of>,
    onProgress?: (progress: Progress) => void,
  ): ResultOf<Of> {
    const report = (stage: string, fraction: number): void => onProgress?.({ stage, fraction: Math.min(fraction, 1) });
    try {
      const answer = (asked: AskedOf<Of>): ResultOf<Of> =>
        withScratch((scratch) => solve(asked, { held: this.held, report, scratch }));
      const asked = askedOf(declared, input);
      if (declared.needs === 'nothing') return answer(asked);
      const model = this.held.modelIn((asked as { model?: unknown }).model, declared.needs === 'mass');
      const result = answer({ ...asked, model }) as ResultOf<Of> & { warnings?: readonly Message[] };
      return { ...result, warnings: [...modelWarnings(model), ...(result.warnings ?? [])] };
    } catch (failure) {
      if (!(failure instanceof OutOfMemoryError || failure instanceof ConvergenceError)) throw failure;
      // Both come of what was asked, and say what to change.
      throw Object.assign(new InputError(failure.reason), { stack: failure.stack });
    } finally {
      this.held.endRequest();
    }
  }

  /** Gives back the memory of the last baseline and study. */
  close(): void {
    this.held.release();
  }
}
