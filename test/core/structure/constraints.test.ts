import { describe, expect, test } from 'vitest';
import { addDiaphragmsByLevel } from '../../../core/editing/edits/assign';
import { building } from '../../models/buildings';
import { analysed, BAR, eigenvaluesOf, expectRelative, FIXED, modesOf, oneMember, STEEL } from '../../models/solving';

const solve = (model, ...nodal) =>
  analysed('statics', { model: { ...model, loadCases: [{ id: 'P', nodal }] }, case: 'P' });
const bar = (from, to, more = {}) => ({ id: from + to, from, to, section: 'bar', material: 'steel', ...more });
const EI = STEEL.E * BAR.Iy;

describe('constraints', () => {
  const frame = building(2, 1, 2);
  const floors = addDiaphragmsByLevel(frame, new Set(frame.nodes.map(({ id }) => id)));
  const bodies = floors.diaphragms.map((floor) => ({ ...floor, type: 'body', dofs: ['ux', 'uy', 'rz'] }));

  test('a body in ux, uy and rz is a rigid floor, and adds nothing to one', () => {
    const { modes } = modesOf(floors, 6);
    for (const model of [frame, floors]) {
      const tied = modesOf({ ...model, constraints: bodies }, 6).modes;
      expectRelative(...[tied, modes].map((each) => each.map(({ period }) => period)), 1e-9);
      expectRelative(...[tied, modes].map((each) => each[5].cumulativeMassRatio.x), 1e-8);
    }
  });

  test('such a body shakes as that rigid floor does', () => {
    const shaken = (model) => {
      const { base, storeys, memberForces } = analysed('spectrumAnalysis', {
        model,
        members: [frame.members[0].id],
        spectra: [{ direction: 'x', periods: [0], accelerations: [3] }],
      });
      return [
        base[0].shear,
        ...storeys
          .filter(({ direction }) => direction === 'x')
          .flatMap(({ shear, overturning }) => [shear, overturning]),
        memberForces[0].my,
      ];
    };
    expectRelative(shaken({ ...frame, constraints: bodies }), shaken(floors), 1e-6);
  });

  test('an equal constraint shares a load between two cantilevers', () => {
    const model = oneMember({
      nodes: [{ id: 'a' }, { id: 'b', z: 4 }, { id: 'c', x: 5 }, { id: 'd', x: 5, z: 4 }],
      members: [bar('a', 'b'), bar('c', 'd')],
      supports: ['a', 'c'].map((node) => ({ node, fix: FIXED })),
      constraints: [{ id: 'tie', type: 'equal', nodes: ['b', 'd'], dofs: ['ux'] }],
    });
    const { displacements, reactions, warnings } = solve(model, { node: 'b', fx: 2 });
    expectRelative([displacements[3].ux, ...reactions.map(({ fx }) => fx)], [64 / (3 * EI), -1, -1], 1e-11);
    expect(warnings).toEqual([]);
  });

  test('a body hands its load to its support, and says when several share it', () => {
    const model = oneMember({
      nodes: [{ id: 'a' }, { id: 'b', x: 4 }, { id: 'c', x: 1, z: 2 }],
      constraints: [{ id: 'block', type: 'body', nodes: ['c', 'a'] }],
    });
    const one = solve(model, { node: 'c', fx: 3, fz: -1 });
    expectRelative([one.reactions[0].fx, one.reactions[0].fz, one.reactions[0].my], [-3, 1, -7], 1e-12);
    expect(one.warnings).toEqual([]);
    const two = solve(
      {
        ...model,
        supports: ['a', 'b'].map((node) => ({ node, fix: FIXED })),
        constraints: [{ id: 'block', type: 'body', nodes: ['c', 'a', 'b'] }],
      },
      { node: 'c', fx: 3 },
    );
    expect(two.warnings).toEqual([{ code: 'structure.constrainedReactions', constraint: 'block' }]);
  });
});

test('a roller on a slope pushes at right angles to it', () => {
  const model = oneMember({
    supports: [
      { node: 'a', fix: ['ux', 'uz'] },
      { node: 'b', fix: ['uz'], direction: { x: 4, z: 3 } },
    ],
  });
  const { reactions, displacements, warnings } = solve(model, { node: 'b', fz: -4 });
  expectRelative(
    [reactions[1].fx, reactions[1].fz, reactions[0].fx, displacements[1].uz / displacements[1].ux],
    [-3, 4, 3, 0.75],
    1e-11,
  );
  expect(warnings).toEqual([]);
});

test('a space frame with the active DOFs of a plane is that plane frame', () => {
  const plane = oneMember({ to: { x: 3, z: 2 }, member: { divisions: 3, roll: 30 } });
  const space = { ...plane, kind: 'space', activeDofs: ['ux', 'uz', 'ry'] };
  expectRelative(eigenvaluesOf(space, 9), eigenvaluesOf(plane, 9), 1e-9);
  expect(solve(space, { node: 'b', fx: 1 }).warnings).toEqual([]);
  expect(solve(space, { node: 'b', fy: 1 }).warnings).toEqual([{ code: 'structure.loadOnInactive', dofs: ['uy'] }]);
});

describe('mass options', () => {
  const perLength = STEEL.density * BAR.A;
  const column = (more) => oneMember({ to: { z: 4 }, member: { divisions: 4 }, ...more });

  test('lateral mass at the storeys leaves a column one mode, with half its mass', () => {
    const { modes, totalMass } = modesOf(
      column({ storeys: [{ id: 'roof', z: 4 }], massOptions: { directions: 'lateral', atStoreys: true } }),
      5,
    );
    expectRelative(
      modes.map(({ eigenvalue }) => eigenvalue),
      [(3 * EI) / 64 / (2 * perLength)],
      1e-10,
    );
    expectRelative([totalMass.x, totalMass.z], [4 * perLength, 0], 1e-12);
  });

  test('the lateral and the vertical modes of a column are all those of its lumped mass', () => {
    const parts = ['lateral', 'vertical'].flatMap((directions) =>
      eigenvaluesOf(column({ massOptions: { directions } }), 4),
    );
    expectRelative(
      parts.sort((a, b) => a - b),
      eigenvaluesOf(column({ massMatrix: 'lumped' }), 8),
      1e-9,
    );
  });

  test('self-weight may stand in for the own mass, or count beside it', () => {
    const massOf = (ownMass) =>
      modesOf(
        column({
          loadCases: [{ id: 'dead', selfWeight: 1.1 }],
          massSources: [{ case: 'dead', selfWeight: true }],
          massOptions: { ownMass },
        }),
        1,
      ).totalMass.x;
    expectRelative([massOf(false), massOf(true)], [4.4 * perLength, 8.4 * perLength], 1e-12);
  });

  test('a spectrum shakes the mass where it was moved to', () => {
    const model = column({ storeys: [{ id: 'roof', z: 4 }], massOptions: { directions: 'lateral', atStoreys: true } });
    const { base } = analysed('spectrumAnalysis', {
      model,
      spectra: [{ direction: 'x', periods: [0], accelerations: [3] }],
    });
    expectRelative(base[0].shear, 3 * 2 * perLength, 1e-9);
  });
});

describe('areas divided as given', () => {
  const corners = [{ id: 'a' }, { id: 'b', x: 4 }, { id: 'c', x: 4, z: 3 }, { id: 'd', z: 3 }];
  const wall = (area, more = {}) =>
    oneMember({
      kind: 'space',
      nodes: corners,
      members: [],
      supports: [],
      edgeSupports: [{ from: 'a', to: 'b', fix: FIXED }],
      areaSections: [{ id: 'wall', thickness: 0.2 }],
      areas: [{ id: 'w', nodes: ['a', 'b', 'c', 'd'], section: 'wall', material: 'steel', ...area }],
      ...more,
    });

  test('have the modes of the same mesh made by its size, whichever way round they are drawn', () => {
    const meshed = eigenvaluesOf(wall({ meshSize: 1 }), 6);
    expectRelative(eigenvaluesOf(wall({ divisions: [4, 3] }), 6), meshed, 1e-9);
    expectRelative(eigenvaluesOf(wall({ divisions: [3, 4], nodes: ['a', 'd', 'c', 'b'] }), 6), meshed, 1e-9);
  });

  test('a node on a cell, or on its edge, follows its corners and loads them by the lever rule', () => {
    const model = wall(
      { divisions: [1, 1] },
      { nodes: [...corners, { id: 'edge', x: 1, z: 3 }, { id: 'within', x: 2, z: 1.5 }] },
    );
    const tied = solve(model, { node: 'edge', fx: 4, fy: 4, fz: 4 }, { node: 'within', fy: 4 });
    const direct = solve(
      wall({ divisions: [1, 1] }),
      { node: 'c', fx: 1, fy: 2, fz: 1 },
      { node: 'd', fx: 3, fy: 4, fz: 3 },
    );
    const [, , c, d, edge] = tied.displacements;
    expectRelative(
      [c.ux, c.uy, edge.uz, tied.edgeReactions[0].fy],
      [direct.displacements[2].ux, direct.displacements[2].uy, (c.uz + 3 * d.uz) / 4, -8],
      1e-9,
    );
    expect(tied.warnings).toEqual([]);
  });

  test('a meshed slab and a rigid floor on an unmeshed wall balance', () => {
    const model = wall(
      { divisions: [1, 1] },
      { nodes: [...corners, { id: 'e', x: 4, y: 2, z: 3 }, { id: 'f', y: 2, z: 3 }] },
    );
    model.areas.push({ id: 'slab', nodes: ['d', 'c', 'e', 'f'], section: 'wall', material: 'steel', meshSize: 0.7 });
    for (const diaphragms of [[], [{ id: 'roof', nodes: ['c', 'd', 'e', 'f'] }]]) {
      const { edgeReactions, warnings } = solve({ ...model, diaphragms }, { node: 'e', fx: 1, fz: -5 });
      expectRelative([edgeReactions[0].fx, edgeReactions[0].fz, edgeReactions[0].mx], [-1, 5, 10], 1e-8);
      expect(warnings).toEqual([]);
    }
  });

  test('turned axes turn the modifiers, and a bending thickness is a modifier of its cube', () => {
    const same = (first, second) => expectRelative(eigenvaluesOf(first, 6), eigenvaluesOf(second, 6), 1e-8);
    same(
      wall({ meshSize: 1, axisAngle: 90, modifiers: { m11: 0.2, f11: 0.5 } }),
      wall({ meshSize: 1, modifiers: { m22: 0.2, f22: 0.5 } }),
    );
    same(
      wall({ meshSize: 1 }, { areaSections: [{ id: 'wall', thickness: 0.2, bendingThickness: 0.1 }] }),
      wall({ meshSize: 1, modifiers: { m11: 1 / 8, m22: 1 / 8, m12: 1 / 8, v13: 0.5, v23: 0.5 } }),
    );
  });
});
