import type { AnalysisInput, AnalysisName, AnalysisResults, Progress } from './contract';

export interface SessionOptions {
  /** False skips the eigenpair cache. */
  readonly cache: boolean;
}

/** What one solver process holds between requests. Calls are synchronous; bad input throws an InputError. */
export class SolverSession {
  constructor(readonly options: SessionOptions) {}

  run<Name extends AnalysisName>(
    name: Name,
    input: AnalysisInput<Name>,
    onProgress: (progress: Progress) => void = () => {},
  ): AnalysisResults[Name] {
    void input;
    void onProgress;
    throw new Error(`The ${name} analysis is not written yet.`);
  }
}
