// The stated bound against Sturm counts in 32 digits, where springs and members stand in for rigid ones.
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withScratch } from '../../../core/kernels/memory';
import { parseModel } from '../../../core/model/parse';
import { withBraces } from '../../../core/parameters/variation';
import { Baseline } from '../../../core/reanalysis/baseline';
import { ParameterStudy } from '../../../core/reanalysis/parameter-study';
import { Assembly } from '../../../core/structure/assembly';
import { building } from '../../models/buildings';
import { exactCount, firstModeBeyond } from '../../models/exact-count';
import { dice, randomParameter, seeds } from '../../models/random-frames';
import { analysed, expectRelative, modesOf, oneMember, shearBuilding } from '../../models/solving';
import { stiffFrame } from '../../models/stiff-frames';

test('the reference keeps the digits that a spring 10¹⁴ times as stiff costs a double', () => {
  const model = shearBuilding(2);
  model.links[1].k = 1e20;
  const countBelow = withScratch((arena) => exactCount(Assembly.of(arena, parseModel(model)).structure));
  expect(firstModeBeyond(countBelow, [500], 1e-13)).toBe(0);
  expect(firstModeBeyond(countBelow, [500 * (1 + 2e-13)], 1e-13)).toBe(1);
  expect(firstModeBeyond(countBelow, [500 * (1 - 2e-13)], 1e-13)).toBe(1);
  expect(firstModeBeyond(countBelow, [0], 1e-13)).toBe(1);
});

/** One design by each kind of method. Returns the steps, less those that were refused as too stiff. */
function checkedSteps(seed, decades) {
  const { pick } = dice(7 * seed + 1);
  const model = stiffFrame(seed, decades);
  const { parameter, alphas } = randomParameter(model, 13 * seed, pick(['depth', 'spring', 'mass', 'E', 'brace']));
  const alpha = pick(alphas);
  return withScratch((arena) => {
    let baseline;
    try {
      baseline = new Baseline(arena, withBraces(model, [parameter]), pick([1, 3, 6]));
    } catch (failure) {
      if (['structure.tooStiff', 'structure.noFreeMass'].includes(failure.reason?.code)) return [];
      throw failure;
    }
    const request = { parameters: [parameter], alphas: [alphas], expectedSteps: 100, withShapes: false };
    const studies = ['fresh', 'full', pick(['rational', 'dense'])].map(
      (method) => new ParameterStudy(arena, baseline, { ...request, method }),
    );
    const countBelow = exactCount(baseline.assembly.modified(arena, studies[0].changesAt([alpha])).structure);
    const steps = studies.map((study) => study.step(alpha)).filter(({ accountedFor }) => accountedFor);
    for (const { eigenvalues, errorBound, method } of steps)
      expect(firstModeBeyond(countBelow, eigenvalues, errorBound), method).toBe(0);
    return steps;
  });
}

// A fallback, a refusal or a loose bound is always safe, so none of them must be what passes.
test.each([
  { decades: 6, reanalysed: 25, within: 1e-9, tight: 130 },
  { decades: 9, reanalysed: 3, within: 1e-9, tight: 130 },
  { decades: 13, reanalysed: 0, within: 1e-3, tight: 100 },
  { decades: 18, reanalysed: 0, within: 1e-3, tight: 0 },
])('the bound holds with parts up to 10^$decades times as stiff', ({ decades, reanalysed, within, tight }) => {
  const steps = [];
  fc.assert(
    fc.property(seeds, (seed) => void steps.push(...checkedSteps(seed, decades))),
    { seed: 12 + decades, numRuns: 50 },
  );
  expect(steps.filter(({ method }) => ['rational', 'dense'].includes(method)).length).toBeGreaterThanOrEqual(
    reanalysed,
  );
  expect(steps.filter(({ errorBound }) => errorBound <= within).length).toBeGreaterThanOrEqual(tight);
});

test.each([3e12, 2e13, 7e13, 4e14])(
  'the bound holds for a spring of %d between rigid floors that many members meet',
  (k) => {
    const frame = building(2, 3, 3);
    const floors = [4, 8].map((z) => frame.nodes.filter((node) => node.z === z).map(({ id }) => id));
    const model = parseModel({
      ...frame,
      diaphragms: floors.map((nodes, level) => ({ id: `floor${level}`, nodes })),
      links: [{ id: 'stiff', from: floors[0][5], to: floors[1][5], dof: 'ux', k }],
    });
    const { modes, errorBound } = modesOf(model, 3);
    const countBelow = withScratch((arena) => exactCount(Assembly.of(arena, model).structure));
    expect(errorBound).toBeLessThan(2e-10);
    expect(
      firstModeBeyond(
        countBelow,
        modes.map(({ eigenvalue }) => eigenvalue),
        errorBound,
      ),
    ).toBe(0);
  },
);

const FAULT = '../shared/cases/faults/stiff-springs.json';

test.skipIf(!existsSync(FAULT))('the frame with three stiff springs is within its bound', () => {
  const [{ eigenvalues, errorBound }] = analysed('sweep', {
    model: JSON.parse(readFileSync(FAULT, 'utf8')),
    parameters: [{ property: 'depth', vary: ['b1-1-0', 'b1-1-1'] }],
    alphas: [0.3324340015024738],
    count: 4,
    method: 'fresh',
  }).steps;
  expect(errorBound).toBeLessThan(1e-10);
  expectRelative(eigenvalues[3], 546.0084147775854, errorBound);
});

test('a spring that hides all other stiffness is refused by its place, and not taken for a mechanism', () => {
  const model = shearBuilding(3);
  model.links[2].k = 1e30;
  expect(() => modesOf(model, 2)).toThrow(/around node "f[23]" \(ux\) differ too much/);
});

test('a finely divided member with repeated modes keeps its digits', () => {
  const section = { id: 'bar', shape: 'general', A: 0.01, Iy: 2e-5, Iz: 2e-5, J: 3e-5 };
  const { modes, errorBound } = modesOf(
    oneMember({ kind: 'space', sections: [section], member: { divisions: 100 } }),
    2,
  );
  expect(errorBound).toBeLessThan(1e-9);
  const exact = (1.875104068711961 ** 4 * 2e11 * 2e-5) / (78.5 * 4 ** 4);
  expectRelative(
    modes.map(({ eigenvalue }) => eigenvalue),
    [exact, exact],
    1e-9,
  );
});

test('a list that cuts a mode with hundreds of copies keeps its tight bound', () => {
  const model = shearBuilding(300);
  for (const link of model.links) delete link.to;
  const { modes, errorBound, accountedFor } = modesOf(model, 3);
  expect([accountedFor, errorBound < 1e-10]).toEqual([true, true]);
  expectRelative(
    modes.map(({ eigenvalue }) => eigenvalue),
    [1000, 1000, 1000],
    errorBound,
  );
});
