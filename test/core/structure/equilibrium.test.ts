import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDiaphragmsByLevel } from '../../../core/editing/edits/assign';
import { parseModel } from '../../../core/model/parse';
import { staticsResult } from '../../../core/structure/forces';
import { secondOrderDeflection } from '../../../core/structure/p-delta';
import { Skeleton } from '../../../core/structure/skeleton';
import { solveStatics } from '../../../core/structure/statics';
import { building } from '../../models/buildings';
import { dice, randomFrame, seeds } from '../../models/random-frames';
import { BAR, eigenvaluesOf, expectRelative, FIXED, oneMember, STEEL } from '../../models/solving';

const loaded = (model, ...nodal) => parseModel({ ...model, loadCases: [{ id: 'P', nodal }] }, { needsMass: false });
const solve = (model, ...nodal) => staticsResult(solveStatics(loaded(model, ...nodal), 'P'));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const member = (from, to, material = 'steel') => ({ id: from + to, from, to, section: 'bar', material });

test('every joint of a random frame balances', () => {
  const property = fc.property(seeds, (seed) => {
    const model = randomFrame(seed);
    fc.pre(model.supports[0]?.fix.includes('ry') && model.members.every(({ releases }) => !releases));
    const { between, pick } = dice(seed);
    const node = pick(model.nodes.filter(({ id }) => id.startsWith('n'))).id;
    const result = solve(model, { node, fx: between(1, 1e5), fz: between(-1e5, 0) });
    expect(result.imbalance).toBeLessThan(1e-10);
    expect(result.warnings.filter(({ code }) => code !== 'structure.unstableUnloaded')).toEqual([]);
  });
  fc.assert(property, { seed: 12, numRuns: 40 });
});

describe('very stiff members', () => {
  const withArm = (contrast, ...arm) =>
    oneMember({
      materials: [STEEL, { id: 'rigid', E: contrast * STEEL.E }],
      nodes: [{ id: 'a' }, { id: 'b', z: 4 }, { id: 'c', x: 3, z: 8 }, { id: 'd', x: -1, z: 6 }],
      members: [member('a', 'b'), ...arm.map(([from, to]) => member(from, to, 'rigid'))],
    });

  test.each([1e6, 1e9, 1e11])('an arm %d times as stiff has the forces of statics', (contrast) => {
    const result = solve(withArm(contrast, 'bc'), { node: 'c', fx: 10 });
    const { fx, fz, my } = result.memberForces[1].from;
    expectRelative([fx, fz, my], [-6, 8, -40], 1e-9);
    expect(result.warnings).toEqual([]);
  });

  test('a closed ring of them is right, or is named', () => {
    const forces = (contrast) => solve(withArm(contrast, 'bc', 'cd', 'db'), { node: 'c', fx: 10 });
    const exact = forces(1e3);
    expect(exact.warnings).toEqual([]);
    for (const contrast of [1e7, 1e9, 1e10, 1e11]) {
      const result = forces(contrast);
      const error = Math.abs(result.memberForces[2].from.fx - exact.memberForces[2].from.fx);
      expect(error < 3e-3 || codes(result).includes('structure.roundedForces')).toBe(true);
    }
    expect(forces(1e11).warnings).toMatchObject([
      { code: 'structure.roundedForces', members: expect.arrayContaining(['cd']) },
    ]);
  });
});

describe('a rigid floor on supports', () => {
  const frame = building(2, 2, 1);
  const base = frame.nodes.filter(({ z }) => !z).map(({ id }) => id);
  const push = { node: frame.nodes.at(-1).id, fx: 1e4, my: 3e4 };

  test('leaves each its own reaction', () => {
    const tied = solve({ ...frame, diaphragms: [{ id: 'base', nodes: base }] }, push);
    expect(tied.reactions).toEqual(solve(frame, push).reactions);
    expect(tied.warnings).toEqual([]);
  });

  test('hands them the load of its other nodes, and says when their shares are a guess', () => {
    const floor = (nodes) => ({
      ...frame,
      nodes: [...frame.nodes, { id: 'free', x: 3, y: 1 }],
      diaphragms: [{ id: 'base', nodes: [...nodes, 'free'] }],
    });
    const load = { node: 'free', fx: 600 };
    const one = solve(floor(base.slice(0, 1)), load);
    expect(one.reactions[0]).toMatchObject({ fx: expect.closeTo(-600, 8), mz: expect.closeTo(600, 8) });
    expect(one.warnings).toEqual([]);
    const all = solve(floor(base), load);
    expect(all.reactions.reduce((sum, { fx }) => sum + fx, 0)).toBeCloseTo(-600, 8);
    expect(all.warnings).toEqual([{ code: 'structure.sharedReactions', floor: 'base' }]);
    expect(all.imbalance).toBeLessThan(1e-12);
  });

  test('is not made by "one for each level"', () => {
    expect(addDiaphragmsByLevel(frame, new Set(frame.nodes.map(({ id }) => id))).diaphragms).toHaveLength(2);
  });
});

test('a mechanism is named by where it moves', () => {
  const beam = oneMember({
    nodes: [{ id: 'a' }, { id: 'hinge', x: 4 }, { id: 'c', x: 8 }],
    supports: [
      { node: 'a', fix: ['ux', 'uz'] },
      { node: 'c', fix: ['uz'] },
    ],
    members: [{ ...member('a', 'hinge'), releases: { to: ['ry'] } }, member('hinge', 'c')],
  });
  expect(() => solve(beam, { node: 'hinge', fz: -10 })).toThrow(/nothing resists it at node "hinge" \(uz/);
});

describe('P-delta iterated to equilibrium', () => {
  const EI = STEEL.E * BAR.Iy;
  const column = oneMember({ to: { z: 4 }, member: { divisions: 16 } });
  const critical = (Math.PI ** 2 * EI) / 64;
  const secondOrder = (model) => staticsResult(secondOrderDeflection(new Skeleton(model), 'P'));

  test('a cantilever has the sway and moment of the beam-column equation', () => {
    const k = Math.sqrt((0.6 * critical) / EI);
    const { displacements, reactions, imbalance } = secondOrder(
      loaded(column, { node: 'b', fx: 1e3, fz: -0.6 * critical }),
    );
    expectRelative(displacements[1].ux, (1e3 * (Math.tan(4 * k) - 4 * k)) / (EI * k ** 3), 1e-6);
    expectRelative(reactions[0].my, (-1e3 * Math.tan(4 * k)) / k, 1e-6);
    expect(imbalance).toBeLessThan(1e-10);
  });

  test('past the buckling load it is refused', () => {
    expect(() => secondOrder(loaded(column, { node: 'b', fx: 1e3, fz: -1.2 * critical }))).toThrow(/buckles/);
  });

  test('a shallow pair of bars has the force that balances the load on its geometric stiffness', () => {
    const span = 4;
    const rise = 0.1;
    const load = 1e4;
    const length = Math.hypot(span, rise);
    const sin = rise / length;
    const cos = span / length;
    const EA = STEEL.E * BAR.A;
    const arch = oneMember({
      materials: [{ ...STEEL, density: 0 }],
      nodes: [{ id: 'a' }, { id: 'top', x: span, z: rise }, { id: 'c', x: 2 * span }],
      supports: ['a', 'c'].map((node) => ({ node, fix: FIXED })),
      members: ['a', 'c'].map((foot) => ({ ...member(foot, 'top'), type: 'truss' })),
      masses: [{ node: 'top', uz: 1 }],
    });
    // 2·(EA·sin² − C·cos²)·w/L = P, with the compression C = EA·sin·w/L.
    const compression =
      (sin * (EA * sin - Math.sqrt((EA * sin) ** 2 - (2 * load * EA * cos ** 2) / sin))) / (2 * cos ** 2);
    const eigenvalue = (C) => (2 * (EA * sin ** 2 - C * cos ** 2)) / length;
    const model = { ...loaded(arch, { node: 'top', fz: -load }), pDelta: 'P' };
    expectRelative(eigenvaluesOf(model, 1), [eigenvalue(load / (2 * sin))], 1e-9);
    expectRelative(eigenvaluesOf({ ...model, pDeltaIterated: true }, 1), [eigenvalue(compression)], 1e-8);
  });
});
