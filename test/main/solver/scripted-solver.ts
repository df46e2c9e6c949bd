// A solver process that does what its input says, so that tests decide when it blocks, fails or dies.
import { existsSync, writeFileSync } from 'node:fs';

let study;
process.on('message', ({ name, input }) => {
  process.send({ progress: { stage: name, fraction: 0 } });
  if (input.die || (input.dieOnce && !existsSync(input.dieOnce))) {
    if (input.dieOnce) writeFileSync(input.dieOnce, '');
    process.kill(process.pid, 'SIGKILL');
  }
  while (input.until && !existsSync(input.until)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  if (input.refuse)
    return process.send({
      failure: { message: 'Refused', reason: { code: 'hosts.scriptText', text: 'Refused' }, problems: input.refuse },
    });
  if (name === 'openStudy') study = input.study;
  process.send({ result: { study, alpha: input.alpha, pid: process.pid } });
});
