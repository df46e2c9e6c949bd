import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { frequencyOf } from '../../../core/results/frequency';
import { building } from '../../models/buildings';
import { dice, randomFrame, randomParameter, seeds } from '../../models/random-frames';
import { freshModes, oscillators, run, swayingColumn } from './fresh';

const near = (value) => expect.closeTo(value, 7);
const spring = { property: 'spring', vary: ['ka'] };

test('a mode that passes through the band leaves a clear range on each side', () => {
  const result = run('avoid', {
    model: oscillators([1, 0.5, 9]),
    parameters: [spring],
    band: [0.8, 2].map(frequencyOf),
  });
  expect(result.ranges).toEqual([
    { from: -0.9, to: near(-0.2), inside: [] },
    { from: near(-0.2), to: near(1), inside: [2] },
    { from: near(1), to: 3, inside: [] },
  ]);
  expect(result).toMatchObject({ alpha: near(-0.2), accountedFor: true, warnings: [] });
});

test('a mode that dips into the band and comes back is seen', () => {
  const { clear, alpha } = run('avoid', {
    model: swayingColumn,
    parameters: [depthOf('column')],
    band: [1, 8.5].map(frequencyOf),
  });
  expect(clear).toEqual([
    [-0.9, near(0)],
    [near((Math.sqrt(31) - 3) / 2), 3],
  ]);
  expect(alpha).toBeCloseTo(0, 7);
});

test('modes that come down from far above are counted', () => {
  const parameters = [{ property: 'spring', vary: ['kb', 'kc', 'kd', 'ke', 'kf', 'kg'] }];
  const model = oscillators([1, 10, 11, 12, 13, 14, 15]);
  const { clear } = run('avoid', { model, parameters, band: [1.8, 3].map(frequencyOf) });
  expect(clear).toEqual([
    [-0.9, near(1.8 / 15 - 1)],
    [near(-0.7), 3],
  ]);
});

test("a thin member's own modes sweep through the band, and the search still vouches for every range down to −1", () => {
  const model = building(10, 4);
  const members = model.members.map((member) =>
    member.id === 'b5-1' ? { ...member, divisions: 2, addedMass: 900 } : member,
  );
  const input = { model: { ...model, members }, parameters: [depthOf('b5-1')], band: [2, 3], range: [-1, 1] };
  const { ranges, accountedFor, warnings } = run('avoid', input);
  expect({ accountedFor, warnings }).toEqual({ accountedFor: true, warnings: [] });
  expect(ranges.filter(({ inside }) => inside.length).length).toBeGreaterThan(1);
  for (const { from, to, inside } of ranges) {
    const modes = freshModes(input.model, input.parameters, [(from + to) / 2], 8);
    expect(modes.filter(({ frequency }) => frequency > 2 && frequency < 3)).toHaveLength(inside.length);
  }
});

test('a band that nothing clears says so', () => {
  const result = run('avoid', { model: oscillators([1, 2]), parameters: [spring], band: [1.9, 2.1].map(frequencyOf) });
  expect(result).toMatchObject({
    clear: [],
    alpha: null,
    warnings: [{ code: 'design.bandNeverClear', from: -0.9, to: 3 }],
  });
});

test('on random frames, fresh solves find the same modes inside at both ends and the middle of each range', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom('depth', 'depth', 'mass', 'brace', 'section'), (seed, property) => {
      const model = randomFrame(seed);
      const { pick, between } = dice(seed + 1);
      const parameters = [randomParameter(model, seed, property).parameter];
      const centre = pick(freshModes(model, [], [], 6)).frequency * between(0.9, 1.1);
      fc.pre(centre > 0);
      const band = [0.95 * centre, 1.05 * centre];
      const { ranges, accountedFor } = run('avoid', { model, parameters, band });
      expect(accountedFor).toBe(true);
      for (const { from, to, inside } of ranges) {
        for (const share of [0.01, between(0, 1), 0.99]) {
          const modes = freshModes(model, parameters, [from + share * (to - from)], 24);
          expect(
            modes.flatMap(({ frequency }, j) => (frequency > band[0] && frequency < band[1] ? [j + 1] : [])),
          ).toEqual(inside);
        }
      }
    }),
    { seed: 5, numRuns: 12 },
  );
}, 60_000);
