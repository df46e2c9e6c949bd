// The SIMD kernels against plain loops, on sizes and views that leave every kind of ragged edge.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { largestByBisection } from '../../../core/eigen/bisection';
import { symmetricEigenpairs } from '../../../core/eigen/symmetric';
import { tridiagonalise } from '../../../core/eigen/tridiagonal';
import { kernels } from '../../../core/kernels/kernels';
import { Arena, bytesInUse, withScratch } from '../../../core/kernels/memory';
import { cholesky, solveLower, solveLowerTransposed } from '../../../core/linalg/cholesky';
import { Matrix } from '../../../core/linalg/matrix';
import { extendBasis, extendTwice } from '../../../core/linalg/orthonormal';
import { addInnerProduct, addOuterProduct, addProduct, innerProduct, product } from '../../../core/linalg/products';
import { Random } from '../../../core/linalg/random';
import { seeds } from '../../models/random-frames';

const size = (max) => fc.noBias(fc.integer({ min: 1, max }));
const distance = (a, b) =>
  b
    .toArray()
    .reduce((most, value, at) => Math.max(most, Math.abs(value - a.get(at % a.rows, Math.floor(at / a.rows)))), 0);

/** `check` gets an arena, a maker of random views inside larger matrices, and one value from each arbitrary. */
function forAll(arbitraries, check, numRuns = 40) {
  const property = fc.property(seeds, fc.tuple(...arbitraries), (seed, values) =>
    withScratch((arena) => {
      const random = new Random(seed);
      const view = (rows, columns) =>
        random.fill(Matrix.zeros(arena, rows + 3, columns + 1)).block(1, 0, rows, columns);
      check(arena, view, ...values);
    }),
  );
  fc.assert(property, { seed: 5, numRuns });
}

test('the three products equal their triple loop, and write nothing outside the result', () => {
  forAll([size(70), size(21), size(300)], (arena, view, m, n, k) => {
    const a = view(m, k);
    const b = view(k, n);
    const around = view(m + 4, n + 2);
    const expected = around.copy(arena);
    for (let i = 0; i < m; i++)
      for (let j = 0; j < n; j++)
        for (let p = 0; p < k; p++) expected.add(i + 2, j + 1, -0.5 * a.get(i, p) * b.get(p, j));
    for (const multiply of [
      (c) => addProduct(c, a, b, -0.5),
      (c) => addOuterProduct(c, a, b.transposed(arena), -0.5),
      (c) => addInnerProduct(c, a.transposed(arena), b, -0.5),
    ]) {
      const result = around.copy(arena);
      multiply(result.block(2, 1, m, n));
      expect(distance(result, expected)).toBeLessThan(1e-12);
    }
  });
});

test('Cholesky solves a positive definite system, and refuses another', () => {
  forAll([size(90)], (arena, view, n) => {
    const root = view(n + 5, n);
    const x = view(n, 3);
    const a = innerProduct(arena, root, root).addScaled(1, Matrix.identity(arena, n));
    const l = cholesky(arena, a);
    expect(distance(solveLowerTransposed(l, solveLower(l, product(arena, a, x))), x)).toBeLessThan(1e-11);
    a.set(n - 1, n - 1, -1);
    expect(cholesky(arena, a)).toBeUndefined();
  });
});

test('the symmetric inverse gives the inertia and the determinant, with zeros on the diagonal too', () => {
  forAll([size(25), fc.boolean()], (arena, view, n, isHollow) => {
    const half = view(n, n);
    const a = half.transposed(arena).addScaled(1, half);
    if (isHollow && n > 1) for (let i = 0; i < n; i++) a.set(i, i, 0);
    const inverse = Matrix.zeros(arena, n + (n & 1), n)
      .block(0, 0, n, n)
      .assign(a);
    const determinant = arena.doubles(2);
    const negatives = kernels.invertSymmetric(
      n,
      inverse.address,
      8 * inverse.stride,
      1,
      arena.bytes(4 * n),
      determinant.byteOffset,
    );
    const { values } = symmetricEigenpairs(arena, a);
    expect(negatives).toBe(values.filter((value) => value < 0).length);
    expect(Math.log(determinant[0]) + determinant[1]).toBeCloseTo(
      values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0),
      8,
    );
    expect(distance(product(arena, a, inverse), Matrix.identity(arena, n))).toBeLessThan(1e-9);
  });
});

test('bisection and QL find the same eigenvalues', () => {
  forAll([size(60)], (arena, view, n) => {
    const root = view(n, n);
    const a = innerProduct(arena, root, root);
    const { values } = symmetricEigenpairs(arena, a);
    largestByBisection(tridiagonalise(a), n, 1e-14).forEach((value, j) => expect(value).toBeCloseTo(values[j], 10));
  });
});

test.each([
  [extendBasis, 1e-11],
  [extendTwice, 1e-14],
])('%o keeps W = Q·R, and drops what is dependent', (extend, orthogonality) => {
  forAll([size(30), size(12)], (arena, view, rank, extra) => {
    const w = product(arena, view(80, rank), view(rank, rank + extra));
    const q = Matrix.zeros(arena, 80, w.columns);
    const r = Matrix.zeros(arena, w.columns, w.columns);
    expect(extend(q, 0, w.copy(arena), 1e-9, r).added).toBe(rank);
    const found = q.columnRange(0, rank);
    expect(distance(innerProduct(arena, found, found), Matrix.identity(arena, rank))).toBeLessThan(orthogonality);
    expect(distance(product(arena, q, r), w)).toBeLessThan(1e-9);
  });
});

test('arenas give zeroed memory, and give all of it back in any order', () => {
  const before = bytesInUse();
  const arenas = Array.from({ length: 40 }, () => new Arena());
  for (const round of [1, 2, 3]) {
    arenas.forEach((arena, i) => {
      const values = new Arena(arena).doubles(997 * i + round);
      expect(values.every((value) => value === 0)).toBe(true);
      values.fill(1);
    });
    for (let i = 0; i < arenas.length; i++) arenas[(17 * i * round + 3) % arenas.length].release();
  }
  for (const arena of arenas) arena.release();
  expect(bytesInUse()).toBe(before);
});
