import { expect, test } from 'vitest';
import { carriedParameter } from '../../../core/editing/carry-over';
import { applySetting } from '../../../core/editing/edits/setting';
import { withScratch } from '../../../core/kernels/memory';
import { parseModel } from '../../../core/model/parse';
import { Variation, withBraces } from '../../../core/parameters/variation';
import { Baseline } from '../../../core/reanalysis/baseline';
import { ParameterStudy } from '../../../core/reanalysis/parameter-study';
import { readingOf } from '../../../core/studies/sweep/reading';
import { building } from '../../models/buildings';

const COUNT = 4;
const FRAME = building(3, 2, 1);
const at = (x, y, z) => FRAME.nodes.find((node) => node.x === x && node.y === y && node.z === z).id;
const CORNERS = { from: at(0, 0, 0), to: at(8, 0, 12), material: 'concrete' };
const BRACES = { property: 'brace', ...CORNERS, section: 'beam', eachStorey: true };
const WALL = { property: 'wall', ...CORNERS, thickness: 0.2 };
const COARSE = { ...FRAME, meshSize: 4 };
const WALLED = parseModel(applySetting(COARSE, [WALL], [1]));
const roof = FRAME.nodes.filter(({ z }) => z === 12).map(({ id }) => id);
const SPRUNG = parseModel({ ...FRAME, links: roof.map((from) => ({ id: `k ${from}`, from, dof: 'ux', k: 1e7 })) });

const eigenvaluesOf = (model) =>
  withScratch((scratch) => new Baseline(scratch, parseModel(model), COUNT).solution().eigenvalues);

test.each([
  ['cracked beams', FRAME, { property: 'modifier', vary: ['section:beam'], modifiers: ['Iy', 'J'] }, -0.7, 0],
  ['a cracked wall', WALLED, { property: 'modifier', vary: ['section:wall'], modifiers: ['f22'] }, -0.7, 0],
  ['thickness', WALLED, { property: 'thickness', vary: ['section:wall'] }, -0.5, 1],
  ['masses', FRAME, { property: 'mass', vary: roof, per: 2e4 }, 0.5, 2],
  ['springs', SPRUNG, { property: 'spring', vary: SPRUNG.links.map(({ id }) => id) }, -0.5, 1],
  ['a brace in each storey', FRAME, BRACES, 0.5, 2],
  ['a new wall', COARSE, WALL, 0.5, 2],
])('%s: a wide step is within its bound of the model with the setting applied', (_, model, parameter, from, to) => {
  withScratch((scratch) => {
    const parameters = [parameter];
    const alphas = [Array.from({ length: 13 }, (_, i) => from + ((to - from) * i) / 12)];
    const request = { parameters, alphas, method: 'wide', expectedSteps: 13, withShapes: false, tolerance: 1e-6 };
    const study = new ParameterStudy(scratch, new Baseline(scratch, withBraces(model, parameters), COUNT), request);
    for (const alpha of [0.13, 0.79].map((share) => from + share * (to - from))) {
      const { method, eigenvalues, errorBound } = study.step(alpha);
      expect(method).toBe('wide');
      eigenvaluesOf(applySetting(model, parameters, [alpha])).forEach((value, j) =>
        expect(Math.abs(eigenvalues[j] / value - 1)).toBeLessThan(errorBound + 1e-10),
      );
    }
  });
});

test('braces and a wall fill each storey between their corners', () => {
  const added = (parameter) =>
    applySetting(FRAME, [parameter], [1])
      .members.slice(FRAME.members.length)
      .map(({ from, to }) => [from, to]);
  expect(added(BRACES)).toEqual([0, 4, 8].map((z) => [at(0, 0, z), at(8, 0, z + 4)]));
  expect(added({ ...BRACES, from: at(0, 0, 8), to: at(8, 0, 0) })).toEqual(
    [0, 4].map((z) => [at(0, 0, z + 4), at(8, 0, z)]),
  );
  expect(added({ ...BRACES, eachStorey: undefined })).toEqual([[CORNERS.from, CORNERS.to]]);
  expect(WALLED.areas.map(({ nodes }) => nodes)).toEqual(
    [0, 4, 8].map((z) => [at(0, 0, z), at(8, 0, z), at(8, 0, z + 4), at(0, 0, z + 4)]),
  );
  expect(WALLED.areaSections).toEqual([{ id: 'wall', thickness: 0.2 }]);
  expect(WALLED.edgeSupports).toMatchObject([{ from: at(0, 0, 0), to: at(8, 0, 0) }]);
});

test('the room for a wall changes the periods of a small frame by under 1%', () => {
  const alone = eigenvaluesOf(FRAME);
  withScratch((scratch) =>
    new Baseline(scratch, withBraces(FRAME, [WALL]), COUNT)
      .solution()
      .eigenvalues.forEach((value, j) => expect(Math.abs(Math.sqrt(value / alone[j]) - 1)).toBeLessThan(0.01)),
  );
});

test('nodes that are not opposite corners, and a modifier of other parts, are refused', () => {
  for (const to of [at(0, 0, 12), at(8, 0, 0)])
    expect(() => withBraces(FRAME, [{ ...WALL, to }])).toThrow(/opposite corners/);
  expect(() => new Variation(FRAME, [{ property: 'modifier', vary: ['section:beam'], modifiers: ['f22'] }])).toThrow(
    /no modifier "f22"/,
  );
});

test('a modifier multiplies the one that is there', () => {
  const parameter = { property: 'modifier', vary: ['section:beam'], modifiers: ['Iy'] };
  expect(readingOf(new Variation(applySetting(FRAME, [parameter], [-0.5]), [parameter]), -0.3)).toBe(
    'Factor on Iy = 0.5 → 0.35',
  );
});

test('a wall follows renames and a change of units', () => {
  const carrier = { before: FRAME, id: (list, id) => `${list} ${id}`, amount: (value) => 1000 * value };
  expect(carriedParameter(WALL, carrier)).toEqual({
    property: 'wall',
    from: `nodes ${WALL.from}`,
    to: `nodes ${WALL.to}`,
    thickness: 200,
    material: 'materials concrete',
  });
});
