// Runs independent tasks on all the threads there are. No task's result depends on which thread runs it, or when, so
// every digit is the same on one core as on many.
import { kernelModule, kernels, memory } from './kernels';
import { Arena, withScratch } from './memory';
import { awaitChange, Board, TASK_KERNELS, TaskRunner, type TaskKernels, type ThreadSetup } from './task-board';

/** It calls kernels, and does nothing else that another thread would miss. */
export type Task = (kernels: TaskKernels) => void;

const PACKING_BYTES = 8 * 192 * 192;
const PAGE = 2 ** 16;

const board = new Int32Array(new SharedArrayBuffer(4 * Board.Words));
const runner = new TaskRunner(board, memory, kernels);
let threads = 1;
let startOthers: (() => void) | undefined;

/** A host offers threads, `count` with its own. They start when the first work worth sharing comes. */
export function offerThreads(count: number, launch: (setup: ThreadSetup) => void): void {
  threads = count;
  startOthers = () => {
    const forGood = new Arena();
    for (let other = 1; other < count; other++)
      launch({ module: kernelModule, memory, board, packing: forGood.bytes(PACKING_BYTES) });
  };
}

export const threadCount = (): number => threads;

let recorded: number[] = [];
const recorder = Object.fromEntries(
  TASK_KERNELS.map((name, number) => [name, (...args: number[]) => void recorded.push(number, args.length, ...args)]),
) as unknown as TaskKernels;

/** Returns when all are done. Put the longest first. */
export function runTasks(tasks: readonly Task[]): void {
  if (threads === 1 || tasks.length === 1) return tasks.forEach((task) => task(kernels));
  startOthers?.();
  startOthers = undefined;
  recorded = new Array<number>(tasks.length + 1).fill(tasks.length + 1);
  tasks.forEach((task, at) => {
    task(recorder);
    recorded[at + 1] = recorded.length;
  });
  withScratch((scratch) => {
    const first = board[Board.EndTicket];
    const end = (first + tasks.length) | 0;
    board[Board.Address] = scratch.doubles(recorded).byteOffset / 8;
    board[Board.Pages] = memory.buffer.byteLength / PAGE;
    board[Board.FirstTicket] = first;
    Atomics.store(board, Board.EndTicket, end);
    Atomics.notify(board, Board.EndTicket);
    runner.drain();
    for (let finished; (finished = Atomics.load(board, Board.Finished)) !== end;)
      awaitChange(board, Board.Finished, finished);
  });
  if (Atomics.exchange(board, Board.HasFailed, 0)) throw new Error('A kernel failed on a thread.');
}

/** Less work than this, in floating-point operations, is not worth sharing. */
const LEAST_SHARED = 1e6;
/** Nor, before any thread has started, is less than this. */
const LEAST_TO_START = 2e7;

export const isWorthSharing = (flops: number): boolean =>
  threads > 1 && flops > (startOthers ? LEAST_TO_START : LEAST_SHARED);

/** Shares out the range up to `count`, in `pieces` for each thread that each start at a multiple of 4. */
export function runInRanges(
  count: number,
  pieces: number,
  run: (kernels: TaskKernels, first: number, end: number) => void,
): void {
  const step = 4 * Math.ceil(count / (4 * pieces * threads));
  runTasks(
    Array.from(
      { length: Math.ceil(count / step) },
      (_, k): Task =>
        (own) =>
          run(own, k * step, Math.min((k + 1) * step, count)),
    ),
  );
}
