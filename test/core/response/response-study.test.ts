import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySetting } from '../../../core/editing/edits/setting';
import { parseModel } from '../../../core/model/parse';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { dice, randomParameter, seeds } from '../../models/random-frames';
import { dampedFrame, example, noise, run } from './fixtures';

/** Each step against an analysis of the edited model, which shares no mode, factor or load with it. */
function expectFresh(model, parameters, alphas, loading, held = [null]) {
  const { steps } = run('responseSweep', { model, parameters, alphas, held, loading });
  for (const { alpha, directions } of steps) {
    const edited = applySetting(
      parseModel(model),
      parameters,
      held.map((own) => own ?? alpha),
    );
    const fresh = run(loading.motions ? 'history' : 'spectrumAnalysis', { model: edited, ...loading });
    const { direction, drift, roofAcceleration, baseShear } = directions[0];
    const storeys = fresh.storeys.filter((storey) => storey.direction === direction);
    const close = (value, exact, floor) => expect(Math.abs(value - exact)).toBeLessThan(0.005 * exact + floor);
    close(drift, Math.max(...storeys.map((storey) => storey.drift)), 1e-9);
    close(roofAcceleration, storeys.at(-1).absoluteAcceleration, 1e-3);
    close(baseShear, fresh.base.find((base) => base.direction === direction).shear, 1);
  }
  return steps;
}

const dampers = example('dampers-10');
const motions = [noise(1)];

test('depth, with Rayleigh damping fitted again at each α, and dashpots', () => {
  const steps = expectFresh(dampers, [depthOf('c1-0', 'c1-1', 'c1-2')], [-1, -0.5, 0, 1], { motions });
  expect(new Set(steps.map(({ directions }) => directions[0].drift)).size).toBe(4);
});

test("a dashpot's c, with another parameter held", () => {
  const parameters = [{ property: 'dashpot', vary: ['damper1'] }, depthOf('c2-2')];
  const steps = expectFresh(dampers, parameters, [-1, 0, 4], { motions }, [null, -0.5]);
  expect(steps[2].dampingRatio).toBeGreaterThan(steps[0].dampingRatio);
});

test('a divided member that is thinned until it is gone, under a spectrum', () => {
  const assembly = example('kashiwagi-10');
  const model = {
    ...assembly,
    members: assembly.members.map((member) => ({ ...member, divisions: member.id === 'c1-2' ? 3 : 1 })),
  };
  const spectra = [{ direction: 'x', periods: [0, 0.5, 3], accelerations: [4, 10, 1] }];
  expectFresh(model, [depthOf('c1-2')], [-1, -0.9, 0.5], { spectra, combination: 'cqc' });
});

test('any parameter of a random frame', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const { model, motions } = dampedFrame(seed);
      const property = dice(seed + 2).pick(['depth', 'width', 'E', 'section', 'mass', 'addedMass', 'spring', 'brace']);
      const { parameter, alphas } = randomParameter(
        { ...model, links: model.links.filter(({ k }) => k) },
        seed,
        property,
      );
      // An edit that removes a part may remove a level with it, and then the roofs differ.
      expectFresh(model, [parameter], alphas.filter((alpha) => alpha > -0.95).slice(-2), {
        motions: motions.slice(0, 1),
      });
    }),
    { seed: 7, numRuns: 12 },
  );
}, 60_000);

test('a step with no response says why, and the damping under α is stated', () => {
  const spectra = [{ direction: 'x', periods: [0], accelerations: [1] }];
  const parameters = [{ property: 'spring', vary: ['s1'] }];
  const result = run('responseSweep', {
    model: example('chopra-5'),
    parameters,
    alphas: [-1, 1],
    loading: { spectra },
  });
  expect(result.steps.map(({ directions }) => directions.length)).toEqual([0, 1]);
  expect(result.warnings.map(worded).join()).toMatch(/At α = -1: Mode 1 has zero frequency/);
  expect(result.baseline.warnings).toEqual([]);
  expect(result.damping).toBe('Every mode keeps 5% damping as α changes.');
});

test('a node that loses its only member leaves no drift behind', () => {
  const assembly = example('kashiwagi-10');
  const model = { ...assembly, members: assembly.members.filter(({ from, to }) => from !== 'n10-0' || to !== 'n10-1') };
  expectFresh(model, [depthOf('c10-0')], [-1], { motions });
});

test('a frame large enough for the far shift', () => {
  const loading = { motions: [noise(3, 'x', 200, 0.005)] };
  expectFresh({ ...building(8, 4, 4), damping: { type: 'modal', ratio: 0.02 } }, [depthOf('c2-0-0')], [-0.8], loading);
});

test('a brace to a node that was free to move across its own bar carries nothing', () => {
  const assembly = example('kashiwagi-10');
  const [{ id: section }] = assembly.sections;
  const model = {
    ...assembly,
    damping: { type: 'modal', ratio: 0.05 },
    materials: [...assembly.materials, { id: 'weightless', E: 2e11 }],
    nodes: [...assembly.nodes, { id: 'loose', x: -4, z: 3 }],
    members: [
      ...assembly.members,
      { id: 'bar', from: 'n0-0', to: 'loose', type: 'truss', section, material: 'weightless' },
    ],
  };
  const brace = { property: 'brace', from: 'loose', to: 'n1-0', section, material: 'weightless' };
  const [without, braced] = expectFresh(model, [brace], [0, 1], { motions }).map(({ directions }) => directions[0]);
  expect(braced.drifts[0] / without.drifts[0]).toBeCloseTo(1, 3);
});
