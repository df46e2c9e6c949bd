// A solver process: one session that answers one request at a time, as a utility process or a child process.
import type { Progress } from '../analyses/contract';
import { SolverSession } from '../analyses/session';
import { toFailure } from '../service/failure';
import { attempt } from './attempt';
import type { SolverReply, SolverRequest } from './solver';
import { useCores } from './threads';

const PROGRESS_MILLISECONDS = 40;

useCores();
const session = new SolverSession({ cache: !process.argv.includes('--no-cache') });
const port = (process as { parentPort?: Electron.ParentPort }).parentPort;
const reply = (message: SolverReply): void => void (port ? port.postMessage(message) : process.send?.(message));

function answer(request: SolverRequest): void {
  let reported = performance.now();
  try {
    const run = (onProgress: (progress: Progress) => void): unknown =>
      session.run(request.name, request.input as never, onProgress);
    const result = attempt(run, request, (progress) => {
      if (performance.now() - reported < PROGRESS_MILLISECONDS) return;
      reported = performance.now();
      // A child process outlives a parent that is killed, and a long analysis never yields to hear of it.
      if (!port && process.ppid !== parent) process.exit(1);
      reply({ progress });
    });
    reply({ result });
  } catch (error) {
    reply({ failure: toFailure(error), stack: error instanceof Error ? error.stack : undefined });
  }
}

const parent = process.ppid;
if (port) port.on('message', ({ data }) => answer(data));
else process.on('message', answer).on('error', () => process.exit(1));
