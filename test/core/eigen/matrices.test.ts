import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesInUse } from '../../../core/kernels/memory';
import {
  diagonal,
  expectEnd,
  generator,
  grid,
  orthogonal,
  pencil,
  skewed,
  sparse,
  symmetric,
  times,
  transpose,
} from './problems';

const SYMMETRIC = ['jacobi', 'lanczos', 'householder', 'arnoldi'];
const GENERAL = ['householder', 'arnoldi'];
const ends = fc.record({ count: fc.integer({ min: 1, max: 30 }), which: fc.constantFrom('smallest', 'largest') });
/** Small whole numbers, so that zeros, copies and opposite signs abound. */
const spectrum = fc.array(fc.integer({ min: -4, max: 9 }), { minLength: 1, maxLength: 24 });
const holds = (property) => fc.assert(property, { seed: 6, numRuns: 40 });

describe.each(SYMMETRIC)('%s on a symmetric problem', (method) => {
  test('finds repeated, zero and negative eigenvalues', () =>
    holds(
      fc.property(spectrum, ends, fc.nat(), (values, end, seed) => {
        const q = orthogonal(values.length, generator(seed));
        expectEnd(
          pencil(symmetric(times(q, diagonal(values), transpose(q))), undefined, { ...end, method }),
          values,
          end,
        );
      }),
    ));

  test('takes a singular B, and rows in any units', () =>
    holds(
      fc.property(spectrum, ends, fc.nat(3), fc.nat(), (values, end, massless, seed) => {
        const random = generator(seed);
        const n = values.length + massless;
        const x = times(skewed(n, random)[0], diagonal(Array.from({ length: n }, () => 10 ** (8 * random.next()))));
        const [a, b] = [
          [...values, ...Array(massless).fill(1)],
          [...values.map(() => 1), ...Array(massless).fill(0)],
        ].map((sizes) => symmetric(times(transpose(x), diagonal(sizes), x)));
        expectEnd(pencil(a, b, { ...end, method }), values, end);
      }),
    ));
});

describe.each(GENERAL)('%s on a nonsymmetric problem', (method) => {
  /** Each value v gives the pair v ± 2i. */
  const blocks = (values) =>
    grid(2 * values.length, (i, j) => (i === j ? values[i >> 1] : i >> 1 === j >> 1 ? 2 * (i - j) : 0));
  const pairsOf = (values) => values.flatMap((re) => [2, -2].map((im) => ({ re, im })));

  test('finds repeated complex pairs, however the rows are scaled', () =>
    holds(
      fc.property(spectrum, ends, fc.nat(), (values, end, seed) => {
        const random = generator(seed);
        const [x, inverse] = skewed(2 * values.length, random);
        const scales = x.map(() => 10 ** (10 * random.next()));
        const a = times(x, blocks(values), inverse).map((row, i) =>
          row.map((value, j) => (value * scales[i]) / scales[j]),
        );
        expectEnd(pencil(a, undefined, { ...end, method }), pairsOf(values), end);
      }),
    ));

  test('takes A and B both singular', () =>
    holds(
      fc.property(spectrum, ends, fc.nat(), (values, end, seed) => {
        const random = generator(seed);
        const [left, right] = [0, 1].map(() => skewed(values.length + 2, random)[0]);
        const [a, b] = [
          [...values, 0, 1],
          [...values.map(() => 1), 1, 0],
        ].map((sizes) => times(left, diagonal(sizes), right));
        expectEnd(pencil(a, b, { ...end, method }), [...values, 0], end);
      }),
    ));

  test('owns up to the error in a defective eigenvalue, and gives a defective zero exactly', () => {
    const [x, inverse] = skewed(6, generator(1));
    const jordan = (value) =>
      times(
        x,
        grid(6, (i, j) => (i === j ? (i < 3 ? value : i + 5) : +(j === i + 1 && i < 2))),
        inverse,
      );
    for (const { re, im, error } of pencil(jordan(1), undefined, { method, count: 3 }).pairs) {
      expect(Math.hypot(re - 1, im)).toBeLessThan(3 * error);
      expect(error).toBeLessThan(1e-3);
    }
    expectEnd(pencil(jordan(0), undefined, { method }), [0, 0, 0, 8, 9, 10]);
  });

  test('is not trapped by a cyclic shift', () => {
    const circle = Array.from({ length: 12 }, (_, k) => ({
      re: Math.cos((k * Math.PI) / 6),
      im: Math.sin((k * Math.PI) / 6),
    }));
    expectEnd(
      pencil(
        grid(12, (i, j) => +(j === (i + 1) % 12)),
        undefined,
        { method },
      ),
      circle,
    );
  });

  test('reports a pencil that is singular for every λ', () => {
    const [left, right] = [1, 2].map((seed) => skewed(5, generator(seed))[0]);
    const [a, b] = [
      [1, 2, 3, 4, 0],
      [1, 1, 0, 1, 0],
    ].map((sizes) => times(left, diagonal(sizes), right));
    expect(() => pencil(a, b, { method })).toThrow(/singular for every λ/);
  });
});

test('vectors have length 1 and their largest entry real and positive, even where the first is 0', () => {
  const [real, upper] = pencil(
    [
      [0, -3, 0],
      [3, 0, 0],
      [0, 0, 1],
    ],
    undefined,
  ).pairs;
  expect([[...real.vector.re], [...real.vector.im]]).toEqual([
    [0, 0, 1],
    [0, 0, 0],
  ]);
  expect([upper.re, upper.im]).toEqual([0, 3]);
  expect([upper.vector.re[0], upper.vector.im[0], upper.vector.im[1]]).toEqual(
    [Math.SQRT1_2, 0, -Math.SQRT1_2].map((value) => expect.closeTo(value, 14)),
  );
});

test('a spectrum of twenty decades keeps the digits of every eigenvalue, at any overall scale', () => {
  for (const scale of [1e-200, 1, 1e200]) {
    const values = Array.from({ length: 21 }, (_, k) => scale * 10 ** (k - 10));
    for (const method of ['jacobi', 'lanczos', 'householder'])
      expectEnd(pencil(diagonal(values), undefined, { method }), values);
    expectEnd(
      pencil(
        grid(21, (i, j) => (j > i ? 0 : values[j] / (1 + i - j))),
        undefined,
      ),
      values,
    );
  }
});

describe('large sparse problems', () => {
  const SIDE = 45;
  /** A grid's five-point operator. `around` closes the first direction into a ring. */
  const operator = ({ wind = 0, centre = 4, around = false }) =>
    sparse(SIDE ** 2, (i) => {
      const x = i % SIDE;
      const y = Math.floor(i / SIDE);
      const near = [
        [x - 1, y, -1 - wind],
        [x + 1, y, -1 + wind],
        [x, y - 1, -1],
        [x, y + 1, -1],
        [x, y, centre],
      ];
      return near
        .filter(([u, v]) => (around || (u >= 0 && u < SIDE)) && v >= 0 && v < SIDE)
        .map(([u, v, value]) => [((u + SIDE) % SIDE) + v * SIDE, value]);
    });
  const cosines = Array.from({ length: SIDE }, (_, k) => 2 * Math.cos(((k + 1) * Math.PI) / (SIDE + 1)));

  test.each([
    ['smallest', 4, 0],
    ['largest', 4, 0],
    ['smallest', 2.345, 0],
    ['smallest', 4, 0.6],
  ])('Lanczos counts the %s with centre %f and wind %f', (which, centre, wind) => {
    const solution = pencil(operator({ centre, wind }), undefined, { count: 9, which });
    expect(solution).toMatchObject({ method: 'lanczos', accountedFor: true });
    const exact = cosines.flatMap((first) =>
      cosines.map((second) => centre + Math.sqrt(1 - wind ** 2) * first + second),
    );
    expectEnd(solution, exact, { count: 9, which });
  });

  test.each(['smallest', 'largest'])('Arnoldi finds the %s of a flow round a ring', (which) => {
    const turns = cosines.map((_, k) => (2 * Math.PI * k) / SIDE);
    const exact = turns.flatMap((turn) =>
      cosines.map((second) => ({ re: 4 - 2 * Math.cos(turn) + second, im: 0.6 * Math.sin(turn) })),
    );
    const solution = pencil(operator({ wind: 0.3, around: true }), undefined, { count: 7, which });
    expect(solution.method).toBe('arnoldi');
    expectEnd(solution, exact, { count: 7, which });
  });

  test('Lanczos moves its shift beside a tight cluster', () => {
    const n = 3000;
    const chain = sparse(n, (i) =>
      [
        [i - 1, -1],
        [i, 2],
        [i + 1, -1],
      ].filter(([j]) => j >= 0 && j < n),
    );
    const solution = pencil(chain, undefined, { count: 4, which: 'largest' });
    expectEnd(
      solution,
      Array.from({ length: n }, (_, k) => 2 + 2 * Math.cos(((k + 1) * Math.PI) / (n + 1))),
      { count: 4, which: 'largest' },
      1e-13,
    );
    expect(solution.shifts).toEqual([expect.closeTo(4, 3)]);
  });

  test.each(['lanczos', 'arnoldi'])('%s finds more copies than its start vectors can see', (method) => {
    const values = Array.from({ length: 600 }, (_, i) => 1 + Math.floor(i / 20));
    expectEnd(
      pencil(
        sparse(600, (i) => [[i, values[i]]]),
        undefined,
        { count: 25, method },
      ),
      values,
      { count: 25 },
    );
  });

  test('a value that only looks converged, on a matrix far from normal, is not passed off as accurate', () => {
    const values = Array.from({ length: 450 }, (_, i) => 1 + i / 450);
    const bidiagonal = sparse(450, (i) => [[i, values[i]], ...(i ? [[i - 1, 1]] : [])]);
    const [wrong] = pencil(bidiagonal, undefined, { count: 2, method: 'arnoldi' }).pairs;
    expect(wrong.error).toBeGreaterThan(1e-4);
    expectEnd(pencil(bidiagonal, undefined, { count: 2 }), values, { count: 2 });
  });

  test('pivots are passed on where a constraint leaves zeros on the diagonal', () => {
    // The last unknowns hold every second mass of a chain still, which leaves the others on two springs each.
    const n = 400;
    const a = sparse(n + n / 2, (i) =>
      i >= n
        ? [[2 * (i - n), 1]]
        : [
            ...[
              [i - 1, -1],
              [i, 2 + i],
              [i + 1, -1],
            ].filter(([j]) => j >= 0 && j < n),
            ...(i % 2 ? [] : [[n + i / 2, 1]]),
          ],
    );
    const b = sparse(n + n / 2, (i) => [[i, +(i < n)]]);
    expectEnd(pencil(a, b, { count: 4 }), [3, 5, 7, 9]);
  });
});

describe('settings', () => {
  const random = generator(4);
  const a = grid(60, () => random.next());

  test.each([
    ['jacobi', symmetric(a), /Jacobi.*1 sweeps/],
    ['householder', a, /QR iteration did not converge/],
    ['arnoldi', a, /Arnoldi.*did not converge/],
  ])('%s says when it runs out of iterations, and frees its memory', (method, matrix, message) => {
    const before = bytesInUse();
    expect(() =>
      pencil(matrix, undefined, { method, count: 4, which: 'largest', maxIterations: 1, subspace: 10 }),
    ).toThrow(message);
    expect(bytesInUse()).toBe(before);
  });

  test('a loose tolerance saves work, and shows in the error', () => {
    const [tight, loose] = [undefined, 1e-3].map((tolerance) =>
      pencil(symmetric(a), undefined, { method: 'jacobi', which: 'largest', tolerance }),
    );
    expect(loose.tally.rotations).toBeLessThan(tight.tally.rotations);
    expect(Math.abs(loose.pairs[0].re - tight.pairs[0].re)).toBeLessThan(loose.pairs[0].error);
  });

  test('QR uses both kinds of shift', () => {
    const { singleShifts, doubleShifts } = pencil(a, undefined).tally;
    expect(Math.min(singleShifts, doubleShifts)).toBeGreaterThan(0);
  });

  test('balancing by rotation changes no eigenpair', () => {
    const balanced = pencil(symmetric(a), undefined, { method: 'jacobi', balance: true, balanceLoops: 7 });
    expect(balanced.tally.balanceLoops).toBe(7);
    expectEnd(balanced, pencil(symmetric(a), undefined).pairs);
  });

  test('Krylov balancing rescues a badly scaled matrix', () => {
    const scaled = a.map((row, i) => row.map((value, j) => value * 10 ** (((7 * i) % 23) - ((7 * j) % 23))));
    const [exact, on, off] = [[a], [scaled], [scaled, false]].map(
      ([matrix, balance]) => pencil(matrix, undefined, { count: 1, which: 'largest', balance }).pairs[0],
    );
    expect(on.re).toBeCloseTo(exact.re, 12);
    expect(off.error).toBeGreaterThan(1e4 * on.error);
  });

  test('a symmetric method refuses a nonsymmetric matrix by its first odd entry', () => {
    expect(() => pencil(a, undefined, { method: 'lanczos' })).toThrow(
      'A is not symmetric: its entries (1, 2) and (2, 1) differ',
    );
  });
});
