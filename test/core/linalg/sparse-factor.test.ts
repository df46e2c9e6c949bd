import fc from 'fast-check';
import { expect, test } from 'vitest';
import { symmetricEigenvalues } from '../../../core/eigen/symmetric';
import { withScratch } from '../../../core/kernels/memory';
import { Matrix } from '../../../core/linalg/matrix';
import { inertia } from '../../../core/linalg/multifrontal';
import { SymmetricPairBuilder } from '../../../core/linalg/pair-builder';
import { Random } from '../../../core/linalg/random';
import { diagonalOf, sparseProduct, toDense } from '../../../core/linalg/sparse';
import { SparseFactor } from '../../../core/linalg/sparse-factor';
import { analysePattern } from '../../../core/linalg/symbolic';
import { Assembly } from '../../../core/structure/assembly';
import { Sketch } from '../../models/areas';
import { building } from '../../models/buildings';
import { dice, seeds } from '../../models/random-frames';

/** Springs between random pairs, from scattered islands to nearly dense, sometimes with a hub; and the identity. */
function randomPencil(arena, seed) {
  const { whole, pick, between, chance } = dice(seed);
  const size = whole(1, 260);
  const builder = new SymmetricPairBuilder(size);
  const spring = (i, j, k = between(0.1, 10)) => {
    builder.add(i, i, k, 0);
    builder.add(j, j, k, 0);
    if (i !== j) builder.add(i, j, -k, 0);
  };
  for (let i = 0; i < size; i++) builder.add(i, i, between(0.01, 1), 1);
  for (let edges = pick([0.3, 1, 3, 20]) * size; edges > 0; edges--) spring(whole(0, size - 1), whole(0, size - 1));
  if (chance(0.3)) for (let i = 1; i < size; i++) spring(0, i);
  const [a, b] = builder.build(arena);
  return { a, b, scale: diagonalOf(a), floor: 1e-16, symbolic: analysePattern(arena, a) };
}

const forAll = (check) =>
  fc.assert(
    fc.property(seeds, (seed) => withScratch((arena) => check(arena, randomPencil(arena, seed), dice(seed + 1)))),
    { seed: 6, numRuns: 50 },
  );

test('the factor solves for one right-hand side and for many, whole and in halves', () => {
  forAll((arena, pencil, { pick }) => {
    const factor = new SparseFactor(arena, pencil.symbolic, pencil);
    const x = new Random().fill(Matrix.zeros(arena, factor.size, pick([1, 3, 8, 19])));
    const loads = () => sparseProduct(arena, pencil.a, x);
    for (const solved of [factor.solve(loads()), factor.backward(factor.forward(loads()))])
      expect(Math.max(...solved.addScaled(-1, x).toArray().map(Math.abs))).toBeLessThan(1e-10);
  });
});

test('the inertia of A − σI counts the eigenvalues below σ', () => {
  forAll((arena, pencil, { between }) => {
    const values = symmetricEigenvalues(toDense(arena, pencil.a));
    const shift = between(0, values[Math.floor(between(0, 0.5) * values.length)]);
    expect(inertia(pencil.symbolic, { ...pencil, s: -shift }).negatives).toBe(
      values.filter((value) => value < shift).length,
    );
  });
});

test('the ordering leaves a cubic building far less fill than its band', () => {
  withScratch((arena) => {
    const { size, order, entries } = Assembly.of(arena, building(11, 10, 10)).pencil.symbolic;
    expect(new Set(order).size).toBe(size);
    expect(entries).toBeLessThan(0.5 * size * 6 * 121);
  });
});

test('a stack of slabs fills in less than each would as a band', () => {
  const sketch = new Sketch({ meshSize: 0.5 });
  for (let k = 1; k <= 8; k++) {
    sketch.slab(`s${k}`, [0, 0], [8, 8], 3 * k);
    for (const x of [0, 4, 8])
      for (const y of [0, 4, 8]) sketch.member(`c${k}-${x}-${y}`, [x, y, 3 * k - 3], [x, y, 3 * k]);
  }
  withScratch((arena) => {
    const { size, order, entries } = Assembly.of(arena, sketch.model()).pencil.symbolic;
    expect(new Set(order).size).toBe(size);
    // One slab in a band would have 6 × 18 entries in each row, and no columns.
    expect(entries / size).toBeLessThan(70);
  });
});
