import type { AnalysisInput, Progress } from '../analyses/contract';
import type { SolverRequest } from './solver';
import { thisMachine, watchSweep, WorthSplitting, type Split } from './split-sweep';

/** The analysis's result or, for a sweep that other processes should share, the number of parts. */
export function attempt(
  run: (onProgress: (progress: Progress) => void) => unknown,
  { name, input, processes = 1 }: SolverRequest,
  onProgress: (progress: Progress) => void,
): unknown {
  const splittable = name === 'sweep' && processes > 1;
  const watch = splittable ? watchSweep(input as AnalysisInput<'sweep'>, thisMachine(processes)) : undefined;
  try {
    return run((progress) => {
      watch?.(progress);
      onProgress(progress);
    });
  } catch (error) {
    if (error instanceof WorthSplitting) return { splitInto: error.parts } satisfies Split;
    throw error;
  }
}
