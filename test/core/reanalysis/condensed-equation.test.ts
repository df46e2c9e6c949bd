// The condensed equation against the paper's own form, det(I + D·G), with every eigenpair of a small frame.
import { afterAll, expect, test } from 'vitest';
import { Arena } from '../../../core/kernels/memory';
import { toDense } from '../../../core/linalg/sparse';
import { depthOf } from '../../../core/parameters/parameters';
import { Baseline } from '../../../core/reanalysis/baseline';
import { determinantCurve } from '../../../core/reanalysis/local/determinant-curve';
import { pairOfRoots, singleRoot } from '../../../core/reanalysis/local/rational-fit';
import { ParameterStudy } from '../../../core/reanalysis/parameter-study';
import { building } from '../../models/buildings';
import { expectRelative } from '../../models/solving';

const arena = new Arena();
afterAll(() => arena.release());

const baseline = new Baseline(arena, building(3, 2), 27);
const request = {
  parameters: [depthOf('c1-1')],
  alphas: [[0.6]],
  method: 'rational',
  expectedSteps: 1,
  withShapes: false,
};
const study = new ParameterStudy(arena, baseline, request);
const design = study.changesAt([0.6]);
const { eigenvalues } = study.solve(arena, design);
const { equation, part } = study.reanalysis;

function paperDeterminant(at) {
  const [before, after] = [baseline.assembly, baseline.assembly.modified(arena, design)].map(({ matrices }) =>
    toDense(arena, matrices.stiffness).addScaled(-at, toDense(arena, matrices.mass)),
  );
  const { eigenvalues: poles, shapes } = baseline.modes;
  const sum = (list, term) => [...list].reduce((total, value, k) => total + term(value, k), 0);
  const G = (i, j) => sum(poles, (pole, k) => (shapes.get(i, k) * shapes.get(j, k)) / (pole - at));
  const dofs = part.unknowns;
  const [[a, b, c], [d, e, f], [g, h, i]] = dofs.map((row) =>
    dofs.map((column) => +(row === column) + sum(dofs, (k) => (after.get(row, k) - before.get(row, k)) * G(k, column))),
  );
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

test.each([50, 900, 7e3, 4e4, 3e5, 2e6])('value, derivative and count at λ = %d', (at) => {
  const { log, slope, count } = equation.sample(at);
  expectRelative(Math.exp(log), Math.abs(paperDeterminant(at)), 1e-9);
  const step = 1e-7 * at;
  expectRelative(
    slope,
    (paperDeterminant(at + step) - paperDeterminant(at - step)) / (2 * step * paperDeterminant(at)),
    1e-5,
  );
  expect(count).toBe(eigenvalues.filter((value) => value < at).length);
});

test('the count holds on a pole and beside it', () => {
  for (const pole of baseline.modes.eigenvalues) {
    if (eigenvalues.some((root) => Math.abs(root / pole - 1) < 1e-8)) continue;
    for (const at of [pole, pole * (1 - 1e-15), pole * (1 + 1e-12)])
      expect(equation.count(at)).toBe(eigenvalues.filter((value) => value < at).length);
  }
});

test('the plotted curve is det Q, sign and all', () => {
  const { branches, poles, roots } = determinantCurve(equation, eigenvalues, 0, 2);
  expectRelative(poles.slice(0, 3), baseline.modes.eigenvalues.slice(0, 3), 1e-10);
  expect(roots.slice(0, 3)).toEqual(eigenvalues.slice(0, 3));
  for (const { eigenvalue, determinant } of branches)
    expectRelative(determinant[50], paperDeterminant(eigenvalue[50]), 1e-6);
});

test('each rational fit is exact for a function of its own form', () => {
  const fitted = (f) => {
    const slope = (t) => (f(t + 1e-6) - f(t - 1e-6)) / (2e-6 * f(t));
    return { ratio: f(0) / f(1), slope0: slope(0), slope1: slope(1) };
  };
  const q = (t) => 2 + t - 0.7 * t * t;
  expect(singleRoot(fitted((t) => (t - 0.3) / q(t)))).toBeCloseTo(0.3, 8);
  const pair = (t) => ((t - 0.4) * (t - 0.44)) / q(t);
  const { centre, halfGap, turn, isReal } = pairOfRoots(fitted(pair), 1.5, pair(0) / pair(1.5));
  expect([centre, halfGap, isReal]).toEqual([expect.closeTo(0.42, 7), expect.closeTo(0.02, 6), true]);
  expect((pair(turn + 1e-6) - pair(turn - 1e-6)) / 2e-6).toBeCloseTo(0, 7);
});
