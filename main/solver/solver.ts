// The host's end of one solver process.
import { worded } from '../../core/presentation/message';
import type { Progress } from '../analyses/contract';
import type { AnalysisRequest, Failure } from '../service/contract';
import { fromFailure } from '../service/failure';

/** `processes`: how many a sweep may ask to be split over. */
export type SolverRequest = AnalysisRequest & { readonly processes?: number };
export type SolverReply = { progress: Progress } | { result: unknown } | { failure: Failure; stack?: string };

export interface SolverProcess {
  send(request: SolverRequest): void;
  kill(): void;
}

/** Starts a process that runs solver/main.ts. */
export type LaunchSolver = (onReply: (reply: SolverReply) => void, onExit: () => void) => SolverProcess;

export interface RunOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export class SolverStopped extends Error {
  constructor() {
    super(worded({ code: 'studies.solverStopped' }));
  }
}

/** With the solver's own stack trace, in place of the host's. */
function thrownInSolver(failure: Failure, stack?: string): Error {
  const error = fromFailure(failure);
  error.stack = stack ?? error.stack;
  return error;
}

/** A cancelled analysis that ends within this time keeps its process, which is cheaper than starting another. */
const GRACE_MILLISECONDS = 200;

export class Solver {
  #process?: SolverProcess;
  #job?: { onReply(reply: SolverReply): void; onExit(): void };

  /** `onDeath` hears of a process that ended without being told to. */
  constructor(
    private readonly launch: LaunchSolver,
    private readonly onDeath: () => void = () => {},
  ) {}

  /** False when the next request will meet a new process, which remembers nothing. */
  get alive(): boolean {
    return this.#process !== undefined;
  }

  start(): SolverProcess {
    if (this.#process) return this.#process;
    const started: SolverProcess = this.launch(
      (reply) => this.#process === started && this.#job?.onReply(reply),
      () => {
        if (this.#process !== started) return;
        this.#process = undefined;
        this.onDeath();
        this.#job?.onExit();
      },
    );
    return (this.#process = started);
  }

  /** One at a time. Analyses are synchronous, so cancelling one ends the process. Gives undefined when cancelled. */
  async run(request: SolverRequest, { onProgress, signal }: RunOptions = {}): Promise<unknown> {
    if (signal?.aborted) return undefined;
    let grace: NodeJS.Timeout | undefined;
    const cancel = (): void => void (grace = setTimeout(() => this.stop(), GRACE_MILLISECONDS));
    signal?.addEventListener('abort', cancel);
    try {
      const result = await new Promise((resolve, reject) => {
        this.#job = {
          onReply(reply) {
            if ('progress' in reply) onProgress?.(reply.progress);
            else if ('failure' in reply) reject(thrownInSolver(reply.failure, reply.stack));
            else resolve(reply.result);
          },
          onExit: () => reject(new SolverStopped()),
        };
        this.start().send(request);
      });
      return signal?.aborted ? undefined : result;
    } catch (error) {
      if (signal?.aborted) return undefined;
      throw error;
    } finally {
      this.#job = undefined;
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    }
  }

  stop(): void {
    const stopped = this.#process;
    this.#process = undefined;
    stopped?.kill();
    this.#job?.onExit();
  }
}
