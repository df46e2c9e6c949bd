import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CarriedMass } from '../../../core/elements/beam/carried-mass';
import { findLoadCase } from '../../../core/model/load-cases';
import { parseModel } from '../../../core/model/parse';
import { Variation, withBraces } from '../../../core/parameters/variation';
import { deflectedShape } from '../../../core/structure/deflected-shape';
import { Skeleton } from '../../../core/structure/skeleton';
import { solveStatics } from '../../../core/structure/statics';
import { analysed, BAR, eigenvaluesOf, expectRelative, FIXED, modesOf, oneMember, STEEL } from '../../models/solving';

const G = 9.80665;
const loaded = (model, loads) => ({ ...model, loadCases: [{ id: 'load', ...loads }] });
const solve = (model, loads) => analysed('statics', { model: loaded(model, loads), case: 'load' });
const numbers = (rows) => rows.flatMap((row) => Object.values(row).filter((value) => typeof value === 'number'));

function expectSame(actual, expected, tolerance = 1e-9) {
  const size = Math.max(...expected.map(Math.abs));
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, at) => expect(Math.abs(actual[at] - value)).toBeLessThanOrEqual(tolerance * size));
}

test('a fixed beam has the end moments of the tables', () => {
  const moments = (loads) => {
    const [{ from, to }] = solve(oneMember({ b: FIXED }), loads).memberForces;
    return [from.my, to.my];
  };
  // Pab²/L² and Pa²b/L²; wL²/30 and wL²/20; M/4 at each end.
  expectRelative(moments({ point: [{ member: 'm', at: 0.25, fz: -160 }] }), [-90, 30], 1e-12);
  expectRelative(moments({ trapezoid: [{ member: 'm', wz2: -60 }] }), [-32, 48], 1e-12);
  expectRelative(moments({ point: [{ member: 'm', at: 0.5, my: 100 }] }), [25, 25], 1e-12);
});

test('a point load is a nodal load on the member cut there, with shear, releases and rigid ends', () => {
  const cases = fc.record({
    at: fc.integer({ min: 2, max: 8 }),
    divisions: fc.constantFrom(1, 2, 3, 10),
    shearDeformation: fc.boolean(),
    arm: fc.constantFrom(0, 0.3),
    hinge: fc.subarray(['rx', 'ry', 'rz']),
    load: fc.record(
      Object.fromEntries(['fx', 'fy', 'fz', 'mx', 'my', 'mz'].map((name) => [name, fc.integer({ min: 1, max: 99 })])),
    ),
  });
  fc.assert(
    fc.property(cases, ({ at, divisions, shearDeformation, arm, hinge, load }) => {
      const member = { roll: 20, divisions, offsets: { from: arm, to: arm }, releases: { to: hinge } };
      const whole = oneMember({ kind: 'space', b: FIXED, to: { x: 2, y: 1, z: 2 }, member, shearDeformation });
      const [m] = whole.members;
      const cut = {
        ...whole,
        nodes: [...whole.nodes, { id: 'c', x: 0.2 * at, y: 0.1 * at, z: 0.2 * at }],
        members: [
          { ...m, to: 'c', offsets: { from: arm }, releases: {} },
          { ...m, id: 'n', from: 'c', offsets: { to: arm } },
        ],
      };
      expectSame(
        numbers(solve(whole, { point: [{ member: 'm', at: at / 10, ...load }] }).reactions),
        numbers(solve(cut, { nodal: [{ node: 'c', ...load }] }).reactions),
      );
    }),
    { seed: 5, numRuns: 30 },
  );
});

test.each([{ divisions: 10 }, { divisions: 8, offsets: { from: 0.4, to: 0.4 } }, { type: 'truss' }])(
  'loads at every end of a span count once, on %o',
  (member) => {
    const point = Array.from({ length: 11 }, (_, i) => ({ member: 'm', at: i / 10, fz: -1, my: 2 }));
    const trapezoid = [{ member: 'm', start: 0.05, end: 0.8, wz1: -1, wz2: -3 }];
    const { reactions, warnings } = solve(oneMember({ a: ['ux', 'uz'], b: ['uz'], member }), { point, trapezoid });
    const atB = (22 + 22 + 6 * 1.95) / 4;
    expectRelative([reactions[0].fz, reactions[1].fz], [17 - atB, atB], 1e-10);
    expect(warnings).toEqual([]);
  },
);

test('a torque on a truss member reaches its nodes', () => {
  const model = oneMember({ kind: 'space', b: FIXED, member: { type: 'truss' } });
  const { reactions } = solve(model, { point: [{ member: 'm', at: 0.25, mx: 8 }] });
  expect(reactions.map(({ mx }) => mx)).toEqual([-6, -2]);
});

test('the drawn curve is what dividing the member solves for', () => {
  const loads = {
    point: [{ member: 'm', at: 0.3, fx: 4e3, fy: 2e3, fz: -5e3, mx: 100, my: 900, mz: -700 }],
    trapezoid: [{ member: 'm', axes: 'local', start: 0.1, end: 0.85, wy1: 1e3, wz1: -2e3, wz2: 3e3 }],
  };
  const [whole, divided] = [1, 4].map((divisions) => {
    const model = oneMember({ kind: 'space', b: ['uz', 'uy'], member: { divisions }, shearDeformation: true });
    return deflectedShape(solveStatics(parseModel(loaded(model, loads)), 'load')).shape.elements;
  });
  for (let piece = 1; piece < 4; piece++)
    expectSame(
      [...whole.subarray(12 * piece, 12 * piece + 6)],
      [...divided.subarray(48 * piece, 48 * piece + 6)],
      1e-6,
    );
});

test('modifiers multiply, and each changes only its own property', () => {
  const sections = [{ ...BAR, modifiers: { Iy: 0.5, A: 0.1, mass: 2, weight: 3 } }];
  const model = oneMember({ sections, member: { modifiers: { Iy: 0.5, mass: 2 } } });
  expectRelative(eigenvaluesOf(model, 1), [eigenvaluesOf(oneMember(), 1)[0] / 16], 1e-9);
  expectRelative(solve(model, { selfWeight: 1 }).reactions[0].fz, 3 * STEEL.density * BAR.A * 4 * G, 1e-10);
});

test('modifiers outlast a change of shape', () => {
  const modifiers = { A: 0.5 };
  const sections = [
    { id: 'bar', shape: 'I', b: 0.2, h: 0.3, tw: 0.02, tf: 0.02, modifiers },
    { id: 'bar', shape: 'pipe', d: 0.2, t: 0.02, modifiers },
  ];
  const brace = { property: 'brace', from: 'a', to: 'b', section: 'bar', material: 'steel' };
  for (const section of sections) {
    for (const parameter of [{ property: 'depth', vary: ['m'] }, { property: 'width', vary: ['m'] }, brace]) {
      const model = withBraces(parseModel(oneMember({ sections: [section] })), [parameter]);
      const [state] = new Variation(model, [parameter]).changesAt([parameter === brace ? 2 : -0.95]).members.values();
      expect(state.section.shape).not.toBe(section.shape);
      expect(state.section.modifiers).toEqual(modifiers);
    }
  }
});

const COMBINED = {
  ...oneMember(),
  loadCases: [
    { id: 'dead', selfWeight: 1, point: [{ member: 'm', at: 0.4, fz: -500 }], uniform: [{ member: 'm', wz: -40 }] },
    { id: 'live', nodal: [{ node: 'b', fx: -70 }], trapezoid: [{ member: 'm', start: 0.2, end: 0.7, wz1: -90 }] },
  ],
  combinations: [
    { id: 'outer', factors: { inner: 2, live: -0.5 } },
    { id: 'inner', factors: { dead: 1.2, live: 1.6 } },
  ],
  envelopes: [{ id: 'all', of: ['dead', 'outer'] }],
};

test('a combination is the sum of its cases, through others too', () => {
  const [dead, live, outer] = ['dead', 'live', 'outer'].map((id) =>
    numbers(analysed('statics', { model: COMBINED, case: id }).reactions),
  );
  expectSame(
    outer,
    dead.map((value, at) => 2.4 * value + 2.7 * live[at]),
  );
  expect(eigenvaluesOf({ ...COMBINED, pDelta: 'outer' }, 1)[0]).toBeLessThan(eigenvaluesOf(COMBINED, 1)[0]);
  const one = [{ case: 'inner' }];
  const other = [
    { case: 'dead', factor: 1.2 },
    { case: 'live', factor: 1.6 },
  ];
  expectRelative(
    eigenvaluesOf({ ...COMBINED, massSources: one }, 3),
    eigenvaluesOf({ ...COMBINED, massSources: other }, 3),
    1e-10,
  );
});

test('a circle of combinations, and an envelope in place of a case, are refused', () => {
  const model = parseModel(COMBINED);
  const combinations = [
    { id: 'p', factors: { q: 1 } },
    { id: 'q', factors: { dead: 1, p: 1 } },
  ];
  expect(() => findLoadCase({ ...model, combinations }, 'p')).toThrow('p → q → p');
  expect(() => analysed('buckling', { model, case: 'all' })).toThrow('Name one of its cases');
  expect(() => parseModel({ ...COMBINED, pDelta: 'all' })).toThrow('is an envelope');
});

const sourced = (model, loads) => ({ ...loaded(model, loads), massSources: [{ case: 'load' }] });

test.each(['consistent', 'lumped'])('%s mass from loads lies where they do', (massMatrix) => {
  const model = oneMember({ kind: 'space', member: { divisions: 4 }, to: { x: 3, z: 4 }, massMatrix });
  const trapezoid = [
    { member: 'm', end: 0.37, wz1: -100 * G, wz2: -63 * G },
    { member: 'm', start: 0.37, wz1: -63 * G },
    { member: 'm', wz2: -100 * G },
  ];
  const added = { ...model, members: [{ ...model.members[0], addedMass: 100 }] };
  expectRelative(eigenvaluesOf(sourced(model, { trapezoid }), 6), eigenvaluesOf(added, 6), 1e-9);
  const atTip = modesOf(sourced(model, { point: [{ member: 'm', at: 1, fz: -50 * G }] }), 6);
  expect(atTip.warnings).toEqual([]);
  expectRelative(
    atTip.modes.map(({ eigenvalue }) => eigenvalue),
    eigenvaluesOf({ ...model, masses: [{ node: 'b', ux: 50, uy: 50, uz: 50 }] }, 6),
    1e-9,
  );
});

test('a point mass inside a massless member has one mode for each direction', () => {
  const model = oneMember({ materials: [{ ...STEEL, density: 0 }], member: { divisions: 20 } });
  const { modes } = modesOf(sourced(model, { point: [{ member: 'm', at: 0.63, fz: -50 * G }] }), 5);
  expect(modes).toHaveLength(2);
  expectRelative(modes[0].eigenvalue, (3 * STEEL.E * BAR.Iy) / (2.52 ** 3 * 50), 1e-4);
});

test('mass along one direction resists only that', () => {
  const [span] = new Skeleton(parseModel(oneMember({ kind: 'space', to: { x: 3, z: 4 } }))).members[0].spans;
  const element = new CarriedMass(span, [{ from: 1, to: 3, start: 1, end: 2 }], 10, false, [0, 0, 1]);
  const [u, forces, global] = [0, 0, 0].map(() => new Float64Array(12));
  element.fromGlobal(Float64Array.of(1, 1, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0), u);
  element.inertia(u, forces);
  element.toGlobal(forces, global);
  expectSame(
    [0, 1, 2].map((axis) => global[axis] + global[6 + axis]),
    [0, 0, 30],
  );
});
