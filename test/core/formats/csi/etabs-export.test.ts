import { describe, expect, test } from 'vitest';
import { applySetting } from '../../../../core/editing/edits/setting';
import { exportChanges } from '../../../../core/formats/csi/programs';
import { SourceText } from '../../../../core/formats/csi/source-text';
import { convertUnits } from '../../../../core/model/unit-conversion';
import { worded } from '../../../../core/presentation/message';
import { ETABS_EXTRAS, etabsBuilding } from '../../../models/etabs-files';
import { bytesOf, periodsOf, read } from './etabs-steps';

const TEXT = etabsBuilding({ more: ETABS_EXTRAS });
const { model } = read(TEXT);
const exported = (edited, bytes = bytesOf(TEXT)) => exportChanges('sample.e2k', bytes, edited);
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const varied = (parameter, alpha, from = model) => applySetting(from, [parameter], [alpha]);

describe("reading the copy gives the modified model's periods", () => {
  const before = periodsOf(model, 6);
  test.each([
    ['depth', ['section:COL'], 0.3],
    ['depth', ['C02@L1', 'BX11@L2'], -0.2],
    ['depth', ['BY20@L1.1', 'BY20@L1.2'], 0.5],
    ['depth', ['section:W14X90', 'section:HAUNCH', 'section:CFT', 'section:DRAWN'], 0.4],
    ['depth', ['Corner'], -1],
    ['width', ['section:BEAM'], 0.25],
    ['E', ['section:COL'], 0.5],
    ['E', ['section:W14X90', 'section:HAUNCH', 'section:CFT'], 0.5],
    ['E', ['P1'], -0.5],
    ['thickness', ['section:WALL'], 0.5],
    ['thickness', ['W1@L1', 'section:DECK'], 0.5],
    ['thickness', ['W1@L2'], -1],
    ['section', ['section:COL'], 1, { candidates: ['W14X90'] }],
    ['section', ['W1@L2'], 1, { candidates: ['CORE'] }],
    ['addedMass', ['section:BEAM'], 2, { per: 0.3 }],
    ['addedMass', ['section:SLAB', 'section:DECK'], 2, { per: 0.1 }],
    ['mass', ['22@L2'], 1.5],
    ['spring', ['22@L2 UX', 'K1@L1 U1'], 2],
    ['brace', undefined, 1, { from: '21@L2', to: '20@L1', section: 'W14X90', material: 'Steel' }],
    ['brace', undefined, 0.3, { from: '01@Base', to: '02@L1', section: 'DEEP', material: 'Steel' }],
  ])('%s of %s at %d', (property, vary, alpha, rest) => {
    const edited = varied({ property, vary, ...rest }, alpha);
    const copy = exported(edited);
    expect(copy.notExported.map(worded)).toEqual([]);
    const wanted = periodsOf(edited, 6);
    expect(wanted).not.toEqual(before);
    periodsOf(read(copy.bytes).model, 6).forEach((period, at) => expect(period / wanted[at]).toBeCloseTo(1, 8));
  });

  test('and its dashpots', () => {
    const copy = exported(varied({ property: 'dashpot', vary: ['K1@L1 U1'] }, 1));
    expect(read(copy.bytes).model.links.find(({ c }) => c).c).toBe(600);
  });
});

test('a section that changes everywhere is patched where it stands, whatever the units have become', () => {
  const edited = convertUnits(varied({ property: 'thickness', vary: ['section:WALL'] }, 0.5), {
    length: 'in',
    force: 'kip',
  });
  const copy = exported(edited);
  expect(copy.notExported).toEqual([]);
  expect(textOf(copy)).toBe(TEXT.replace('WALLTHICKNESS 0.2', 'WALLTHICKNESS 0.3'));
});

test('the code page, the decimal mark and the line ends stay as they are', () => {
  const local = (text) =>
    Buffer.from(
      text
        .replace(/(\d)\.(\d)/g, '$1,$2')
        .replaceAll('WALL"', 'MUR É"')
        .replaceAll('\n', '\r\n'),
      'latin1',
    );
  const bytes = local(TEXT);
  const copy = exported(varied({ property: 'thickness', vary: ['W1@L1'] }, 0.5, read(bytes).model), bytes);
  const lines = (own) => Buffer.from(own).toString('latin1').split('\r\n');
  expect(lines(copy.bytes).filter((line) => !lines(bytes).includes(line))).toEqual([
    '  AREAASSIGN  "W1"  "L1"  SECTION "MUR Éx1.5"  PIER "P1"',
    '  SHELLPROP  "MUR Éx1.5"  PROPTYPE  "Wall"  MATERIAL "C30"  MODELINGTYPE "ShellThin"  WALLTHICKNESS 0,3',
  ]);
});

test.each([
  ['Shift_JIS', [0x92, 0x8c, 0x95, 0x5c], (bytes) => Buffer.from(bytes)],
  ['UTF-8', [...bytesOf('柱表')], (bytes) => Buffer.from(bytes)],
  ['UTF-16', [...bytesOf('柱表')], (bytes) => Buffer.from(`\ufeff${Buffer.from(bytes)}`, 'utf16le')],
])('patches find their bytes in %s', (_, name, encoded) => {
  const source = new SourceText(encoded([...name, ...bytesOf(' 1\r\nB')]));
  const start = source.text.indexOf('1');
  const patched = source.patched([{ start, end: start + 1, text: '表\n' }]);
  expect(Buffer.from(patched)).toEqual(encoded([...name, 32, ...name.slice(name.length / 2), ...bytesOf('\r\n\r\nB')]));
});

test('what cannot go back is listed, and leaves the file alone', () => {
  const half = varied({ property: 'depth', vary: ['BY20@L1.1'] }, 0.5);
  const copy = exported({
    ...half,
    nodes: half.nodes.map((node) => (node.id === '22@Base' ? { ...node, z: -1 } : node)),
    supports: half.supports.slice(1),
    damping: { type: 'modal', ratio: 0.05 },
  });
  expect(copy.notExported.map(worded)).toEqual([
    'The change to the section of member "BY20@L1.1".',
    'The change to the position of node "22@Base".',
    'The change to support "00@Base".',
    "The change to the model's damping.",
  ]);
  expect(textOf(copy)).toBe(TEXT);
});

test('a renamed member is neither removed nor added', () => {
  const members = model.members.map((member) => (member.id === 'C11@L1' ? { ...member, id: 'middle' } : member));
  expect(exported({ ...model, members })).toMatchObject({ patchCount: 0, notExported: [] });
});
