import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../core/model/problems';
import { SolverSession } from '../../../main/analyses/session';
import { childProcesses } from '../../../main/solver/child-process';
import { SolverPool } from '../../../main/solver/pool';
import { watchSweep, WorthSplitting } from '../../../main/solver/split-sweep';
import { bundle } from '../../fixtures/bundle';
import { scratch } from '../../fixtures/scratch';

const model = JSON.parse(readFileSync('examples/kashiwagi-10.json', 'utf8'));
const sweepOf = (steps, more = {}) => ({
  model,
  parameters: [{ property: 'depth', vary: ['c1-2'] }],
  count: 5,
  alphas: Array.from({ length: steps }, (_, step) => Math.sin(step)),
  ...more,
});

function poolOf(program, size) {
  const launch = vi.fn(childProcesses({ program, cache: false }));
  const pool = new SolverPool(launch, size);
  onTestFinished(() => pool.close());
  return { pool, launch };
}

/** The parts that a sweep is split into, on a clock that gives each stage these seconds. */
function partsFor({ steps, setup, step, verify = 0, room = 8 }) {
  let now = 0;
  const watch = watchSweep(sweepOf(steps), { processes: 4, seconds: () => now, room: () => room });
  now += setup;
  try {
    for (const [stage, each] of Object.entries({ Sweeping: step, Verifying: verify }))
      for (let done = 0; done < steps; done++, now += each) watch({ stage, fraction: done / steps });
    return 1;
  } catch ({ parts }) {
    return parts;
  }
}

test.each([
  [{ steps: 5000, setup: 0.05, step: 1e-4 }, 1],
  [{ steps: 50_000, setup: 0.05, step: 1e-4 }, 4],
  [{ steps: 50_000, setup: 20, step: 1e-4 }, 1],
  [{ steps: 3, setup: 2, step: 2 }, 1],
  [{ steps: 21, setup: 2, step: 2 }, 4],
  [{ steps: 21, setup: 2, step: 2, room: 2 }, 2],
  [{ steps: 21, setup: 2, step: 2, room: 0 }, 1],
  [{ steps: 21, setup: 3, step: 1e-3 }, 1],
  [{ steps: 21, setup: 3, step: 1e-3, verify: 2 }, 4],
])('%j goes to %i of four processes', (times, parts) => expect(partsFor(times)).toBe(parts));

test.each([
  [{}, 'Sweeping'],
  [{ verify: true }, 'Verifying'],
])('a real sweep with %j is stopped for splitting while %s', (more, slowStage) => {
  let now = 0;
  const sweep = sweepOf(20, more);
  const watch = watchSweep(sweep, { processes: 2, seconds: () => now, room: () => 8 });
  const report = (progress) => (watch(progress), (now += progress.stage === slowStage ? 1 : 0));
  expect(() => new SolverSession({ cache: false }).run('sweep', sweep, report)).toThrow(WorthSplitting);
});

test('a sweep split over three processes equals the sweep in one', async () => {
  const { pool, launch } = poolOf('build/solver.cjs', 3);
  const sweep = sweepOf(301);
  const split = await pool.share(sweep, { splitInto: 3 }, {});
  const whole = new SolverSession({ cache: false }).run('sweep', sweep);
  expect(launch).toHaveBeenCalledTimes(3);
  expect(split.steps.map(({ alpha }) => alpha)).toEqual(sweep.alphas);
  const [got, wanted] = [split, whole].map(({ steps }) => steps.flatMap(({ eigenvalues }) => eigenvalues));
  expect(got).toHaveLength(5 * 301);
  expect(Math.max(...got.map((value, at) => Math.abs(value / wanted[at] - 1)))).toBeLessThan(1e-9);
});

test('a refusal crosses from the solver with its problems', async () => {
  const { pool } = poolOf('build/solver.cjs', 1);
  const error = await pool.run('modes', { model: { ...model, sections: [] }, count: 1 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.problems[0].path).toEqual(['members', 0, 'section']);
});

test('requests wait for a free process, which a cancel or a death provides', async () => {
  const { pool } = poolOf(bundle('test/main/solver/scripted-solver.ts', 'scripted-pool'), 1);
  const cancel = new AbortController();
  const answers = await Promise.allSettled([
    pool.run('modes', { until: scratch()('never') }, { signal: cancel.signal, onProgress: () => cancel.abort() }),
    pool.run('modes', { die: true }),
    pool.run('modes', { alpha: 3 }),
  ]);
  expect(answers).toMatchObject([{ value: undefined }, { status: 'rejected' }, { value: { alpha: 3 } }]);
});

test("a failure keeps the solver's own stack trace", async () => {
  const { pool } = poolOf('build/solver.cjs', 1);
  const failure = await pool.run('modes', { model: {}, count: 1 }).catch((error) => error);
  expect(failure.stack).toMatch(/at parseModel .*solver\.cjs/);
});
