import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross, position } from '../../../core/model/geometry';
import { detailedFrame, dice, randomFrame, seeds } from '../../models/random-frames';
import { analysed, BAR, expectRelative, FIXED, oneMember, STEEL } from '../../models/solving';

const L = 4;
const EI = STEEL.E * BAR.Iy;
const solve = (model, loads) =>
  analysed('statics', { model: { ...model, loadCases: [{ id: 'load', ...loads }] }, case: 'load' });

test.each([1, 500])('a cantilever under a tip load, in %i divisions', (divisions) => {
  const { displacements, reactions, memberForces } = solve(oneMember({ member: { divisions } }), {
    nodal: [{ node: 'b', fz: -1e3 }],
  });
  expectRelative(
    [displacements[1].uz, displacements[1].ry],
    [(-1e3 * L ** 3) / (3 * EI), (1e3 * L ** 2) / (2 * EI)],
    1e-9,
  );
  expectRelative([reactions[0].fz, reactions[0].my, memberForces[0].from.my], [1e3, -1e3 * L, -1e3 * L], 1e-7);
});

test('a fixed beam under a uniform load has end moments wL²/12, and with one hinge wL²/8', () => {
  const loads = { uniform: [{ member: 'm', wz: -600 }] };
  const [{ from, to }] = solve(oneMember({ b: FIXED }), loads).memberForces;
  expectRelative([from.fz, from.my, to.my], [1200, -800, 800], 1e-12);
  const [propped] = solve(oneMember({ b: FIXED, member: { releases: { to: ['ry'] } } }), loads).memberForces;
  expectRelative([propped.from.my, propped.to.fz], [-1200, 900], 1e-12);
  expect(propped.to.my).toBeCloseTo(0, 9);
});

test('self-weight is ρ·A·g', () => {
  const weight = STEEL.density * BAR.A * 9.80665;
  expectRelative(solve(oneMember(), { selfWeight: 1 }).displacements[1].uz, (-weight * L ** 4) / (8 * EI), 1e-11);
});

test('a load that nothing resists is refused by its place', () => {
  expect(() => solve(oneMember({ member: { type: 'truss' } }), { nodal: [{ node: 'b', fz: 1 }] })).toThrow(
    /nothing resists it at node "b" \(uz\)/,
  );
});

test.each([randomFrame, detailedFrame])('reactions balance the loads in force and in moment: %o', (frameOf) => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const assembly = frameOf(seed);
      const members = assembly.members.map((member) => ({ ...member, releases: undefined, endSprings: undefined }));
      const supports = assembly.nodes.filter(({ z }) => z === 0).map(({ id }) => ({ node: id, fix: FIXED }));
      const { between } = dice(seed);
      const nodal = assembly.nodes
        .filter(({ id }) => id.startsWith('n'))
        .map(({ id }) => ({
          node: id,
          fx: between(-1, 1),
          fz: between(-1, 1),
          my: between(-1, 1),
          fy: assembly.kind === 'space' ? between(-1, 1) : 0,
        }));
      const total = Array(6).fill(0);
      for (const { node, fx, fy, fz, mx = 0, my, mz = 0 } of [
        ...nodal,
        ...solve({ ...assembly, members, supports }, { nodal }).reactions,
      ]) {
        const moment = cross(position(assembly.nodes.find(({ id }) => id === node)), [fx, fy, fz]);
        [fx, fy, fz, mx + moment[0], my + moment[1], mz + moment[2]].forEach((value, i) => (total[i] += value));
      }
      expect(Math.hypot(...total)).toBeLessThan(1e-8);
    }),
    { seed: 4, numRuns: 80 },
  );
});
