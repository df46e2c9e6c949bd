import { expect, test } from 'vitest';
import { confirmByCount, Harvest } from '../../../core/eigen/harvest';
import { withScratch } from '../../../core/kernels/memory';

const diagonal = (entries) => ({
  size: entries.length,
  apply(x, y) {
    for (let j = 0; j < x.columns; j++) entries.forEach((entry, i) => y.set(i, j, entry * x.get(i, j)));
  },
});

/** The `wanted` largest, counted just above the last of them. `miscount` stands for rounding. */
function search(entries, wanted, miscount = () => 0) {
  return withScratch((scratch) => {
    const harvest = new Harvest(scratch, diagonal(entries), { tolerance: 1e-10 });
    harvest.growTo(wanted);
    const thetas = () => harvest.values.map(({ theta }) => theta);
    const bound = confirmByCount({
      count(attempt) {
        const above = 1.0001 * thetas()[wanted - 1];
        return { bound: above, expected: entries.filter((entry) => entry > above).length + miscount(attempt) };
      },
      foundWithin: (above) => thetas().filter((theta) => theta > above).length,
      findMore: (more) => harvest.growTo(harvest.values.length + more),
      mostAtOnce: wanted,
    });
    return { bound, thetas: thetas() };
  });
}

const tail = Array.from({ length: 300 }, (_, k) => 1 / (k + 2));

test('copies beyond the width of a block are found, and no more of a vast number than are wanted', () => {
  const { bound, thetas } = search([...Array(400).fill(1), ...tail], 20);
  expect(bound).toBeCloseTo(1.0001, 8);
  expect(thetas.slice(0, 20)).toEqual(Array(20).fill(expect.closeTo(1, 9)));
  expect(thetas.length).toBeLessThan(100);
});

test.each([1, -1])('a count that is out by %i is taken again, and confirms nothing if it stays so', (error) => {
  expect(search(tail, 5, (attempt) => (attempt === 0 ? error : 0)).bound).toBeCloseTo(1.0001 / 6, 8);
  expect(search(tail, 5, () => error).bound).toBeUndefined();
});

test('a harvest ends at the null space', () => {
  withScratch((scratch) => {
    const settings = { tolerance: 1e-10, byModulus: true, mayBeSingular: true };
    const harvest = new Harvest(scratch, diagonal([1, -3, 2, ...Array(50).fill(0)]), settings);
    harvest.growTo(10);
    expect(harvest.values.map(({ theta }) => theta)).toEqual([-3, 2, 1].map((theta) => expect.closeTo(theta, 12)));
  });
});
