import { expect, test } from 'vitest';
import { carrierOf } from '../../../core/editing/carry-over';
import { parseModel } from '../../../core/model/parse';
import { convertUnits } from '../../../core/model/unit-conversion';
import { worded } from '../../../core/presentation/message';
import { STUDY_DESCRIPTORS } from '../../../core/studies/catalogue';
import {
  carriedScreens,
  isView,
  readScreens,
  SHARED_GROUPS,
  SHOWN_STUDIES,
} from '../../../core/studies/screen-settings';
import { decodeProject, encodeProject } from '../../../db/project';
import { readProjectJson, writeProjectJson } from '../../../main/service/project-json';
import { studiedProject } from '../../fixtures/studied-project';

const project = studiedProject('old');
const model = parseModel(project.model);
const card = {
  parts: { nodes: [], members: ['old'], links: [] },
  choice: { property: 'addedMass', per: 3000 },
  place: { kind: 'addedMass true', alpha: 2 },
};
const byKind = Object.fromEntries(project.studies.map(({ kind, settings }) => [kind, settings]));
const screens = { ...byKind, sliders: { cards: [card] }, [SHOWN_STUDIES]: byKind, later: { member: 'kept' } };

test('no two groups share a name, and none passes for a view', () => {
  const names = [
    ...STUDY_DESCRIPTORS.map(({ study }) => study.kind),
    ...Object.values(SHARED_GROUPS).map(({ name }) => name),
  ];
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter(isView)).toEqual([]);
});

test('the settings of every screen come back from a project and from its JSON', () => {
  const stored = { document: model, studies: [], records: [], screens };
  for (const read of [decodeProject(encodeProject(stored)), readProjectJson(Buffer.from(writeProjectJson(stored)))]) {
    expect(read.screens).toEqual(screens);
    expect(readScreens(read.screens)).toMatchObject({ screens, warnings: [] });
  }
});

test('every screen follows a renamed member and load case', () => {
  const renamed = (list) => model[list].map((entry) => (entry.id === 'old' ? { ...entry, id: '柱' } : entry));
  const carrier = carrierOf(model, { ...model, members: renamed('members'), loadCases: renamed('loadCases') });
  const wanted = JSON.stringify(screens).replaceAll(/(?<!"(record|name)":)"old"/g, '"柱"');
  expect(carriedScreens(screens, carrier)).toEqual(JSON.parse(wanted));
});

test('amounts follow the units', () => {
  const carrier = carrierOf(model, convertUnits(model, { ...model.units, force: 'kN', mass: 't' }));
  const carried = carriedScreens({ sliders: { cards: [card] }, damper: { vary: ['damper'], to: 5000 } }, carrier);
  expect([carried.sliders.cards[0].choice.per, carried.damper.to]).toEqual([3, 5]);
});

test('a setting that cannot be read is named, and takes no other with it', () => {
  const { screens: read, warnings } = readScreens({ spectral: { text: '0 1', combination: 'abs', later: 1 } });
  expect(read).toEqual({ spectral: { text: '0 1', later: 1 } });
  expect(warnings.map(worded)).toEqual([
    expect.stringMatching(/^Spectrum: .*default stands in.*combination cannot be "abs"/),
  ]);
});
