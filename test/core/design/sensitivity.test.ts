import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { dice, randomFrame, seeds } from '../../models/random-frames';
import { freshModes, oscillators, periodFor, run, swayingColumn } from './fresh';

/** dT/dα by fresh solves, to second order and for a member that grows. */
function differenced(model, property, member, mode, step = 1e-4) {
  const [t0, t1, t2] = [0, step, 2 * step].map(
    (alpha) => freshModes(model, [{ property, vary: [member] }], [alpha], mode)[mode - 1].period,
  );
  return (4 * t1 - 3 * t0 - t2) / (2 * step);
}

test('one DOF: the derivative, the weight and their ratio have their closed forms', () => {
  const { period, members } = run('sensitivity', { model: swayingColumn, mode: 1 });
  const derivative = (-periodFor(8.5) / 17) * ((3 * 2 - 17) / 4);
  expect(period).toBeCloseTo(periodFor(8.5), 12);
  expect(members[0].derivative).toBeCloseTo(derivative, 9);
  expect(members[0].addedWeight).toBeCloseTo(2 * 9.80665, 7);
  expect(members[0].perWeight).toBeCloseTo(derivative / (2 * 9.80665), 9);
});

test('the rates for E sum to −T/2, and the members are ranked', () => {
  const model = building(6, 3);
  const { period, members } = run('sensitivity', { model, mode: 2, property: 'E' });
  expect(members.reduce((sum, { derivative }) => sum + derivative, 0)).toBeCloseTo(-period / 2, 9);
  expect(members.every(({ perWeight }) => perWeight === null)).toBe(true);
  for (const [rank, key] of [
    ['period', 'derivative'],
    ['weight', 'perWeight'],
  ]) {
    const sizes = run('sensitivity', { model, mode: 1, rank }).members.map((each) => Math.abs(each[key]));
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  }
});

test.each(['depth', 'width', 'E'])('%s: both branches of a repeated mode agree with finite differences', (property) => {
  const model = building(2, 2, 2);
  for (const mode of [1, 2]) {
    const { repeated, members, period, warnings } = run('sensitivity', { model, mode, property });
    expect(repeated).toEqual([1, 2]);
    expect(warnings.map(worded)[0]).toMatch(/Modes 1 and 2 have the same period/);
    for (const { member, derivative, branches } of members.filter((_, i) => i % 6 === 0)) {
      expect(branches[mode - 1]).toBe(derivative);
      expect(Math.abs(derivative - differenced(model, property, member, mode))).toBeLessThan(1e-7 * period);
    }
  }
});

test('on random frames the rates agree with finite differences', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const model = randomFrame(seed);
      const { pick } = dice(seed + 1);
      const modes = freshModes(model, [], [], 8);
      const mode = modes.findIndex(({ period }) => period) + pick([1, 2]);
      fc.pre(modes[mode - 1]?.period > 0);
      const property = pick(['depth', 'width', 'E']);
      const { members, period, warnings } = run('sensitivity', { model, mode, property });
      fc.pre(!warnings.some((warning) => warning.code === 'design.closeMode'));
      for (const { member, derivative } of [members[0], pick(members)])
        expect(Math.abs(derivative - differenced(model, property, member, mode))).toBeLessThan(2e-5 * period);
    }),
    { seed: 3, numRuns: 30 },
  );
});

test('a mode with no period, a mode that is not there and a model with no members are refused', () => {
  const ask = (model, mode) => () => run('sensitivity', { model, mode });
  expect(ask({ ...building(1, 1), supports: [] }, 2)).toThrow(/rigid-body mode.*mode 4 or above/);
  expect(ask(swayingColumn, 2)).toThrow(/no mode 2: this model has only 1/);
  expect(ask(oscillators([1]), 1)).toThrow(/no members/);
});
