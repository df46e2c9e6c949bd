import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withScratch } from '../../../core/kernels/memory';
import { DOFS } from '../../../core/model/dofs';
import { worded } from '../../../core/presentation/message';
import { fullModes } from '../../../core/reanalysis/full';
import { Assembly } from '../../../core/structure/assembly';
import { solveModes } from '../../../core/structure/modes';
import { building } from '../../models/buildings';
import { randomFrame, seeds } from '../../models/random-frames';
import {
  BAR,
  eigenvaluesOf,
  expectRelative,
  FIXED,
  modesOf,
  oneMember,
  shearBuilding,
  STEEL,
} from '../../models/solving';

const L = 4;
const lineMass = STEEL.density * BAR.A;
const bending = (betaL, I = BAR.Iy) => (betaL ** 4 * STEEL.E * I) / (lineMass * L ** 4);
const CANTILEVER = 1.875104068711961;
const massless = { materials: [{ ...STEEL, density: 0 }] };
const tipMass = (mass) => ({ ...massless, masses: [{ node: 'b', ...mass }] });

describe('closed forms', () => {
  test('a uniform shear building', () => {
    const exact = Array.from({ length: 12 }, (_, j) => 4e3 * Math.sin(((2 * j + 1) * Math.PI) / 50) ** 2);
    expectRelative(eigenvaluesOf(shearBuilding(12), 12), exact, 1e-12);
  });

  test.each([
    ['consistent', 16],
    ['lumped', 4],
  ])('a cantilever with %s mass gains %i times with each halving', (massMatrix, gain) => {
    const error = (divisions) =>
      eigenvaluesOf(oneMember({ massMatrix, member: { divisions } }), 1)[0] / bending(CANTILEVER) - 1;
    expectRelative(error(8) / error(16), gain, 0.03);
  });

  test('a space cantilever bends both ways, twists and stretches, however it is turned', () => {
    const twist = ((Math.PI / 2 / L) ** 2 * STEEL.G * BAR.J) / (STEEL.density * (BAR.Iy + BAR.Iz));
    const stretch = ((Math.PI / 2 / L) ** 2 * STEEL.E) / STEEL.density;
    const solve = (to, roll) => eigenvaluesOf(oneMember({ kind: 'space', to, member: { divisions: 60, roll } }), 12);
    const along = solve({ x: L }, 0);
    for (const exact of [bending(CANTILEVER), bending(CANTILEVER, BAR.Iz), twist, stretch])
      expect(along.some((value) => Math.abs(value / exact - 1) < 1e-4)).toBe(true);
    expectRelative(solve({ x: 4 / 3, y: -8 / 3, z: 8 / 3 }, 25), along, 1e-8);
    expectRelative(solve({ z: L }, 90), along, 1e-8);
  });

  test('releases make a fixed beam a simply supported one', () => {
    const member = { divisions: 40, releases: { from: ['ry'], to: ['ry'] } };
    expectRelative(eigenvaluesOf(oneMember({ b: FIXED, member }), 2), [bending(Math.PI), bending(2 * Math.PI)], 1e-5);
  });

  test('shear deformation and a rigid end change a tip stiffness as beam theory has it', () => {
    const tip = (more) => 1 / (100 * eigenvaluesOf(oneMember({ ...tipMass({ uz: 100 }), ...more }), 1)[0]);
    const flexure = (length) => length ** 3 / (3 * STEEL.E * BAR.Iy);
    expectRelative(tip({ shearDeformation: true }), flexure(L) + L / (STEEL.G * BAR.Az), 1e-10);
    expectRelative(tip({ member: { offsets: { from: 1 } } }), flexure(3), 1e-10);
    expectRelative(tip({ member: { offsets: { to: 1 } } }), flexure(L) - flexure(1), 1e-10);
  });

  test('an axial force scales a pinned beam’s ω² by 1 − P/Pcr, and past Pcr is refused', () => {
    const critical = (Math.PI ** 2 * STEEL.E * BAR.Iy) / L ** 2;
    const loaded = (share) =>
      oneMember({
        a: ['ux', 'uz'],
        b: ['uz'],
        member: { divisions: 20 },
        pDelta: 'push',
        loadCases: [{ id: 'push', nodal: [{ node: 'b', fx: -share * critical }] }],
      });
    for (const share of [0.6, -1])
      expectRelative(eigenvaluesOf(loaded(share), 1), [(1 - share) * bending(Math.PI)], 1e-5);
    expect(() => modesOf(loaded(1.2), 1)).toThrow(/buckles under load case "push"/);
  });

  test('a rigid floor with an off-centre mass couples sway and twist', () => {
    const k = 1e6;
    const mass = 2000;
    const inertia = 5000;
    const offset = 0.8;
    const corners = [
      [-2, -3],
      [2, -3],
      [2, 3],
      [-2, 3],
    ].map(([x, y], i) => ({ id: `n${i}`, x, y }));
    const { modes } = modesOf(
      {
        kind: 'space',
        units: { length: 'm', force: 'N' },
        nodes: [...corners, { id: 'g', x: offset }],
        links: corners.flatMap(({ id }) => ['ux', 'uy'].map((dof) => ({ id: id + dof, from: id, dof, k }))),
        masses: [{ node: 'g', ux: mass, uy: mass, rz: inertia }],
        diaphragms: [{ id: 'floor', nodes: [...corners.map(({ id }) => id), 'g'] }],
      },
      3,
    );
    const sway = (4 * k) / mass;
    const twist = (4 * k * (13 + offset ** 2)) / inertia;
    const gap = Math.sqrt(((sway - twist) / 2) ** 2 + (4 * k * offset) ** 2 / (mass * inertia));
    expectRelative(
      modes.map((mode) => mode.eigenvalue),
      [(sway + twist) / 2 - gap, sway, (sway + twist) / 2 + gap],
      1e-12,
    );
    const { x, y, rz } = modes[2].cumulativeMassRatio;
    expectRelative([x, y, rz, modes[1].massRatio.x], [1, 1, 1, 1], 1e-12);
  });

  test('the units do not change a frequency', () => {
    const imperial = oneMember({
      units: { length: 'in', force: 'kip', mass: 'lb' },
      to: { x: L / 0.0254 },
      materials: [
        {
          id: 'steel',
          E: (STEEL.E * 0.0254 ** 2) / 4448.2216152605,
          density: (STEEL.density * 0.0254 ** 3) / 0.45359237,
        },
      ],
      sections: [{ id: 'bar', shape: 'general', A: BAR.A / 0.0254 ** 2, Iy: BAR.Iy / 0.0254 ** 4 }],
    });
    expectRelative(eigenvaluesOf(imperial, 3), eigenvaluesOf(oneMember(), 3), 1e-11);
  });
});

describe('mass', () => {
  test('a rigid translation recovers all of it under every release pattern', () => {
    const released = fc.subarray([...DOFS]);
    fc.assert(
      fc.property(released, released, fc.constantFrom('consistent', 'lumped'), (from, to, massMatrix) => {
        const member = { releases: { from, to }, addedMass: 20, roll: 30 };
        const model = oneMember({ kind: 'space', a: [], to: { x: 4 / 3, y: 8 / 3, z: 8 / 3 }, member, massMatrix });
        const { freeMass, totalMass, modes } = modesOf(model, 12);
        for (const axis of ['x', 'y', 'z']) {
          expectRelative([freeMass[axis], totalMass[axis]], Array(2).fill((lineMass + 20) * L), 1e-12);
          expectRelative(modes.findLast(({ period }) => period === null).cumulativeMassRatio[axis], 1, 1e-8);
        }
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  test('massless DOFs give no modes, and asking for more says so', () => {
    const { modes, warnings } = modesOf(oneMember({ ...tipMass({ ux: 10, uz: 10 }), member: { divisions: 5 } }), 9);
    expect(modes).toHaveLength(2);
    expect(warnings.map(worded)).toEqual([expect.stringMatching(/Only 2 modes exist/)]);
  });

  test('loads become mass, and self-weight is not counted twice', () => {
    const loadCases = [
      { id: 'dead', selfWeight: 1, nodal: [{ node: 'b', fz: -9806.65 }], uniform: [{ member: 'm', wz: -980.665 }] },
    ];
    const sourced = oneMember({ loadCases, massSources: [{ case: 'dead', factor: 0.5 }] });
    const stated = oneMember({ member: { addedMass: 50 }, masses: [{ node: 'b', ux: 500, uz: 500 }] });
    expectRelative(eigenvaluesOf(sourced, 3), eigenvaluesOf(stated, 3), 1e-12);
  });
});

describe('stability', () => {
  test.each([
    ['plane', 3],
    ['space', 6],
  ])('an unsupported %s beam has %i modes of zero frequency, and then its free–free ones', (kind, zeros) => {
    const { modes, warnings } = modesOf(oneMember({ kind, a: [], member: { divisions: 30 } }), zeros + 1);
    expectRelative(
      modes.map((mode) => mode.eigenvalue),
      [...Array(zeros).fill(0), bending(4.730040744862704)],
      1e-5,
    );
    expect(modes[0].period).toBeNull();
    expect(warnings.map(worded).join()).toMatch(/unsupported/);
  });

  test('a mechanism is named by where it moves', () => {
    const { modes, warnings } = modesOf(oneMember({ a: ['ux', 'uz'] }), 2);
    expect(modes.map(({ eigenvalue }) => eigenvalue > 0)).toEqual([false, true]);
    expect(warnings.map(worded).join()).toMatch(/mechanism.*node "b" \(uz/);
  });

  test.each([200, 1000, 2000])('a cantilever in %i divisions is sound', (divisions) => {
    const { modes, warnings, errorBound } = modesOf(oneMember({ member: { divisions } }), 3);
    expectRelative(modes[0].eigenvalue, bending(CANTILEVER), Math.max(1e-8, errorBound));
    expect(errorBound).toBeLessThan(1e-3);
    expect(warnings.map(worded).join()).not.toMatch(/unstable|unsupported/);
  });
});

describe('Lanczos with the Sturm count', () => {
  test('finds every copy of a mode that is repeated more often than its block is wide', () => {
    const towers = Array.from({ length: 21 }, (_, i) =>
      JSON.parse(JSON.stringify(shearBuilding(30)).replace(/"([fs]\d+)"/g, `"$1/${i}"`)),
    );
    const merged = Object.fromEntries(
      ['nodes', 'masses', 'links'].map((list) => [list, towers.flatMap((tower) => tower[list])]),
    );
    const { modes, accountedFor } = modesOf({ ...towers[0], ...merged }, 45);
    const single = eigenvaluesOf(shearBuilding(30), 3);
    expectRelative(
      modes.map((mode) => mode.eigenvalue),
      modes.map((_, j) => single[Math.floor(j / 21)]),
      1e-10,
    );
    expect([modes.length, accountedFor]).toEqual([45, true]);
  });

  test('equals a dense solve of random frames', () => {
    fc.assert(
      fc.property(seeds, (seed) =>
        withScratch((arena) => {
          const assembly = Assembly.of(arena, randomFrame(seed));
          const sparse = solveModes(arena, assembly, 10);
          const dense = fullModes(arena, assembly, 10);
          expectRelative(
            sparse.eigenvalues.slice(0, 10),
            dense.eigenvalues,
            Math.min(1e-8, sparse.errorBound + dense.errorBound),
          );
        }),
      ),
      { seed: 3, numRuns: 100 },
    );
  });
});

test('a model past the size limit is refused with the memory it would need', () => {
  expect(() => modesOf(building(10, 5, 5, 100), 5)).toThrow(/limit is 300,000.*about [\d.]+ GiB/);
});
