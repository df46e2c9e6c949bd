import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { dice, randomFrame, randomParameter, seeds } from '../../models/random-frames';
import { freshModes, oscillators, periodFor, relative, run, swayEigenvalue, swayingColumn } from './fresh';

const sway = (eigenvalue, more = {}) =>
  run('target', {
    model: swayingColumn,
    parameters: [depthOf('column')],
    mode: 1,
    period: periodFor(eigenvalue),
    ...more,
  });
const close = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
/** Where 2s³ + 3s² = 16. */
const TURN = Array.from({ length: 60 }).reduce((s) => Math.sqrt(16 / (2 * s + 3)), 1) - 1;
const spring = { property: 'spring', vary: ['ka'] };

test('both solutions of a curve that turns are found, and alpha is the one nearest 0', () => {
  // s³ − 8.5·s + 7.5 = (s − 1)(s² + s − 7.5)
  const { solutions, alpha, tangents, warnings } = sway(8.5);
  expect(solutions).toEqual([0, ...close([(Math.sqrt(31) - 3) / 2])]);
  expect({ alpha, tangents, warnings }).toEqual({ alpha: 0, tangents: [], warnings: [] });
});

test('a tangency is one solution; just past it there are two, and just short of it none', () => {
  const least = swayEigenvalue(TURN);
  expect(sway(least)).toMatchObject({ solutions: close([TURN], 4), tangents: close([TURN], 4) });
  const { solutions } = sway(least * (1 + 1e-7));
  expect(solutions).toHaveLength(2);
  for (const alpha of solutions) expect(relative(swayEigenvalue(alpha), least * (1 + 1e-7))).toBeLessThan(1e-9);
  const none = sway(least * (1 - 1e-7));
  expect(none).toMatchObject({ solutions: [], alpha: null });
  expect(none.reachable.longest.period).toBeCloseTo(periodFor(least), 9);
  expect(none.reachable.shortest).toEqual({ alpha: 3, period: expect.closeTo(periodFor(16), 9) });
  expect(none.warnings.map(worded)[0]).toMatch(/reachable periods run from 1.570796 s \(α = 3\) to 2.260024 s/);
});

test('a solution at an end of the range counts, and so do two within its first cell', () => {
  expect(sway(swayEigenvalue(2), { range: [1, 2] }).solutions).toEqual([2]);
  expect(sway(swayEigenvalue(TURN - 0.002), { range: [TURN - 0.003, 50] }).solutions).toHaveLength(2);
});

test('a corner where two modes cross can be the only solution', () => {
  const parameters = [spring, { property: 'mass', vary: ['b'] }];
  const ask = (eigenvalue) =>
    run('target', { model: oscillators([1, 3]), parameters, mode: 1, period: periodFor(eigenvalue) });
  expect(ask(Math.sqrt(3)).solutions).toEqual(close([Math.sqrt(3) - 1]));
  expect(ask(1.73).solutions).toEqual(close([0.73, 3 / 1.73 - 1]));
});

test('a mode that stays on the period gives a plateau', () => {
  const result = run('target', { model: oscillators([1, 2]), parameters: [spring], mode: 1, period: periodFor(2) });
  expect(result).toMatchObject({ solutions: close([1]), plateaus: [close([1, 3])] });
});

test.each([1e-6, 3e-8])('a period that moves by only %s of itself still gives its α', (share) => {
  const parameters = [{ ...spring, per: share }];
  const result = run('target', { model: oscillators([1]), parameters, mode: 1, period: periodFor(1 + 0.8105 * share) });
  expect(result).toMatchObject({ solutions: close([0.8105], 6), plateaus: [] });
});

test('other parameters can be held, and candidate sections are tried one by one', () => {
  const parameters = [{ property: 'spring', vary: ['k'] }, depthOf('column')];
  expect(sway(12, { parameters, line: [null, 1] }).solutions).toEqual(close([0.75]));
  const model = building(3, 2);
  const section = { property: 'section', vary: ['c1-1'], candidates: ['column', 'beam'] };
  const [{ period }] = freshModes(model, [section], [2], 1);
  expect(run('target', { model, parameters: [section], mode: 1, period }).solutions).toEqual([2]);
  expect(run('target', { model, parameters: [section], mode: 1, period: 9 }).warnings.map(worded)[0]).toMatch(
    /nearest candidate.*α = 2/,
  );
});

test("a thin member's own modes leave with it, and that jump is no solution", () => {
  const model = building(2, 2, undefined, 2);
  const parameters = [depthOf('c1-1')];
  const [{ period }] = freshModes(model, parameters, [-0.99], 1);
  expect(run('target', { model, parameters, mode: 1, period, range: [-1, 0] }).solutions).toEqual(close([-0.99]));
});

test('on random frames no solution of a dense scan is missed, and a fresh solve confirms each', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom('depth', 'depth', 'width', 'mass', 'brace'), (seed, property) => {
      const model = randomFrame(seed);
      const { whole, between } = dice(seed + 1);
      const parameters = [randomParameter(model, seed, property).parameter];
      const mode = whole(1, 6);
      const known = between(property === 'depth' ? -0.9 : 0, 2);
      const period = freshModes(model, parameters, [known], mode)[mode - 1]?.period;
      fc.pre(period > 0);
      const { solutions, plateaus, range } = run('target', { model, parameters, mode, period });
      expect(solutions.length).toBeGreaterThan(0);
      for (const alpha of solutions)
        expect(relative(freshModes(model, parameters, [alpha], mode)[mode - 1].period, period)).toBeLessThan(1e-8);
      const alphas = Array.from({ length: 301 }, (_, i) =>
        Math.min(range[0] + ((range[1] - range[0]) * i) / 300, range[1]),
      );
      const scan = run('sweep', { model, parameters, alphas, count: mode })
        .steps.map(({ alpha, eigenvalues }) => ({ alpha, miss: periodFor(eigenvalues[mode - 1]) / period - 1 }))
        .filter(({ miss }) => Math.abs(miss) > 1e-8 && miss < Infinity);
      scan.slice(1).forEach((high, i) => {
        if (high.miss * scan[i].miss < 0)
          expect(
            [...solutions, ...plateaus.flat()].some((alpha) => alpha >= scan[i].alpha && alpha <= high.alpha),
          ).toBe(true);
      });
    }),
    { seed: 4, numRuns: 15 },
  );
}, 60_000);

test('a range that the parameter cannot take, or a mode that is not there, is refused', () => {
  expect(() => sway(9, { range: [1, 1] })).toThrow(/lower end first/);
  expect(() => sway(9, { mode: 3 })).toThrow(/no mode 3/);
  expect(() =>
    sway(9, { parameters: [{ property: 'addedMass', vary: ['column'], per: 1 }], range: [-0.5, 1] }),
  ).toThrow(/from 0 to/);
});
