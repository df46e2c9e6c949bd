import { expect, test } from 'vitest';
import { removeParts } from '../../../core/editing/edits/remove';
import { readModelJson, writeModelJson } from '../../../core/formats/model-json';
import { modelCautions } from '../../../core/model/cautions';
import { modelProblems, parseModel } from '../../../core/model/parse';
import { richBuilding } from './sample-buildings';
import { frame, UNITS } from './sample-models';

const building = richBuilding();
const adding = (list, ...entries) => ({ ...building, [list]: [...building[list], ...entries] });
const area = (fields) => ({ ...building, areas: building.areas.with(0, { ...building.areas[0], ...fields }) });
const messages = (model) => modelProblems(model).map(({ message }) => message);
const codes = (model) => modelCautions(model).map(({ reason }) => reason.code);

test('a building with every field has no problem and no caution', () => {
  expect([...messages(building), ...codes(building)]).toEqual([]);
});

test.each([
  [area({ section: 'Wal200' }), 'Area "a1", section names an unknown area section "Wal200". Did you mean "Wall200"?'],
  [area({ nodes: ['n0-0-0', 'n0-1-0', 'ghost'] }), 'nodes entry 3 names an unknown node "ghost"'],
  [area({ nodes: [...building.areas[0].nodes, 'n0-0-0'] }), 'Area "a1", nodes lists "n0-0-0" twice'],
  [adding('areaSections', building.areaSections[0]), 'Area section "Wall200", id is a duplicate'],
  [adding('edgeSupports', { from: 'n0-0-0', to: 'n0-0-0', fix: ['uz'] }), 'Edge support number 2 has no length'],
  [adding('groups', { id: 'g', areas: ['ghost'] }), 'unknown area "ghost"'],
  [adding('loadCases', { id: 'c', pressure: [{ area: 'ghost' }] }), 'pressure entry 1.area names an unknown area'],
  [adding('loadCases', { id: 'c', point: [{ member: 'ghost', at: 0 }] }), 'unknown member "ghost"'],
  [adding('loadCases', { id: 'c', trapezoid: [{ member: 'bx1-1-0', start: 1 }] }), 'is 1, which is not before the end'],
  [adding('envelopes', { id: 'live', of: ['storm'] }), 'Envelope "live", id is also the name of a load case'],
  [adding('combinations', { id: 'c', factors: { strom: 1 } }), 'Did you mean "storm"?'],
  [adding('combinations', { id: 'c', factors: { worst: 1 } }), 'names "worst", which is an envelope'],
  [
    adding(
      'combinations',
      { id: 'p', factors: { live: 1, q: 1 } },
      { id: 'q', factors: { p: 1 } },
      { id: 'r', factors: { q: 1 } },
    ),
    'Combination "p" includes itself, through "q".',
  ],
  [adding('gridLines', { id: 'G' }), 'Grid line "G" has neither x nor y'],
  [adding('gridLines', { id: 'G', x: 0, y: 0 }), 'Grid line "G" has both x and y'],
  [adding('storeys', { id: 'Roof', z: 7.0004 }), 'Storey "Roof", z is the height of storey "L2" too'],
  [
    { ...frame(), massSources: [], loadCases: [{ id: 'c', point: [{ member: 'b1-0', at: 0.5, mx: 1 }] }] },
    'point entry 1.mx is out of the plane',
  ],
])('fault %# is named once, with its place', (model, message) => {
  expect(messages(model)).toEqual([expect.stringContaining(message)]);
});

test('any field of the new lists may be of the wrong kind, and is refused by name', () => {
  const paths = (value, path = []) =>
    typeof value === 'object'
      ? [path, ...Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))]
      : [path];
  const lists = ['storeys', 'gridLines', 'edgeSupports', 'combinations', 'envelopes', 'loadCases', 'areas'];
  const small = { ...building, members: building.members.filter(({ id }) => id === 'bx1-1-0') };
  for (const list of lists) {
    const at = list === 'loadCases' ? 1 : 0;
    for (const path of paths(small[list][at], [list, at])) {
      for (const wrong of [[[null]], true]) {
        const broken = structuredClone(small);
        path.slice(0, -1).reduce((inner, key) => inner[key], broken)[path.at(-1)] = wrong;
        expect(
          modelProblems(broken).some((problem) => problem.path[0] === list),
          path.join(),
        ).toBe(true);
      }
    }
  }
});

const wall = parseModel({
  kind: 'plane',
  units: UNITS,
  materials: [{ id: 'c', E: 3e7, density: 2.4 }],
  sections: [{ id: 's', shape: 'circle', d: 0.1 }],
  areaSections: [{ id: 'w', thickness: 0.2 }],
  nodes: [
    [0, 0],
    [4, 0],
    [0, 4],
    [-1, 0],
    [5, 0],
  ].map(([x, z], k) => ({ id: k, x, z })),
  areas: [{ id: 'gable', nodes: [0, 1, 2], section: 'w', material: 'c' }],
  edgeSupports: [{ from: 3, to: 4, fix: ['ux', 'uz'] }],
});
const withBar = (start, end) => ({
  ...wall,
  nodes: [...wall.nodes, { id: 'p', ...start }, { id: 'q', ...end }],
  members: [{ id: 'bar', from: 'p', to: 'q', section: 's', material: 'c' }],
});

test('an area is mass, an edge support holds it, and it joins a member only where they touch', () => {
  expect(codes(wall)).toEqual([]);
  expect(codes({ ...removeParts(wall, { nodes: ['3', '4'] }), edgeSupports: [] })).toEqual(['model.notGrounded']);
  expect(codes(withBar({ x: -1, z: 1 }, { x: 5, z: 1 }))).toEqual([]);
  expect(codes(withBar({ x: 3, z: 3 }, { x: 4, z: 3 }))).toEqual(['model.floatingPart']);
});

test('a frame is written without the lists that it does not use, and a building reads back whole', () => {
  const reread = (model) => readModelJson(new TextEncoder().encode(writeModelJson(model)));
  const plain = { ...frame(), storeys: [], gridLines: [] };
  expect(writeModelJson(plain)).not.toMatch(
    /"(areas|areaSections|storeys|gridLines|edgeSupports|combinations|envelopes)"/,
  );
  for (const model of [plain, building]) expect(parseModel(reread(model))).toEqual(model);
  const typed = { ...building, combinations: [{ id: 'service', factors: { ' live ': '０．５' } }], envelopes: [] };
  expect(parseModel(typed).combinations[0].factors).toEqual({ live: 0.5 });
});
