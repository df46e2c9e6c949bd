import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../core/model/problems';
import { SolverSession } from '../../../main/analyses/session';
import { childProcesses } from '../../../main/solver/child-process';
import { SolverPool } from '../../../main/solver/pool';
import { splitSweep } from '../../../main/solver/split-sweep';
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

test.each([
  [999, {}, 1],
  [1000, {}, 2],
  [9001, {}, 4],
  [15, { method: 'fresh' }, 1],
  [16, { method: 'fresh' }, 2],
  [25, { verify: true }, 3],
  [9001, { model: 'no model' }, 1],
])('%i steps with %j go to %i of four processes, in order', (steps, more, parts) => {
  const split = splitSweep(sweepOf(steps, more), 4);
  expect(split).toHaveLength(parts);
  expect(split.flatMap(({ alphas }) => alphas)).toEqual(sweepOf(steps).alphas);
});

test('a sweep split over three processes equals the sweep in one', async () => {
  const { pool, launch } = poolOf('build/solver.cjs', 3);
  const sweep = sweepOf(1501);
  const [split, whole] = [await pool.run('sweep', sweep), new SolverSession({ cache: false }).run('sweep', sweep)];
  expect(launch).toHaveBeenCalledTimes(3);
  expect(split.steps.map(({ alpha }) => alpha)).toEqual(sweep.alphas);
  const [got, wanted] = [split, whole].map(({ steps }) => steps.flatMap(({ eigenvalues }) => eigenvalues));
  expect(got).toHaveLength(5 * 1501);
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
