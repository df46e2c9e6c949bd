import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { LaunchSolver, SolverReply } from './solver';

/** Solvers for the command line and the browser host. The program lies beside this one's bundle. */
export function childProcesses({
  cache = true,
  program = join(__dirname, 'solver.cjs'),
  execPath = process.execPath,
} = {}): LaunchSolver {
  return (onReply, onExit) => {
    const child = fork(program, cache ? [] : ['--no-cache'], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      execArgv: [],
      execPath,
    });
    // An idle solver does not keep a script from ending.
    const hold = (busy: boolean): void =>
      [child, child.channel].forEach((handle) => handle?.[busy ? 'ref' : 'unref']());
    hold(false);
    child.on('message', (reply: SolverReply) => {
      hold('progress' in reply);
      onReply(reply);
    });
    child.on('exit', onExit).on('error', onExit);
    return {
      send(request) {
        child.send(request);
        hold(true);
      },
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
