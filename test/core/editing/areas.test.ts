import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { baysAt } from '../../../core/editing/bays';
import { blankModel } from '../../../core/editing/blank';
import { copyParts, mirrorParts } from '../../../core/editing/edits/copy';
import { drawMember } from '../../../core/editing/edits/draw';
import { cutOpening, drawBay, drawOutline, drawWall } from '../../../core/editing/edits/draw-areas';
import { EdgeSupports, setEdgeRestraints } from '../../../core/editing/edits/edge-supports';
import { changeKind } from '../../../core/editing/edits/kind';
import { mergeNodes } from '../../../core/editing/edits/merge';
import { moveParts } from '../../../core/editing/edits/move';
import { addOpening, openingBox, resizeOpening } from '../../../core/editing/edits/openings';
import { removeParts } from '../../../core/editing/edits/remove';
import { splitAtNodes, splitEqually } from '../../../core/editing/edits/split';
import { allParts, areasOriented, gridLineParts, storeyParts } from '../../../core/editing/selection';
import { readFactors, writeFactors } from '../../../core/editing/sheets/compound-cells';
import { deleteRows, editCells } from '../../../core/editing/sheets/edit-cells';
import { columnOf } from '../../../core/editing/sheets/sheets';
import { nameStoreysAndGrids } from '../../../core/editing/storeys';
import { importCsv } from '../../../core/formats/model-csv';
import { areaShapes } from '../../../core/model/area-shape';
import { modelCautions } from '../../../core/model/cautions';
import { DOFS } from '../../../core/model/dofs';
import { modelProblems } from '../../../core/model/parse';
import { ringArea } from '../../../core/model/polygon';
import { anyBuilding, richBuilding, SLAB, WALL } from '../model/sample-buildings';
import { frame, ids, SEEDED } from '../model/sample-models';

const building = richBuilding();
const bare = frame({ baysY: [5], rigidFloors: true });
const problems = (model) => modelProblems(model, { needsMass: false }).map(({ message }) => message);
const sizes = (model) => areaShapes(model).map(({ area }) => +area.toFixed(9));
const type = (model, sheet, row, key, text) => editCells(model, sheet, [{ row, column: columnOf(sheet, key), text }]);
const walls = (model, points, range?) =>
  points.slice(1).reduce((drawn, end, at) => drawWall(drawn, [...points[at], 4], [...end, 4], WALL, range), model);
const CORE = [
  [2, 1],
  [4, 1],
  [4, 3],
  [2, 3],
  [2, 1],
];

test('any run of edits leaves a building without problems, and never changes the one it was given', () => {
  const first = (list) => (model, _, at) => deleteRows(model, list, [at % 2]);
  const renamed = (list) => (model, _, at) =>
    model[list][at] ? type(model, list, at, 'id', `${model[list][at].id}′`).model : model;
  const edits = [
    (model, parts) => removeParts(model, parts),
    (model, parts) => removeParts(model, { areas: parts.areas }),
    (model, parts) => copyParts(model, parts, [0, 0, 7], 2).model,
    (model, parts) => copyParts(model, parts, [0, 5, 0], 1).model,
    (model, parts) => mirrorParts(model, parts, 0, 11).model,
    (model) => moveParts(model, allParts(model), [0, 5, 0]),
    (model, parts) => splitEqually(model, parts.members, 3).model,
    (model, parts) => splitAtNodes(model, parts.members).model,
    (model) => mergeNodes(model, 1e-6).model,
    nameStoreysAndGrids,
    ...['loadCases', 'combinations', 'areas', 'nodes'].map(first),
    ...['nodes', 'areas', 'areaSections', 'materials', 'loadCases', 'combinations'].map(renamed),
  ];
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.integer({ min: 1, max: 4 }), fc.nat(2)), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(anyBuilding, steps, (model, run) => {
      for (const [edit, every, from] of run) {
        const some = (list) => ids(list).filter((_, at) => at >= from && at % every === 0);
        const given = model;
        const before = JSON.stringify(model);
        model = edits[edit](
          model,
          { nodes: some(model.nodes), members: some(model.members), areas: some(model.areas) },
          from,
        );
        expect(JSON.stringify(given)).toBe(before);
        expect(problems(model)).toEqual([]);
      }
    }),
    { ...SEEDED, numRuns: 120 },
  );
});

describe('drawing', () => {
  test('a core stands on edge supports and joins each rigid floor, and the slab of its bay goes round it', () => {
    const model = drawBay(walls(bare, CORE, [4, 7]), [1, 1, 4], SLAB, [4, 7]);
    expect(sizes(model)).toEqual([8, 6, 8, 6, 8, 6, 8, 6, 26, 26]);
    expect(model.edgeSupports.map(({ fix }) => fix)).toEqual(Array(4).fill(DOFS));
    expect(model.diaphragms.map(({ nodes }) => nodes.length)).toEqual([10, 10]);
    expect([...problems(model), ...modelCautions(model)]).toEqual([]);
  });

  test('a range passes over a storey that has its wall, and a wall that is all there is refused', () => {
    const model = walls(walls(bare, CORE.slice(0, 2)), CORE.slice(0, 2), [4, 7]);
    expect(sizes(model)).toEqual([8, 6]);
    expect(() => walls(model, CORE.slice(0, 2))).toThrow('That wall overlaps area "a1"');
    expect(() => drawWall(bare, [0, 0, 0], [6, 0, 0], WALL)).toThrow('hangs from its top');
  });

  test('a wall gets no support on an upper floor, nor on a base that has springs', () => {
    expect(drawWall(bare, [2, 1, 7], [4, 1, 7], WALL).edgeSupports).toEqual([]);
    const sprung = { ...bare, links: [{ id: 'soil', from: 'n0-0-0', dof: 'ux', k: 1 }] };
    expect(walls(sprung, CORE).edgeSupports).toEqual([]);
  });

  test('a first wall on an empty plan comes down to the ground', () => {
    const model = walls(blankModel('space'), CORE);
    expect([sizes(model), model.edgeSupports.length, modelProblems(model)]).toEqual([[8, 8, 8, 8], 4, []]);
  });

  test('whatever beams divide a floor, the bay of a point holds it and the bays tile the floor', () => {
    const rim = fc.constantFrom([0, 0], [3, 0], [6, 0], [11, 2], [11, 5], [4, 5], [0, 5], [0, 1], [2, 2], [8, 4]);
    fc.assert(
      fc.property(fc.array(fc.tuple(rim, rim), { maxLength: 4 }), (beams) => {
        const bayAt = baysAt(
          beams.reduce((model, [a, b]) => drawMember(model, [...a, 4], [...b, 4]), bare),
          4,
        );
        const bays = new Map();
        for (let x = 0.0137; x < 11; x += 0.1) {
          for (let y = 0.0291; y < 5; y += 0.1) {
            const { outline } = bayAt([x, y]);
            bays.set(outline, ringArea(outline));
          }
        }
        expect([...bays.values()].reduce((sum, area) => sum + area)).toBeCloseTo(55, 1);
        expect(bayAt([12, 1])).toBeUndefined();
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  test('with no beams a bay is a cell of the grid, and stops where the building is set back', () => {
    const named = nameStoreysAndGrids(bare);
    const flat = removeParts(named, {
      members: ids(named.members).filter((id) => id.startsWith('b')),
      nodes: ['n2-2-0', 'n2-2-1'],
    });
    expect(sizes(drawBay(flat, [8, 2, 4], SLAB, [4, 7]))).toEqual([25]);
    expect(sizes(drawBay(flat, [2, 2, 4], SLAB, [4, 7]))).toEqual([30, 30]);
    expect(() => drawBay(flat, [20, 2, 4], SLAB)).toThrow('Click inside a bay');
  });

  test('a wall of a plane frame is drawn by its corners, and is the same in a space frame', () => {
    const drawn = drawOutline(
      frame(),
      [
        [0, 0, 0],
        [6, 0, 0],
        [6, 0, 4],
        [0, 0, 4],
      ],
      WALL,
    );
    const model = changeKind(cutOpening(drawn, [1, 0, 0], [2, 0, 2]), 'space');
    expect([sizes(model), model.edgeSupports[0].fix, problems(model)]).toEqual([[22], DOFS, []]);
    expect(() => cutOpening(drawn, [1, 0, 1], [7, 0, 2])).toThrow('reaches outside it');
  });
});

describe('openings', () => {
  const door = (model) => openingBox(areaShapes(model)[0], 0);

  test('are added where there is room, and changed by size and position', () => {
    const both = new Set(['a1', 'a2']);
    const model = resizeOpening(addOpening(building, both, 'window'), both, 0, { width: 0.8 });
    expect(door(model)).toEqual({ left: 2.5, bottom: 0, width: 0.8, height: 2.1 });
    expect(sizes(model).slice(0, 2)).toEqual([20.52, 17.04]);
    expect(() => resizeOpening(model, both, 0, { left: 5.5 })).toThrow('reaches outside it');
  });

  test('keep their place in plan as a slab is raised a typed node at a time', () => {
    const raised = building.areas[2].nodes.reduce(
      (model, id) => type(model, 'nodes', ids(model.nodes).indexOf(id), 'z', '4.5').model,
      building,
    );
    expect(raised.areas[2].openings).toEqual([building.areas[2].openings[0].map((point) => ({ ...point, z: 4.5 }))]);
  });

  test('keep their place in a wall that is swung round, stretched, or moved a typed node at a time', () => {
    const end = ['n0-1-0', 'n1-1-0'];
    const typed = building.areas[0].nodes.reduce(
      (model, id) => type(model, 'nodes', ids(model.nodes).indexOf(id), 'y', '-1').model,
      building,
    );
    for (const model of [
      moveParts(building, { nodes: end }, [0, -2, 0]),
      moveParts(building, { nodes: end }, [1, 0, 0]),
      typed,
    ]) {
      expect(Object.values(door(model))).toEqual(Object.values(door(building)).map((size) => expect.closeTo(size, 7)));
      expect(areaShapes(model)[0].openings[0].every((point) => areaShapes(model)[0].isInPlane(point))).toBe(true);
    }
  });
});

test('a wall copied upward joins the floor there and is not held; one copied sideways is', () => {
  const wall = walls(bare, CORE.slice(0, 2));
  const beside = copyParts(wall, { areas: ['a1'] }, [0, 2, 0], 1).model;
  expect(beside.edgeSupports).toHaveLength(2);
  const even = walls(frame({ baysY: [5], storeys: [4, 4], rigidFloors: true }), CORE.slice(0, 2));
  const above = copyParts(even, { areas: ['a1'] }, [0, 0, 4], 1).model;
  expect([above.edgeSupports.length, above.diaphragms.map(({ nodes }) => nodes.length)]).toEqual([1, [8, 8]]);
});

test('an edge support is set by the stretch, and shrinks to the nodes that are left', () => {
  const long = setEdgeRestraints(bare, [{ from: 'n0-0-0', to: 'n0-2-0' }], DOFS);
  const half = { from: 'n0-0-0', to: 'n0-1-0' };
  expect(removeParts(long, { nodes: ['n0-2-0'] }).edgeSupports).toEqual([{ ...half, fix: DOFS }]);
  const eased = new EdgeSupports(setEdgeRestraints(long, [half], ['uz']));
  expect([eased.fixOf({ from: 'n0-2-0', to: 'n0-0-0' }), eased.fixOf({ from: 'n0-1-0', to: 'n0-2-0' })]).toEqual([
    ['uz'],
    DOFS,
  ]);
});

test('deleting a node on a side trims the area, and deleting a corner takes the area with its loads', () => {
  const model = drawOutline(
    bare,
    [
      [0, 0, 4],
      [6, 0, 4],
      [11, 0, 4],
      [11, 5, 4],
      [0, 5, 4],
    ],
    SLAB,
  );
  expect(sizes(removeParts(model, { nodes: ['n1-1-0'] }))).toEqual([55]);
  const cut = removeParts(building, { nodes: ['n1-2-1'] });
  expect([ids(cut.areas), cut.loadCases[1].pressure.length]).toEqual([['a1', 'a2', 'a4'], 1]);
});

test('storeys and grid lines are named once, select their parts, and follow a move and a copy', () => {
  expect(building.storeys).toEqual([
    { id: 'L1', z: 4 },
    { id: 'L2', z: 7 },
  ]);
  expect(building.gridLines.map(({ id, x, y }) => `${id} ${x ?? y}`)).toEqual(['A 0', 'B 6', 'C 11', '1 0', '2 5']);
  expect(nameStoreysAndGrids(building)).toBe(building);
  const top = storeyParts(building, 7, 4);
  const selected = [top, areasOriented(building, 'slabs'), gridLineParts(building, building.gridLines[3])];
  expect(selected.map(({ areas }) => [...areas].join())).toEqual(['a2,a4', 'a3,a4', 'a1,a2']);
  expect(moveParts(building, { nodes: top.nodes }, [0, 0, 0.5]).storeys[1].z).toBe(7.5);
  expect(copyParts(building, top, [0, 0, 3], 2).model.storeys.slice(2)).toEqual([
    { id: 'L3', z: 10 },
    { id: 'L4', z: 13 },
  ]);
});

describe('tables', () => {
  test.each([
    ['1.2D+1.6L-0.5W', { D: 1.2, L: 1.6, W: -0.5 }],
    ['1.0E+0.3W', { E: 1, W: 0.3 }],
    ['0.9 dead load - wind-x + 2*LC-12', { 'dead load': 0.9, 'wind-x': -1, 'LC-12': 2 }],
    ['１．２×固定 ＋ ０．５ ロード', { 固定: 1.2, ロード: 0.5 }],
    ['1,35*1 + 12', { 1: 1.35, 12: 1 }],
  ])('%s is a combination', (text, factors) => expect(readFactors(text)).toEqual(factors));

  test('any factors read back as they are written, and a list with no signs is refused', () => {
    const name = fc.string({ minLength: 1 }).filter((text) => text === text.trim());
    const factor = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    fc.assert(
      fc.property(fc.dictionary(name, factor, { noNullPrototype: true }), (factors) => {
        expect(readFactors(writeFactors(factors))).toEqual(factors);
      }),
      { ...SEEDED, numRuns: 300 },
    );
    expect(() => readFactors('1.2 D, 1.6 L')).toThrow('Write the factors like');
  });

  test('a case is renamed in what names it, but not to the name of a combination', () => {
    const { model } = type(building, 'loadCases', 1, 'id', 'Q');
    expect([model.combinations[0].factors, model.envelopes[0].of]).toEqual([{ gravity: 1, Q: 0.25 }, ['Q', 'storm']]);
    expect(type(building, 'loadCases', 1, 'id', 'storm')).toMatchObject({ model: building, refused: [{ row: 1 }] });
    expect(() => deleteRows(building, 'areaSections', [0])).toThrow('Areas use the area section "Wall200"');
  });

  test('a CSV file gives areas with their openings, supports and pressures in its own units', () => {
    const text = [
      'id,x (mm),z (mm)\na,0,0\nb,4000,0\nc,4000,3000\nd,0,3000',
      'Id,Nodes,Section,Openings (mm)\nw,a b c d,Wall250,"1000 0, 2000 0, 2000 2000, 1000 2000"',
      'From,To,ux,uz\na,b,1,1',
      'Pressures\nCase,Area,px (N/m²),pz (psf)\nwind,w,500,-100',
    ].join('\n\n');
    const { model } = importCsv(text);
    expect([sizes(model), model.areaSections, model.edgeSupports.length]).toEqual([
      [10],
      [{ id: 'Wall250', thickness: 0.25 }],
      1,
    ]);
    expect(model.loadCases[0].pressure).toEqual([{ area: 'w', px: 0.5, pz: expect.closeTo(-4.788, 3) }]);
    expect(modelProblems(model)).toEqual([]);
  });
});
