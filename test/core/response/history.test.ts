import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesInUse } from '../../../core/kernels/memory';
import { parseModel } from '../../../core/model/parse';
import { convertUnits } from '../../../core/model/unit-conversion';
import { worded } from '../../../core/presentation/message';
import { SolverSession } from '../../../main/analyses/session';
import { building } from '../../models/buildings';
import { seeds } from '../../models/random-frames';
import { shearBuilding } from '../../models/solving';
import { dampedFrame, example, noise, oscillator, relativeError, run } from './fixtures';

const roof = [{ node: 'n10-0', dof: 'ux' }];
const frame = { ...example('kashiwagi-10'), damping: { type: 'rayleigh', ratio: 0.05, modes: [1, 3] } };

test('the three methods agree on random frames', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const input = dampedFrame(seed);
      const modal = run('history', input);
      for (const method of ['frequency', 'newmark']) {
        const other = run('history', { ...input, method });
        expect(relativeError(other.peaks[0].displacement, modal.peaks[0].displacement)).toBeLessThan(0.005);
        expect(other.estimatedError.displacement).toBeLessThan(0.005);
      }
    }),
    { seed: 5, numRuns: 12 },
  );
}, 60_000);

test('residual vectors give what all the modes give, for every quantity', () => {
  const input = {
    model: { ...frame, damping: { type: 'modal', ratio: 0.02 } },
    motions: [noise(3)],
    members: ['c1-0', 'c9-2'],
  };
  const settled = run('history', input);
  const exact = run('history', { ...input, modes: 150 });
  expect(settled.modes.length + settled.residualVectors).toBeLessThan(150);
  expect(exact.residualVectors).toBe(0);
  for (const quantity of ['displacement', 'velocity', 'absoluteAcceleration', 'drift', 'shear', 'overturning'])
    exact.storeys.forEach((storey, i) =>
      expect(relativeError(settled.storeys[i][quantity], storey[quantity])).toBeLessThan(0.005),
    );
  exact.memberForces.forEach(({ my }, i) => expect(relativeError(settled.memberForces[i].my, my)).toBeLessThan(0.005));
});

test('a dashpot in every storey needs few residual vectors, which give what all the modes give', () => {
  const links = Array.from({ length: 20 }, (_, k) => ({
    id: `d${k}`,
    from: `n${k}-0`,
    to: `n${k + 1}-1`,
    dof: 'axial',
    c: 2e6,
  }));
  const input = { model: { ...building(20, 4), links, damping: frame.damping }, motions: [noise(3)] };
  const settled = run('history', input);
  const exact = run('history', { ...input, modes: 300 });
  expect(settled.residualVectors).toBeLessThan(100);
  for (const quantity of ['displacement', 'absoluteAcceleration', 'drift', 'shear'])
    exact.storeys.forEach((storey, i) =>
      expect(relativeError(settled.storeys[i][quantity], storey[quantity])).toBeLessThan(0.001),
    );
});

test('a light resonator far above the starting modes is found when it is watched', () => {
  const tower = building(8, 2, 2);
  const model = {
    ...tower,
    nodes: [...tower.nodes, { id: 'cabinet', x: 0, y: 0, z: 33 }],
    masses: [{ node: 'cabinet', ux: 1e-3 }],
    links: [{ id: 'mount', from: 'cabinet', to: 'n8-0-0', dof: 'ux', k: 1e-3 * 150 ** 2 }],
    damping: { type: 'modal', ratio: 0.02 },
  };
  const input = { model, motions: [noise(2, 'x', 300, 0.01)], watch: [{ node: 'cabinet', dof: 'ux' }] };
  const settled = run('history', input);
  const exact = run('history', { ...input, modes: 200 });
  expect(relativeError(settled.peaks[0].absoluteAcceleration, exact.peaks[0].absoluteAcceleration)).toBeLessThan(0.005);
});

test("one mode and the static correction are exact for a slow motion, and a fast one's error is stated", () => {
  const slow = { direction: 'x', dt: 100, acceleration: [0, 1] };
  const shear = (motion, modes) => run('history', { model: frame, motions: [motion], modes });
  expect(relativeError(shear(slow, 1).base[0].shear, shear(slow, 150).base[0].shear)).toBeLessThan(1e-4);
  const fast = shear(noise(1), 1);
  expect(fast.estimatedError.displacement).toBeGreaterThan(
    relativeError(fast.base[0].shear, shear(noise(1)).base[0].shear) - 1e-9,
  );
  expect(fast.warnings.map(worded).join()).toMatch(/Peaks may be in error.*Use more modes/);
});

test("a storey's shear is the sum of its columns' shears at every sample", () => {
  const members = [0, 1, 2, 3, 4].map((line) => `c4-${line}`);
  // A column's end forces hold its own inertia too, so here the floors have all the mass.
  const model = {
    ...frame,
    materials: frame.materials.map((material) => ({ ...material, density: 0 })),
    members: frame.members.map((member) => (member.id.startsWith('b') ? { ...member, addedMass: 2000 } : member)),
  };
  const { storeys, memberForces } = run('history', { model, motions: [noise(4)], members, histories: true });
  const feet = memberForces.filter(({ end }) => end === 'from');
  storeys[3].histories.shear.forEach((shear, i) => {
    const sum = feet.reduce((total, { histories }) => total + histories.fz[i], 0);
    expect(Math.abs(shear + sum)).toBeLessThan(1e-5 * storeys[3].shear);
  });
});

test("a storey's drift is that of its worst column line, which under a flexible floor may be an inner one", () => {
  const masses = [{ node: 'n1-2-3', ux: 2e5 }];
  const model = { ...building(2, 4, 4), masses, damping: frame.damping };
  const watch = model.nodes.filter(({ id }) => id.startsWith('n1-')).map(({ id }) => ({ node: id, dof: 'ux' }));
  const motions = [noise(4)];
  const spectra = [{ direction: 'x', periods: [0], accelerations: [1] }];
  for (const { storeys, peaks } of [
    run('history', { model, motions, watch }),
    run('history', { model, motions, watch, histories: true }),
    run('history', { model, motions, watch, method: 'newmark', substeps: 1 }),
    run('spectrumAnalysis', { model, spectra, watch }),
  ]) {
    const drifts = peaks.map(({ displacement }) => displacement / storeys[0].z);
    expect(Math.max(...drifts)).toBeGreaterThan(1.1 * Math.max(drifts[0], drifts.at(-1)));
    expect(storeys[0].drift).toBeCloseTo(Math.max(...drifts), 12);
  }
});

test('a shear building without heights is said to have one floor', () => {
  const model = example('chopra-5');
  const warningsWith = (nodes) => run('history', { model: { ...model, nodes }, motions: [noise(1)] }).warnings;
  expect(warningsWith(model.nodes)).toEqual([]);
  expect(warningsWith(model.nodes.map(({ id }) => ({ id }))).map(worded)).toEqual([
    expect.stringMatching(/at one height/),
  ]);
});

test('a dashpot that ends on nothing is said to be held, and one on a massless mechanism is refused', () => {
  const model = shearBuilding(1);
  model.nodes.push({ id: 'a', z: 3 }, { id: 'b', z: 3 });
  model.links.push({ id: 'damper', from: 'f1', to: 'a', dof: 'ux', c: 1e3 });
  const history = () =>
    run('history', { model, motions: [{ direction: 'x', dt: 0.01, acceleration: Float64Array.of(0, 1, 0) }] });
  expect(history().warnings).toContainEqual({ code: 'damping.idleDashpotEnds', ids: ['damper'] });
  model.links.push({ id: 'spring', from: 'a', to: 'b', dof: 'ux', k: 1e5 });
  expect(history).toThrow(/"damper"/);
});

test('results follow the units', () => {
  const model = parseModel(example('dampers-10'));
  const [metric, imperial] = [model, convertUnits(model, { length: 'in', force: 'kip', mass: 'lb' })].map((each) =>
    run('history', { model: each, motions: [noise(5)], watch: roof }),
  );
  expect(relativeError(0.0254 * imperial.peaks[0].displacement, metric.peaks[0].displacement)).toBeLessThan(1e-6);
  expect(relativeError(4.4482216152605 * imperial.base[0].shear, metric.base[0].shear)).toBeLessThan(1e-5);
  expect(relativeError(imperial.storeys[2].drift, metric.storeys[2].drift)).toBeLessThan(1e-5);
});

test('components add, a coarser one being interpolated and a shorter one ending in zeros', () => {
  const x = noise(1, 'x', 100, 0.01);
  const z = noise(2, 'z', 30, 0.02);
  const rise = (motions) =>
    run('history', { model: frame, motions, watch: [{ node: 'n10-0', dof: 'uz' }], histories: true, modes: 150 })
      .peaks[0].histories.displacement;
  const both = rise([x, z]);
  const alongX = rise([x]);
  const alongZ = rise([z]);
  expect(both).toHaveLength(100);
  alongZ.forEach((value, i) => expect(both[2 * i]).toBeCloseTo(alongX[2 * i] + value, 9));
});

test('playback gives the displacements that are recorded', () => {
  const { peaks, playback } = run('history', {
    model: frame,
    motions: [noise(6)],
    watch: roof,
    histories: true,
    playback: true,
  });
  const at = 6 * frame.nodes.findIndex(({ id }) => id === 'n10-0');
  peaks[0].histories.displacement.forEach((value, i) => {
    const shown = playback.shapes.reduce((sum, { nodes }, j) => sum + nodes[at] * playback.amplitudes[j][i], 0);
    expect(Math.abs(shown - value)).toBeLessThan(1e-3 * peaks[0].displacement);
  });
});

test("the solver's memory does not grow as DOFs × samples", () => {
  const model = building(6, 2, 2);
  const peakBytes = (samples, settings) => {
    const session = new SolverSession({ cache: false });
    let most = 0;
    session.run(
      'history',
      { model, motions: [noise(1, 'x', samples)], ...settings },
      () => (most = Math.max(most, bytesInUse())),
    );
    session.close();
    return most;
  };
  const newmark = { method: 'newmark', substeps: 1 };
  expect(peakBytes(4000, newmark) - peakBytes(400, newmark)).toBeLessThan((8 * 324 * 3600) / 10);
});

test('a conditionally stable Newmark scheme is subdivided or refused, with the reason', () => {
  const input = { motions: [noise(1)], method: 'newmark', beta: 1 / 6, substeps: 1 };
  const stiff = run('history', { ...input, model: oscillator(1000) });
  expect(stiff.settings.substeps).toBe(6);
  expect(stiff.warnings.map(worded).join()).toMatch(/shortest period.*at least 6/);
  expect(stiff.storeys[0].displacement).toBeLessThan(1e-5);
  expect(() => run('history', { ...input, model: oscillator(1e7) })).toThrow(/so stiff.*β = 0.25/);
  expect(() => run('history', { ...input, model: example('sap-1-024') })).toThrow(/without mass.*β = 0.25/);
  expect(() => run('history', { ...input, model: oscillator(5), gamma: 0.4 })).toThrow(/adds energy/);
});

test.each([
  [{ motions: [noise(1, 'y')] }, /cannot be shaken along y/],
  [{ motions: [noise(1), noise(2)] }, /Two components act along x/],
  [{ motions: [noise(1), noise(2, 'z', 50, 0.015)] }, /time steps of 0.015 s and 0.02 s/],
  [{ watch: [{ node: 'n10-00', dof: 'ux' }] }, /no node "n10-00".*n10-0/],
  [{ watch: [{ node: 'n10-0', dof: 'rz' }] }, /has no rz/],
  [{ members: ['nothing'] }, /no member/],
  [{ motions: [{ direction: 'x', dt: 0.01, acceleration: [0, NaN] }] }, /finite numbers/],
  [{ model: oscillator(5, { type: 'rayleigh', ratio: 0.05, modes: [1, 3] }) }, /anchored on mode 3.*only 1 mode/],
])('refuses %#', (input, message) => {
  expect(() => run('history', { model: frame, motions: [noise(1)], ...input })).toThrow(message);
});

test.each(['modal', 'frequency', 'newmark'])(
  'shaking along an axis with no mass gives no response by %s, and says so',
  (method) => {
    const { base, storeys, warnings } = run('history', { model: oscillator(5), motions: [noise(1, 'z')], method });
    expect([base[0].shear, storeys[0].displacement]).toEqual([0, 0]);
    expect(warnings.map(worded)).toEqual([expect.stringMatching(/No mass is free to move along z/)]);
  },
);

test("a large model's far-shifted vectors agree with Newmark's method on the whole model", () => {
  const model = { ...building(8, 4, 4), damping: { type: 'rayleigh', a0: 0.3, a1: 0.0002 } };
  const result = run('history', { model, motions: [noise(3, 'x', 100, 0.005)], method: 'newmark', substeps: 12 });
  expect(result.residualVectors).toBeGreaterThan(32);
  expect(Math.max(...Object.values(result.estimatedError))).toBeLessThan(0.005);
});
