import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { offerThreads } from '../../core/kernels/threads';

/** A factor has about this many branches, and memory limits the rest. */
const MOST_THREADS = 4;

/** Lets this process's kernels use the cores. The program lies beside this one's bundle. */
export function useCores(program = join(__dirname, 'kernel-thread.cjs')): void {
  const chosen = Number(process.env.MODESHIFT_THREADS);
  const count =
    Number.isInteger(chosen) && chosen >= 1 ? Math.min(chosen, 64) : Math.min(availableParallelism(), MOST_THREADS);
  offerThreads(count, (workerData) => {
    // As text, since a thread cannot read the packaged app's archive. One that fails to start leaves its share to the others.
    new Worker(readFileSync(program, 'utf8'), { eval: true, workerData, execArgv: [] }).on('error', () => {}).unref();
  });
}
