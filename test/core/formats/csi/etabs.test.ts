import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodsInLog } from '../../../../core/formats/csi/original';
import { exportChanges } from '../../../../core/formats/csi/programs';
import { importModel } from '../../../../core/formats/import-model';
import { modelProblems } from '../../../../core/model/parse';
import { InputError } from '../../../../core/model/problems';
import { modelSchema } from '../../../../core/model/schema';
import { sectionProperties } from '../../../../core/model/sections';
import { ETABS_EXTRAS, ETABS_LOG, etabsBuilding, etabsFile } from '../../../models/etabs-files';
import { bytesOf, periodsOf, read, solve, summaryOf } from './etabs-steps';

const G = 9.80665;
const named = (list, id) => list.find((entry) => entry.id === id);
const withLines = (more) => read(etabsBuilding({ more }));
const codes = ({ ledger }) => ledger.map(({ what }) => what.code);
const expectNear = (found, wanted, digits = 9) =>
  [wanted].flat().forEach((value, at) => expect([found].flat()[at] / value).toBeCloseTo(1, digits));

/** A weightless column of 4 m with 10 t on top, in a unit of which `m` make a metre and `kN` a kilonewton. */
const cantilever = ({ m = 1, kN = 1, assigned = '', more = '', ...head } = {}) =>
  etabsFile(
    `  STORY "Top"  HEIGHT ${4 * m}\n  STORY "Base"  ELEV 0
  MATERIAL "C"  W 0  E ${(3e7 * kN) / m ** 2}  U 0.25
  FRAMESECTION "Säule"  MATERIAL "C"  SHAPE "Rectangular"  D ${0.6 * m}  B ${0.3 * m}
  POINT "1"  0 0\n  LINE "C1"  COLUMN  "1"  "1"  1
  POINTASSIGN "1" "Base"  RESTRAINT "UX UY UZ RX RY RZ"\n  POINTASSIGN "1" "Top"  MASSUXUY ${(10 * kN) / m}
  LINEASSIGN "C1" "Top"  SECTION "Säule"  ${assigned}\n${more}`,
    head,
  );
const swayPeriod = (I, length = 4) => 2 * Math.PI * Math.sqrt(10 * (length ** 3 / (9e7 * I) + length / (1.2e7 * 0.15)));
const WEAK = 0.00135;
const STRONG = 0.0054;

describe('a cantilever has its closed-form periods', () => {
  const inch = { m: 1 / 0.0254, kN: 1 / (0.45359237 * G) };
  test.each([
    ['in kN and m', bytesOf(cantilever())],
    ['in kip and in, from version 9', bytesOf(cantilever({ ...inch, units: '"KIP" "IN"', version: '9.7.4' }))],
    ['in tonf and mm', bytesOf(cantilever({ m: 1000, kN: 1 / G, units: '"TONF" "MM" "C"' }))],
    [
      'with decimal commas, in Windows-1252',
      Buffer.from(
        cantilever()
          .replace(/(\d)\.(\d)/g, '$1,$2')
          .replaceAll('\n', '\r\n'),
        'latin1',
      ),
    ],
    ['in UTF-16', Buffer.from(`\ufeff${cantilever()}`, 'utf16le')],
  ])('%s', (_, bytes) => {
    const { model } = read(bytes);
    expect(model.members[0]).toMatchObject({ id: 'C1@Top', section: 'Säule' });
    expectNear(periodsOf(model, 2), [swayPeriod(WEAK), swayPeriod(STRONG)]);
  });

  const inX = (assigned) => periodsOf(read(cantilever({ assigned, more: 'ACTIVEDOF "UX UZ RY"' })).model, 1);
  test('with its depth along x until it is turned', () => {
    expectNear(inX(''), swayPeriod(STRONG));
    expectNear(inX('ANG 90'), swayPeriod(WEAK));
  });
  test('with a modifier', () => expectNear(inX('PROPMODI33 0.7'), swayPeriod(0.7 * STRONG)));
  test('with a rigid zone', () => expectNear(inX('LENGTHOFFI 1 LENGTHOFFJ 0 RIGIDZONE 0.5'), swayPeriod(STRONG, 3.5)));
});

describe('a building', () => {
  const slabs = 144 * 0.15 * 25;
  const beams = 6 * (5.5 + 5.6) * 0.18 * 25;
  const uprights = (9 * 0.2 + 6 * 0.2) * 3.5 * 25;

  test('keeps its names, and loses nothing', () => {
    const { model, ledger } = read(etabsBuilding({ more: 'GROUP "G" POINT "00" "L1"' }));
    expect(ledger).toEqual([]);
    expect(model.storeys.map(({ id }) => id)).toEqual(['Base', 'L1', 'L2']);
    expect(model.gridLines).toEqual([
      { id: 'A', x: 0 },
      { id: '1', y: 6 },
    ]);
    expect(model.groups).toEqual([
      { id: 'G', nodes: ['00@L1'] },
      { id: 'P1', areas: ['W1@L1', 'W1@L2'] },
    ]);
    expect(named(model.diaphragms, 'D1@L1').nodes).toHaveLength(9);
  });

  test('weighs its beams between the faces of its columns', () => {
    const { storeys, loads } = summaryOf(etabsBuilding());
    const floor = slabs + beams + 0.3 * 360;
    expectNear(
      storeys.map(({ mass }) => mass[0] * G),
      [uprights / 2, floor + uprights, floor + uprights / 2],
    );
    expect(storeys[1].mass[2]).toBe(0);
    expectNear(
      loads.map(({ force }) => -force[2]),
      [2 * (slabs + beams + uprights), 720],
    );
  });

  test('counts self-weight twice where its mass source does, and says so once', () => {
    const text = etabsBuilding({ more: 'MASSSOURCELOAD "Ms" "Dead" 1' });
    expect(codes(read(text))).toEqual([]);
    expect(JSON.stringify(summaryOf(text).warnings).match(/doubledSelfWeight|counts twice/g)).toHaveLength(1);
    expectNear(summaryOf(text).storeys[0].mass[0] * G, uprights);
  });

  test('has the loads of its decks, openings, divided beams and null lines', () => {
    const cladding =
      'LINE "N" LINE "00" "02" 0\nLINEASSIGN "N" "L1" SECTION "NONE"\nLINELOAD "N" "L1" TYPE "UNIFF" DIR "Y" LC "Live" FVAL 3';
    const text = etabsBuilding({ more: ETABS_EXTRAS + cladding });
    const { model } = read(text);
    expect(modelProblems(model)).toEqual([]);
    expectNear(summaryOf(text).loads[1].force, [10, 36, -720 + 2 * 2.5]);
    const [dead] = model.loadCases;
    expect(dead.trapezoid.map(({ member, start, end }) => [member, start, end])).toEqual([
      ['BY20@L1.1', 0.5, 1],
      ['BY20@L1.2', 0, 1],
    ]);
    expectNear(dead.trapezoid[1].wz1, -2 - 4 / 3);
    expectNear(dead.pressure[0].pz, -(0.03 * 25 + 0.1));
    expect(model.combinations).toEqual([{ id: 'ULS', factors: { Dead: 1.35, Live: 1.5 } }]);
    expect(model.spectra).toEqual([
      { id: 'Site', periods: [0, 0.5, 3], accelerations: [0.3, 0.75, 0.1], damping: 0.05 },
    ]);
  });

  test('lets a drop stand in its slab, with the loads of both', () => {
    const drop = `POINT "a" 1 1\nPOINT "b" 3 1\nPOINT "c" 3 3\nPOINT "d" 1 3\nAREA "D" FLOOR 4 "a" "b" "c" "d" 0 0 0 0
      SHELLPROP "DROP" PROPTYPE "Slab" MATERIAL "C30" MODELINGTYPE "Membrane" SLABTHICKNESS 0.35\nAREAASSIGN "D" "L1" SECTION "DROP"`;
    const { model } = withLines(drop);
    expect(modelProblems(model)).toEqual([]);
    expect(named(model.areas, 'F00@L1').openings).toHaveLength(1);
    expect(named(model.loadCases, 'Live').pressure).toContainEqual({ area: 'D@L1', pz: expect.closeTo(-2.5, 5) });
  });

  test('keeps the mass of a floor that only defines its diaphragm, and no stiffness', () => {
    const { model } = withLines('AREAASSIGN "F11" "L1" OBJMESHTYPE "DIAPHRAGMONLY"');
    expect(named(model.areaSections, named(model.areas, 'F11@L1').section).behaviour).toBe('none');
    expectNear(periodsOf(model), periodsOf(withLines('').model), 3);
  });

  test('joins crossing braces where it is told to', () => {
    const braces = (flag) =>
      withLines(`LINE "D1" BRACE "02" "12" 1\nLINE "D2" BRACE "12" "02" 1
        ${['D1', 'D2'].map((label) => `LINEASSIGN "${label}" "L1" SECTION "W14X90" MESHATINTERSECTIONS "${flag}"`).join('\n')}`).model.members.filter(
        ({ section }) => section === 'W14X90',
      );
    expect([braces('YES').length, braces('NO').length]).toEqual([4, 2]);
  });

  test('is softened by its P-delta case', () => {
    const { model } = withLines('PDELTA METHOD "ITERATIVE"\nPDELTA LOAD "Dead" FACTOR 1.2');
    expect(named(model.combinations, model.pDelta).factors).toEqual({ Dead: 1.2 });
    expect(periodsOf(model)[0]).toBeGreaterThan(periodsOf(withLines('').model)[0]);
  });

  test('rests on area springs whose sum is the modulus times the area', () => {
    const { model } =
      withLines(`AREASPRING "Soil" U3 5000\nSHELLPROP "RAFT" PROPTYPE "Slab" MATERIAL "C30" SLABTHICKNESS 0.5
      AREAASSIGN "F11" "Base" SECTION "RAFT" SPRINGPROP "Soil"`);
    expectNear(
      model.links.reduce((sum, { k }) => sum + k, 0),
      5000 * 36,
    );
    expectNear(periodsOf(model), periodsOf(withLines('').model));
  });
});

describe('sections', () => {
  const drawn = (shapes, angle = 90) =>
    named(
      withLines(`FRAMESECTION "S" MATERIAL "C30" SHAPE "SD Section"\nSDSECTION "S" TYPE "FRAME" ANGLE ${angle}
      ${shapes.map((shape) => `SDSECTION "S" SHAPE ${shape}`).join('\n')}`).model.sections,
      'S',
    );

  test('that are drawn have the moments of their shapes', () => {
    const corners = ['0 Y 0', '0.3 Y 0', '0.3 Y 0.6', '0 Y 0.6'].map(
      (place, at) => `1 POLYCORNER ${at + 1} X ${place}`,
    );
    const { A, Iy, Iz } = drawn(['1 SHAPETYPE "POLYGON"', ...corners, '2 SHAPETYPE "RECT REBAR"']);
    expectNear([A, Iy, Iz], [0.18, STRONG, WEAK]);
    expectNear(drawn(['1 SHAPETYPE "CONCRETE RECTANGULAR" D 0.6 B 0.3 XC 2 YC 1'], 0).Iy, WEAK);
  });

  test('of two materials are transformed, and the steel displaces concrete', () => {
    const { A, modifiers } = drawn([
      '1 SHAPETYPE "RECTANGLE" D 0.6 B 0.3',
      '2 MATERIAL "Steel" SHAPETYPE "STEEL PLATE" D 0.2 B 0.1',
    ]);
    expectNear([A, A * modifiers.mass * 25], [0.16 + (0.02 * 20) / 3, 0.16 * 25 + 0.02 * 77]);
  });

  test('by name alone come from the catalogue', () =>
    expectNear(sectionProperties(named(withLines('').model.sections, 'W14X90')).Iy, 999 * 0.0254 ** 4, 3));

  test('that taper bend alike whether or not a joint divides the frame', () => {
    const swayed = (joint) => {
      const more = `FRAMESECTION "Tip" MATERIAL "C" SHAPE "Rectangular" D 0.3 B 0.3\nFRAMESECTION "V" SHAPE "Nonprismatic"
        NONPRISMATICSECTION "V" STARTSEC "Säule" ENDSEC "Tip" VLENGTH 1 VARI3 "CUBIC"\n${joint}`;
      const { model } = read(cantilever({ assigned: 'SECTION "V"', more }));
      return [model.members.length, solve('modes', { model, count: 2 }).modes.map(({ period }) => period)];
    };
    const [pieces, periods] = swayed('POINT "2" 0 0 1.5\nPOINTASSIGN "2" "Top" USERJOINT "Yes"');
    expect(pieces).toBe(2);
    expectNear(periods, swayed('')[1], 5);
  });
});

describe('nothing is dropped silently', () => {
  test.each([
    ['LINEASSIGN "C00" "L1" NOVELTY 3\nLINEASSIGN "C01" "L1" NOVELTY 3', 'LINEASSIGN NOVELTY', 2],
    ['TENDONASSIGN "T1" "L1" NUMSTRANDS 4', 'TENDONASSIGN', 1],
    ['LINELOAD "C00" "L1" TYPE "TEMP" LC "Dead" T 10', 'LINELOAD TYPE TEMP', 1],
  ])('%s', (more, keyword, count) =>
    expect(withLines(more).ledger).toMatchObject([{ effect: 'leftOut', what: { keyword }, count }]),
  );

  test('automatic loads, spectrum cases and the combinations of those', () => {
    const more = `LOADPATTERN "EQ"\nSEISMIC "EQ" "ASCE 7-16"\nLOADCASE "RS" TYPE "Response Spectrum"
      COMBO "E" TYPE "Linear Add"\nCOMBO "E" LOADCASE "RS" SF 1`;
    expect(codes(withLines(more))).toEqual(['etabs.automaticLoads', 'etabs.otherCase', 'etabs.otherCombination']);
  });
});

describe('refusals', () => {
  const text = etabsBuilding();
  const lineOf = (piece) => text.slice(0, text.indexOf(piece)).split('\n').length;
  test.each([
    ['D 0.6 B 0.3', 'D 0.6x B 0.3', 'D should be a number'],
    ['"L2"  SECTION "COL"', '"L2"  SECTION "COLS"', 'The frame section "COLS" is not defined'],
    ['"W1"  "L1"  SECTION "WALL"', '"W1"  "L1"  SECTION "WALL', 'This is not a line'],
    ['Concrete Rectangular"  D 0.5', 'Steel Joist"  D 0.5', 'The section "COL" is used'],
  ])('%s as %s', (piece, damaged, said) =>
    expect(() => read(text.replace(piece, damaged))).toThrow(`Line ${lineOf(piece)}: ${said}`),
  );

  test('a file that is cut off anywhere', () => {
    const whole = fc.integer({ min: 200, max: text.indexOf('  END\n') });
    const refused = (length) => {
      const cut = text.slice(0, length).trimEnd();
      expect(() => read(cut)).toThrow(`cut off at line ${cut.split('\n').length}:`);
    };
    fc.assert(fc.property(whole, refused), { seed: 14, numRuns: 40 });
  });

  test('binary files', () => {
    expect(() => importModel('tower.EDB', new Uint8Array(9))).toThrow('Export › ETABS .e2k');
    expect(() => importModel('tower.sdb', new Uint8Array(9))).toThrow('Export › SAP2000 .s2k');
  });
});

test('any damage is refused, or gives a model that fits the format and exports unchanged', () => {
  const words = etabsBuilding({ more: ETABS_EXTRAS }).split(/(\s+)/);
  const odd = fc.constantFrom(
    '',
    '"',
    '""',
    '0',
    '-1',
    '1E+25',
    '1E-25',
    '1E+999',
    '\n',
    '\0',
    '$',
    'END',
    '"__proto__"',
    '"constructor"',
  );
  const place = fc.nat(words.length >> 1).map((at) => 2 * at);
  const edits = fc.array(
    fc.tuple(
      place,
      fc.oneof(
        odd,
        place.map((at) => words[at] ?? ''),
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const holds = (changes) => {
    const damaged = [...words];
    for (const [at, word] of changes) damaged[at] = word;
    const bytes = bytesOf(damaged.join(''));
    try {
      const { model } = read(bytes);
      expect(modelSchema.safeParse(model).error?.issues).toBeUndefined();
      expect(exportChanges('a.e2k', bytes, model)).toMatchObject({ patchCount: 0, notExported: [] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };
  fc.assert(fc.property(edits, holds), { seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
}, 300_000);

test("a log gives its last run's first modal case", () => {
  const later = ETABS_LOG.replace('0.500000', '0,600000');
  expect(periodsInLog(bytesOf(ETABS_LOG + later + ETABS_LOG.split('\n')[1]))).toEqual([0.6, 0.25]);
});

const CASES = '../shared/cases/imports.json';
describe.skipIf(!existsSync(CASES))("ETABS's own periods", () => {
  const cases = existsSync(CASES) ? JSON.parse(readFileSync(CASES, 'utf8')) : [];
  test.each(cases.filter(({ run, tolerance }) => tolerance && /(e2k|\$et)$/.test(run[1])))(
    '$name',
    ({ run, expect: { modes } }) => {
      const found = periodsOf(read(readFileSync(`../shared/cases/${run[1]}`)).model, modes.length);
      modes.forEach(({ period }, at) => expect(Math.abs(found[at] / period - 1)).toBeLessThan(0.002));
    },
  );
});
