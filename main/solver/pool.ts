// Analyses that stand alone, each in a solver process of its own, as many at once as there are cores.
import { availableParallelism } from 'node:os';
import type { AnalysisInput, AnalysisName, AnalysisResults } from '../analyses/contract';
import type { AnalysisRequest } from '../service/contract';
import { Solver, type LaunchSolver, type RunOptions } from './solver';
import { joinSweeps, splitSweep } from './split-sweep';

/** WebAssembly memory never shrinks, so an idle process is ended to give it back. */
const IDLE_MILLISECONDS = 60_000;
const MOST_PROCESSES = 8;

export class SolverPool {
  readonly #solvers: Solver[];
  readonly #idle: Solver[];
  readonly #waiting: ((solver: Solver) => void)[] = [];
  #retirement?: NodeJS.Timeout;
  #closed = false;

  constructor(
    launch: LaunchSolver,
    readonly size = Math.min(availableParallelism(), MOST_PROCESSES),
  ) {
    this.#solvers = Array.from({ length: size }, () => new Solver(launch));
    this.#idle = [...this.#solvers];
  }

  /** A long sweep is split by α over the pool. Gives undefined when cancelled. */
  async run<Name extends AnalysisName>(
    name: Name,
    input: AnalysisInput<Name>,
    options: RunOptions = {},
  ): Promise<AnalysisResults[Name] | undefined> {
    const parts = name === 'sweep' ? splitSweep(input as AnalysisInput<'sweep'>, this.size) : [input];
    const results = await this.#runAll(name, parts, options);
    if (results.includes(undefined)) return undefined;
    return (parts.length > 1 ? joinSweeps(results as AnalysisResults['sweep'][]) : results[0]) as AnalysisResults[Name];
  }

  close(): void {
    this.#closed = true;
    for (const solver of this.#solvers) solver.stop();
  }

  /** The first failure cancels the rest. Progress is that of the part furthest behind. */
  async #runAll(name: AnalysisName, inputs: unknown[], { onProgress, signal }: RunOptions): Promise<unknown[]> {
    const parts = new AbortController();
    const cancel = (): void => parts.abort();
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const positions = inputs.map(() => ({ stage: '', position: 0 }));
    const runPart = async (input: unknown, part: number): Promise<unknown> => {
      let stages = 0;
      const result = await this.#runOne(
        { name, input },
        {
          signal: parts.signal,
          onProgress(progress) {
            if (progress.stage !== positions[part].stage) stages++;
            positions[part] = { stage: progress.stage, position: stages + progress.fraction };
            if (positions.every(({ position }) => position >= positions[part].position)) onProgress?.(progress);
          },
        },
      );
      positions[part].position = Infinity;
      return result;
    };
    try {
      return await Promise.all(inputs.map(runPart));
    } finally {
      cancel();
      signal?.removeEventListener('abort', cancel);
    }
  }

  async #runOne(request: AnalysisRequest, options: RunOptions): Promise<unknown> {
    const solver = this.#idle.pop() ?? (await new Promise<Solver>((resolve) => this.#waiting.push(resolve)));
    try {
      return this.#closed ? undefined : await solver.run(request, options);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(solver);
      else this.#idle.push(solver);
      clearTimeout(this.#retirement);
      this.#retirement = setTimeout(() => this.#idle.forEach((idle) => idle.stop()), IDLE_MILLISECONDS).unref();
    }
  }
}
