// How threads share out work. A task is a list of kernel calls, in the memory that they all see. Each thread takes the
// next ticket until none is left, so one that is late, or never starts, holds nothing up.
import { instanceOf, type Kernels, type Memory } from './webassembly';

/** Those that a task may call. */
export const TASK_KERNELS = [
  'clear',
  'gemm',
  'gemmTransposed',
  'scatterAdd',
  'extendAdd',
  'stackContribution',
  'eliminate',
  'solveRows',
  'updateColumns',
  'forwardPanel',
  'backwardPanel',
  'forwardVector',
  'backwardVector',
  'sparsePanelProduct',
] as const;
export type TaskKernels = Pick<Kernels, (typeof TASK_KERNELS)[number]>;

/** The words of the board. Tickets count on from one batch to the next. */
export enum Board {
  NextTicket,
  EndTicket,
  Finished,
  FirstTicket,
  /** Of the batch, in doubles: where each task starts, where the last ends, and then the calls. */
  Address,
  /** Of the memory. */
  Pages,
  HasFailed,
  Words,
}

/** Polls before a thread sleeps: about 0.1 ms, which spans the gaps between the batches of one solve. */
const SPINS = 20_000;

/** Returns once the word differs from `value`. */
export function awaitChange(board: Int32Array, word: Board, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, word) !== value) return;
  Atomics.wait(board, word, value);
}

export class TaskRunner {
  private doubles: Float64Array = new Float64Array();
  private pages = 0;
  private readonly procedures: ((...args: number[]) => void)[];

  constructor(
    private readonly board: Int32Array,
    private readonly memory: Memory,
    kernels: Kernels,
  ) {
    this.procedures = TASK_KERNELS.map((name) => kernels[name]);
  }

  /** Runs tasks until there is none to take, and returns the ticket that it found next. */
  drain(): number {
    const { board } = this;
    for (;;) {
      const ticket = Atomics.load(board, Board.NextTicket);
      if (ticket === Atomics.load(board, Board.EndTicket)) return ticket;
      if (Atomics.compareExchange(board, Board.NextTicket, ticket, (ticket + 1) | 0) !== ticket) continue;
      try {
        this.run((ticket - board[Board.FirstTicket]) | 0);
      } catch {
        Atomics.store(board, Board.HasFailed, 1);
      }
      Atomics.add(board, Board.Finished, 1);
      Atomics.notify(board, Board.Finished);
    }
  }

  /** A call is its kernel's number, the count of its arguments, and those. */
  private run(task: number): void {
    if (this.pages !== this.board[Board.Pages]) {
      // A thread hears that another has grown the memory only when it asks.
      this.pages = this.memory.grow(0);
      this.doubles = new Float64Array(this.memory.buffer);
    }
    const { doubles, procedures } = this;
    const batch = this.board[Board.Address];
    const args: number[] = [];
    for (
      let at = batch + doubles[batch + task], end = batch + doubles[batch + task + 1];
      at < end;
      at += 2 + args.length
    ) {
      args.length = doubles[at + 1];
      for (let k = 0; k < args.length; k++) args[k] = doubles[at + 2 + k];
      procedures[doubles[at]](...args);
    }
  }
}

/** What a thread is started with. */
export interface ThreadSetup {
  readonly module: object;
  readonly memory: Memory;
  readonly board: Int32Array;
  /** The address of its own packing buffer. */
  readonly packing: number;
}

/** The whole life of a thread other than the first. */
export function serveTasks({ module, memory, board, packing }: ThreadSetup): never {
  const kernels = instanceOf(module, memory);
  kernels.packAt(packing);
  const runner = new TaskRunner(board, memory, kernels);
  for (;;) awaitChange(board, Board.EndTicket, runner.drain());
}
