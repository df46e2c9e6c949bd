import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withDivisions } from '../../../core/editing/edits/divisions';
import { symmetricEigenpairs } from '../../../core/eigen/symmetric';
import { withScratch } from '../../../core/kernels/memory';
import { innerProduct, product } from '../../../core/linalg/products';
import { toDense } from '../../../core/linalg/sparse';
import { parseModel } from '../../../core/model/parse';
import { worded } from '../../../core/presentation/message';
import { solveBuckling } from '../../../core/structure/buckling/buckling';
import { assembleBuckling } from '../../../core/structure/buckling/geometric';
import { prestressOf } from '../../../core/structure/p-delta';
import { solveStatics } from '../../../core/structure/statics';
import { building } from '../../models/buildings';

const E = 2e11;
const I = 1e-5;
const A = 1e-2;
const L = 4;
const EULER = (Math.PI ** 2 * E * I) / L ** 2;
const FIXED = ['ux', 'uz', 'ry'];

const modelOf = (parts) =>
  parseModel(
    {
      kind: 'plane',
      units: { length: 'm', force: 'N' },
      materials: [{ id: 'm', E }],
      sections: [{ id: 's', shape: 'general', A, Iy: I, Iz: I, J: I }],
      ...parts,
      members: parts.members.map((member) => ({ section: 's', material: 'm', ...member })),
    },
    { needsMass: false },
  );
const column = ({ base = ['ux', 'uz'], top = ['ux'], load = -1, member = {}, ...rest } = {}) =>
  modelOf({
    nodes: [{ id: 'a' }, { id: 'b', z: L }],
    supports: [{ node: 'a', fix: base }, ...(top.length ? [{ node: 'b', fix: top }] : [])],
    members: [{ id: 'c', from: 'a', to: 'b', divisions: 32, ...member }],
    loadCases: [{ id: 'P', nodal: [{ node: 'b', fz: load }] }],
    ...rest,
  });
const solve = (model, count = 1) => solveBuckling(model, { case: 'P', count, shapeCount: count, checkDivisions: true });
const expectNear = (actual, expected, tolerance) => {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, j) => expect(Math.abs(value / expected[j] - 1)).toBeLessThan(tolerance));
};

/** Every positive factor, from K^(-1/2)·G·K^(-1/2) in full. */
function denseFactors(model) {
  const deflection = solveStatics(model, 'P');
  return withScratch((scratch) => {
    const { stiffness, mass } = assembleBuckling(scratch, deflection.structure, prestressOf(deflection));
    const { values, vectors } = symmetricEigenpairs(scratch, toDense(scratch, stiffness));
    const g = toDense(scratch, mass);
    const n = stiffness.size;
    values.forEach((value, j) => vectors.scaleColumn(j, 1 / Math.sqrt(value)));
    const turned = innerProduct(scratch, vectors, product(scratch, g, vectors));
    const thetas = Array.from(symmetricEigenpairs(scratch, turned).values.subarray(0, n));
    return thetas.filter((theta) => theta > 1e-9 * Math.max(thetas[0], -thetas[n - 1])).map((theta) => 1 / theta);
  });
}

describe('buckling factors', () => {
  it.each([1e-200, 1e-9, 1, 1e7, 1e200])("are Euler's loads over a load of %s", (load) => {
    const result = solve(column({ load: -load }), 3);
    expectNear(result.factors, [EULER / load, (4 * EULER) / load, (9 * EULER) / load], 2e-5);
    expect(result.accountedFor).toBe(true);
    expect(result.warnings).toHaveLength(load > EULER ? 1 : 0);
  });

  it("give Greenhill's 7.8373 EI/L³ for a column under its own weight", () => {
    const loadCases = [{ id: 'P', uniform: [{ member: 'c', wz: -1 }] }];
    const { factors } = solve(column({ base: FIXED, top: [], member: { divisions: 200 }, loadCases }));
    expectNear(factors, [(7.8373474 * E * I) / L ** 3], 2e-5);
  });

  it('keep their digits in 500 divisions', () => {
    const { factors, errorBound } = solve(column({ member: { divisions: 500 } }));
    expectNear(factors, [EULER], Math.min(1e-8, errorBound + 1e-11));
  });

  it('treat a release as a pin', () => {
    const released = column({ base: FIXED, top: ['ux', 'ry'], member: { releases: { from: ['ry'], to: ['ry'] } } });
    expectNear(solve(released, 2).factors, solve(column(), 2).factors, 1e-10);
  });

  it('come once for each of 24 equal copies, beyond the width of a Lanczos block', () => {
    const posts = [...Array(12).keys()];
    const model = modelOf({
      kind: 'space',
      nodes: posts.flatMap((x) => [
        { id: `a${x}`, x },
        { id: `b${x}`, x, z: L },
      ]),
      supports: posts.map((x) => ({ node: `a${x}`, fix: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] })),
      members: posts.map((x) => ({ id: `c${x}`, from: `a${x}`, to: `b${x}`, divisions: 12 })),
      loadCases: [{ id: 'P', nodal: posts.map((x) => ({ node: `b${x}`, fz: -1 })) }],
    });
    const { factors, accountedFor } = solve(model, 25);
    expectNear(factors, [...Array(24).fill(EULER / 4), (9 * EULER) / 4], 1e-4);
    expect(accountedFor).toBe(true);
  });

  it('are found beside tension a billion times stronger', () => {
    const model = modelOf({
      nodes: [{ id: 'a' }, { id: 'b', z: L }, { id: 'c', x: 1 }, { id: 'd', x: 1, z: L }],
      supports: ['a', 'c'].map((node) => ({ node, fix: FIXED })),
      members: [
        { id: 'post', from: 'a', to: 'b', divisions: 40 },
        { id: 'tie', from: 'c', to: 'd', divisions: 200 },
      ],
      loadCases: [
        {
          id: 'P',
          nodal: [
            { node: 'b', fz: -1 },
            { node: 'd', fz: 1e9 },
          ],
        },
      ],
    });
    const { factors, modes } = solve(model, 2);
    expectNear(factors, [EULER / 4, (9 * EULER) / 4], 1e-6);
    expect(modes[0]).toMatchObject({ member: 'post', share: 1 });
  });

  it('agree with a dense solution under random loads of both signs', () => {
    const load = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(fc.boolean(), fc.array(fc.tuple(load, load), { minLength: 7, maxLength: 7 }), (isSpace, loads) => {
        const assembly = isSpace ? building(3, 1, 1) : building(4, 2, undefined, 2);
        const nodal = assembly.nodes.map(({ id }, i) => ({ node: id, fx: loads[i % 7][0], fz: 10 * loads[i % 5][1] }));
        const model = { ...assembly, loadCases: [{ id: 'P', nodal }] };
        const { factors, accountedFor } = solve(model, 6);
        const expected = denseFactors(model).slice(0, 6);
        expectNear(factors.slice(0, expected.length), expected, 1e-7);
        expect(accountedFor).toBe(true);
      }),
      { seed: 6, numRuns: 25 },
    );
  });
});

describe('a load that cannot buckle the frame', () => {
  it('is tension alone', () => {
    const { factors, warnings } = solve(column({ load: 1 }), 3);
    expect(factors).toEqual([]);
    expect(warnings.map(worded)).toEqual([expect.stringContaining('no member in compression')]);
  });

  it.each([1, 7, 60])('is bending alone, whatever rounding leaves in a slanted member of %i divisions', (divisions) => {
    const nodes = [{ id: 'a' }, { id: 'b', x: 3.1, z: 4.3 }];
    for (const sign of [1, -1]) {
      for (const load of [{ fx: -4.3 * sign, fz: 3.1 * sign }, { my: sign }]) {
        const loadCases = [{ id: 'P', nodal: [{ node: 'b', ...load }] }];
        expect(solve(column({ base: FIXED, top: [], member: { divisions }, nodes, loadCases })).factors).toEqual([]);
      }
    }
  });
});

describe('trusses and mechanisms', () => {
  const truss = { type: 'truss', divisions: 1 };

  it('give kL for a bar held by a spring, and no second factor', () => {
    const { factors, warnings } = solve(
      column({ top: [], member: truss, links: [{ id: 'k', from: 'b', dof: 'ux', k: 50 }] }),
      3,
    );
    expectNear(factors, [50 * L], 1e-12);
    expect(warnings.map(worded)).toEqual(['Only 1 positive factor exists; 3 were asked for.']);
  });

  it("name a strut that would bow first, with Euler's load", () => {
    const { factors, warnings } = solve(column({ member: truss }));
    expect(factors).toEqual([]);
    expect(warnings.map(worded).join()).toContain(
      `"c" would buckle sooner, from a factor of ${Number(EULER.toPrecision(4))}`,
    );
  });

  it.each([truss, { divisions: 1 }, { divisions: 50 }])('refuse a pinned post that nothing holds up: %o', (member) => {
    expect(() => solve(column({ top: [], member }))).toThrow(/mechanism, free to move at node "b" \(ux/);
  });

  it('ignore a free twist, which the load cannot drive', () => {
    const { factors } = solve(column({ kind: 'space', base: ['ux', 'uy', 'uz'], top: ['ux', 'uy'] }), 2);
    expectNear(factors, [EULER, EULER], 1e-6);
  });

  it('accept a hanger that its own tension steadies', () => {
    const model = column({
      nodes: [{ id: 'a' }, { id: 'b', z: L }, { id: 'w', z: L - 1 }],
      members: [
        { id: 'c', from: 'a', to: 'b', divisions: 32 },
        { id: 'hanger', from: 'b', to: 'w', type: 'truss' },
      ],
      loadCases: [{ id: 'P', nodal: [{ node: 'w', fz: -1 }] }],
    });
    expectNear(solve(model).factors, [EULER], 1e-6);
  });
});

describe('undivided members', () => {
  it('earn a warning with the true excess, and the advice removes it', () => {
    const model = column({ member: { divisions: 1 } });
    const { factors, warnings, advisedDivisions } = solve(model);
    expectNear(factors, [(12 * E * I) / L ** 2], 1e-12);
    expect(warnings.map(worded)).toEqual([expect.stringMatching(/^Factor 1 is 21\.6% too high.*"c"/)]);
    const after = solve(withDivisions(model, advisedDivisions));
    expectNear(after.factors, [EULER], 1e-3);
    expect(after.warnings).toEqual([]);
  });

  it('can hide every mode, and that is said', () => {
    const { factors, warnings } = solve(column({ base: FIXED, top: ['ux', 'ry'], member: { divisions: 1 } }));
    expect(factors).toEqual([]);
    expect(warnings.map(worded).join()).toContain(`the first factor is ${Number((4 * EULER).toPrecision(4))}`);
  });
});
