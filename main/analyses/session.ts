import { ConvergenceError } from '../../core/eigen/convergence';
import { OutOfMemoryError, withScratch } from '../../core/kernels/memory';
import { InputError } from '../../core/model/problems';
import { EigenpairCache } from '../../db/cache';
import * as buckling from './buckling-analysis';
import { cachePath } from './cache-location';
import { HeldState, type Analysis, type Context } from './context';
import {
  ANALYSIS_INPUTS,
  type AnalysisInput,
  type AnalysisName,
  type AnalysisResults,
  type Progress,
} from './contract';
import * as damped from './damped-analyses';
import * as design from './design-analyses';
import * as assembly from './frame-analyses';
import * as matrix from './matrix-analyses';
import * as response from './response-analyses';
import * as roots from './roots-analysis';
import * as study from './study-analyses';

const ANALYSES: { [Name in AnalysisName]: Analysis<Name> } = {
  ...buckling,
  ...design,
  ...damped,
  ...assembly,
  ...roots,
  ...matrix,
  ...response,
  ...study,
  inStudy({ study: prepared, name, input }, context) {
    if (!Object.hasOwn(ANALYSES, name)) throw new InputError(`There is no analysis "${name}".`);
    const opened = study.openStudy(prepared, context);
    return name === 'openStudy' ? opened : perform(name as AnalysisName, input, context);
  },
};

function perform<Name extends AnalysisName>(name: Name, input: unknown, context: Context): AnalysisResults[Name] {
  const { data, error } = ANALYSIS_INPUTS[name].safeParse(input);
  if (error)
    throw new InputError(
      error.issues
        .map(({ path, message }) => `${name}: ${path.join('.')}: ${message}.`)
        .slice(0, 10)
        .join('\n'),
    );
  return ANALYSES[name](data as Parameters<Analysis<Name>>[0], context);
}

export interface SessionOptions {
  /** False skips the eigenpair cache. */
  readonly cache: boolean;
}

/** What one solver process does. Calls are synchronous; bad input throws an InputError. */
export class SolverSession {
  private readonly held: HeldState;

  constructor({ cache }: SessionOptions) {
    this.held = new HeldState(cache ? new EigenpairCache(cachePath()) : undefined);
  }

  run<Name extends AnalysisName>(
    name: Name,
    input: AnalysisInput<Name>,
    onProgress?: (progress: Progress) => void,
  ): AnalysisResults[Name] {
    const report = (stage: string, fraction: number): void => onProgress?.({ stage, fraction: Math.min(fraction, 1) });
    try {
      return withScratch((scratch) => perform(name, input, { held: this.held, report, scratch }));
    } catch (failure) {
      // Both come of what was asked, and say what to change.
      throw failure instanceof OutOfMemoryError || failure instanceof ConvergenceError
        ? new InputError(failure.reason)
        : failure;
    }
  }

  /** Gives back the memory of the last baseline and study. */
  close(): void {
    this.held.release();
  }
}
