import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findEntries } from '../../../../core/model/find-entries';
import { memberAxes } from '../../../../core/model/geometry';
import { parseModel } from '../../../../core/model/parse';
import { BASICS, CANTILEVER, fixed, joint, sapText } from '../../../models/sap2000-files';
import { analysed, expectRelative, modesOf } from '../../../models/solving';
import { BUILDING, ledgerOf, modelOf, periodsOf, read } from './sap2000-steps';

const E = 2e8;
const period = (k, m = 10) => 2 * Math.PI * Math.sqrt(m / k);
const tip = (I, L = 4) => (3 * E * I) / L ** 3;
const inSeries = (...ks) => 1 / ks.reduce((sum, k) => sum + 1 / k, 0);
const STRONG = tip(8e-5);
const WEAK = tip(2e-5);

/** The cantilever's periods along x and y. */
function sways(...tables) {
  const { modes } = modesOf(modelOf(CANTILEVER, ...tables), 2);
  const [x, y] = modes[0].massRatio.x > modes[0].massRatio.y ? modes : modes.reverse();
  return [x.period, y.period];
}

describe('a cantilever has its closed-form periods', () => {
  const FRAME = 'Frame=1   ';
  const isolated = (rows) => ({
    '!JOINT RESTRAINT ASSIGNMENTS': [fixed(0)],
    'JOINT COORDINATES': [joint(0, 0, 0, 0)],
    'CONNECTIVITY - LINK': ['Link=1   JointI=0   JointJ=1'],
    'LINK PROPERTY ASSIGNMENTS': ['Link=1   LinkProp=PAD'],
    'LINK PROPERTY DEFINITIONS 01 - GENERAL': ['Link=PAD   LinkType="Rubber Isolator"'],
    'LINK PROPERTY DEFINITIONS 07 - RUBBER ISOLATOR': rows.map((row) => `Link=PAD   ${row}`),
  });
  const held = (...dofs) => dofs.map((dof) => `DOF=${dof}   Fixed=Yes`);

  test.each([
    ['as it is, with local 2 along x', {}, STRONG, WEAK],
    ['turned', { 'FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL': [`${FRAME}Angle=90`] }, WEAK, STRONG],
    [
      'with advanced axes',
      {
        'FRAME LOCAL AXES ASSIGNMENTS 2 - ADVANCED': [
          `${FRAME}LocalPlane=13   PlOption1="Coord Dir"   CoordDir1=Z   CoordDir2=X`,
        ],
      },
      WEAK,
      STRONG,
    ],
    ['with modifiers', { 'FRAME PROPERTY MODIFIERS': [`${FRAME}I33Mod=0.5   I22Mod=0.25`] }, STRONG / 2, WEAK / 4],
    [
      'with a rigid zone',
      { 'FRAME OFFSET ALONG LENGTH ASSIGNMENTS': [`${FRAME}Type=User   LengthI=1   LengthJ=0   RigidFactor=0.5`] },
      tip(8e-5, 3.5),
      tip(2e-5, 3.5),
    ],
    [
      'partly fixed',
      {
        'FRAME RELEASE ASSIGNMENTS 1 - GENERAL': [`${FRAME}M3I=Yes   M2I=No`],
        'FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY': [`${FRAME}M3I=8000`],
      },
      inSeries(STRONG, 8000 / 16),
      WEAK,
    ],
    [
      "with a spring in its joint's turned axes",
      {
        'JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL': ['Joint=2   AngleA=90   AngleB=0   AngleC=0'],
        'JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED': ['Joint=2   CoordSys=Local   U1=100'],
      },
      STRONG,
      WEAK + 100,
    ],
    [
      'on a bed of springs, of which the top takes half',
      { 'FRAME SPRING ASSIGNMENTS': [`${FRAME}Type=Simple   Stiffness=50   Dir1Type="Object Axes"   Dir=2`] },
      STRONG + 100,
      WEAK,
    ],
    [
      'on an isolator with no length',
      isolated([
        ...held('U1', 'R1', 'R2', 'R3'),
        'DOF=U2   NonLinear=Yes   TransKE=400   TransK=9999',
        'DOF=U3   TransKE=90',
      ]),
      inSeries(STRONG, 400),
      inSeries(WEAK, 90),
    ],
    ['on a rigid link', isolated(held('U1', 'U2', 'U3', 'R1', 'R2', 'R3')), STRONG, WEAK],
    [
      'with its mass from loads',
      {
        'MASS SOURCE': [
          'MassSource=M   Elements=No   Masses=No   Loads=Yes   IsDefault=Yes   LoadPat=LIVE   Multiplier=0.5',
        ],
        'JOINT LOADS - FORCE': ['Joint=2   LoadPat=live   CoordSys=GLOBAL   F3=-392.266'],
      },
      STRONG / 2,
      WEAK / 2,
    ],
    [
      'standing on a second joint at the same place',
      { 'JOINT COORDINATES': [joint(9, 0, 0, 0.0002)], '!JOINT RESTRAINT ASSIGNMENTS': [fixed(9)] },
      STRONG,
      WEAK,
    ],
    [
      'held by a joint that lies on it',
      { 'JOINT COORDINATES': [joint(3, 0, 0, 1)], 'JOINT RESTRAINT ASSIGNMENTS': [fixed(3)] },
      tip(8e-5, 3),
      tip(2e-5, 3),
    ],
    [
      'and not by that joint without meshing',
      {
        'JOINT COORDINATES': [joint(3, 0, 0, 1)],
        'JOINT RESTRAINT ASSIGNMENTS': [fixed(3)],
        'FRAME AUTO MESH ASSIGNMENTS': [`${FRAME}AutoMesh=No   AtJoints=No`],
      },
      STRONG,
      WEAK,
    ],
    [
      'tied by a rod to a twin',
      {
        'JOINT COORDINATES': [joint(3, 5, 0, 0), joint(4, 5, 0, 4)],
        'JOINT RESTRAINT ASSIGNMENTS': [fixed(3)],
        'CONNECTIVITY - FRAME': ['Frame=2   JointI=4   JointJ=3'],
        'FRAME SECTION ASSIGNMENTS': ['Frame=2   AnalSect=bar'],
        'CONSTRAINT DEFINITIONS - ROD': ['Name=R   CoordSys=GLOBAL   Axis=Auto'],
        'JOINT CONSTRAINT ASSIGNMENTS': ['Joint=2   Constraint=R', 'Joint=4   Constraint=R'],
      },
      2 * STRONG,
      WEAK,
    ],
  ])('%s', (_, tables, kx, ky) => expectRelative(sways(tables), [period(kx), period(ky)], 1e-8));

  test('with P-delta, where the modes follow a nonlinear case', () => {
    const [x] = sways({
      'JOINT LOADS - FORCE': ['Joint=2   LoadPat=LIVE   F3=-100'],
      'FRAME AUTO MESH ASSIGNMENTS': [`${FRAME}AutoMesh=Yes   NumSegments=6`],
      'LOAD CASE DEFINITIONS': [
        'Case=PD   Type=NonStatic   InitialCond=Zero',
        'Case=MODAL   Type=LinModal   InitialCond=PD',
      ],
      'CASE - STATIC 1 - LOAD ASSIGNMENTS': ['Case=PD   LoadType="Load pattern"   LoadName=LIVE   LoadSF=2'],
      'CASE - STATIC 4 - NONLINEAR PARAMETERS': ['Case=PD   GeoNonLin=P-Delta'],
    });
    const mu = Math.sqrt(200 / (E * 8e-5));
    expectRelative(x, period((200 * mu) / (Math.tan(4 * mu) - 4 * mu)), 1e-5);
  });

  test('in the tables of version 9', () => {
    const model = modelOf(CANTILEVER, {
      '!MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES': [],
      '!MATERIAL PROPERTIES 01 - GENERAL': ['Steel', 'C30', 'Light'].map(
        (id) => `Material=${id}   UnitMass=0   E=200000000   U=0.3`,
      ),
      '!LOAD PATTERN DEFINITIONS': [],
      'LOAD CASE DEFINITIONS': ['LoadCase=SNOW   DesignType=LIVE   SelfWtMult=0'],
      'MASSES 1 - MASS SOURCE': ['MassFrom=All   LoadCase=SNOW   Multiplier=1'],
      'JOINT LOADS - FORCE': ['Joint=2   LoadCase=SNOW   F3=-98.0665'],
    });
    expectRelative(periodsOf(model), [period(WEAK, 20), period(STRONG, 20)], 1e-8);
  });
});

describe('loads', () => {
  const SLOPE = { '!JOINT COORDINATES': [joint(1, 0, 0, 0), joint(2, 4, 0, 3), joint(3, 2, 0, 1.5)] };
  const reaction = (...tables) => analysed('statics', { model: modelOf(...tables), case: 'LIVE' }).reactions[0];
  const line = (row) => ({ 'FRAME LOADS - DISTRIBUTED': [`Frame=1   LoadPat=LIVE   ${row}`] });
  const point = (row) => ({ 'FRAME LOADS - POINT': [`Frame=1   LoadPat=LIVE   ${row}`] });
  test.each([
    [line('Dir=Gravity   FOverLA=2   FOverLB=2'), { fz: 10, my: -20 }],
    [line('Dir="Gravity Projected"   FOverLA=2   FOverLB=2'), { fz: 8, my: -16 }],
    [line('CoordSys=Local   Dir=2   FOverLA=2   FOverLB=2'), { fx: 6, fz: -8 }],
    [line('CoordSys=Local   Dir=3   FOverLA=2   FOverLB=2'), { fy: 10 }],
    [line('Dir=Z   DistType=AbsDist   AbsDistA=1   AbsDistB=4   FOverLA=0   FOverLB=-4'), { fz: 6, my: -6 * 2.4 }],
    [line('Type=Moment   Dir=Y   MOverLA=1   MOverLB=3'), { my: -10 }],
    [point('Type=Force   Dir=X   RelDist=0.8   Force=5'), { fx: -5, my: -12 }],
    [point('Type=Moment   Dir=Z   DistType=AbsDist   AbsDist=1   Moment=5'), { mz: -5 }],
  ])('on a divided, sloping frame: %j', (tables, expected) => {
    const found = reaction(CANTILEVER, SLOPE, tables);
    for (const [name, value] of Object.entries(expected)) expect(found[name], name).toBeCloseTo(value, 6);
  });

  test('weigh what the unit weight says, whatever the unit mass', () => {
    const assigned = { '!FRAME SECTION ASSIGNMENTS': ['Frame=1   AnalSect=BAR   MatProp=C30'] };
    const model = modelOf(CANTILEVER, assigned);
    expect(analysed('statics', { model, case: 'DEAD' }).reactions[0].fz).toBeCloseTo(25 * 0.04, 9);
    expectRelative(periodsOf(model, 1), period(WEAK * 0.15, 10.05), 1e-8);
  });
});

describe('areas', () => {
  const SLAB = {
    'JOINT COORDINATES': [joint(1, 0, 0, 0), joint(2, 4, 0, 0), joint(3, 4, 4, 0), joint(4, 0, 4, 0)],
    'CONNECTIVITY - AREA': ['Area=1   NumJoints=4   Joint1=1   Joint2=2   Joint3=3   Joint4=4'],
    'AREA SECTION ASSIGNMENTS': ['Area=1   Section=THIN'],
    'AREA SECTION PROPERTIES': [
      'Section=THIN   Material=C30   AreaType=Shell   Type=Plate-Thin   Thickness=0.1   BendThick=0.1',
    ],
    'ACTIVE DEGREES OF FREEDOM': ['UX=No   UY=No   UZ=Yes   RX=Yes   RY=Yes   RZ=No'],
  };

  test("a meshed plate takes its corners' restraints along its edges", () => {
    const model = modelOf(SLAB, {
      'JOINT RESTRAINT ASSIGNMENTS': [1, 2, 3, 4].map((id) => `Joint=${id}   U3=Yes`),
      'AREA AUTO MESH ASSIGNMENTS': ['Area=1   MeshType=Size   Max1=0.25   Max2=0.25   SuppEdge=Yes'],
    });
    const D = (3e7 * 0.1 ** 3) / (12 * 0.96);
    expectRelative(periodsOf(model, 1), 16 / (Math.PI * Math.sqrt(D / 0.25)), 0.01);
  });

  test('a plate on springs bounces as one mass', () => {
    const model = modelOf(SLAB, {
      'AREA AUTO MESH ASSIGNMENTS': ['Area=1   MeshType=Number   Number1=3   Number2=2'],
      'AREA SPRING ASSIGNMENTS': ['Area=1   Type=Simple   Stiffness=500   Face=Bottom   Dir1Type="Normal To Face"'],
    });
    expectRelative(periodsOf(model, 1), period(500, 0.25), 1e-6);
  });

  test('local axes turn about the normal that the order of the corners gives', () => {
    const turned = { 'AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL': ['Area=1   Angle=30'] };
    const reversed = { '!CONNECTIVITY - AREA': ['Area=1   Joint1=4   Joint2=3   Joint3=2', 'Area=1   Joint1=1'] };
    expect(modelOf(SLAB, turned).areas[0].axisAngle).toBe(30);
    expect(modelOf(SLAB, turned, reversed).areas[0].axisAngle).toBe(150);
  });

  test('a warped area is two triangles under its own name', () => {
    const model = modelOf(SLAB, {
      '!JOINT COORDINATES': [...SLAB['JOINT COORDINATES'].slice(0, 3), joint(4, 0, 4, 0.5)],
    });
    expect(findEntries(model, 'areas', ['1'])).toEqual([0, 1]);
  });
});

test('frames that cross are joined where they are set to be, and keep their axes', () => {
  const model = modelOf(CANTILEVER, {
    'JOINT COORDINATES': [joint(3, -1, 0, 1), joint(4, 1, 0, 3), joint(5, 0.0009, 0, 3.7)],
    'CONNECTIVITY - FRAME': ['Frame=2   JointI=3   JointJ=4'],
    'FRAME SECTION ASSIGNMENTS': ['Frame=2   AnalSect=BAR'],
    'FRAME AUTO MESH ASSIGNMENTS': ['Frame=2   AutoMesh=Yes   AtJoints=Yes   AtFrames=Yes'],
  });
  expect(model.members.map(({ from, to }) => `${from} ${to}`)).toEqual(['1 ~1', '~1 5', '5 2', '3 ~1', '~1 4']);
  expect(memberAxes([0.0009, 0, 3.7], [0, 0, 4], model.members[2].roll)[2][0]).toBeCloseTo(1, 4);
});

describe('a building', () => {
  const model = parseModel(read(BUILDING).model);
  const ids = (list) => model[list].map(({ id }) => id);

  test("keeps the file's names", () => {
    expect(ids('sections')).toEqual(['BAR', 'COL', 'Main beam', 'W14X90', 'DEEP', 'HAUNCH']);
    expect([ids('loadCases'), ids('gridLines'), ids('storeys')]).toEqual([
      ['DEAD', 'LIVE'],
      ['A', 'Y1'],
      ['L1', 'L2'],
    ]);
    expect(model.combinations).toContainEqual({ id: 'ULS', factors: { DEAD: 1.35, LIVE: 1.5 } });
    expect(model.envelopes).toEqual([{ id: 'WORST', of: ['ULS', 'DEAD×0.9'] }]);
    expect(model.spectra).toEqual([{ id: 'SITE', periods: [0, 2], accelerations: [0.25, 0.1], damping: 0.05 }]);
    const named = (name) => findEntries(model, 'members', [name]).map((at) => model.members[at].id);
    expect(named('X0-1')).toEqual(['X0-1.1', 'X0-1.2']);
    expect(named('Front')).toEqual(['X0-1.1', 'X0-1.2', 'C1-0-2']);
  });

  test('has automatic end offsets to the faces of its beams', () => {
    expect(model.members.find(({ id }) => id === 'C2-2-2').endZones).toEqual({ from: 0.2, to: 0.2, rigid: 0.5 });
  });

  test('is the same with decimal commas, other line ends, small letters and UTF-16', () => {
    const commas = BUILDING.replace(/(\d)\.(\d)/g, '$1,$2');
    const utf16 = Buffer.from(`\ufeff${BUILDING}`, 'utf16le');
    const titles = BUILDING.replace(/TABLE:.*|\w+=(?!")/g, (text) => text.toLowerCase());
    for (const text of [commas, BUILDING.replaceAll('\r\n', '\n'), utf16, titles])
      expect(read(text).model).toEqual(read(BUILDING).model);
  });

  test('lists what it lost, with how many objects', () => {
    expect(ledgerOf(BUILDING)).toEqual({
      fromCatalogue: 1,
      automaticOffsets: 18,
      combination: 1,
      spectrumCase: 1,
      scaledSpectrum: 1,
    });
    const more = sapText(BASICS, CANTILEVER, {
      'FRAME LOADS - TEMPERATURE': ['Frame=1   LoadPat=LIVE   Temp=20', 'Frame=1   LoadPat=DEAD   Temp=5'],
      'MATERIAL PROPERTIES 06 - DAMPING PARAMETERS': ['Material=Steel   ModalRatio=0'],
      'FRAME PROPERTY MODIFIERS': ['Frame=1   Novelty=3   Idle=0'],
      'JOINT COORDINATES': [joint(7, 9, 9, 9)],
      'JOINT ADDED MASS ASSIGNMENTS': ['Joint=7   Mass1=1'],
    });
    expect(ledgerOf(more)).toEqual({ fromCatalogue: 1, tableNotRead: 1, fieldNotRead: 1, looseJoint: 1 });
  });
});

describe('refuses', () => {
  const text = sapText(BASICS, CANTILEVER);
  const lineOf = (part) => text.slice(0, text.indexOf(part)).split('\n').length;
  test.each([
    [text.slice(0, text.indexOf('JointJ')), `cut off at line ${lineOf('JointJ')}`],
    [text.replace('Z=4', 'Z=4x'), `Line ${lineOf('Z=4')}: Z should be a number`],
    [text.replace('I22=2E-05', 'I22 2E-05'), `Line ${lineOf('I22=')}: "I22 2E-05`],
    [text.replace('JointJ=2', 'JointJ=7'), `Line ${lineOf('JointJ')}: The joint "7" is not defined`],
    [text.replace('Joint=2   C', 'Joint=1   C'), 'The joint "1" is defined twice'],
    [text.replace('KN, m', 'KN, yd'), 'The units "KN, yd, C"'],
    [
      text.replace('AnalSect=BAR', 'AnalSect=W14X90').replaceAll('W14X90', 'W14X91'),
      '"W14X91" has neither sizes nor properties',
    ],
    [sapText(BASICS, CANTILEVER, { 'CONNECTIVITY - SOLID': ['Solid=1', 'Solid=2'] }), 'The model has 2 solids'],
    ['; Old\r\nSYSTEM\r\n  DOF=UX,UZ,RY  LENGTH=m\r\n\r\nJOINT\r\n  1  X=0\r\nEND\r\n', 'SAP2000 7 or earlier'],
    ['', 'no SAP2000 tables'],
  ])('%#', (damaged, message) => expect(() => read(damaged)).toThrow(message));
});

const CASES = '../shared/cases/imports.json';
describe.skipIf(!existsSync(CASES))("other people's files have the periods that SAP2000 gave", () => {
  const cases = existsSync(CASES) ? JSON.parse(readFileSync(CASES, 'utf8')) : [];
  test.each(cases.filter(({ run, tolerance }) => tolerance && /\.[s$]2k$/.test(run[1])))(
    '$name',
    ({ run, tolerance, expect }) => {
      const wanted = expect.modes.map(({ period }) => period);
      expectRelative(
        periodsOf(read(readFileSync(`../shared/cases/${run[1]}`)).model, wanted.length),
        wanted,
        tolerance,
      );
    },
  );
});
