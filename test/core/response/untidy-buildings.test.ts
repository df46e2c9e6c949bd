// Storey results and end forces where supports, columns and floors do not line up.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { building } from '../../models/buildings';
import { dice, seeds } from '../../models/random-frames';
import { BAR, expectRelative, FIXED, oneMember, STEEL } from '../../models/solving';
import { noise, run } from './fixtures';

const A = 4;
const flat = (direction) => ({ direction, periods: [0], accelerations: [A] });
const underSpectrum = (model, more = {}, direction = 'x') =>
  run('spectrumAnalysis', { model, spectra: [flat(direction)], combination: 'cqc', ...more });
const frame = (nodes, pairs, supports, masses, more = {}) =>
  oneMember({
    materials: [{ ...STEEL, density: 0 }],
    nodes: Object.entries(nodes).map(([id, [x, z]]) => ({ id, x, z })),
    members: pairs.map(([from, to]) => ({ id: from + to, from, to, section: 'bar', material: 'steel' })),
    supports: Object.entries(supports).map(([node, fix]) => ({ node, fix })),
    masses,
    ...more,
  });

describe('storey shear', () => {
  const mast = (supports, more) =>
    frame(
      { a: [0, 0], b: [0, 3], c: [0, 15] },
      ['ab', 'bc'],
      { a: FIXED, ...supports },
      [
        { node: 'b', uz: 1 },
        { node: 'c', ux: 100 },
      ],
      more,
    );

  test.each([
    ['a support', mast({ b: ['ux'] })],
    ['a stiff spring', mast({}, { links: [{ id: 'soil', from: 'b', dof: 'ux', k: 1e14 }] })],
    [
      'a held rigid floor',
      mast(
        {},
        {
          nodes: [{ id: 'a' }, { id: 'b', z: 3 }, { id: 'c', z: 15 }, { id: 'wall', x: 5, z: 3 }],
          supports: [
            { node: 'a', fix: FIXED },
            { node: 'wall', fix: ['ux'] },
          ],
          diaphragms: [{ id: 'slab', nodes: ['b', 'wall'] }],
        },
      ),
    ],
  ])('below %s is the backstay shear', (_, model) => {
    const { base, storeys } = underSpectrum(model);
    // Half the moment of 12·V is carried over to the base.
    expectRelative(
      [base[0].shear, storeys[0].shear, storeys[0].overturning, storeys[1].shear],
      [400, 2400, 2400, 400],
      1e-6,
    );
  });

  test('is the sum of its columns’ shears, whatever holds the floors above', () => {
    const property = fc.property(seeds, (seed) => {
      const { pick, between } = dice(seed);
      const regular = building(4, 2);
      const raised = regular.nodes.filter(({ z }) => z > 0);
      const model = {
        ...regular,
        materials: regular.materials.map((material) => ({ ...material, density: 0 })),
        nodes: regular.nodes.map((node) => (node.id === 'n0-2' ? { ...node, z: between(0.5, 2) } : node)),
        masses: raised.map(({ id }) => ({ node: id, ux: 2e4 })),
        supports: [...regular.supports, { node: pick(raised).id, fix: ['ux'] }],
        links: [{ id: 'soil', from: pick(raised).id, dof: 'ux', k: between(1e7, 1e9) }],
        damping: { type: 'modal', ratio: 0.05 },
      };
      const members = model.members.map(({ id }) => id).filter((id) => id.startsWith('c'));
      const { storeys, memberForces } = run('history', {
        model,
        motions: [noise(seed, 'x', 40)],
        members,
        histories: true,
      });
      for (const { storey, shear, histories } of storeys) {
        const tops = memberForces.filter(({ member, end }) => end === 'to' && member.startsWith(`c${storey}-`));
        histories.shear.forEach((value, i) =>
          expect(Math.abs(value - tops.reduce((sum, top) => sum + top.histories.fz[i], 0))).toBeLessThan(
            1e-5 * shear + 1e-6,
          ),
        );
      }
    });
    fc.assert(property, { seed: 12, numRuns: 8 });
  });
});

describe('drift', () => {
  const portal = (foot) =>
    frame(
      { a: [0, 0], b: [0, 4], c: [6, 4], d: foot },
      ['ab', 'bc', 'dc'],
      { a: FIXED, d: FIXED },
      [{ node: 'b', ux: 10 }],
      { diaphragms: [{ id: 'roof', nodes: ['b', 'c'] }] },
    );

  test.each([
    ['stands on a step', [6, 1.5], 2.5],
    ['stands on a step and leans', [6.3, 1.5], 2.5],
    ['is drawn 0.2 mm off', [6.0002, 0.0002], 4],
  ])('counts a column that %s', (_, foot, height) => {
    const { storeys } = underSpectrum(portal(foot));
    expect(storeys).toHaveLength(1);
    expectRelative(storeys[0].drift, storeys[0].displacement / height, 1e-4);
  });

  test('counts a column that passes a mezzanine by, in both its storeys', () => {
    const nodes = { a: [0, 0], b: [0, 8], d: [6, 0], e: [6, 4], f: [9, 4], g: [9, 0] };
    const { storeys } = underSpectrum(
      frame(nodes, ['ab', 'de', 'ef', 'gf'], { a: FIXED, d: FIXED, g: FIXED }, [{ node: 'b', ux: 10 }]),
    );
    const tip = (10 * A * 8 ** 3) / (3 * STEEL.E * BAR.Iy);
    expectRelative(
      storeys.map(({ drift }) => drift),
      [tip / 8, tip / 8],
      1e-9,
    );
  });
});

describe('end forces include the member’s own inertia', () => {
  const pinned = (divisions, more = {}) =>
    oneMember({
      b: FIXED,
      to: { x: 8 },
      member: { divisions, addedMass: 2000, releases: { from: ['ry'], to: ['ry'] } },
      ...more,
    });

  test('a pin has no moment, and the shear of its sine modes', () => {
    const [coarse, fine] = [1, 24].map(
      (divisions) => underSpectrum(pinned(divisions), { members: ['m'] }, 'z').memberForces[0],
    );
    expect([coarse.my, fine.my]).toEqual([0, 0]);
    // Each odd mode n hands an end 4/(nπ)² of the beam's mass, and Σ 1/n⁴ = π⁴/96.
    const shear = (4 / Math.sqrt(96)) * 8 * (2000 + STEEL.density * BAR.A) * A;
    expectRelative(fine.fz, shear, 1e-3);
    expectRelative(coarse.fz, shear, 0.05);
  });

  test.each(['consistent', 'lumped'])('with %s mass, a stiff post hands its whole mass to its foot', (massMatrix) => {
    const post = oneMember({
      to: { z: 0.5 },
      massMatrix,
      materials: [{ ...STEEL, E: 1e3 * STEEL.E }],
      damping: { type: 'modal', ratio: 0.3 },
    });
    const ramp = { direction: 'x', dt: 0.1, acceleration: [0, 1, 2, 2, 2] };
    const [foot, tip] = run('history', { model: post, motions: [ramp], members: ['m'] }).memberForces;
    const force = 2 * 0.5 * STEEL.density * BAR.A;
    expectRelative([foot.fz, foot.my], [force, 0.25 * force], 1e-3);
    expect(tip.fz).toBeLessThan(1e-9 * force);
  });

  test.each([
    { type: 'modal', ratio: 0.1 },
    { type: 'rayleigh', ratio: 0.1, modes: [1, 2] },
  ])('a free tip has none by any method, with $type damping', (damping) => {
    const model = oneMember({ to: { z: 6 }, member: { divisions: 2, addedMass: 500 }, damping });
    const [modal, ...others] = ['modal', 'frequency', 'newmark'].map(
      (method) => run('history', { model, motions: [noise(3)], members: ['m'], method }).memberForces,
    );
    for (const [foot, tip] of [modal, ...others]) {
      expectRelative([foot.fz, foot.my], [modal[0].fz, modal[0].my], 0.005);
      expect(tip.fz).toBeLessThan(2e-3 * foot.fz);
    }
  });
});
