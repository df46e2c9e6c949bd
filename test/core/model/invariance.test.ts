// Edits that only describe the same structure in another way must leave its periods alone.
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { copyParts, mirrorParts } from '../../../core/editing/edits/copy';
import { mergeNodes } from '../../../core/editing/edits/merge';
import { moveParts } from '../../../core/editing/edits/move';
import { reshape } from '../../../core/editing/edits/reshape';
import { applySetting } from '../../../core/editing/edits/setting';
import { splitEqually } from '../../../core/editing/edits/split';
import { allParts, storeyParts } from '../../../core/editing/selection';
import { shearBuildingModel } from '../../../core/editing/templates/shear-building';
import { TRUSS_PATTERNS, trussModel } from '../../../core/editing/templates/truss';
import { convertUnits } from '../../../core/model/unit-conversion';
import { depthOf } from '../../../core/parameters/parameters';
import { SolverSession } from '../../../main/analyses/session';
import { anyFrame, anyUnits, frame, ids, material, section, SEEDED, UNITS } from './sample-models';
import { anyBuilding, richBuilding } from './sample-buildings';
import { removeParts } from '../../../core/editing/edits/remove';

const session = new SolverSession({ cache: false });
afterAll(() => session.close());

const eigenvalues = (model, count = 4) =>
  session.run('modes', { model, count }).modes.map(({ eigenvalue }) => eigenvalue);

function expectSame(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, k) => expect(Math.abs(actual[k] / value - 1)).toBeLessThan(1e-8));
}

test('changing units', () => {
  fc.assert(
    fc.property(anyFrame, anyUnits, anyUnits, (model, first, second) => {
      expectSame(eigenvalues(convertUnits(convertUnits(model, first), second)), eigenvalues(model));
    }),
    SEEDED,
  );
});

test('changing the units of a building, moving it, and taking its mirror image', () => {
  fc.assert(
    fc.property(anyBuilding, anyUnits, fc.constantFrom(0, 1), (model, units, axis) => {
      const expected = eigenvalues(model);
      expectSame(eigenvalues(convertUnits(model, units)), expected);
      expectSame(eigenvalues(moveParts(model, allParts(model), [12.5, 4, -3])), expected);
      // A rigid floor would tie the image to its original.
      const free = { ...model, diaphragms: [] };
      const image = removeParts(mirrorParts(free, allParts(free), axis, 20).model, allParts(free));
      expectSame(eigenvalues(image), eigenvalues(free));
    }),
    { ...SEEDED, numRuns: 5 },
  );
});

test('splitting a member leaves its point and trapezoid loads where they were', () => {
  const model = { ...richBuilding(), areas: [], edgeSupports: [], groups: [] };
  model.loadCases = model.loadCases.map((loads) => ({ ...loads, pressure: [] }));
  const reactions = (loaded) =>
    session
      .run('statics', { model: loaded, case: 'live' })
      .reactions.flatMap((reaction) =>
        Object.values(reaction).flatMap((value) =>
          typeof value === 'string' ? [] : value.length ? [...value] : value,
        ),
      );
  const expected = reactions(model);
  expect(Math.max(...expected)).toBeGreaterThan(10);
  for (const count of [2, 5, 7])
    expect(reactions(splitEqually(model, ['bx1-1-0'], count).model)).toEqual(
      expected.map((value) => expect.closeTo(value, 8)),
    );
});

test('splitting members where the analysis divides them anyway', () => {
  fc.assert(
    fc.property(anyFrame, fc.integer({ min: 2, max: 3 }), (rich, count) => {
      const model = { ...rich, members: rich.members.map((member) => ({ ...member, divisions: count })) };
      expectSame(eigenvalues(splitEqually(model, ids(model.members), count).model), eigenvalues(model));
    }),
    SEEDED,
  );
});

test('moving everything, and making every section a general one', () => {
  fc.assert(
    fc.property(anyFrame, (model) => {
      const moved = moveParts(model, allParts(model), [12.5, 0, -3]);
      expectSame(
        eigenvalues({ ...moved, sections: moved.sections.map((each) => reshape(each, 'general')) }),
        eigenvalues(model),
      );
    }),
    SEEDED,
  );
});

test('applying α gives what the sweep showed at α', () => {
  fc.assert(
    fc.property(anyFrame, fc.constantFrom(-1, -0.4, 0.3, 2), (rich, alpha) => {
      const model = { ...rich, pDelta: undefined };
      const vary = [model.members.find((member) => member.section === 'girder').id];
      const { steps } = session.run('sweep', { model, parameters: [depthOf(...vary)], alphas: [alpha], count: 4 });
      expectSame(eigenvalues(applySetting(model, [depthOf(...vary)], [alpha])), [...steps[0].eigenvalues]);
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test('a copied storey, and a copy moved onto the roof and merged, both equal the taller template', () => {
  const low = frame({ baysY: [5] });
  const tall = eigenvalues(frame({ baysY: [5], storeys: [4, 3, 3] }));
  expectSame(eigenvalues(copyParts(low, storeyParts(low, 7), [0, 0, 3], 1).model), tall);

  const plane = frame();
  const apart = copyParts(plane, storeyParts(plane, 7), [0, 0, 50], 1);
  const merged = mergeNodes(moveParts(apart.model, apart.added, [0, 0, -47]), 1e-6).model;
  expectSame(eigenvalues(merged), eigenvalues(frame({ storeys: [4, 3, 3] })));
});

test('the shear building template has ω² = 4(k/m)·sin²((2j − 1)π/(4n + 2))', () => {
  const model = shearBuildingModel({ units: UNITS, storeys: [3, 3, 3, 3], masses: [400], stiffnesses: [5e5] });
  expectSame(
    eigenvalues(model),
    [1, 2, 3, 4].map((j) => 4 * 1250 * Math.sin(((2 * j - 1) * Math.PI) / 18) ** 2),
  );
});

test.each(TRUSS_PATTERNS)('a %s truss is statically determinate and stable', (pattern) => {
  for (const count of [2, 5, 8]) {
    const parts = { material: material('Steel'), chord: section('Box200x9'), web: section('Pipe114.3x4.5') };
    const model = trussModel({ units: UNITS, panels: Array(count).fill(3), depth: 2, pattern, deckMass: 1, ...parts });
    expect(model.members.length + 3).toBe(2 * model.nodes.length);
    expect(eigenvalues(model)[0]).toBeGreaterThan(1);
  }
});
