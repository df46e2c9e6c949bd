// What every element must keep to, whatever its kind.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastForce, mapStress } from '../../../core/elements/stress';
import { movedRigidly, rotationAbout, translationAlong } from '../../../core/structure/rigid-motion';
import { Skeleton } from '../../../core/structure/skeleton';
import { dice, randomFrame, seeds } from '../../models/random-frames';

const dot = (a, b, n) => a.slice(0, n).reduce((sum, value, i) => sum + value * b[i], 0);
const size = (values) => Math.max(...values.map(Math.abs));

function forEachElement(check) {
  const property = fc.property(seeds, (seed) => {
    const { between } = dice(seed);
    for (const part of new Skeleton(randomFrame(seed)).parts) {
      for (const element of part.elements) {
        const random = (length = element.motions.length) => Float64Array.from({ length }, () => between(-1, 1));
        check(element, random, part);
      }
    }
  });
  fc.assert(property, { seed: 11, numRuns: 25 });
}

function expectProduct(element, matrixName, productName, u) {
  const n = u.length;
  const matrix = new Float64Array(n * n).fill(NaN);
  const product = new Float64Array(n).fill(NaN);
  element[matrixName](matrix);
  element[productName](u, product);
  const errors = product.map((value, i) => value - dot(matrix.subarray(n * i), u, n));
  expect(size(errors)).toBeLessThanOrEqual(1e-13 * size(matrix));
}

test('forces and inertia are the products with its matrices', () => {
  forEachElement((element, random) => {
    expectProduct(element, 'stiffness', 'forces', random());
    expectProduct(element, 'mass', 'inertia', random());
    expectProduct(element.geometric({ n11: 1e5, n22: -3e4, n12: 2e4 }), 'stiffness', 'forces', random());
  });
});

test('toGlobal is the transpose of fromGlobal', () => {
  forEachElement((element, random) => {
    const moved = random(6 * element.corners.length);
    const forces = random();
    const u = random();
    const global = random(moved.length);
    element.fromGlobal(moved, u);
    element.toGlobal(forces, global);
    expect(dot(global, moved, moved.length)).toBeCloseTo(dot(forces, u, u.length), 12);
  });
});

test('a rigid motion strains nothing but a link', () => {
  forEachElement((element, random, part) => {
    if (part.kind === 'link') return;
    const strained = element.forces(random(), random());
    for (const motion of [translationAlong(2), rotationAbout([0.3, -0.5, 0.8], [1, 2, 3])])
      expect(element.forces(movedRigidly(element, motion, random()), random())).toBeLessThanOrEqual(1e-24 * strained);
  });
});

test('a stress is changed along its principal directions', () => {
  const shear = { n11: 0, n22: 0, n12: 2 };
  expect(leastForce(shear)).toBe(-2);
  expect(mapStress(shear, (force) => Math.min(force, 0))).toEqual({ n11: -1, n22: -1, n12: 1 });
});
