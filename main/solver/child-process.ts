import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { LaunchSolver, SolverReply } from './solver';

/** Solvers for the command line and the browser host. The program lies beside this one's bundle. */
export function childProcesses({ cache = true, program = join(__dirname, 'solver.cjs') } = {}): LaunchSolver {
  return (onReply, onExit) => {
    const child = fork(program, cache ? [] : ['--no-cache'], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      execArgv: [],
    });
    child.on('message', (reply) => onReply(reply as SolverReply));
    child.on('exit', onExit).on('error', onExit);
    return { send: (request) => void child.send(request), kill: () => void child.kill('SIGKILL') };
  };
}
