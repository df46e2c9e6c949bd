// Tapers, end zones, offsets and end springs, against closed forms and against models built the long way.
import { describe, expect, test } from 'vitest';
import { parseModel } from '../../../core/model/parse';
import { deflectedShape } from '../../../core/structure/deflected-shape';
import { solveStatics } from '../../../core/structure/statics';
import { analysed, BAR, eigenvaluesOf, expectRelative, FIXED, modesOf, oneMember, STEEL } from '../../models/solving';

const L = 4;
const { E, G, density } = STEEL;
const loaded = (model, loads) => ({ ...model, loadCases: [{ id: 'load', ...loads }] });
const solve = (model, loads) => analysed('statics', { model: loaded(model, loads), case: 'load' });
const tip = (model, load) => solve(model, { nodal: [{ node: 'b', ...load }] }).displacements[1];
const rectangle = (id, h, b = 0.2) => ({ id, shape: 'rectangle', b, h });
const tapered = (segments, ends, more = {}) =>
  oneMember({ sections: [{ id: 'bar', shape: 'tapered', segments }, ...ends], ...more });
const wedge = (more) =>
  tapered([{ from: 'deep', to: 'thin', EIy: 'cubic' }], [rectangle('deep', 0.8), rectangle('thin', 0.2)], more);
const simpson = (f, n = 20000) =>
  Array.from({ length: n + 1 }, (_, i) => f((L * i) / n) * (i % n ? 2 + 2 * (i % 2) : 1)).reduce((a, b) => a + b) *
  (L / n / 3);
const LOADS = {
  selfWeight: 1,
  point: [{ member: 'm', at: 0.37, fz: -3e4, fx: 2e4, my: 1e4 }],
  trapezoid: [{ member: 'm', start: 0.02, end: 0.8, wz1: -1e4, wz2: 3e3 }],
};

describe('a tapered member', () => {
  const depth = (x) => 0.8 - 0.15 * x;
  test.each([
    ['linear', 1],
    ['parabolic', 2],
    ['cubic', 3],
  ])('with %s EI has the flexibility of the unit-load method', (EIy, order) => {
    const model = tapered([{ from: 'deep', to: 'thin', EIy }], [rectangle('deep', 0.8), rectangle('thin', 0.2)], {
      shearDeformation: true,
    });
    const I = (x) => (0.2 / 12) * ((1 - x / L) * 0.8 ** (3 / order) + (x / L) * 0.2 ** (3 / order)) ** order;
    const { ux, uz } = tip(model, { fx: 1, fz: 1 });
    expectRelative(
      [ux, uz],
      [
        simpson((x) => 1 / (E * 0.2 * depth(x))),
        simpson((x) => (L - x) ** 2 / (E * I(x)) + 1.2 / (G * 0.2 * depth(x))),
      ],
      1e-10,
    );
  });

  test('has its true mass and weight', () => {
    const mass = density * 0.2 * 0.5 * L;
    for (const massMatrix of ['consistent', 'lumped'])
      expectRelative(modesOf(wedge({ massMatrix }), 1).totalMass.z, mass, 1e-12);
    const [{ fz, my }] = solve(wedge(), { selfWeight: 1 }).reactions;
    expectRelative([fz, my], [mass * 9.80665, -9.80665 * simpson((x) => density * 0.2 * depth(x) * x)], 1e-10);
  });

  test('has the first frequency of a truncated wedge', () => {
    // Many short prisms converge on it as 1/n².
    const stepped = (n) =>
      eigenvaluesOf(
        oneMember({
          sections: Array.from({ length: n }, (_, i) => rectangle(`s${i}`, depth((L * (i + 0.5)) / n))),
          nodes: Array.from({ length: n + 1 }, (_, i) => ({ id: i ? `n${i}` : 'a', x: (L * i) / n })),
          members: Array.from({ length: n }, (_, i) => ({
            id: `m${i}`,
            from: i ? `n${i}` : 'a',
            to: `n${i + 1}`,
            section: `s${i}`,
            material: 'steel',
          })),
        }),
        1,
      )[0];
    expectRelative(eigenvaluesOf(wedge({ member: { divisions: 16 } }), 1), [(4 * stepped(80) - stepped(40)) / 3], 1e-5);
  });

  test('with equal ends is the prismatic member, in modes and in buckling', () => {
    const more = { kind: 'space', shearDeformation: true, member: { divisions: 2 }, to: { x: 2, y: 1, z: 3 } };
    const pair = [
      tapered(
        [
          { from: 'end', to: 'end', share: 2 },
          { from: 'end', to: 'end', length: 1 },
        ],
        [{ ...BAR, id: 'end' }],
        more,
      ),
      oneMember(more),
    ];
    expectRelative(...pair.map((model) => eigenvaluesOf(model, 12)), 1e-9);
    const pressed = pair.map((model) => ({ ...loaded(model, { nodal: [{ node: 'b', fz: -2e5 }] }), pDelta: 'load' }));
    expectRelative(...pressed.map((model) => eigenvaluesOf(model, 4)), 1e-9);
  });
});

test.each([
  ['tapered', {}],
  ['with end zones', { endZones: { from: 0.4, to: 0.3, rigid: 0.5, clearWeight: true } }],
  ['hinged behind a zone', { endZones: { from: 0.4, to: 0.3, rigid: 0.5 }, releases: { from: ['ry'] } }],
  ['hung from its top', { cardinalPoint: 8 }],
])('fixed-end forces do not depend on the divisions: %s', (_, member) => {
  const [one, many] = [1, 5].map((divisions) =>
    solve(wedge({ b: FIXED, shearDeformation: true, member: { ...member, divisions } }), LOADS),
  );
  const forces = ({ reactions }) => reactions.flatMap(({ fx, fz, my }) => [fx, fz, my]);
  expectRelative(forces(one), forces(many), 1e-9);
  expect(many.imbalance).toBeLessThan(1e-11);
});

test('a tapered member is drawn on its true curve', () => {
  const middle = (divisions) =>
    deflectedShape(
      solveStatics(
        parseModel(loaded(wedge({ b: ['uz'], shearDeformation: true, member: { divisions } }), LOADS)),
        'load',
      ),
    ).shape.elements;
  const values = (elements, at) => [0, 2, 4].map((dof) => elements[12 * at + dof]);
  expectRelative(values(middle(1), 2), values(middle(2), 4), 1e-6);
});

describe('end zones', () => {
  const zoned = (endZones, member = {}, more = {}) =>
    oneMember({ kind: 'space', shearDeformation: true, member: { endZones, ...member }, ...more });

  test('shorten bending and shear alone', () => {
    const { ux, uz, rx } = tip(zoned({ from: 0.8, rigid: 0.5 }), { fx: 1, fz: 1, mx: 1 });
    expectRelative(
      [ux, rx, uz],
      [L / (E * BAR.A), L / (G * BAR.J), 3.6 ** 3 / (3 * E * BAR.Iy) + 3.6 / (G * BAR.Az)],
      1e-12,
    );
  });

  test('put a release at the face, and are rigid behind it in that plane alone', () => {
    const model = zoned({ to: 0.5, rigid: 0.4 }, { releases: { to: ['ry'] } }, { shearDeformation: false, b: ['ry'] });
    const { ux, uy, uz } = tip(model, { fx: 1, fy: 1, fz: 1 });
    expectRelative(
      [ux, uz, uy],
      [L / (E * BAR.A), 3.5 ** 3 / (3 * E * BAR.Iy), (L ** 3 - 0.2 ** 3) / (3 * E * BAR.Iz)],
      1e-11,
    );
  });

  test('may leave the member its clear weight, with added mass along the whole of it', () => {
    const model = zoned({ from: 0.3, to: 0.2, clearWeight: true }, { addedMass: 10 }, { massMatrix: 'lumped' });
    expectRelative(modesOf(model, 1).totalMass.x, density * BAR.A * 3.5 + 10 * L, 1e-12);
    expectRelative(solve(model, { selfWeight: 1 }).reactions[0].fz, density * BAR.A * 3.5 * 9.80665, 1e-12);
  });
});

test('joint offsets and a cardinal point are a member on rigid arms', () => {
  const base = { kind: 'space', sections: [rectangle('bar', 0.6)], masses: [{ node: 'b', ux: 300, uy: 300, uz: 300 }] };
  const arm = { y: 0.1, z: -0.3 };
  const longWay = oneMember({
    ...base,
    nodes: [{ id: 'a' }, { id: 'b', x: L }, { id: 'c', ...arm }, { id: 'd', x: L, ...arm }],
    member: { from: 'c', to: 'd', divisions: 3 },
    constraints: ['ac', 'bd'].map((id) => ({ id, type: 'body', nodes: [...id] })),
  });
  for (const member of [{ jointOffsets: { from: arm, to: arm } }, { cardinalPoint: 7 }]) {
    const model = oneMember({ ...base, member: { ...member, divisions: 3 } });
    expectRelative(eigenvaluesOf(model, 8), eigenvaluesOf(longWay, 8), 1e-9);
    const [own, other] = [model, longWay].map((each) => solve(each, { ...LOADS, nodal: [{ node: 'b', fy: 1e3 }] }));
    for (const [list, at] of [
      ['displacements', 1],
      ['reactions', 0],
    ])
      expectRelative(Object.values(own[list][at]).slice(1), Object.values(other[list][at]).slice(1), 1e-9);
  }
});

test('an end spring adds its flexibility, and carries its moment', () => {
  const model = oneMember({ member: { releases: { from: ['ry'] }, endSprings: { from: { ry: 5e6 } } } });
  const { displacements, memberForces, reactions } = solve(model, { nodal: [{ node: 'b', fz: 1 }] });
  expectRelative(
    [displacements[1].uz, memberForces[0].from.my, reactions[0].my],
    [L ** 3 / (3 * E * BAR.Iy) + L ** 2 / 5e6, L, L],
    1e-11,
  );
});

test('a filled tube has the stiffness and the mass of both its materials', () => {
  const model = oneMember({
    materials: [STEEL, { id: 'concrete', E: 3e10, density: 2400 }],
    sections: [{ id: 'bar', shape: 'box', b: 0.4, h: 0.4, t: 0.02, fill: 'concrete' }],
  });
  expectRelative(tip(model, { fz: 1 }).uz, (4 * L ** 3) / (E * (0.4 ** 4 - 0.36 ** 4) + 3e10 * 0.36 ** 4), 1e-12);
  expectRelative(modesOf(model, 1).totalMass.x, L * (density * (0.16 - 0.1296) + 2400 * 0.1296), 1e-12);
});

test('local links are the beam that has their stiffness', () => {
  const link = (dof, k) => ({ id: dof, from: 'a', to: 'b', axes: 'local', roll: 25, dof, k });
  const shared = { kind: 'space', to: { x: 2, y: 2 * Math.SQRT2, z: 2 } };
  const links = [
    link('ux', (E * BAR.A) / L),
    link('rx', (G * BAR.J) / L),
    link('uz', (12 * E * BAR.Iy) / L ** 3),
    link('ry', (E * BAR.Iy) / L),
    link('uy', (12 * E * BAR.Iz) / L ** 3),
    link('rz', (E * BAR.Iz) / L),
  ];
  const [own, beam] = [{ members: [], links }, { member: { roll: 25 } }].map((more) =>
    solve(oneMember({ ...shared, ...more }), { nodal: [{ node: 'b', fx: 1, fy: -2, fz: 3, mx: 4 }] }),
  );
  expectRelative(Object.values(own.displacements[1]).slice(1), Object.values(beam.displacements[1]).slice(1), 1e-9);
  expectRelative(Object.values(own.reactions[0]).slice(1), Object.values(beam.reactions[0]).slice(1), 1e-9);
});
