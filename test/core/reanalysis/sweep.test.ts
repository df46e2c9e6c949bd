import { describe, expect, test } from 'vitest';
import { applySetting } from '../../../core/editing/edits/setting';
import { parseModel } from '../../../core/model/parse';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { analysed, eigenvaluesOf, example, expectRelative, oneMember, shearBuilding } from '../../models/solving';

const sweep = (model, vary, alphas, count, more = {}) =>
  analysed('sweep', { model, parameters: [depthOf(...vary)], alphas, count, ...more });

/** Returns the steps, each of which has been compared with the edited model. */
function checkedSweep(model, parameter, alphas, count, more = {}) {
  const { steps } = analysed('sweep', { model, parameters: [parameter], alphas, count, ...more });
  for (const { alpha, eigenvalues } of steps)
    expectRelative(eigenvalues, eigenvaluesOf(applySetting(parseModel(model), [parameter], [alpha]), count), 1e-8);
  return steps;
}

const methodsOf = (steps) => [...new Set(steps.map(({ method }) => method))];

describe("the paper's frame", () => {
  const model = example('kashiwagi-10');
  test.each(['rational', 'bisection', 'dense', 'full', 'fresh'])('%s is a real method', (method) => {
    const steps = checkedSweep(model, depthOf('c1-2', 'c1-3'), [0.7, -1, 0, 1e-9, -0.4, 10], 50, { method });
    expect(methodsOf(steps)).toEqual([method]);
  });

  test('a step does not depend on those before it', () => {
    const [rising, falling] = [
      [-0.9, 0.1, 2],
      [2, 0.1, -0.9],
    ].map((alphas) => sweep(model, ['c1-2'], alphas, 30).steps);
    expect(rising).toEqual(falling.reverse());
  });

  test('verify reports agreement with a fresh solve', () => {
    const [{ verification }] = sweep(model, ['c1-2'], [0.5], 20, { verify: true }).steps;
    expect(verification.agrees).toBe(true);
    expect(verification.difference).toBeLessThan(1e-9);
  });
});

test('modes that the change does not move, and repeated ones, all stay in the list', () => {
  const model = example('symmetric-6');
  const centre = model.groups.find(({ id }) => id === 'study').members;
  const [step] = checkedSweep(model, { property: 'E', vary: centre }, [0.8], 50, { method: 'rational' });
  const baseline = eigenvaluesOf(model, 50);
  const isNear = (a, b) => Math.abs(a / b - 1) < 1e-9;
  expect(step.method).toBe('rational');
  expect(step.eigenvalues.filter((value) => baseline.some((pole) => isNear(value, pole))).length).toBeGreaterThan(5);
  expect(step.eigenvalues.filter((value, j) => isNear(value, step.eigenvalues[j + 1])).length).toBeGreaterThan(5);
});

test.each([
  [2, 'rational', 1e-9],
  [6, 'rational', 1e-8],
  [30, 'fresh', 1e-8],
])('a tall frame in %i divisions is solved by the %s method, to a bound of %d', (divisions, method, bound) => {
  const [step] = checkedSweep(building(30, 4, undefined, divisions), depthOf('c1-2'), [0.4], 5, { method: 'rational' });
  expect(step.method).toBe(method);
  expect(step.errorBound).toBeLessThan(bound);
});

describe('removal', () => {
  test('that leaves a mechanism gives zero frequencies and names the place', () => {
    const { steps, warnings } = sweep(building(3, 0), ['c2-0'], [-1], 6);
    expect(steps[0].eigenvalues.filter((value) => value === 0)).toHaveLength(3);
    expect(warnings.map(worded).join()).toMatch(/At α = -1: .*unstable.*node "n3-0"/);
  });

  test("takes away the DOFs that were the member's alone, and near it the member's own modes come lowest", () => {
    const assembly = building(4, 2);
    const divided = (member) => (member.id === 'c2-1' ? { ...member, divisions: 4, releases: { to: ['ry'] } } : member);
    const [gone, thin] = checkedSweep(
      { ...assembly, members: assembly.members.map(divided) },
      depthOf('c2-1'),
      [-1, -0.999],
      8,
    );
    expect(methodsOf([gone, thin])).not.toContain('fresh');
    expect(thin.eigenvalues[0]).toBeLessThan(gone.eigenvalues[0] / 10);
  });

  test('of the only member leaves no modes, and says so', () => {
    const { steps, warnings } = sweep(oneMember(), ['m'], [-1, 1], 3);
    expect(steps.map(({ eigenvalues }) => eigenvalues.length)).toEqual([0, 3]);
    expect(warnings.map(worded).join()).toMatch(/No mass is left/);
  });
});

describe('auto', () => {
  const model = building(8, 3, 3);
  const columns = model.members.filter(({ section }) => section === 'column').map(({ id }) => id);
  const many = Array.from({ length: 60 }, (_, i) => i / 40 - 0.5);
  const chosen = (assembly, vary, alphas, count) => {
    const { steps } = sweep(assembly, vary, alphas, count);
    const edited = applySetting(assembly, [depthOf(...vary)], [alphas[0]]);
    expectRelative(steps[0].eigenvalues, eigenvaluesOf(edited, count), 1e-8);
    return methodsOf(steps);
  };

  test('iterates on few DOFs, and solves densely on more', () => {
    expect(chosen(building(30, 4), ['c1-2'], many, 30)).toEqual(['rational']);
    expect(chosen(model, columns.slice(16, 20), many, 30)).toEqual(['dense']);
  });

  test('prepares only where the steps repay it', () => {
    expect(chosen(model, columns.slice(16, 20), [0.5], 30)).toEqual(['fresh']);
  });

  test('solves afresh when every column changes', () => {
    expect(chosen(model, columns, [0.5, -0.5, 1], 10)).toEqual(['fresh']);
  });
});

describe('other parameters', () => {
  test('a spring and a mass of one oscillator give k/m', () => {
    const parameters = [
      { property: 'spring', vary: ['s1'] },
      { property: 'mass', vary: ['f1'], per: 500 },
    ];
    const { steps } = analysed('sweep', {
      model: shearBuilding(1),
      parameters,
      alphas: [-1, 0, 2],
      held: [0, 2],
      count: 1,
    });
    expectRelative(
      steps.flatMap(({ eigenvalues }) => eigenvalues),
      [0, 500, 1500],
      1e-9,
    );
  });

  test('taking the mass from a floor takes away a mode', () => {
    const steps = checkedSweep(shearBuilding(4), { property: 'mass', vary: ['f2'] }, [-1, 1], 4);
    expect(steps.map(({ eigenvalues }) => eigenvalues.length)).toEqual([3, 4]);
  });

  test('a brace that wakes an idle DOF is solved afresh', () => {
    const model = { ...oneMember(), ...shearBuilding(3), members: [], supports: [] };
    model.nodes[2].x = 4;
    const brace = { property: 'brace', from: 'f1', to: 'f3', section: 'bar', material: 'steel' };
    expect(methodsOf(checkedSweep(model, brace, [1], 3))).toEqual(['fresh']);
  });

  test.each([
    [{ property: 'depth', vary: ['c1-9'] }, 0, /no member, or group of members, "c1-9"/],
    [{ property: 'addedMass', vary: ['c1-1'] }, 1, /is 0, so no multiple changes it/],
    [{ property: 'addedMass', vary: ['c1-1'], per: 10 }, -0.5, /α is a number from 0 to/],
    [{ property: 'section', vary: ['c1-1'], candidates: ['beam'] }, 0.5, /whole number from 0 to 1/],
    [{ property: 'brace', from: 'n0-0', to: 'n0-0', section: 'beam', material: 'concrete' }, 1, /has no length/],
  ])('refuses %j at %d', (parameter, alpha, message) => {
    expect(() =>
      analysed('sweep', { model: building(2, 1), parameters: [parameter], alphas: [alpha], count: 2 }),
    ).toThrow(message);
  });
});

test('with P-delta the axial forces stay at the baseline, and the result says so', () => {
  const loadCases = [{ id: 'gravity', selfWeight: 20 }];
  const model = { ...building(6, 2), loadCases, pDelta: 'gravity' };
  const { steps, warnings } = sweep(model, ['c1-1'], [0, -0.5], 5, { verify: true });
  expectRelative(steps[0].eigenvalues, eigenvaluesOf(model, 5), 1e-9);
  expect(steps[1].verification.agrees).toBe(true);
  expect(warnings.map(worded).join()).toMatch(/axial forces .* stay at their baseline/);
});
