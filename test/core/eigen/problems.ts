// Small dense algebra in plain arrays, for problems whose eigenvalues are known by construction.
import { expect } from 'vitest';
import { solvePencil, solvePolynomial } from '../../../core/eigen/matrices/solve';
import { Random } from '../../../core/linalg/random';

export const grid = (n, entry) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
export const diagonal = (values) => grid(values.length, (i, j) => (i === j ? values[i] : 0));
export const transpose = (a) => grid(a.length, (i, j) => a[j][i]);
export const times = (...factors) =>
  factors.reduce((a, b) => grid(a.length, (i, j) => a[i].reduce((sum, value, k) => sum + value * b[k][j], 0)));
export const symmetric = (a) => grid(a.length, (i, j) => (a[i][j] + a[j][i]) / 2);
export const generator = (seed) => new Random(Math.imul(seed, 2654435761) | 1);

/** A product of reflections. */
export function orthogonal(n, random) {
  const reflection = () => {
    const v = Array.from({ length: n }, () => random.next());
    const square = v.reduce((sum, value) => sum + value ** 2, 0);
    return grid(n, (i, j) => +(i === j) - (2 * v[i] * v[j]) / square);
  };
  return times(reflection(), reflection(), reflection());
}

/** A well-conditioned matrix that is not orthogonal, and its inverse. */
export function skewed(n, random) {
  const u = orthogonal(n, random);
  const v = orthogonal(n, random);
  const sizes = u.map(() => 2 ** random.next());
  return [times(u, diagonal(sizes), v), times(transpose(v), diagonal(sizes.map((size) => 1 / size)), transpose(u))];
}

export function entriesOf(a) {
  if (!Array.isArray(a)) return a;
  const all = a.flatMap((row, i) => row.map((value, j) => [i, j, value]));
  return {
    size: a.length,
    row: all.map(([i]) => i),
    column: all.map(([, j]) => j),
    value: all.map(([, , value]) => value),
  };
}

/** From each row's [column, value] pairs. */
export function sparse(size, rowOf) {
  const all = Array.from({ length: size }, (_, i) => rowOf(i).map(([j, value]) => [i, j, value])).flat();
  return { size, row: all.map(([i]) => i), column: all.map(([, j]) => j), value: all.map(([, , value]) => value) };
}

const request = (options) => ({ count: 4000, which: 'smallest', method: 'auto', denseLimit: 4000, ...options });
export const pencil = (a, b, options = {}) => solvePencil(entriesOf(a), b && entriesOf(b), request(options));
export const polynomial = (matrices, options = {}) => solvePolynomial(matrices.map(entriesOf), request(options));

const modulus = ({ re, im }) => Math.hypot(re, im);

/** The pairs are the `count` at that end of `all`, each copy once, and their vectors satisfy the equation. */
export function expectEnd({ pairs }, all, { count = Infinity, which = 'smallest' } = {}, tolerance = 1e-9) {
  const left = all.map((value) => (typeof value === 'number' ? { re: value, im: 0 } : value));
  const moduli = left.map(modulus).sort((a, b) => (which === 'smallest' ? a - b : b - a));
  expect(pairs).toHaveLength(Math.min(count, left.length));
  pairs.forEach((pair, rank) => {
    const gaps = left.map(({ re, im }) => Math.hypot(re - pair.re, im - pair.im));
    const nearest = gaps.reduce((best, gap, k) => (gap < gaps[best] ? k : best), 0);
    expect(gaps[nearest]).toBeLessThanOrEqual(tolerance * moduli[rank]);
    expect(Math.abs(modulus(pair) - moduli[rank])).toBeLessThanOrEqual(tolerance * moduli[rank]);
    expect(pair.residual).toBeLessThan(1e-9);
    left.splice(nearest, 1);
  });
}
