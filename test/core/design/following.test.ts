import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestAssignment } from '../../../core/design/assignment';
import { depthOf } from '../../../core/parameters/parameters';
import { inFollowedOrder } from '../../../core/results/following';
import { building } from '../../models/buildings';
import { dice, randomFrame, randomParameter, seeds } from '../../models/random-frames';
import { freshModes, oscillators, relative, run } from './fresh';

const spring = { property: 'spring', vary: ['ka'] };
const follow = (model, parameter, alphas, count, method = 'auto') =>
  run('sweep', { model, parameters: [parameter], alphas, count, method, follow: true }).steps;
const ranks = ({ followed }) => followed.map(({ mode }) => mode);

test('the assignment is the best of all permutations', () => {
  const best = (scores, row, free) =>
    row === scores.length
      ? 0
      : Math.max(
          ...free.map(
            (j) =>
              scores[row][j] +
              best(
                scores,
                row + 1,
                free.filter((k) => k !== j),
              ),
          ),
        );
  fc.assert(
    fc.property(seeds, (seed) => {
      const { whole, unit } = dice(seed);
      const rows = whole(1, 5);
      const columns = whole(5, 6);
      const scores = Array.from({ length: rows }, () => Array.from({ length: columns }, unit));
      const chosen = bestAssignment(rows, columns, (i, j) => scores[i][j]);
      expect(new Set(chosen).size).toBe(rows);
      expect(chosen.reduce((sum, j, i) => sum + scores[i][j], 0)).toBeCloseTo(
        best(scores, 0, [...scores[0].keys()]),
        12,
      );
    }),
    { seed: 1 },
  );
});

test('a mode keeps its number through crossings, and exactly at one', () => {
  for (const step of follow(oscillators([1, 2, 3]), spring, [0, 0.5, 1, 1.5, 2, 4], 3)) {
    step.followed.forEach(({ eigenvalue, mac }, k) => {
      expect(eigenvalue).toBeCloseTo([1 + step.alpha, 2, 3][k], 8);
      expect(mac).toBeCloseTo(1, 8);
    });
    expect(new Set(ranks(step)).size).toBe(3);
    expect(inFollowedOrder(step.eigenvalues, step.followed)).toEqual(step.followed.map((each) => each.eigenvalue));
  }
});

test('through a veering the numbers change places once, whatever the step, and the MAC is cos² of the turn', () => {
  const coupling = 0.02;
  const angle = (alpha) => Math.atan2(2 * coupling, 1 - alpha) / 2;
  for (const steps of [2, 7, 400]) {
    const alphas = Array.from({ length: steps + 1 }, (_, i) => (2.1 * i) / steps);
    for (const step of follow(oscillators([1, 2], coupling), spring, alphas, 2)) {
      const kept = Math.cos(angle(step.alpha) - angle(0)) ** 2;
      expect(ranks(step)).toEqual(kept > 0.5 ? [1, 2] : [2, 1]);
      expect(step.followed[0].mac).toBeCloseTo(Math.max(kept, 1 - kept), 7);
    }
  }
});

test('a mode is followed above the count asked for, and is given up once it is out of sight', () => {
  const [near, far] = follow(oscillators([1, 2, 3, 4, 5, 6, 7, 8]), spring, [2.5, 20], 2);
  expect(ranks(near)).toEqual([3, 1]);
  expect(near.eigenvalues).toHaveLength(2);
  expect(near.followed[0].eigenvalue).toBeCloseTo(3.5, 8);
  expect(far.followed[0]).toEqual({ mode: null, eigenvalue: null, mac: 0 });
});

test('a repeated pair is a subspace: a corner column splits it along the diagonals, which cross at α = 0', () => {
  const steps = follow(building(3, 2, 2), depthOf('c1-0-0'), [-0.02, 0, 0.02], 2);
  const corner = follow(building(3, 2, 2), { property: 'E', vary: ['c1-0-0'] }, [-0.3, -0.1, 0.1, 0.3], 2);
  for (const { followed } of [...steps, ...corner]) for (const { mac } of followed) expect(mac).toBeGreaterThan(0.95);
  expect(steps.map(ranks)).toEqual([
    [1, 2],
    [1, 2],
    [2, 1],
  ]);
  const [first] = corner.map(ranks);
  expect(corner.map(ranks)).toEqual([first, first, first.toReversed(), first.toReversed()]);
});

test('in the reduced coordinates the MAC is that of the whole shapes of a fresh solve', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom('depth', 'width', 'mass', 'spring', 'brace'), (seed, property) => {
      const model = randomFrame(seed);
      const { parameter, alphas } = randomParameter(model, seed, property);
      const [fast, slow] = ['auto', 'fresh'].map((method) => follow(model, parameter, alphas, 5, method));
      fast.forEach(({ followed }, i) =>
        slow[i].followed.forEach(({ mac, eigenvalue }, k) => {
          // A weak match may be a tie, and the count may cut through the rigid-body modes.
          if (mac < 0.6 || eigenvalue === 0) return;
          expect(followed[k].mac).toBeCloseTo(mac, 3);
          expect(relative(followed[k].eigenvalue, eigenvalue)).toBeLessThan(1e-6);
        }),
      );
    }),
    { seed: 2, numRuns: 25 },
  );
});

test('a count that cuts a repeated pair loses no mode', () => {
  run('openStudy', { model: building(3, 2, 2), parameters: [{ property: 'E', vary: ['c1-1-1'] }], count: 1 });
  for (const alpha of [-0.5, 0, 1])
    expect(ranks(run('step', { setting: [alpha], mode: 1, follow: true }))).toEqual([1]);
});

test('the live study follows as the sweep does, and draws the followed mode', () => {
  const model = oscillators([1, 2, 3]);
  run('openStudy', { model, parameters: [spring], count: 3 });
  const step = run('step', { setting: [1.5], mode: 1, follow: true });
  expect(ranks(step)).toEqual([2, 1, 3]);
  expect(Math.abs(step.shape.nodes[0])).toBeCloseTo(1, 6);
  expect(run('step', { setting: [1.5], mode: 1 }).shape.nodes[0]).toBeCloseTo(0, 6);
  const { steps } = run('trace', { setting: [0], parameter: 0, alphas: [4, 0.5], follow: true });
  expect(steps.map(ranks)).toEqual([
    [3, 1, 2],
    [1, 2, 3],
  ]);
  expect(steps[0].followed[0].eigenvalue).toBeCloseTo(freshModes(model, [spring], [4], 3)[2].eigenvalue, 8);
});
