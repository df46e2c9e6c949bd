// Edits of models with tapers, end zones, offsets, constraints and spectra.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mirrorParts } from '../../../core/editing/edits/copy';
import { assignTaper } from '../../../core/editing/edits/properties';
import { removeParts } from '../../../core/editing/edits/remove';
import { splitEqually } from '../../../core/editing/edits/split';
import { cellText } from '../../../core/editing/sheets/column';
import { deleteRows, editCells } from '../../../core/editing/sheets/edit-cells';
import { columnOf, sheetRows, SHEETS, shownColumns } from '../../../core/editing/sheets/sheets';
import { consistencyProblems } from '../../../core/model/checks';
import { parseModel } from '../../../core/model/parse';
import { convertUnits } from '../../../core/model/unit-conversion';
import { detailedFrame, seeds } from '../../models/random-frames';
import { analysed, eigenvaluesOf, expectRelative, oneMember, STEEL } from '../../models/solving';

const haunched = parseModel(
  oneMember({
    kind: 'space',
    materials: [STEEL, { id: 'concrete', E: 3e10, density: 2400 }],
    sections: [
      { id: 'deep; one', shape: 'box', b: 0.3, h: 0.8, t: 0.02, fill: 'concrete' },
      { id: 'thin', shape: 'I', b: 0.2, h: 0.3, tw: 0.01, tf: 0.02, b2: 0.3, tf2: 0.03, properties: { J: 1e-4 } },
      {
        id: 'bar',
        shape: 'tapered',
        segments: [
          { from: 'deep; one', to: 'thin', length: 1.5, EIy: 'cubic' },
          { from: 'thin', to: 'thin' },
        ],
      },
    ],
    to: { x: 4, y: 1 },
    member: {
      endZones: { from: 0.3, to: 0.2, rigid: 0.5, clearWeight: true },
      jointOffsets: { from: { x: 0.1, z: -0.2 }, to: { x: 0.1, z: -0.2 } },
      releases: { from: ['ry'] },
      endSprings: { from: { ry: 1e8 } },
    },
    spectra: [{ id: 'site', periods: [0, 0.5], accelerations: [0.4, 1], damping: 0.02 }],
  }),
);
const typed = (model, name, row, key, text) => editCells(model, name, [{ row, column: columnOf(name, key), text }]);
const placesOf = (model) => consistencyProblems(model).map(({ path }) => path.join('.'));

test('other units leave the modes as they were', () => {
  const same = (model) =>
    expectRelative(
      eigenvaluesOf(convertUnits(model, { length: 'in', force: 'kip' }), 4),
      eigenvaluesOf(model, 4),
      1e-7,
    );
  same(haunched);
  fc.assert(
    fc.property(seeds, (seed) => same(detailedFrame(seed))),
    { seed: 5, numRuns: 8 },
  );
});

test('splitting a member, twice over, leaves its structure as it was', () => {
  const model = { ...haunched, loadCases: [{ id: 'load', selfWeight: 1, nodal: [{ node: 'b', fy: 1e3, mx: 50 }] }] };
  const once = splitEqually(model, ['m'], 3).model;
  const twice = splitEqually(once, ['m.1', 'm.2'], 2).model;
  const [whole, split] = [model, twice].map((each) =>
    Object.values(analysed('statics', { model: each, case: 'load' }).displacements[1]).slice(1),
  );
  expectRelative(split, whole, 1e-7);
});

test('a mirror image has the same modes', () => {
  const model = {
    ...haunched,
    members: [{ ...haunched.members[0], cardinalPoint: 7, roll: 20 }],
    masses: [{ node: 'b', ux: 900, uy: 900, uz: 900 }],
  };
  for (const axis of [0, 1]) {
    const both = mirrorParts(model, { members: ['m'] }, axis, 10).model;
    expectRelative(
      eigenvaluesOf(both, 6),
      eigenvaluesOf(model, 3).flatMap((value) => [value, value]),
      1e-8,
    );
  }
});

test.each(['sections', 'members', 'spectra'])('the %s table reads back what it shows', (name) => {
  const rows = sheetRows(haunched, name);
  const cells = rows.flatMap((entry, row) =>
    shownColumns(haunched, name, rows).map((column) => ({ row, column, text: cellText(entry, column) })),
  );
  const { model, refused } = editCells({ ...haunched, [name]: [] }, name, cells);
  expect(refused).toEqual([]);
  expect(model[name]).toEqual(haunched[name]);
});

test('a table shows the rare columns only once they are set', () => {
  const plain = parseModel(oneMember());
  const keys = (model) => shownColumns(model, 'members', model.members).map(({ key }) => key);
  expect(SHEETS.members.columns.length - keys(plain).length).toBeGreaterThan(20);
  const shifted = typed(plain, 'members', 0, 'jointOffsets.to.z', '0.2').model;
  expect(keys(shifted)).toContain('jointOffsets.to.z');
  expect(typed(shifted, 'members', 0, 'jointOffsets.to.z', '').model.members).toEqual(plain.members);
});

test('references follow renames, and hold on to what they name', () => {
  const renamed = typed(typed(haunched, 'sections', 1, 'id', 'slim').model, 'materials', 1, 'id', 'grout').model;
  expect(placesOf(renamed)).toEqual([]);
  expect(renamed.sections[0].fill).toBe('grout');
  expect(() => deleteRows(renamed, 'sections', [1])).toThrow(/"slim" is part of section "bar"/);
  expect(() => deleteRows(renamed, 'materials', [1])).toThrow(/"grout" is part of/);
  const tied = { ...haunched, constraints: [{ id: 'tie', type: 'equal', nodes: ['a', 'b'] }] };
  expect(typed(tied, 'nodes', 0, 'id', 'foot').model.constraints[0].nodes).toEqual(['foot', 'b']);
  expect(removeParts(tied, { nodes: ['a', 'b'] }).constraints).toEqual([]);
});

test('a new taper starts as the member was', () => {
  const plain = parseModel(oneMember());
  expectRelative(eigenvaluesOf(assignTaper(plain, new Set(['m']), 'bar'), 3), eigenvaluesOf(plain, 3), 1e-10);
});

test('the checks name the field at fault', () => {
  const withMember = (fields) => ({ ...haunched, members: [{ ...haunched.members[0], ...fields }] });
  expect(placesOf(withMember({ offsets: { to: 0.1 } }))).toEqual(['members.0.endZones']);
  expect(placesOf(withMember({ endZones: { from: 5 } }))).toEqual(['members.0.endZones']);
  expect(placesOf(withMember({ releases: undefined }))).toEqual(['members.0.endSprings.from.ry']);
  expect(placesOf(typed(haunched, 'sections', 2, 'segments', 'bar none').model)).toEqual([
    'sections.2.segments.0.from',
    'sections.2.segments.0.to',
  ]);
  expect(placesOf(typed(haunched, 'spectra', 0, 'periods', '0, 2, 1').model)).toEqual([
    'spectra.0.accelerations',
    'spectra.0.periods',
  ]);
  expect(typed(haunched, 'sections', 2, 'segments', 'thin').refused).toHaveLength(1);
});
