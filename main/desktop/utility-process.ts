import { join } from 'node:path';
import { utilityProcess } from 'electron';
import type { LaunchSolver } from '../solver/solver';

export const launchUtilityProcess: LaunchSolver = (onReply, onExit) => {
  const child = utilityProcess.fork(join(__dirname, 'solver.cjs'), [], { serviceName: 'Modeshift solver' });
  child.on('message', onReply).on('exit', onExit);
  // V8 has given up, as when out of memory. The exit follows; unheard, this would throw in the main process.
  child.on('error', () => {});
  // kill() does nothing to a process that has not yet spawned.
  const kill = (): void => void (child.pid === undefined ? child.once('spawn', kill) : child.kill());
  return { send: (request) => child.postMessage(request), kill };
};
