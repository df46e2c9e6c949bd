// Reanalysis against the slow way: edit the model, assemble it anew, and solve that.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySetting } from '../../../core/editing/edits/setting';
import { withScratch } from '../../../core/kernels/memory';
import { innerProduct } from '../../../core/linalg/products';
import { sparseProduct } from '../../../core/linalg/sparse';
import { withBraces } from '../../../core/parameters/variation';
import { Baseline } from '../../../core/reanalysis/baseline';
import { ParameterStudy } from '../../../core/reanalysis/parameter-study';
import { Assembly } from '../../../core/structure/assembly';
import { solveModes } from '../../../core/structure/modes';
import { detailedFrame, dice, randomFrame, randomParameter, seeds } from '../../models/random-frames';
import { expectRelative } from '../../models/solving';

/** Unit masses, and ‖Kφ − λMφ‖ in the norm of (K + σM)⁻¹, whose square bounds an eigenvalue's error. */
function expectModeShapes(arena, assembly, eigenvalues, shapes) {
  const { factor, shift } = assembly.stabilised();
  const inertia = sparseProduct(arena, assembly.matrices.mass, shapes);
  const residuals = sparseProduct(arena, assembly.matrices.stiffness, shapes);
  const masses = innerProduct(arena, shapes, inertia);
  eigenvalues.forEach((value, j) => residuals.columnRange(j, j + 1).addScaled(-value, inertia.columnRange(j, j + 1)));
  factor.forward(residuals);
  eigenvalues.forEach((value, j) => {
    expect(residuals.columnNorm(j) ** 2 / (value + shift)).toBeLessThan(1e-8);
    expect(Math.max(...masses.column(j).map((mass, i) => Math.abs(mass - +(i === j))))).toBeLessThan(1e-6);
  });
}

/** Returns the method of each step. */
function sweepAndCompare(seed, properties, method, frameOf = randomFrame) {
  const { pick } = dice(7 * seed + 1);
  const model = frameOf(seed);
  const picks = properties.map((property, i) => randomParameter(model, 13 * seed + i, property));
  const parameters = picks.map((p) => p.parameter);
  const alphas = picks.map((p) => p.alphas);
  const count = pick([1, 3, 8, 20]);
  return withScratch((arena) => {
    const baseline = new Baseline(arena, withBraces(model, parameters), count);
    const study = new ParameterStudy(arena, baseline, {
      parameters,
      alphas,
      method,
      expectedSteps: 100,
      withShapes: true,
    });
    return alphas[0].map((alpha) => {
      const setting = alphas.map((values, i) => (i === 0 ? alpha : pick(values)));
      const step = study.solve(arena, study.changesAt(setting));
      const edited = Assembly.of(arena, applySetting(model, parameters, setting));
      const fresh = edited.hasMass ? solveModes(arena, edited, count) : { eigenvalues: [], errorBound: 0 };
      expect(step.accountedFor).toBe(true);
      expectRelative(
        step.eigenvalues,
        fresh.eigenvalues.slice(0, count),
        Math.min(1e-8, step.errorBound + fresh.errorBound),
      );
      if (step.method === 'fresh') return step.method;
      expect(step.errorBound).toBeLessThanOrEqual(baseline.modes.rounding < 2.5e-10 ? 1e-9 : 1e-8);
      const modified = baseline.assembly.modified(arena, study.changesAt(setting));
      const isComparable = modified.structure.size === baseline.assembly.structure.size;
      if (isComparable && modified.stabilised().standIns.length === 0)
        expectModeShapes(arena, modified, step.eigenvalues, step.detail().shapes());
      return step.method;
    });
  });
}

test.each([
  [['depth'], 'rational', 80],
  [['depth'], 'bisection', 20],
  [['depth'], 'dense', 20],
  ...['width', 'E', 'section', 'mass', 'addedMass', 'spring', 'brace'].map((property) => [[property], 'rational', 15]),
  [['depth', 'section', 'spring'], 'rational', 20],
  [['brace', 'mass', 'E'], 'dense', 20],
])('%s by the %s method equals a fresh solve of the edited model', (properties, method, numRuns) => {
  const methods = [];
  fc.assert(
    fc.property(seeds, (seed) => void methods.push(...sweepAndCompare(seed, properties, method))),
    { seed: 1990, numRuns },
  );
  // Falling back to a fresh solve is always right, so it must not be what passes this test.
  expect(methods.filter((used) => used === method).length / methods.length).toBeGreaterThan(0.5);
});

test.each([
  [272, 'addedMass', 'mass lands where a stand-in spring holds an idle direction'],
  [3633, 'depth', 'the wanted modes span four decades'],
])('frame %i, %s: %s', (seed, property) => {
  expect(sweepAndCompare(seed, [property], 'rational')).not.toHaveLength(0);
});

test.each([[['depth']], [['width', 'addedMass']], [['section', 'mass', 'spring']]])(
  '%s on frames with tapers, constraints and mass options',
  (properties) => {
    const methods = [];
    fc.assert(
      fc.property(seeds, (seed) => void methods.push(...sweepAndCompare(seed, properties, 'rational', detailedFrame))),
      { seed: 2024, numRuns: 25 },
    );
    expect(methods.filter((used) => used === 'rational').length / methods.length).toBeGreaterThan(0.5);
  },
);

test.each([[['depth']], [['E', 'addedMass']], [['section', 'mass', 'spring']], [['brace', 'width']]])(
  '%s by the wide method, on frames with tapers, constraints and mass options',
  (properties) => {
    const methods = [];
    fc.assert(
      fc.property(seeds, (seed) => void methods.push(...sweepAndCompare(seed, properties, 'wide', detailedFrame))),
      { seed: 15, numRuns: 40 },
    );
    // The rest have a mechanism, or a part that is gone.
    expect(methods.filter((used) => used === 'wide').length / methods.length).toBeGreaterThan(0.4);
  },
);

test('a brace to a tuned mass leaves that mass where it is, when the rest is lumped at the storeys', () => {
  expect(sweepAndCompare(810435522, ['brace', 'width'], 'wide', detailedFrame)).not.toHaveLength(0);
});
