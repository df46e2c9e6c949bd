import { beforeEach, expect, test, vi } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { SolverSession } from '../../../main/analyses/session';
import { scratch } from '../../fixtures/scratch';
import { building } from '../../models/buildings';
import { analysed, eigenvaluesOf, expectRelative } from '../../models/solving';

beforeEach(() => void vi.stubEnv('MODESHIFT_CACHE_DIR', scratch()()));

/** As a new process would, with the stages that it went through. */
function run(name, input) {
  const session = new SolverSession({ cache: true });
  const stages = new Set();
  const result = session.run(name, input, ({ stage }) => stages.add(stage));
  session.close();
  return { ...result, stages: [...stages] };
}

const model = building(8, 3);
const changed = (list, fields) => ({
  ...model,
  [list]: model[list].map((entry, i) => (i ? entry : { ...entry, ...fields })),
});

test('a second run skips the solve, and so does one for fewer modes', () => {
  const [first, second, fewer, more] = [10, 10, 4, 40].map((count) => run('modes', { model, count }));
  expect([first, second, fewer, more].map(({ cached }) => cached)).toEqual([false, true, true, false]);
  expect(JSON.stringify(second.modes)).toBe(JSON.stringify(first.modes));
  expect(fewer.modes).toEqual(first.modes.slice(0, 4));
  expect(fewer.stages).not.toContain('Solving modes');
});

test.each([
  ['every id', JSON.parse(JSON.stringify(model).replace(/"([ncb]\d+-\d+|concrete|column)"/g, '"新$1"')), true],
  [
    'the title, damping and loads',
    { ...model, title: 'B', damping: { type: 'modal', ratio: 0.02 }, loadCases: [{ id: 'g', selfWeight: 1 }] },
    true,
  ],
  ['E in its twelfth digit', changed('materials', { E: model.materials[0].E * (1 + 1e-12) }), false],
  ['the density', changed('materials', { density: 2401 }), false],
  ['a release', changed('members', { releases: { from: ['ry'] } }), false],
  ['a support', changed('supports', { fix: ['ux', 'uz'] }), false],
  ['the mass matrix', { ...model, massMatrix: 'lumped' }, false],
  ['the mass unit', { ...model, units: { ...model.units, mass: 't' } }, false],
  ['a spring', { ...model, links: [{ id: 'k', from: 'n8-0', dof: 'ux', k: 1 }] }, false],
  ['P-delta', { ...model, loadCases: [{ id: 'g', selfWeight: 1 }], pDelta: 'g' }, false],
])('after a change of %s', (_, other, isHit) => {
  run('modes', { model, count: 6 });
  const { cached, modes } = run('modes', { model: other, count: 6 });
  expect(cached).toBe(isHit);
  expectRelative(
    modes.map(({ eigenvalue }) => eigenvalue),
    eigenvaluesOf(other, 6),
    1e-12,
  );
});

test('the prepared basis is cached for its members, and serves α that it was not made for', () => {
  const sweep = (vary, alphas) => ({ model, parameters: [depthOf(vary)], alphas, count: 10 });
  const first = run('sweep', sweep('c1-1', [0.1]));
  const again = run('sweep', sweep('c1-1', [0.1]));
  expect(again.steps).toEqual(first.steps);
  expect([first, again].map(({ stages }) => stages.includes('Preparing the reanalysis'))).toEqual([true, false]);
  for (const input of [sweep('c1-1', [-1, 10]), sweep('c1-2', [0.1])]) {
    const eigenvalues = ({ steps }) => steps.flatMap((step) => step.eigenvalues);
    expectRelative(
      eigenvalues(run('sweep', input)),
      eigenvalues(analysed('sweep', { ...input, method: 'fresh' })),
      1e-9,
    );
  }
});

test('a cached result keeps its warnings as codes, and a model that is changed in place is solved again', () => {
  const small = building(1, 1);
  const [first, second] = [1, 2].map(() => run('modes', { model: small, count: 50 }));
  expect([second.stages, second.warnings]).toEqual([[], first.warnings]);
  expect(second.warnings).toMatchObject([{ code: 'structure.fewerModes' }]);

  const session = new SolverSession({ cache: true });
  const own = structuredClone(small);
  const lowest = () => session.run('modes', { model: own, count: 1 }).modes[0].eigenvalue;
  const before = lowest();
  own.materials[0].E *= 4;
  expectRelative(lowest(), 4 * before, 1e-9);
  session.close();
});
