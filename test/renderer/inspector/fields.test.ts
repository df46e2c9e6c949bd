import { expect, test } from 'vitest';
import { SHEETS } from '../../../core/editing/sheets/sheets';
import { modelProblems } from '../../../core/model/parse';
import { placedAreas } from '../../../core/model/placed-areas';
import { LIST_NOUNS, modelSchema } from '../../../core/model/schema';
import { dampingFields } from '../../../renderer/inspector/damping-fields';
import { modifierFields, partFields } from '../../../renderer/inspector/fields';
import {
  caseFields,
  nodalLoadFields,
  pressureFields,
  uniformLoadFields,
} from '../../../renderer/inspector/load-fields';
import { addMemberLoads, loadsOn } from '../../../renderer/inspector/member-loads';
import {
  activeDofsField,
  analysisFields,
  identityFields,
  massOptionFields,
  meshFields,
  unitFields,
} from '../../../renderer/inspector/model-fields';
import { diaphragmField, edgeSupportField, massFields, supportField } from '../../../renderer/inspector/node-fields';
import { openingFields } from '../../../renderer/inspector/opening-fields';
import { richBuilding } from '../../core/model/sample-buildings';
import { frame, richFrame } from '../../core/model/sample-models';

const nodes = new Set(['n1-0', 'n2-2']);
const members = new Set(['b1-0', 'c1-1']);
const settings = (model) =>
  [identityFields, unitFields, analysisFields, meshFields, massOptionFields, dampingFields].flatMap((of) => of(model));
const everyField = (model) => [
  ...settings(model),
  ...caseFields(model, 1),
  ...partFields(model, 'members', members, ['type', 'roll', 'divisions', 'addedMass', 'offsets.to']),
  ...massFields(model, nodes),
  ...nodalLoadFields(model, nodes, 'live'),
  ...uniformLoadFields(model, members, 'live', 'local'),
  supportField(model, nodes),
];
const named = (fields, label) => fields.find((field) => field.label === label);

test.each(everyField(richFrame()).map(({ label }) => label))('%s shows what was put in it', (label) => {
  const model = richFrame();
  const field = named(everyField(model), label);
  for (const text of field.choices ?? ['2']) {
    const changed = field.set(model, text);
    expect(named(everyField(changed), label).text).toBe(text);
    expect(modelProblems(changed)).toEqual([]);
  }
});

const areaFields = (model) => [
  ...partFields(model, 'areas', new Set(['a1', 'a4']), ['addedMass', 'meshSize', 'span']),
  ...modifierFields(model, 'areas', [0, 3]),
  ...pressureFields(model, new Set(['a1', 'a4']), 'live'),
  ...openingFields(model, placedAreas(model).slice(0, 2), 0),
  edgeSupportField(model, 'Base support', [{ from: 'n0-0-0', to: 'n0-1-0' }]),
];

test('each field of a selection of areas shows what was put in it', () => {
  const model = richBuilding();
  for (const field of areaFields(model)) {
    for (const text of field.choices ?? ['1.5']) {
      const changed = field.set(model, text);
      expect(named(areaFields(changed), field.label).text, field.label).toBe(text);
      expect(modelProblems(changed)).toEqual([]);
    }
  }
  expect(named(areaFields(model), 'pz').unit).toBe('kPa');
});

test('a point or trapezoid load is added to every selected member at once', () => {
  const add = (list, typed) => addMemberLoads(richFrame(), list, 'live', members, typed);
  expect(loadsOn(add('point', { at: '0.25', fz: '-8', wz1: '3' }), 'point', 'live', members)).toEqual([
    { text: 'at 0.25, fz −8', rows: [0, 1] },
  ]);
  expect(() => add('point', { at: '3', fz: '-8' })).toThrow('At must be at most 1');
  expect(() => add('trapezoid', { start: '0.5', end: '0.2', wz1: '1' })).toThrow('before the end');
  expect(() => add('trapezoid', {})).toThrow('Give the load a value');
});

test('every field of the format has a column or a setting', () => {
  const unwrapped = (schema) =>
    (schema.element ?? schema.def.innerType) ? unwrapped(schema.element ?? schema.def.innerType) : schema;
  const fieldsOf = (schema) =>
    (unwrapped(schema).options ?? [unwrapped(schema)]).flatMap(({ shape }) => Object.keys(shape));
  const lists = { ...modelSchema.shape, ...unwrapped(modelSchema.shape.loadCases).shape };
  for (const [name, { columns }] of Object.entries(SHEETS)) {
    const reached = [...columns.map(({ key }) => key.split('.')[0]), ...Object.keys(SHEETS)];
    expect(fieldsOf(lists[name]).filter((field) => !reached.includes(field))).toEqual([]);
  }

  const model = richFrame();
  const edited = settings(model).flatMap((field) => (field.choices ?? ['2']).map((text) => field.set(model, text)));
  edited.push(activeDofsField(model).set(model, 'ux'));
  const untouched = Object.keys(modelSchema.shape).filter(
    (key) => !(key in LIST_NOUNS) && edited.every((other) => other[key] === model[key]),
  );
  expect(untouched).toEqual(['format', 'version']);
});

test('values that differ show as mixed, and a default agrees with itself spelt out', () => {
  const fields = (model) => partFields(model, 'members', members, ['id', 'roll', 'divisions']);
  expect(fields(richFrame()).map(({ label, text }) => [label, text])).toEqual([
    ['Roll', undefined],
    ['Divisions', undefined],
  ]);
  const [divisions] = partFields(frame(), 'members', new Set(['b1-0']), ['divisions']);
  expect(named(fields(divisions.set(frame(), '1')), 'Divisions').text).toBe('1');
});

test('a name that is taken, a negative mass and links of unlike units are refused', () => {
  const model = richFrame();
  expect(() => partFields(model, 'nodes', new Set(['n1-0']), ['id'])[0].set(model, 'n1-1')).toThrow('taken');
  expect(() => massFields(model, nodes)[0].set(model, '-1')).toThrow('0 or more');
  expect(() => partFields(model, 'links', new Set(['k1', 'k2']), ['k'])[0].set(model, '5')).toThrow(
    'differ in their unit',
  );
});

test('nodes on two levels make two floors', () => {
  const field = diaphragmField(frame(), nodes);
  expect(field.set(frame(), field.choices[1]).diaphragms.map((floor) => floor.nodes)).toEqual([['n1-0'], ['n2-2']]);
});

test.each([
  [[['Ratio', '２ %']], { type: 'modal', ratio: 0.02 }],
  [
    [
      ['Damping', 'Rayleigh: modes'],
      ['And mode', '3'],
    ],
    { type: 'rayleigh', ratio: 0.05, modes: [1, 3] },
  ],
  [
    [
      ['Damping', 'Rayleigh: a0, a1'],
      ['a1, on stiffness', '0.004'],
    ],
    { type: 'rayleigh', a0: 0, a1: 0.004 },
  ],
  [
    [
      ['Damping', 'Caughey'],
      ['Ratios', '2, 2.5 7'],
    ],
    { type: 'caughey', ratios: [0.02, 0.025, 0.07] },
  ],
])('damping typed as %j is stored as ratios', (steps, damping) => {
  expect(
    steps.reduce((model, [label, text]) => named(dampingFields(model), label).set(model, text), frame()).damping,
  ).toEqual(damping);
});
