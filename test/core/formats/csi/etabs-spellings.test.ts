import { describe, expect, test } from 'vitest';
import { applySetting } from '../../../../core/editing/edits/setting';
import { exportChanges } from '../../../../core/formats/csi/programs';
import { sectionProperties } from '../../../../core/model/sections';
import { etabsBuilding, etabsFile } from '../../../models/etabs-files';
import { bytesOf, periodsOf, read } from './etabs-steps';

const withLines = (more) => read(etabsBuilding({ more }));
const codes = ({ ledger }) => ledger.map(({ what }) => what.code);
const named = (list, id) => list.find((entry) => entry.id === id);

test('a doubled quote is an inch mark, on the way in and on the way back', () => {
  const text = etabsBuilding()
    .replaceAll('"COL"', '"Col 20""x16"""')
    .replaceAll('"BEAM"', '"24"" beam"')
    .replace('"Sample office"', '""');
  const { model } = read(text);
  expect(model.sections.map(({ id }) => id)).toEqual(['Col 20"x16"', '24" beam', 'W14X90']);
  expect(periodsOf(model)).toEqual(periodsOf(withLines('').model));
  const edited = applySetting(model, [{ property: 'section', vary: ['C22@L1'], candidates: ['24" beam'] }], [1]);
  const copy = exportChanges('a.e2k', bytesOf(text), edited);
  expect(copy.notExported).toEqual([]);
  expect(named(read(copy.bytes).model.members, 'C22@L1').section).toBe('24" beam');
});

describe('towers', () => {
  const towers = (east, west, storey = 'West-Roof') =>
    read(
      etabsFile(`TOWER "East"\nTOWER "West"\n${east}\nSTORY "Base" ELEV 0\n${west}\nSTORY "Base" ELEV 1
      MATERIAL "C" WEIGHTPERVOLUME 25 E 3E7 U 0.2\nFRAMESECTION "S" MATERIAL "C" SHAPE "Concrete Circle" D 0.5
      POINT "1" 0 0\nPOINT "2" 9 0\nLINE "C1" COLUMN "1" "1" 1\nLINE "C2" COLUMN "2" "2" 1
      LINEASSIGN "C1" "East-Roof" SECTION "S"\nLINEASSIGN "C2" "${storey}" SECTION "S"`),
    );
  const onTop = ['STORY "Roof" TOWER "East" HEIGHT 4', 'STORY "Roof" TOWER "West" HEIGHT 6'];

  test.each([
    ['on its top storey', onTop],
    ['above its storeys', ['TOWER "East"\nSTORY "Roof" HEIGHT 4', 'TOWER "West"\nSTORY "Roof" HEIGHT 6']],
  ])('each has its own storeys when it is named once, %s', (_, [east, west]) => {
    expect(towers(east, west).model.nodes.map(({ id, z }) => `${id} ${z}`)).toEqual([
      '1@East-Base 0',
      '1@East-Roof 4',
      '2@West-Base 1',
      '2@West-Roof 7',
    ]);
  });

  test('a storey that could be either of two is refused', () => {
    expect(() => towers(...onTop, 'Roof')).toThrow('"Roof"');
    expect(() => towers('STORY "Roof" HEIGHT 4', 'STORY "Roof" HEIGHT 6')).toThrow('listed twice');
  });
});

describe('a link', () => {
  const link = (ends, lines = ['DOF "U1" KE 500']) =>
    withLines(`${['TYPE "RUBBER ISOLATOR"', ...lines].map((line) => `LINKPROP "P" ${line}`).join('\n')}
    LINK "K" ${ends}\nLINKASSIGN "K" PROPERTY "P"`);
  const ENDS = 'POINT1 "02" "Base" POINT2 "12" "L2"';

  test.each([
    [ENDS, '02@Base', '12@L2'],
    ['POINTI "Base" "02" POINTJ "L2" "12"', '02@Base', '12@L2'],
    ['POINT1 "12" "L2"', '12@L2', undefined],
  ])('is drawn by %s', (ends, from, to) => {
    expect(link(ends).model.links.map((own) => [own.from, own.to, own.k])).toEqual([[from, to, 500]]);
  });

  test("gathers each direction's values from all its lines", () => {
    const lines = ['DOF "U1" NONLIN "Yes" K 9', 'DOF "U1" KE 500', 'DOF "U2"', 'KE 70 CE 3'];
    expect(link(ENDS, lines).model.links).toMatchObject([
      { dof: 'ux', k: 500 },
      { dof: 'uz', k: 70, c: 3 },
    ]);
  });

  test('that does nothing is in the ledger', () => {
    expect(codes(link(ENDS, ['DOF "U1" NONLIN "Yes" K 9']))).toContain('etabs.slackLink');
    const folded = link('POINT1 "12" "L2" POINT2 "12" "L2"');
    expect(folded.model.links).toEqual([]);
    expect(codes(folded)).toContain('etabs.noLength');
  });
});

test('a definition that lacks something stops the import only if it is used', () => {
  const lacking = `FRAMESECTION "A" MATERIAL "Steel" SHAPE "Steel Tube" D 0.3
    FRAMESECTION "B" MATERIAL "C30" SHAPE "SD Section"\nSHELLPROP "C" MATERIAL "Gone" WALLTHICKNESS 0.2`;
  expect(withLines(lacking).ledger).toMatchObject([{ what: { code: 'etabs.unusedSection' }, count: 3 }]);
  expect(() => withLines(`${lacking}\nLINEASSIGN "C22" "L1" SECTION "A"`)).toThrow('lacks its B');
});

test('an opening in a drawn section is taken out of it', () => {
  const { model } = withLines(`FRAMESECTION "H" MATERIAL "C30" SHAPE "SD Section"
    SDSECTION "H" SHAPE 1 MATERIAL "C30" SHAPETYPE "RECTANGLE" D 0.8 B 0.6
    SDSECTION "H" SHAPE 2 MATERIAL "Opening" SHAPETYPE "RECTANGLE" D 0.4 B 0.3`);
  const { A, Iy } = sectionProperties(named(model.sections, 'H'));
  expect(A).toBeCloseTo(0.36, 12);
  expect(Iy).toBeCloseTo((0.6 * 0.8 ** 3 - 0.3 * 0.4 ** 3) / 12, 12);
});

test('an unknown attribute with several values is left out, and a stray value is still refused', () => {
  expect(withLines('AREAASSIGN "F11" "L1" CORNERDEPTHS 0.2 0.2 0.3 0.3').ledger).toMatchObject([
    { what: { keyword: 'AREAASSIGN CORNERDEPTHS' } },
  ]);
  expect(() => withLines('AREAASSIGN "F11" "L1" ANG 0 5')).toThrow('not a line that ETABS writes');
});

test('a label that is drawn in two ways is in the ledger', () => {
  expect(codes(withLines('POINT "22"  12 12'))).toEqual([]);
  expect(codes(withLines('POINT "22" 13 13'))).toEqual(['etabs.definedTwice']);
});

test('a brace cannot reach a negative count of storeys down', () => {
  expect(() => withLines('LINE "D" BRACE "02" "12" -1\nLINEASSIGN "D" "L1" SECTION "COL"')).toThrow('negative');
});
