import { describe, expect, test } from 'vitest';
import { findRoots } from '../../../core/roots/roots';

/** The count or the reason for refusing, and the last stage that was reached. */
function outcome(equation, radius, more = {}) {
  let stage;
  const report = (name) => (stage = name);
  try {
    return { count: findRoots(equation, { center: { re: 0, im: 0 }, radius, report, ...more }).count };
  } catch (failure) {
    return { ...failure.reason, stage };
  }
}

describe('the limit of 5,000 roots', () => {
  test('is reached', () => expect(outcome('z^5000', 1)).toEqual({ count: 5000 }));

  test.each([
    ['z^5000 (z - 0.5)', 1, 5001],
    ['sin(z)', 7900, 5029],
    ['sin(z)', 8500, 5411],
  ])('refuses %s within %d while counting, on little work', (equation, radius, count) => {
    const refusal = outcome(equation, radius, { mostWork: 2e6 });
    expect(refusal).toMatchObject({ code: 'roots.tooMany', stage: 'Counting roots' });
    expect(Math.abs(refusal.count - count)).toBeLessThan(2);
  });

  test('counts a root on the circle, and none just outside it', () => {
    expect(outcome('z^5000 (z - 1)', 1)).toMatchObject({ code: 'roots.tooMany', count: 5001 });
    expect(outcome('z^5000 (z - 1.000001)', 1)).toEqual({ count: 5000 });
  });
});

describe('the limit on work', () => {
  test('ends a count whose terms cancel', () =>
    expect(outcome('sin(z)^2 + cos(z)^2 - 1 + sin(z)', 2000, { mostWork: 5e6 })).toEqual({
      code: 'roots.takesTooLong',
      stage: 'Counting roots',
    }));

  test("takes in the estimates' push on one another, which outweighs a short equation", () =>
    expect(outcome('z^5000 - 1', 2, { mostWork: 2e7 })).toEqual({
      code: 'roots.takesTooLong',
      stage: 'Finding roots',
    }));
});
