// One window's prepared study. Two solver processes hold it: one answers the slider, the other does longer work.
// A process that is cancelled or dies is replaced, and the request that opened the study is replayed in the new one.
import type { AnalysisRequest } from '../service/contract';
import { Solver, SolverStopped, type LaunchSolver, type RunOptions } from './solver';

interface Job extends RunOptions {
  /** The request that opens the study. It is also `request` in the job that first opens it. */
  readonly study: AnalysisRequest;
  readonly request: AnalysisRequest;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A process with its queue, in which each analysis has one place and the newest request takes it. */
class Lane {
  readonly #waiting = new Map<string, Job>();
  #running?: AbortController;
  #held?: AnalysisRequest;

  constructor(readonly solver: Solver) {}

  run(study: AnalysisRequest, request: AnalysisRequest, options: RunOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#waiting.get(request.name)?.resolve(undefined);
      this.#waiting.set(request.name, { ...options, study, request, resolve, reject });
      if (!this.#running) void this.#drain();
    });
  }

  cancelAll(): void {
    for (const job of this.#waiting.values()) job.resolve(undefined);
    this.#waiting.clear();
    this.#running?.abort();
  }

  async #drain(): Promise<void> {
    for (const [name, job] of this.#waiting) {
      this.#waiting.delete(name);
      if (job.signal?.aborted) {
        job.resolve(undefined);
        continue;
      }
      const running = (this.#running = new AbortController());
      const cancel = (): void => running.abort();
      job.signal?.addEventListener('abort', cancel);
      const attempt = (): Promise<unknown> => this.#attempt(job, running.signal);
      // Once more only: a request that kills its process, as by exhausting memory, would do so for ever.
      await attempt()
        .catch((error) => (error instanceof SolverStopped ? attempt() : Promise.reject(error)))
        .then(job.resolve, job.reject);
      job.signal?.removeEventListener('abort', cancel);
    }
    this.#running = undefined;
  }

  async #attempt({ study, request, onProgress }: Job, signal: AbortSignal): Promise<unknown> {
    if (this.#held !== study || !this.solver.alive) {
      this.#held = undefined;
      const opened = await this.solver.run(study, { onProgress, signal });
      if (signal.aborted) return undefined;
      this.#held = study;
      if (request === study) return opened;
    }
    return this.solver.run(request, { onProgress, signal });
  }
}

/** Every call gives undefined when it is cancelled or overtaken, or when no study is open. */
export class LiveStudy {
  readonly #lanes: Record<'tick' | 'background', Lane>;
  #study?: { readonly request: AnalysisRequest; readonly ready: Promise<boolean> };

  constructor(launch: LaunchSolver, onDeath: () => void) {
    this.#lanes = { tick: new Lane(new Solver(launch, onDeath)), background: new Lane(new Solver(launch, onDeath)) };
    // It starts while the window draws.
    this.#lanes.tick.solver.start();
  }

  open(request: AnalysisRequest, options: RunOptions = {}): Promise<unknown> {
    for (const lane of Object.values(this.#lanes)) lane.cancelAll();
    const opened = this.#lanes.tick.run(request, request, options);
    const ready = opened.then((result) => result !== undefined).catch(() => false);
    this.#study = { request, ready };
    return opened;
  }

  /** Waits for the study to open, so that the second process finds its eigenpairs in the cache. */
  async ask(request: AnalysisRequest, lane: 'tick' | 'background', options: RunOptions = {}): Promise<unknown> {
    const study = this.#study;
    if (!study || !(await study.ready) || study !== this.#study) return undefined;
    return this.#lanes[lane].run(study.request, request, options);
  }

  close(): void {
    this.#study = undefined;
    for (const lane of Object.values(this.#lanes)) {
      lane.cancelAll();
      lane.solver.stop();
    }
  }
}
