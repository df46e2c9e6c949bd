import { expect, test } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { freshModes, oscillators, relative, run } from './fresh';

const axis = (parameter, ...alphas) => ({ parameter, alphas });

test('every point agrees with a fresh solve, with the axes on any two parameters and the third held', () => {
  const model = building(3, 2, 1);
  const parameters = [
    depthOf('c1-1-0'),
    { property: 'addedMass', vary: ['c3-0-0'], per: 500 },
    { property: 'width', vary: ['c1-1-0', 'c2-2-1'] },
  ];
  const x = axis(2, -1, -0.4, 0, 2);
  const y = axis(0, -1, 0, 0.7);
  const { eigenvalues, accountedFor } = run('map', { model, parameters, x, y, held: [0, 3, 0], count: 6 });
  expect(accountedFor).toBe(true);
  y.alphas.forEach((depth, row) =>
    x.alphas.forEach((width, column) =>
      freshModes(model, parameters, [depth, 3, width], 6).forEach(({ eigenvalue }, j) =>
        expect(relative(eigenvalues[row][column][j], eigenvalue)).toBeLessThan(1e-8),
      ),
    ),
  );
});

test('a followed map keeps each mode on its own surface, and says once where the frame is a mechanism', () => {
  const parameters = ['ka', 'kb'].map((id) => ({ property: 'spring', vary: [id] }));
  const input = {
    model: oscillators([1, 2]),
    parameters,
    x: axis(0, -1, 3),
    y: axis(1, -0.8, 0.5),
    count: 2,
    follow: true,
  };
  const { eigenvalues, warnings } = run('map', input);
  expect(eigenvalues.flat(2)).toEqual([0, 0.4, 4, 0.4, 0, 3, 4, 3].map((value) => expect.closeTo(value, 8)));
  expect(warnings.map(worded)).toEqual([expect.stringMatching(/^At α = \(-1, -0.8\) and 1 more point.*unstable/)]);
  expect(() => run('map', { ...input, y: axis(0, 1) })).toThrow(/two different parameters/);
});
