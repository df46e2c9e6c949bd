import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../core/model/problems';
import { isRunning } from '../../../main/service/drafts';
import { childProcesses } from '../../../main/solver/child-process';
import { LiveStudy } from '../../../main/solver/live-study';
import { bundle } from '../../fixtures/bundle';
import { scratch } from '../../fixtures/scratch';

const program = bundle('test/main/solver/scripted-solver.ts', 'scripted-study');

async function openedStudy() {
  const onDeath = vi.fn();
  const live = new LiveStudy(childProcesses({ program }), onDeath);
  onTestFinished(() => live.close());
  const open = (input, options) => live.open({ name: 'openStudy', input }, options);
  const tick = (input, options) => live.ask({ name: 'step', input }, 'tick', options);
  const background = (input, options) => live.ask({ name: 'trace', input }, 'background', options);
  const gate = scratch()('gate');
  /** Starts a call that blocks its process until `release`. */
  const block = (call, options = {}) =>
    new Promise((started) => {
      const answer = call(
        { until: gate, alpha: 'slow' },
        { ...options, onProgress: ({ stage }) => (stage !== 'openStudy' || call === open) && started({ answer }) },
      );
    });
  const { pid } = await open({ study: 'A' });
  return { live, onDeath, open, tick, background, block, pid, release: () => writeFileSync(gate, '') };
}

test('of 10,000 ticks that arrive during a step, only the newest is run', async () => {
  const { live, tick, block, release } = await openedStudy();
  const { answer } = await block(tick);
  const other = live.ask({ name: 'determinant', input: { alpha: 7 } }, 'tick');
  const ticks = Array.from({ length: 10_000 }, (_, alpha) => tick({ alpha }));
  // The overtaken ones are let go at once, not queued.
  expect(new Set(await Promise.all(ticks.slice(0, -1)))).toEqual(new Set([undefined]));
  release();
  expect((await Promise.all([answer, other, ticks.at(-1)])).map(({ alpha }) => alpha)).toEqual(['slow', 7, 9999]);
});

test('background work holds up no tick, and sees the same study', async () => {
  const { tick, background, block, release } = await openedStudy();
  const { answer } = await block(background);
  expect(await tick({ alpha: 1 })).toMatchObject({ study: 'A', alpha: 1 });
  release();
  expect(await answer).toMatchObject({ study: 'A' });
});

test('a new study overtakes all work on the old one', async () => {
  const { open, tick, background, block, onDeath } = await openedStudy();
  const old = [(await block(tick)).answer, (await block(background)).answer, tick({ alpha: 1 })];
  void open({ study: 'B' });
  void open({ study: 'C' });
  expect(await Promise.all([tick({}), background({})])).toMatchObject([{ study: 'C' }, { study: 'C' }]);
  expect(await Promise.all(old)).toEqual([undefined, undefined, undefined]);
  expect(onDeath).not.toHaveBeenCalled();
});

test('cancel ends the process, and the study is replayed in another', async () => {
  const { tick, block, pid, onDeath } = await openedStudy();
  const cancel = new AbortController();
  const { answer } = await block(tick, { signal: cancel.signal });
  cancel.abort();
  expect(await answer).toBeUndefined();
  expect(await tick({ alpha: 2 })).toMatchObject({ study: 'A', alpha: 2 });
  expect(isRunning(pid)).toBe(false);
  expect(onDeath).not.toHaveBeenCalled();
});

test('a process killed in mid-run is reported, and the answer comes from another', async () => {
  const { tick, pid, onDeath } = await openedStudy();
  const answer = await tick({ alpha: 3, dieOnce: scratch()('died') });
  expect(answer).toMatchObject({ study: 'A', alpha: 3 });
  expect(answer.pid).not.toBe(pid);
  expect(onDeath).toHaveBeenCalledOnce();
});

test('a request that always kills its process fails, and the study goes on', async () => {
  const { tick } = await openedStudy();
  await expect(tick({ die: true })).rejects.toThrow(/solver stopped/);
  expect(await tick({})).toMatchObject({ study: 'A' });
});

test('after a study is refused or cancelled, the one before it answers no tick', async () => {
  const { open, tick, block } = await openedStudy();
  const refuse = [{ path: ['nodes', 1], message: 'Bad node' }];
  const error = await open({ refuse }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.problems).toEqual(refuse);
  expect(await tick({})).toBeUndefined();

  const cancel = new AbortController();
  await block(open, { signal: cancel.signal });
  cancel.abort();
  expect(await tick({})).toBeUndefined();
});

test('closing ends the processes', async () => {
  const { live, background, pid } = await openedStudy();
  const pids = [pid, (await background({})).pid];
  live.close();
  await expect.poll(() => pids.some(isRunning), { timeout: 30_000 }).toBe(false);
});
