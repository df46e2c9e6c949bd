import { expect } from 'vitest';
import { readConstant } from '../../../core/roots/constant';
import { findRoots } from '../../../core/roots/roots';

export const solve = (equation, radius, center = '0', options = {}) =>
  findRoots(equation, { radius, center: readConstant(center), ...options });

/** `expected` holds [re, im, multiplicity], in any order. */
export function expectRoots({ roots, count }, expected, tolerance = 1e-11) {
  const left = [...roots];
  for (const [re, im = 0, multiplicity = 1] of expected) {
    const near = tolerance * Math.max(1, Math.hypot(re, im));
    const at = left.findIndex((root) => Math.hypot(root.re - re, root.im - im) <= near);
    expect(left[at]?.multiplicity, `the root at ${re}, ${im}`).toBe(multiplicity);
    left.splice(at, 1);
  }
  expect(left).toEqual([]);
  expect(count).toBe(expected.reduce((sum, [, , multiplicity = 1]) => sum + multiplicity, 0));
}

/** The error that solving throws. */
export function refusalOf(equation, radius = 1, center = '0') {
  try {
    solve(equation, radius, center);
  } catch (error) {
    return error;
  }
  throw new Error(`"${equation}" was accepted.`);
}
