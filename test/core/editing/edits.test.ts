import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankModel } from '../../../core/editing/blank';
import { addMember, addNode } from '../../../core/editing/edits/add';
import {
  addDiaphragmsByLevel,
  setMass,
  setRestraints,
  setUniformLoad,
  totals,
} from '../../../core/editing/edits/assign';
import { copyParts } from '../../../core/editing/edits/copy';
import { mergeNodes } from '../../../core/editing/edits/merge';
import { moveParts } from '../../../core/editing/edits/move';
import { removeParts } from '../../../core/editing/edits/remove';
import { applySetting } from '../../../core/editing/edits/setting';
import { splitAtNodes, splitEqually } from '../../../core/editing/edits/split';
import { allParts, levels, membersOriented, partsAt, storeyParts } from '../../../core/editing/selection';
import { modelCautions } from '../../../core/model/cautions';
import { modelProblems } from '../../../core/model/parse';
import { depthOf } from '../../../core/parameters/parameters';
import { anyFrame, frame, ids, richFrame, SEEDED } from '../model/sample-models';

const problems = (model) => modelProblems(model, { needsMass: false }).map(({ message }) => message);

test('any run of edits leaves a model without problems, and never changes the one it was given', () => {
  const edits = {
    remove: (model, parts) => removeParts(model, parts),
    copy: (model, parts) => copyParts(model, parts, [0, 0, 3], 2).model,
    copySideways: (model, parts) => copyParts(model, parts, [6, 0, 0], 1).model,
    split: (model, parts) => splitEqually(model, parts.members, 3).model,
    splitAtNodes: (model, parts) => splitAtNodes(model, parts.members).model,
    merge: (model) => mergeNodes(model, 1e-6).model,
    deepen: (model, parts) => applySetting(model, [depthOf(...parts.members)], [-0.97]),
    vanish: (model, parts) => applySetting(model, [depthOf(...parts.members)], [-1]),
    floors: (model, parts) => addDiaphragmsByLevel(model, new Set(parts.nodes)),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.integer({ min: 1, max: 5 }), fc.nat(4)), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(anyFrame, steps, (model, run) => {
      for (const [name, every, from] of run) {
        const some = (list) => ids(list).filter((_, at) => at >= from && at % every === 0);
        const given = model;
        const before = JSON.stringify(model);
        model = edits[name](model, {
          nodes: some(model.nodes),
          members: some(model.members),
          links: some(model.links),
        });
        expect(JSON.stringify(given)).toBe(before);
        expect(problems(model)).toEqual([]);
      }
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test('drawing reuses what is there, and a blank model gets a section and a material', () => {
  const a = addNode(blankModel(), [0, 0, 0]);
  const b = addNode(a.model, [0, 0, 3 * 3.6]);
  const { model, id } = addMember(b.model, a.id, b.id);
  expect(model.nodes[1]).toEqual({ id: 'n2', x: 0, z: 10.8 });
  expect(modelProblems(model)).toEqual([]);
  expect(addNode(model, [0, 0, 10.8])).toEqual({ model, id: 'n2' });
  expect(addMember(model, b.id, a.id)).toEqual({ model, id });
});

test('applying α gives only those members a new section', () => {
  const once = applySetting(frame(), [depthOf('c1-1')], [0.25]);
  const twice = applySetting(once, [depthOf('c1-1')], [0.2]);
  expect(once.members.filter(({ section }) => section === 'column×1.25').map(({ id }) => id)).toEqual(['c1-1']);
  expect(twice.sections.at(-1)).toMatchObject({ id: 'column×1.5', b: 0.4, h: expect.closeTo(0.6, 12) });
  expect(applySetting(once, [depthOf('c1-1')], [0])).toBe(once);
});

test('moving stretches the members that hang on the moved nodes', () => {
  const model = frame();
  expect(levels(moveParts(model, { nodes: storeyParts(model, 7).nodes }, [0, 0, 0.6]))).toEqual([0, 4, 7.6]);
});

describe('copy and repeat', () => {
  test('the top storey, twice, makes the taller frame', () => {
    const options = { baysY: [5], rigidFloors: true };
    const low = frame(options);
    const { model } = copyParts(low, storeyParts(low, 7), [0, 0, 3], 2);
    const tall = frame({ ...options, storeys: [4, 3, 3, 3] });
    for (const list of ['nodes', 'members', 'supports', 'masses', 'diaphragms'])
      expect(model[list]).toHaveLength(tall[list].length);
    expect(model.loadCases[0].nodal).toHaveLength(tall.loadCases[0].nodal.length);
    expect(modelCautions(model)).toEqual([]);
  });

  test('a bay shares its column line with the next', () => {
    const bay = frame({ baysX: [6] });
    const { model } = copyParts(bay, allParts(bay), [6, 0, 0], 2);
    expect([model.members.length, model.supports.length]).toEqual([frame({ baysX: [6, 6, 6] }).members.length, 4]);
  });
});

describe('split', () => {
  test('keeps releases and offsets at the outer ends, and loads and groups on every piece', () => {
    const { model, pieces } = splitEqually(richFrame(), ['b1-0'], 2);
    const [first, second] = model.members.filter(({ id }) => id.startsWith('b1-0'));
    expect([first.offsets, first.releases, second.offsets, second.releases]).toEqual([
      { from: 0.2 },
      undefined,
      { to: 0.3 },
      { to: ['ry'] },
    ]);
    expect(model.loadCases[1].uniform.map(({ member }) => member)).toEqual(pieces.get('b1-0'));
    expect(model.groups[1].members).toEqual(['b1-0.1', 'b1-0.2']);
  });

  test('at nodes joins a member to the nodes along it, in order', () => {
    const model = addNode(addNode(frame(), [4, 0, 4]).model, [1, 0, 4]).model;
    const split = splitAtNodes(model, ids(model.members)).model;
    expect(split.members.filter(({ id }) => id.startsWith('b1-0')).map(({ to }) => to)).toEqual(['n2', 'n1', 'n1-1']);
  });
});

describe('merge', () => {
  const doubled = (more = {}) => {
    const model = frame();
    return {
      ...model,
      nodes: [...model.nodes, { id: 'twin', x: 0.0004, z: 4 }],
      masses: [
        { node: 'twin', ux: 2 },
        { node: 'n1-0', ux: 1 },
      ],
      ...more,
    };
  };

  test('keeps the mass of both nodes', () => {
    const { model, merged } = mergeNodes(doubled(), 0.001);
    expect([merged, totals(model.masses, 'node', 'ux').get('n1-0')]).toEqual([1, 3]);
    expect(mergeNodes(doubled(), 0.0001).merged).toBe(0);
  });

  test('leaves the two ends of an isolator apart', () => {
    expect(mergeNodes(doubled({ links: [{ id: 'k', from: 'twin', to: 'n1-0', dof: 'ux', k: 1 }] }), 0.001).merged).toBe(
      0,
    );
  });
});

test('assigning sets the total, and removes entries left empty', () => {
  const nodes = new Set(['n1-0']);
  const model = {
    ...frame(),
    masses: [
      { node: 'n1-0', ux: 2 },
      { node: 'n1-0', ux: 1, uz: 4 },
    ],
  };
  expect(setMass(model, nodes, 'ux', 5).masses).toEqual([
    { node: 'n1-0', ux: 5 },
    { node: 'n1-0', uz: 4 },
  ]);
  expect(setMass(setMass(model, nodes, 'ux', 0), nodes, 'uz', 0).masses).toEqual([]);
  expect(setRestraints(model, new Set(['n0-0']), () => []).supports).toHaveLength(2);
  expect(setUniformLoad(model, 'wind', new Set(['c1-0']), 'local', 'wz', 2).loadCases[1]).toEqual({
    id: 'wind',
    uniform: [{ member: 'c1-0', axes: 'local', wz: 2 }],
  });
});

test('selection queries', () => {
  const model = richFrame();
  expect([...storeyParts(frame(), 4).members].sort()).toEqual(['b1-0', 'b1-1', 'c1-0', 'c1-1', 'c1-2']);
  expect(['columns', 'beams', 'braces'].map((kind) => membersOriented(model, kind).members.size)).toEqual([6, 4, 4]);
  expect([...partsAt(model, ['loadCases', 1, 'uniform', 0, 'wz']).members]).toEqual(['b1-0']);
});

test('cautions name a floating model, a stray node and a doubled member', () => {
  const model = frame();
  const odd = {
    ...model,
    supports: [],
    nodes: [...model.nodes, { id: 'stray', x: 1, z: 1 }],
    members: [...model.members, { ...model.members[0], id: 'again' }],
  };
  expect(modelCautions(odd).map(({ path }) => path)).toEqual([['supports'], ['nodes', 9], ['members', 10]]);
});
