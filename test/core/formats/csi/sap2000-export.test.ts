import { describe, expect, test } from 'vitest';
import { catalogueSection } from '../../../../core/editing/catalogue/catalogue';
import { applySetting } from '../../../../core/editing/edits/setting';
import { exportChanges } from '../../../../core/formats/csi/programs';
import { convertUnits } from '../../../../core/model/unit-conversion';
import { worded } from '../../../../core/presentation/message';
import { expectRelative } from '../../../models/solving';
import { BUILDING, bytesOf, periodsOf, read } from './sap2000-steps';

const { model } = read(BUILDING);
const exported = (edited, text = BUILDING) => exportChanges('sample.s2k', bytesOf(text), edited);
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const varied = (property, vary, alpha, rest = {}, from = model) =>
  applySetting(from, [{ property, vary, ...rest }], [alpha]);
const withEntry = (list, id, fields, from = model) => ({
  ...from,
  [list]: from[list].map((entry) => (entry.id === id ? { ...entry, ...fields } : entry)),
});

describe("reading the copy gives the modified model's periods", () => {
  const before = periodsOf(model, 5);
  const tube = catalogueSection('HSS12X12X1/2', model.units);
  test.each([
    ['a depth everywhere', varied('depth', ['section:COL'], 0.3)],
    ['a depth in places', varied('depth', ['C2-0-1', 'X0-1'], -0.2)],
    ['rolled and tapered shapes', varied('depth', ['section:W14X90', 'section:HAUNCH'], 0.4)],
    ['a section that is also the end of a taper', varied('width', ['section:Main beam'], 0.5)],
    ["a taper's end", withEntry('sections', 'DEEP', { h: 0.9 })],
    ['a material everywhere', withEntry('materials', 'C30', { E: 4e7, density: 2 })],
    ['a modulus in places', varied('E', ['Front', 'W1'], 0.5)],
    ['a thickness everywhere', varied('thickness', ['section:WALL'], 0.5)],
    ['a thickness in places', varied('thickness', ['W1', 'F2'], 0.5)],
    ["another of the file's sections", varied('section', ['section:COL'], 1, { candidates: ['W14X90'] })],
    [
      'a section from the catalogue',
      withEntry(
        'members',
        'C2-0-1',
        { section: tube.id, material: 'Steel' },
        { ...model, sections: [...model.sections, tube] },
      ),
    ],
    [
      'modifiers, roll and releases',
      withEntry('members', 'C2-0-1', { modifiers: { Iz: 0.3 }, roll: 20, releases: { to: ['rz'] } }),
    ],
    [
      'added mass',
      varied('addedMass', ['section:Main beam'], 2, { per: 0.3 }, varied('addedMass', ['F1'], 1, { per: 0.1 })),
    ],
    ['joint masses', varied('mass', ['2-2-2', '0-0-1'], 1.5, { per: 3 })],
    ['springs and links', varied('spring', ['2-0-2 U2', 'K1 U1'], 2)],
    ['every link of a property', varied('spring', ['K1 U1', 'K2 U1'], 2)],
    ['removals', varied('E', ['X1-1', 'C1-0-2', 'W2'], -1)],
    ['a brace', varied('brace', undefined, 0.3, { from: '1-0-0', to: '2-0-1', section: 'W14X90', material: 'Steel' })],
  ])('%s', (_, edited) => {
    const copy = exported(edited);
    expect(copy.notExported.map(worded)).toEqual([]);
    const wanted = periodsOf(edited, 5);
    expect(wanted).not.toEqual(before);
    expectRelative(periodsOf(read(copy.bytes).model, 5), wanted, 1e-8);
  });
});

test('an unchanged model gives the same bytes, in any units', () => {
  expect(textOf(exported(convertUnits(model, { length: 'in', force: 'kip' })))).toBe(BUILDING);
});

test('a thickness is patched where it stands, in the code page and with the decimal mark of the file', () => {
  const local = (text) => Buffer.from(text.replace(/(\d)\.(\d)/g, '$1,$2').replaceAll('WALL', 'Wänd'), 'latin1');
  const original = local(BUILDING);
  const copy = exported(varied('thickness', ['section:Wänd'], 0.25, {}, read(original).model), original);
  expect(Buffer.from(copy.bytes)).toEqual(
    local(BUILDING.replace('Thickness=0.2   BendThick=0.2', 'Thickness=0.25   BendThick=0.25')),
  );
});

test('a rolled shape that is resized gets a name of its own, and the offsets beside it are kept', () => {
  const copy = exported(varied('depth', ['section:W14X90'], 0.2));
  expect(textOf(copy)).toContain('AnalSect=W14X90x1.2');
  expect(copy.notes.map(({ code }) => code)).toEqual(['sap2000.recomputed', 'sap2000.offsetsPinned']);
});

test('what the file cannot hold is listed', () => {
  const copy = exported(withEntry('nodes', '2-2-2', { x: 13 }, varied('depth', ['X0-1.1'], 0.5)));
  expect(copy.notExported.map(worded)).toEqual([
    expect.stringMatching(/section of member.*X0-1\.1/),
    expect.stringMatching(/position of node.*2-2-2/),
  ]);
});
