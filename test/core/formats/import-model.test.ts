import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importModel } from '../../../core/formats/import-model';
import { readModelJson, writeModelJson } from '../../../core/formats/model-json';
import { LIMITS } from '../../../core/model/limits';
import { modelProblems, parseModel } from '../../../core/model/parse';
import { InputError } from '../../../core/model/problems';
import { modelSchema } from '../../../core/model/schema';
import { worded } from '../../../core/presentation/message';
import { ids, richFrame } from '../model/sample-models';
import { CSV, dxf, DXF, FRAME3DD, line } from './model-samples';

const bytes = (text) => new TextEncoder().encode(text);
const open = (name, text, into?) => importModel(name, bytes(text), into);

describe('CSV', () => {
  const clean = open('a.csv', CSV).model;

  test('nodes, members and a titled table make a model', () => {
    expect(modelProblems(clean)).toEqual([]);
    expect(clean.nodes[2]).toEqual({ id: '3', x: 6.25, y: 0, z: 3.5 });
    expect(clean.sections[1]).toMatchObject({ id: 'IPE400', h: 0.4 });
    expect(clean.supports[1]).toEqual({ node: '4', fix: ['ux', 'uz'] });
  });

  test.each([
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replaceAll('.', ',')],
    ['tabs, CRLF and a byte-order mark', `\ufeff${CSV.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`],
    ['stray spaces and empty rows', CSV.replaceAll(',', ' , ').replaceAll('\n', '\n,,,\n')],
    ['a line of units', CSV.replace('id,x (m),y (m),z (m)', 'id,x,y,z\nText,mm,m,[m]').replaceAll('6.25', '6250')],
    ['full-width digits', CSV.replace('3,6.25,0,3.5', '３,６．２５,０,３．５')],
    [
      'other headings',
      CSV.replace('id,x (m),y (m),z (m)', '節点,X[m],Y[m],Z[m]').replace('from,to', 'Joint I,Joint J'),
    ],
  ])('%s give the same model', (_, text) => expect(open('a.CSV', text).model).toEqual(clean));

  test.each([
    ['a bad number', CSV.replace('3,6.25', '3,six'), 'Line 5, x: "six" is not a number'],
    ['decimal commas between commas', CSV.replace('3,6.25', '3,6,25'), 'Line 5 has a value under no heading'],
    ['a short row', CSV.replace('2,0,0,3.5', '2,0,3.5'), 'Line 4 has 3 values'],
    ['a table with no title', CSV.replace('Supports\n', ''), 'Line 13 looks like the header of another table'],
    ['no header', '1,0,0,0\n2,0,0,3', 'need a header'],
  ])('%s is refused at its line', (_, text, message) => expect(() => open('a.csv', text)).toThrow(message));

  test('members come in a second file, or by their end points', () => {
    const nodes = open('nodes.csv', 'id,x,y\na,0,0\nb,0,3').model;
    expect(nodes.nodes[1]).toEqual({ id: 'b', x: 0, z: 3 });
    expect(modelProblems(open('members.csv', 'from,to\na,b', nodes).model)).toEqual([]);
    const { model } = open('lines.csv', 'x1,y1,z1,x2,y2,z2\n0,0,0,0,0,3\n0,0,3,0,5,3');
    expect([model.kind, model.nodes.length, model.members.length]).toEqual(['space', 3, 2]);
  });
});

describe('code pages', () => {
  const table = (...name) => Uint8Array.from([...bytes('id,x,z\n'), ...name, ...bytes(',0,0')]);

  test.each([
    ['Shift_JIS', [0x92, 0x8c, 0x8b, 0x72], '柱脚'],
    ['Windows-1252', [...bytes('St'), 0xfc, ...bytes('tze')], 'Stütze'],
    ['UTF-8 with some damaged letters', [...bytes('一階柱脚'), 0xe9], '一階柱脚\ufffd'],
  ])('%s is read, and named in a warning', (encoding, name, id) => {
    const { model, warnings } = importModel('a.csv', table(...name));
    expect(ids(model.nodes)).toEqual([id]);
    expect(worded(warnings[0])).toContain(encoding);
  });
});

test('null leaves a field out, unless it stands for a number', () => {
  const read = (fields) => parseModel(readModelJson(bytes(JSON.stringify({ ...richFrame(), ...fields }))));
  expect(read({ title: null, damping: null, groups: null })).toMatchObject({ groups: [] });
  expect(() => read({ nodes: richFrame().nodes.map((node) => ({ ...node, x: null })) })).toThrow('not null');
});

test.each(['json', 'csv', 'dxf', '3dd'])('a %s file over the size limit is refused unread', (extension) => {
  const huge = new Uint8Array(LIMITS.modelFileBytes + 1);
  expect(() => importModel(`a.${extension}`, huge) ?? readModelJson(huge)).toThrow('256 MiB');
});

describe('DXF', () => {
  test('an elevation becomes a plane frame, joined where beams meet columns', () => {
    const { model, warnings } = open('a.dxf', DXF);
    expect(modelProblems(model)).toEqual([]);
    expect([model.kind, model.nodes.length, model.members.length, ids(model.sections)]).toEqual([
      'plane',
      7,
      7,
      ['columns', 'beams'],
    ]);
    expect(model.nodes.at(-1)).toMatchObject({ x: 3, z: 8 });
    expect(warnings.map(worded).join('\n')).toMatch(/in mm[^]*elevation[^]*1 CIRCLE[^]*stand-ins[^]*no supports/);
  });

  test('a polyline drawn in the front view stands upright, and doubled lines count once', () => {
    const front = [0, 'LWPOLYLINE', 70, 1, 38, -2, 10, 0, 20, 0, 10, 4, 20, 0, 10, 0, 20, 3, 210, 0, 220, -1, 230, 0];
    const { model } = open('a.dxf', dxf([front, line('0', [4, 2, 0], [0, 2, 0])], 6));
    expect(model.nodes.map(({ x, y, z }) => [x, y, z])).toEqual([
      [0, 2, 0],
      [4, 2, 0],
      [0, 2, 3],
    ]);
    expect(model.members).toHaveLength(3);
  });

  test('a file cut short or in binary is refused', () => {
    expect(() => open('a.dxf', DXF.slice(0, DXF.indexOf('0\nCIRCLE')))).toThrow('cut short');
    expect(() => open('a.dxf', 'AutoCAD Binary DXF\r\n')).toThrow('ASCII');
  });
});

describe('Frame3DD', () => {
  const { model, warnings } = open('a.3dd', FRAME3DD);

  test('carries masses and loads over, and lists the rest', () => {
    expect(model.units).toEqual({ length: 'm', force: 'kN' });
    expect(model.masses.map(({ node, ux }) => [node, ux])).toEqual([
      ['2', 1.5],
      ['1', 0.4],
      ['2', 0.4],
    ]);
    // Frame3DD's local z of a rising column is −x; ours is +x.
    expect(model.loadCases[0]).toMatchObject({ selfWeight: 1, uniform: [{ axes: 'local', wz: -3 }] });
    expect(warnings.map(worded).join('\n')).toContain('1 temperature load');
  });

  test('a trapezoidal load becomes its fixed-end actions, wL/2 and wL²/12', () => {
    const near = (value) => expect.closeTo(value, 10);
    expect(model.loadCases[0].nodal.slice(1)).toEqual([
      { node: '1', fy: near(12), mx: near(-8) },
      { node: '2', fy: near(12), mx: near(8) },
    ]);
  });

  test('is known when saved from a spreadsheet', () => {
    expect({ ...open('a.csv', FRAME3DD.replace(/ +/g, ',')).model, title: model.title }).toEqual(model);
  });

  test('a missing value is reported at its line', () => {
    expect(() => open('a.3dd', FRAME3DD.replace('1 0 0 0 0\n2', '1 0 0 0\n2'))).toThrow(/Line 4: row 1 of the nodes/);
  });
});

test.each([
  ['json', writeModelJson(richFrame())],
  ['csv', CSV],
  ['dxf', DXF],
  ['3dd', FRAME3DD],
])('a damaged %s file gives a model or an InputError', (extension, text) => {
  const inserted = fc.constantFrom(
    '',
    '\n',
    ',',
    '"',
    '-',
    '0',
    '9e99',
    '1e308',
    '1e-320',
    '[',
    '{',
    '}',
    'null',
    '99999999999',
    '\0',
    '__proto__',
  );
  const damage = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), inserted), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(damage, (cuts) => {
      const damaged = bytes(
        cuts.reduce((rest, [at, length, put]) => rest.slice(0, at) + put + rest.slice(at + length), text),
      );
      let model;
      try {
        model = importModel(`a.${extension}`, damaged)?.model ?? parseModel(readModelJson(damaged));
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      expect(modelSchema.safeParse(model).error).toBeUndefined();
    }),
    { seed: 8, numRuns: 600 },
  );
});
