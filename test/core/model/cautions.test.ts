import { existsSync, globSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeParts } from '../../../core/editing/edits/remove';
import { modelCautions, modelWarnings } from '../../../core/model/cautions';
import { modelProblems, parseModel } from '../../../core/model/parse';
import { worded } from '../../../core/presentation/message';
import { SolverSession } from '../../../main/analyses/session';
import { anyFrame, frame, SEEDED } from './sample-models';

const slips = (model) => modelWarnings(model).map(({ said }) => said);
const adding = (model, lists) => ({
  ...model,
  ...Object.fromEntries(Object.entries(lists).map(([list, entries]) => [list, [...model[list], ...entries]])),
});
const member = (id, from, to) => ({ id, from, to, section: 'beam', material: 'Steel' });
const changing = (model, list, id, fields) => ({
  ...model,
  [list]: model[list].map((entry) => (entry.id === id ? { ...entry, ...fields } : entry)),
});
const floored = frame({ baysY: [5], rigidFloors: true });
const untied = (model, node) =>
  changing(model, 'diaphragms', 'floor1', { nodes: model.diaphragms[0].nodes.filter((id) => id !== node) });

test.each([0, 1e-4])('a beam that stops %s m short of its joint', (gap) => {
  const model = changing(adding(frame(), { nodes: [{ id: 'twin', x: 6 - gap, z: 7 }] }), 'members', 'b2-0', {
    to: 'twin',
  });
  expect(slips(model)).toMatchObject([{ code: 'model.unjoinedNodes', id: 'twin', other: 'n2-1' }]);
  expect(modelCautions(model)[0].path).toEqual(['nodes', 9]);
});

test('nodes at one place are meant under a link, in a chain of links, and for a floor’s mass', () => {
  const nodes = ['a', 'b'].map((id) => ({ id, x: 6, z: 7 }));
  const links = [
    { id: 'spring', from: 'n2-1', to: 'a', dof: 'ux', k: 1 },
    { id: 'dashpot', from: 'a', to: 'b', dof: 'ux', c: 1 },
  ];
  expect(slips(adding(frame(), { nodes, links }))).toEqual([]);
  const centred = adding(floored, { nodes: [{ id: 'mass', x: 6, z: 4 }] });
  expect(slips(changing(centred, 'diaphragms', 'floor1', { nodes: [...floored.diaphragms[0].nodes, 'mass'] }))).toEqual(
    [],
  );
});

test('a beam that ends on a column without splitting it', () => {
  const model = adding(frame(), { nodes: [{ id: 'end', x: 5.9999, z: 2 }], members: [member('knee', 'n1-0', 'end')] });
  expect(slips(model)).toMatchObject([{ code: 'model.endOnMember', id: 'end', member: 'c1-1' }]);
});

test('a part joined to nothing, unless it stands on the ground', () => {
  const nodes = [20, 24, 28].map((x) => ({ id: `p${x}`, x, z: 1 }));
  const model = adding(frame(), { nodes, members: [member('m', 'p20', 'p24'), member('n', 'p24', 'p28')] });
  const floating = [{ code: 'model.floatingPart', id: 'm', others: 1 }];
  expect(slips(model)).toMatchObject(floating);
  expect(slips({ ...model, supports: [] })).toMatchObject(floating);
  expect(slips(adding(model, { supports: [{ node: 'p28', fix: ['ux', 'uz', 'ry'] }] }))).toEqual([]);
});

test.each(['1-0-0', '1-1-1'])('column %s passes a rigid floor', (place) => {
  const node = `n${place}`;
  const through = adding(removeParts(floored, { nodes: [node] }), {
    members: [member('tall', node.replace('n1', 'n0'), node.replace('n1', 'n2'))],
  });
  expect(slips(through)).toMatchObject([{ code: 'model.passesFloor', id: 'tall', floor: 'floor1', z: 4 }]);

  const beams = floored.members.filter(({ id, from, to }) => id.startsWith('b') && [from, to].includes(node));
  expect(slips(untied(floored, node))).toEqual([]);
  expect(slips(removeParts(untied(floored, node), { members: beams.map(({ id }) => id) }))).toMatchObject([
    { code: 'model.passesFloor', node },
  ]);
});

test('a column beside a mezzanine, and a brace through a floor, are sound', () => {
  const mezzanine = removeParts(frame({ rigidFloors: true }), { nodes: ['n1-2'] });
  expect(
    slips(adding(mezzanine, { members: [member('tall', 'n0-2', 'n2-2'), member('brace', 'n0-0', 'n2-1')] })),
  ).toEqual([]);
});

test('a column just past the limit of vertical, whose section turns', () => {
  const leaning = (y) =>
    changing(changing(floored, 'nodes', 'n0-0-0', { y }), 'members', 'c1-0-0', { section: 'beam' });
  expect(slips(leaning(0.003))).toEqual([]);
  expect(slips(leaning(0.005))).toMatchObject([{ code: 'model.turnedSection', id: 'c1-0-0', degrees: 90 }]);
});

test.each([
  [{ uniform: [{ member: 'b1-0', wz: 30 }] }, /"dead" gives no mass: its loads act upward/],
  [{ selfWeight: 1 }, /only self-weight/],
  [{ uniform: [{ member: 'c1-0', axes: 'local', wz: -30 }] }, /no downward load/],
  [
    {
      nodal: [
        { node: 'n1-0', fz: -1 },
        { node: 'n1-1', fz: 1 },
      ],
    },
    /no mass at "n1-1"/,
  ],
  [{ nodal: [{ node: 'n2-0', fz: -98 }] }, /doubles the mass at "n2-0"/],
])('a mass source of %j', (loads, message) => {
  const model = adding(frame(), {
    loadCases: [{ id: 'dead', ...loads }],
    massSources: [{ case: 'dead' }],
    masses: [{ node: 'n2-0', ux: 10 }],
  });
  expect(modelWarnings(model).map(worded)).toEqual([expect.stringMatching(message)]);
});

test.each([undefined, [5]])('a template’s floors count once as mass (bays in y: %s)', (baysY) => {
  const model = frame({ baysY, floorMass: 2, material: { id: 'light', E: 2e8 } });
  const given = {
    ...model,
    massSources: [],
    masses: model.loadCases[0].nodal.map(({ node, fz }) => ({
      node,
      ux: -fz / 9.80665,
      uy: -fz / 9.80665,
      uz: -fz / 9.80665,
    })),
    members: model.members.map((each) => (!baysY && each.section === 'beam' ? { ...each, addedMass: 2 } : each)),
  };
  const session = new SolverSession({ cache: false });
  const period = (each) => session.run('modes', { model: each, count: 1 }).modes[0].period;
  expect(period({ ...model, massSources: [{ case: 'gravity' }] })).toBeCloseTo(period(given), 9);
  session.close();
  expect(model.massSources).toEqual([{ case: 'gravity' }]);
});

test('an analysis gets the first few of a kind, and a count of the rest', () => {
  const nodes = Array.from({ length: 12 }, (_, k) => ({ id: `stray${k}`, x: 20 + k }));
  const warnings = modelWarnings(adding(frame(), { nodes })).map(worded);
  expect(warnings).toHaveLength(5);
  expect(warnings[4]).toContain('7 more');
});

test('no frame from a template earns one', () => {
  fc.assert(
    fc.property(anyFrame, (model) => void expect(slips(model)).toEqual([])),
    SEEDED,
  );
});

for (const folder of ['examples', '../shared/cases/models']) {
  test.skipIf(!existsSync(folder))(`no model in ${folder} earns one`, () => {
    const documents = globSync(`${folder}/*.json`).map((path) => [path, JSON.parse(readFileSync(path, 'utf8'))]);
    const sound = documents.filter(([, document]) => modelProblems(document).length === 0);
    expect(sound.length).toBeGreaterThan(8);
    for (const [path, document] of sound) expect.soft(slips(parseModel(document)), path).toEqual([]);
  });
}

test('a slab joins what touches it, and one that touches nothing is warned of', () => {
  const slabAt = (z) => {
    const nodes = [
      [-1, -1],
      [12, -1],
      [12, 6],
      [-1, 6],
    ].map(([x, y], k) => ({ id: `s${k}`, x, y, z }));
    const areas = [{ id: 'slab', nodes: nodes.map(({ id }) => id), section: 'deck', material: 'Steel' }];
    const loadCases = [{ id: 'live', pressure: [{ area: 'slab', pz: -2 }] }];
    return adding(floored, {
      nodes: [...nodes, { id: 'plant', x: 2, y: 2, z }],
      areas,
      loadCases,
      massSources: [{ case: 'live' }],
    });
  };
  expect(slips(slabAt(2))).toEqual([]);
  expect(slips(slabAt(9))).toMatchObject([{ code: 'model.floatingPart', id: 'slab' }]);
});
