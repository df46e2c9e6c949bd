import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagonal, expectEnd, generator, polynomial, skewed, sparse, times } from './problems';

/** The coefficients of Π (λ − root), where a complex root brings its conjugate. */
const expanded = (roots) =>
  roots.reduce(
    (sum, { re, im }) => {
      const factor = im ? [re * re + im * im, -2 * re, 1] : [-re, 1];
      return Array.from({ length: sum.length + factor.length - 1 }, (_, k) =>
        factor.reduce((total, value, j) => total + value * (sum[k - j] ?? 0), 0),
      );
    },
    [1],
  );

/** One scalar polynomial for each row, mixed by two regular matrices. λ is in units of `unit`. */
function mixed(rows, seed, unit = 1) {
  const random = generator(seed);
  const [left, right] = [0, 1].map(() => skewed(rows.length, random)[0]);
  const scalars = rows.map(expanded);
  const length = Math.max(2, ...scalars.map((row) => row.length));
  const matrices = Array.from({ length }, (_, k) =>
    times(left, diagonal(scalars.map((row) => (row[k] ?? 0) / unit ** k)), right),
  );
  const roots = rows
    .flat()
    .flatMap(({ re, im }) => (im ? [im, -im] : [0]).map((part) => ({ re: unit * re, im: unit * part })));
  return { matrices, roots };
}

describe.each(['auto', 'power'])('%s', (method) => {
  const root = fc.record({ re: fc.integer({ min: -3, max: 3 }), im: fc.nat(2) });
  const rows = fc.array(fc.uniqueArray(root, { maxLength: 3, selector: ({ re, im }) => `${re} ${im}` }), {
    minLength: 1,
    maxLength: 4,
  });

  test('any degree, with a singular first or last matrix, equal moduli and any unit of λ', () =>
    fc.assert(
      fc.property(
        rows,
        fc.nat(),
        fc.constantFrom(1e-6, 1, 1e5),
        fc.integer({ min: 1, max: 8 }),
        (chosen, seed, unit, count) => {
          const { matrices, roots } = mixed(chosen, seed, unit);
          expectEnd(polynomial(matrices, { method, count }), roots, { count }, 1e-8);
        },
      ),
      { seed: 6, numRuns: 60 },
    ));

  test('a double zero and a chain of infinite eigenvalues together', () => {
    const zero = { re: 0, im: 0 };
    const { matrices, roots } = mixed([[zero, zero, { re: -1, im: 2 }], [{ re: 3, im: 0 }], []], 3);
    const solution = polynomial(matrices, { method });
    expectEnd(solution, roots);
    expect(solution.infinite).toBe(7);
  });

  test('a determinant that vanishes identically, with no null vector in common', () => {
    // [[λ, λ²], [1, λ]]
    expect(() =>
      polynomial(
        [
          [
            [0, 0],
            [1, 0],
          ],
          [
            [1, 0],
            [0, 1],
          ],
          [
            [0, 1],
            [0, 0],
          ],
        ],
        { method },
      ),
    ).toThrow(/singular for every λ/);
  });

  test('a long free chain with damped springs', () => {
    const n = 500;
    const chain = (size) =>
      sparse(n, (i) =>
        [i - 1, i + 1]
          .filter((j) => j >= 0 && j < n)
          .flatMap((j) => [
            [i, size],
            [j, -size],
          ]),
      );
    const roots = Array.from({ length: 9 }, (_, k) => 2 * Math.sin((k * Math.PI) / (2 * n))).flatMap((omega) =>
      [1, -1].map((sign) => ({ re: -(omega ** 2) / 4, im: sign * omega * Math.sqrt(1 - omega ** 2 / 16) })),
    );
    expectEnd(polynomial([chain(1), chain(0.5), sparse(n, (i) => [[i, 1]])], { method, count: 6 }), roots, {
      count: 6,
    });
  });
});

test("with 1×1 matrices the power iteration is Bernoulli's method, and says when it stalls", () => {
  const scalar = (roots) => expanded(roots.map((re) => ({ re, im: 0 }))).map((value) => [[value]]);
  expectEnd(polynomial(scalar([1, -2, 3, 5]), { method: 'power' }), [1, -2, 3, 5]);
  expect(() => polynomial(scalar([1, 1.1, 1.2, 1.3]), { method: 'power', maxIterations: 3 })).toThrow(
    /power iteration did not converge in 3 steps/,
  );
});

test('the power iteration resolves the tight cluster of an overdamped chain', () => {
  const n = 50;
  const chain = (factor) =>
    Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => factor * ([3, -1][Math.abs(i - j)] ?? 0)));
  const roots = Array.from({ length: n }, (_, k) => 3 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1))).flatMap((t) =>
    [1, -1].map((sign) => ({ re: -5 * t + sign * Math.sqrt(25 * t * t - 5 * t), im: 0 })),
  );
  const matrices = [chain(5), chain(10), diagonal(Array(n).fill(1))];
  expectEnd(polynomial(matrices, { method: 'power', count: 3 }), roots, { count: 3 }, 1e-10);
});
