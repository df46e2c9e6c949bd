// Drawings and tables as programs and people leave them: with noise, gaps and wrong units.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importModel } from '../../../core/formats/import-model';
import { modelWarnings } from '../../../core/model/cautions';
import { dimensions, memberAxes, position } from '../../../core/model/geometry';
import { modelProblems } from '../../../core/model/parse';
import { hasCode, worded } from '../../../core/presentation/message';
import { dxf, line } from './model-samples';

const open = (name, text, options?, into?) => importModel(name, new TextEncoder().encode(text), into, options);
const said = ({ warnings }) => warnings.map(worded).join('\n');
const counts = ({ model }) => [model.kind, model.nodes.length, model.members.length];

/** A portal in mm, in x–z, as the ends of its three lines. */
const PORTAL = [
  [0, 0, 0],
  [0, 0, 3500],
  [0, 0, 3500],
  [6000, 0, 3500],
  [6000, 0, 0],
  [6000, 0, 3500],
];
const pairs = (ends) => [0, 2, 4].map((k) => [ends[k], ends[k + 1]]);
const inXy = (ends) => ends.map(([x, y, z]) => [x, z, y]);
const drawing = (ends) =>
  dxf(
    pairs(ends).map(([start, end]) => line('frame', start, end)),
    4,
  );
const lineTable = (ends) => ['x1 (mm),y1 (mm),z1 (mm),x2 (mm),y2 (mm),z2 (mm)', ...pairs(ends)].join('\n');
const nodeTable = (ends) =>
  ['id,x (mm),y (mm),z (mm)', ...ends.map((end, k) => [k, end]), 'from,to', '0,1', '2,3', '4,5'].join('\n');

describe.each([
  ['a DXF elevation in x–y', 'a.dxf', (ends) => drawing(inXy(ends))],
  ['a DXF drawing in x–z', 'a.dxf', drawing],
  ['a table of lines', 'a.csv', (ends) => lineTable(inXy(ends))],
  ['tables of nodes and members', 'a.csv', nodeTable],
])('%s', (_, name, write) => {
  test('is one upright portal, whatever noise it has below a millimetre', () => {
    const noise = fc.array(fc.constantFrom(0, 4e-13, -1e-6, 0.1, -0.2), { minLength: 18, maxLength: 18 });
    fc.assert(
      fc.property(noise, (errors) => {
        const imported = open(
          name,
          write(PORTAL.map((end, k) => end.map((value, axis) => value + errors[3 * k + axis]))),
        );
        expect(counts(imported)).toEqual(['plane', 4, 3]);
        expect(dimensions(imported.model.nodes)[2]).toBeCloseTo(3.5, 3);
        expect([...modelProblems(imported.model), ...modelWarnings(imported.model)]).toEqual([]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('joins within the tolerance that is given', () => {
    const short = (gap) => write(PORTAL.with(3, [6000 - gap, 0, 3500]));
    expect(counts(open(name, short(12)))).toEqual(['plane', 5, 3]);
    expect(counts(open(name, short(12), { join: '0.5 in' }))).toEqual(['plane', 4, 3]);
    expect(open(name, short(0.1), { join: '0' }).model.nodes.length).toBeGreaterThan(4);
  });

  test('states its size, doubts an absurd one, and takes a unit', () => {
    const inMetres = write(PORTAL.map((end) => end.map((value) => value / 1000)));
    expect(said(open(name, inMetres))).toMatch(/0.006 m in x, 0.0035 m in z. That is very small/);
    expect(said(open(name, write(PORTAL), { unit: 'm' }))).toMatch(/6000 m in x.*very large/);
    expect(said(open(name, inMetres, { unit: 'm' }))).toMatch(/is 6 m in x, 3.5 m in z.$/);
  });
});

test.each([{ join: '5' }, { join: '-1mm' }, { join: '5 kg' }, { unit: 'yd' }])('%j is refused', (options) => {
  expect(() => open('a.dxf', drawing(PORTAL), options)).toThrow(/cannot be ".*mm/);
});

test('a beam that stops just short of a column joins it, and the column stays straight', () => {
  const lines = [line('a', [0, 0, 0], [0, 0, 4000]), line('a', [3000, 6000, 3700], [0, 0.8, 3700])];
  const { model } = open('a.dxf', dxf(lines, 4));
  expect(model.members).toHaveLength(3);
  expect(position(model.nodes[3])).toEqual([0, 0, 3.7]);
});

describe('Frame3DD', () => {
  const list = (rows) => [rows.length, ...rows].join('\n');
  const cantilever = ({ top = '0 0 3000', roll = 0, reactions = [], loads = [], inertias = [], masses = [] }) =>
    open(
      'a.3dd',
      [
        'Cantilever (N, mm)',
        list(['1 0 0 0 0', `2 ${top} 0`]),
        list([...reactions, '1 1 1 1 1 1 1']),
        list([`1 1 2 5000 2500 2500 1e6 4e7 2e7 200000 79300 ${roll} 7.85e-9`]),
        '0\n0\n1\n1\n-1\n1\n0 0 0',
        list(loads),
        '1\n1 0 1 0\n0\n0\n0\n0\n2\n1\n0\n1e-9\n0\n1',
        list(inertias),
        list(masses),
      ].join('\n'),
    );

  test('a repeated row replaces the earlier one', () => {
    const { model, warnings } = cantilever({
      reactions: ['2 1 1 1 0 0 0', '2 0 1 0 0 0 0'],
      loads: ['2 1000 5 0 0 0 0', '2 3000 0 0 0 0 0'],
      inertias: ['2 1 0 0 0', '2 3 0 0 0'],
      masses: ['1 8', '1 4'],
    });
    expect(model.supports[0]).toEqual({ node: '2', fix: ['uy'] });
    expect(model.loadCases[0].nodal).toEqual([{ node: '2', fx: 3000 }]);
    expect(model.masses.map(({ ux }) => ux)).toEqual([3, 2, 2]);
    expect(warnings.filter((warning) => hasCode(warning, 'frame3dd.repeatedRows'))).toHaveLength(4);
  });

  // Its local y is global y in a member that is vertical to the last digit, and z × x in any other. Roll turns it towards z.
  test.each([
    ['0 0 3000', 0, [0, 1, 0]],
    ['1e-7 0 3000', 0, [0, 1, 0]],
    ['0 0 3000', 90, [-1, 0, 0]],
    ['0 0 -3000', 90, [1, 0, 0]],
    ['0 0.01 3000', 0, [-1, 0, 0]],
    ['0 0.01 3000', 90, [0, -1, 0]],
    ['-0.3 0.4 -3000', 0, [-0.8, -0.6, 0]],
    ['0 300 3000', 0, [-1, 0, 0]],
  ])('a member to %s, rolled by %s°, keeps Frame3DD’s axes', (top, roll, expected) => {
    const { nodes, members, loadCases } = cantilever({ top, roll }).model;
    const [, y] = memberAxes(position(nodes[0]), position(nodes[1]), members[0].roll);
    y.forEach((cosine, axis) => expect(cosine * loadCases[0].uniform[0].wy).toBeCloseTo(expected[axis], 4));
  });
});
