import { expect, test } from 'vitest';
import { carriedParameter, carrierOf } from '../../../core/editing/carry-over';
import { applySetting } from '../../../core/editing/edits/setting';
import { parseModel } from '../../../core/model/parse';
import { convertUnits } from '../../../core/model/unit-conversion';
import { alphaMeaning } from '../../../core/parameters/parameters';
import { carriedSettings } from '../../../core/studies/carry-studies';
import { studiedProject } from '../../fixtures/studied-project';

const project = studiedProject('old');
const frame = parseModel(project.model);
const node = frame.nodes.at(-1).id;
const model = { ...frame, links: [...frame.links, { id: 'hinge', from: node, dof: 'ry', k: 5e6, c: 300 }] };
const IMPERIAL = { length: 'in', force: 'kip', mass: 'lb' };
const imperial = convertUnits(model, IMPERIAL);
const renamed = (list, from, to) => ({
  ...model,
  [list]: model[list].map((entry) => (entry.id === from ? { ...entry, id: to } : entry)),
});
const rounded = (value) => JSON.stringify(value, (_, x) => (typeof x === 'number' ? +x.toPrecision(10) : x));

test.each([
  ['mass', node],
  ['addedMass', 'old'],
  ['spring', 'damper'],
  ['dashpot', 'damper'],
  ['spring', 'hinge'],
  ['dashpot', 'hinge'],
])('an amount of %s on %s makes the same design in other units', (property, part) => {
  const parameter = { property, vary: [part], per: 700 };
  const carried = carriedParameter(parameter, carrierOf(model, imperial));
  expect(rounded(applySetting(imperial, [carried], [2]))).toBe(
    rounded(convertUnits(applySetting(model, [parameter], [2]), IMPERIAL)),
  );
});

test('an amount is described with its unit', () => {
  expect(alphaMeaning(imperial, { property: 'spring', vary: ['hinge'], per: 7 })).toBe('plus α times 7 kip·in/rad');
});

test('the range of a damper and the amounts of pinned variants are converted', () => {
  const carrier = carrierOf(model, convertUnits(model, { ...model.units, force: 'kN', mass: 't' }));
  expect(carriedSettings('damper', { vary: ['damper'], to: 5000 }, carrier)).toEqual({ vary: ['damper'], to: 5 });
  const sweep = (per) => ({ variants: [{ name: 'A', parameters: [{ property: 'mass', vary: [node], per }] }] });
  expect(carriedSettings('sweep', sweep(3000), carrier)).toEqual(sweep(3));
});

test('every kind of study follows a renamed member and load case, and nothing else in it changes', () => {
  const carrier = carrierOf(model, {
    ...renamed('members', 'old', '柱'),
    loadCases: renamed('loadCases', 'old', '柱').loadCases,
  });
  for (const { kind, settings } of project.studies) {
    const wanted = JSON.stringify(settings).replaceAll(/(?<!"(record|name)":)"old"/g, '"柱"');
    expect(carriedSettings(kind, settings, carrier)).toEqual(JSON.parse(wanted));
  }
});

test('reordering, replacing and changing entries rename nothing', () => {
  const { members } = model;
  const other = { ...members[0], id: 'new' };
  for (const changed of [
    [...members].reverse(),
    [...members.slice(0, -1), other],
    members.map((m) => ({ ...m, roll: 9 })),
  ])
    expect(carrierOf(model, { ...model, members: changed })).toBeUndefined();
});

test('settings that cannot be read, and kinds that are not known, are kept as they are', () => {
  const carrier = carrierOf(model, imperial);
  for (const settings of [null, [1], { parameters: [{ property: 'future', per: 2 }], variants: 3 }])
    expect(carriedSettings('sweep', settings, carrier)).toEqual(settings);
  expect(carriedSettings('future', { from: 2 }, carrier)).toEqual({ from: 2 });
});
