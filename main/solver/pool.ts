// Analyses that stand alone, each in a solver process of its own, as many at once as there are cores.
import { availableParallelism } from 'node:os';
import type { SweepResult } from '../../core/results/results';
import type { AnalysisInput, AnalysisName, AnalysisResults } from '../analyses/contract';
import { Solver, type LaunchSolver, type RunOptions, type SolverRequest } from './solver';
import { isSplit, joinSweeps, splitSweep, type Split } from './split-sweep';

/** WebAssembly memory never shrinks, so an idle process is ended to give it back. */
const IDLE_MILLISECONDS = 60_000;
const MOST_PROCESSES = 8;

function poolSize(): number {
  const chosen = Number(process.env.MODESHIFT_PROCESSES);
  return Math.min(availableParallelism(), Number.isInteger(chosen) && chosen > 0 ? chosen : MOST_PROCESSES);
}

export class SolverPool {
  readonly #solvers: Solver[];
  readonly #idle: Solver[];
  readonly #waiting: ((solver: Solver) => void)[] = [];
  #retirement?: NodeJS.Timeout;
  #closed = false;

  constructor(
    launch: LaunchSolver,
    readonly size = poolSize(),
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
    const answer = await this.#runOne({ name, input, processes: this.size }, options);
    const result = isSplit(answer) ? await this.share(input as AnalysisInput<'sweep'>, answer, options) : answer;
    return result as AnalysisResults[Name] | undefined;
  }

  async share(
    sweep: AnalysisInput<'sweep'>,
    { splitInto }: Split,
    options: RunOptions,
  ): Promise<SweepResult | undefined> {
    const results = await this.#runAll('sweep', splitSweep(sweep, splitInto), options);
    return results.includes(undefined) ? undefined : joinSweeps(results as SweepResult[]);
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

  async #runOne(request: SolverRequest, options: RunOptions): Promise<unknown> {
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
