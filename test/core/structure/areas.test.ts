// Walls and slabs in every analysis.
import { describe, expect, test } from 'vitest';
import { applySetting } from '../../../core/editing/edits/setting';
import { convertUnits } from '../../../core/model/unit-conversion';
import { CONCRETE, Sketch, wallAndFrame } from '../../models/areas';
import { analysed, eigenvaluesOf, expectRelative, FIXED, modesOf } from '../../models/solving';
import { noise } from '../response/fixtures';

const G = 9.80665;
const statics = (model, loads) =>
  analysed('statics', { model: { ...model, loadCases: [{ id: 'P', ...loads }] }, case: 'P' });
const sum = (rows, name) => rows.reduce((total, row) => total + row[name], 0);
const period = (model) => modesOf(model, 1).modes[0].period;
const tower = (more = {}) =>
  new Sketch({ kind: 'plane', meshSize: 0.5, ...more })
    .wall('low', [0, 0], [2, 0], 0, 10)
    .wall('high', [0, 0], [2, 0], 10, 20);

describe('joining', () => {
  test('a free box of walls and a slab, drawn with noise, has exactly six zero modes', () => {
    const sketch = new Sketch({ meshSize: 1 })
      .wall('a', [0, 0], [4, 1], 1, 4)
      .wall('b', [4.0003, 1], [3, 5], 1, 4.0004);
    const { modes } = modesOf(
      sketch
        .area('roof', [
          [0, 0.0002, 4],
          [4, 1, 4.0003],
          [3, 5, 3.9998],
        ])
        .member('m', [3, 5, 4], [3, 8, 5])
        .model(),
      7,
    );
    expect(modes.map(({ eigenvalue }) => eigenvalue === 0)).toEqual([true, true, true, true, true, true, false]);
  });

  test('areas that miss each other by under 1 mm act as those that share nodes', () => {
    const apart = new Sketch({ kind: 'plane', meshSize: 0.5 })
      .wall('low', [0, 0], [2, 0], 0, 10)
      .wall('high', [0.0004, 0], [2, 0], 10.0008, 20);
    expectRelative(eigenvaluesOf(apart.model(), 3), eigenvaluesOf(tower().model(), 3), 1e-3);
  });

  test('a column through a slab is joined to it', () => {
    const build = (...heights) => {
      const sketch = new Sketch({ meshSize: 1 }).slab('slab', [0, 0], [4, 4], 3);
      for (const [x, y] of [
        [1, 1],
        [3, 1],
        [2, 3],
      ])
        heights.forEach((z, k) => sketch.member(`c${x}-${k}`, [x, y, heights[k - 1] ?? 0], [x, y, z]));
      return eigenvaluesOf(sketch.model(), 4);
    };
    expectRelative(build(5), build(3, 5), 0.01);
  });

  test('a coupled wall’s period settles as the mesh is refined', () => {
    const [usual, ...periods] = [undefined, 1, 0.3, 0.09].map((meshSize) => {
      const sketch = new Sketch({ kind: 'plane', meshSize });
      for (const z of [3, 6, 9])
        sketch
          .wall(`l${z}`, [0, 0], [2, 0], z - 3, z)
          .wall(`r${z}`, [3.5, 0], [5.5, 0], z - 3, z)
          .member(`b${z}`, [2, 0, z], [3.5, 0, z]);
      return period(sketch.model());
    });
    const changes = periods.slice(1).map((value, k) => Math.abs(value / periods[k] - 1));
    // The error at a singular point falls about as fast as the size does.
    const ratio = changes[1] / changes[0];
    expect(ratio).toBeLessThan(0.5);
    expectRelative(usual, periods[2] * (1 + (changes[1] * ratio) / (1 - ratio)), 0.02);
  });

  test('results do not depend on the units, or on how the building is turned', () => {
    const model = wallAndFrame('shell', { isRigid: true }).member('out', [0, 4, 6], [0, 6, 6]).model({ meshSize: 1.3 });
    const turn = ({ x, y, ...rest }) => ({ ...rest, x: 0.8 * x - 0.6 * y, y: 0.6 * x + 0.8 * y });
    const turned = {
      ...model,
      nodes: model.nodes.map(turn),
      members: model.members.map((member) =>
        member.id[0] === 'c' ? { ...member, roll: (180 / Math.PI) * Math.atan2(0.6, 0.8) } : member,
      ),
      areas: model.areas.map((area) => ({ ...area, openings: area.openings?.map((ring) => ring.map(turn)) })),
    };
    const expected = eigenvaluesOf(model, 4);
    expectRelative(eigenvaluesOf(convertUnits(model, { length: 'in', force: 'kip' }), 4), expected, 1e-7);
    expectRelative(eigenvaluesOf(turned, 4), expected, 2e-3);
  });
});

describe('statics', () => {
  test.each(
    ['shell', 'membrane', 'none'].flatMap((section) => [
      [section, false],
      [section, true],
    ]),
  )('with %s slabs (rigid: %s), reactions balance the loads and no mass is lost', (section, isRigid) => {
    const model = wallAndFrame(section, { isRigid }).member('out', [0, 4, 6], [0, 6, 6]).model();
    const result = statics(model, { selfWeight: 1, pressure: [{ area: 's6', px: 100, py: 300, pz: -2000 }] });
    const own = 2500 * (0.2 * 2 * (24 + 10) + 0.18 * (2 * (6 + 12 + 4) + 2));
    const reactions = [...result.reactions, ...result.edgeReactions];
    expectRelative(
      ['fx', 'fy', 'fz'].map((name) => sum(reactions, name)),
      [-2400, -7200, own * G + 48_000],
      1e-9,
    );
    // About the x axis. The edge's resultant is about its middle, at y = 2.
    const moment = sum(reactions, 'mx') + 4 * result.reactions[1].fz + 2 * result.edgeReactions[0].fz;
    const lever = 2500 * G * (0.2 * 2 * (48 + 24 - 2 * 1.5) + 0.18 * (2 * 22 * 2 + 2 * 5));
    expectRelative(moment, lever + 2 * 48_000 + 6 * 7200, 1e-9);
    expect(result.imbalance).toBeLessThan(1e-9);
    expect(result.warnings).toEqual([]);
    const { totalMass, warnings } = modesOf(model, 3);
    expectRelative([totalMass.x, totalMass.y, totalMass.z], Array(3).fill(own + 4800), 1e-9);
    expect(warnings).toEqual([]);
  });

  test('a slab with no beams hands its load to its nearest columns', () => {
    const sketch = new Sketch().slab('slab', [0, 0], [10, 4], 3, { section: 'none' });
    for (const x of [0, 4, 10]) for (const y of [0, 4]) sketch.member(`c${x}-${y}`, [x, y, 0], [x, y, 3]);
    const { reactions } = statics(sketch.model(), { pressure: [{ area: 'slab', pz: -1 }] });
    expectRelative(
      reactions.map(({ fz }) => fz),
      [4, 4, 10, 10, 6, 6],
      1e-9,
    );
  });

  test('a wall has the forces of a cantilever in each storey, alone and in its group', () => {
    const model = tower({ groups: [{ id: 'core', areas: ['low', 'high'] }] }).model();
    const { wallForces } = statics(model, { selfWeight: 1, nodal: [{ node: '0,0,20', fx: 1000 }] });
    const weight = 2500 * G * 0.4;
    for (const { z, axial, shear, moment } of wallForces) {
      expect(axial).toBeCloseTo(-weight * (20 - z), 4);
      expect(shear).toBeCloseTo(1000, 5);
      expect(moment).toBeCloseTo(1000 * (20 - z), 4);
    }
    expect(wallForces.map(({ wall, storey, end }) => `${wall} ${storey} ${end}`).slice(2, 6)).toEqual([
      'high 2 bottom',
      'high 2 top',
      'core 1 bottom',
      'core 1 top',
    ]);
  });

  test('a wall on corner supports earns a warning', () => {
    const model = tower().model({
      edgeSupports: [],
      supports: ['0,0,0', '2,0,0'].map((node) => ({ node, fix: FIXED })),
    });
    expect(modesOf(model, 1).warnings).toEqual([{ code: 'areas.onCorners', areas: ['low'] }]);
  });
});

describe('under axial load', () => {
  const EI = (CONCRETE.E * 0.2 * 8) / 12;
  const euler = (Math.PI ** 2 * EI) / 1600;
  const loadCases = (load) => [{ id: 'P', nodal: ['0,0,20', '2,0,20'].map((node) => ({ node, fz: -load / 2 })) }];

  test('a slender wall buckles at Euler’s load', () => {
    const { factors, modes } = analysed('buckling', {
      model: tower().model({ loadCases: loadCases(euler) }),
      case: 'P',
      count: 1,
    });
    expectRelative(factors, [1], 0.015);
    expect(modes[0].member).toBe('high');
  });

  test('P-delta softens it in proportion', () => {
    const model = tower().model({ loadCases: loadCases(euler / 4) });
    expectRelative(eigenvaluesOf({ ...model, pDelta: 'P' }, 1)[0] / eigenvaluesOf(model, 1)[0], 0.765, 0.01);
  });
});

describe('changes', () => {
  const model = wallAndFrame('membrane', { meshSize: 2 }).model({
    areaSections: [
      { id: 'shell', thickness: 0.2 },
      { id: 'thick', thickness: 0.35 },
      { id: 'membrane', thickness: 0.2, behaviour: 'membrane' },
    ],
  });

  test.each([
    [{ property: 'thickness', vary: ['w3'] }, 0.7],
    [{ property: 'thickness', vary: ['section:membrane'] }, -0.4],
    [{ property: 'E', vary: ['w6', 'c3-0'] }, -0.5],
    [{ property: 'addedMass', vary: ['s6'] }, 3],
    [{ property: 'section', vary: ['section:shell'], candidates: ['thick'] }, 1],
    [{ property: 'depth', vary: ['y6'] }, 0.5],
  ])('a sweep of %j equals the modes of the changed model', (parameter, alpha) => {
    const expected = eigenvaluesOf(applySetting(model, [parameter], [alpha]), 4);
    for (const method of ['auto', 'dense'])
      expectRelative(
        analysed('sweep', { model, parameters: [parameter], alphas: [alpha], count: 4, method }).steps[0].eigenvalues,
        expected,
        1e-8,
      );
  });

  test('sensitivities rank areas, and agree with finite differences', () => {
    const { members, period: base } = analysed('sensitivity', { model, mode: 1, property: 'thickness' });
    expect(members).toHaveLength(4);
    for (const { member, derivative } of members)
      expectRelative(
        derivative,
        (period(applySetting(model, [{ property: 'thickness', vary: [member] }], [1e-4])) - base) / 1e-4,
        2e-3,
      );
    expectRelative(members.find(({ member }) => member === 's3').addedWeight, 2500 * G * 0.2 * 24, 1e-6);
  });

  test('removing a wall leaves the modes of what is left, and a target finds its thickness', () => {
    const { removals } = analysed('removal', { model: tower().model(), members: ['high'], count: 2 });
    expectRelative(
      removals[0].eigenvalues,
      eigenvaluesOf(new Sketch({ kind: 'plane', meshSize: 0.5 }).wall('low', [0, 0], [2, 0], 0, 10).model(), 2),
      1e-8,
    );
    const parameters = [{ property: 'thickness', vary: ['low'] }];
    const coarse = tower({ meshSize: 2 }).model();
    const { alpha } = analysed('target', {
      model: coarse,
      parameters,
      mode: 1,
      period: period(applySetting(coarse, parameters, [0.6])),
    });
    expectRelative(alpha, 0.6, 1e-6);
  });

  test('the wrong property for a part names the right one', () => {
    const sweep = (property, name) => () =>
      analysed('sweep', { model, parameters: [{ property, vary: [name] }], alphas: [1], count: 1 });
    expect(sweep('depth', 'w3')).toThrow(/choose the property "thickness"/);
    expect(sweep('thickness', 'y3')).toThrow(/choose the property "depth"/);
  });
});

describe('earthquakes', () => {
  const damping = { type: 'modal', ratio: 0.05 };

  test('a storey with nothing but a wall has the wall’s shear, and its drift', () => {
    const model = tower({
      meshSize: 1,
      materials: [{ ...CONCRETE, density: 0 }],
      masses: [{ node: '0,0,20', ux: 1e4 }],
      damping,
    }).model();
    const { storeys, wallForces } = analysed('spectrumAnalysis', {
      model,
      spectra: [{ direction: 'x', periods: [0], accelerations: [2] }],
    });
    expectRelative(
      storeys.flatMap(({ shear, overturning }) => [shear, overturning]),
      [2e4, 4e5, 2e4, 2e5],
      1e-7,
    );
    expectRelative([wallForces[0].shear, wallForces[0].moment, wallForces[2].moment], [2e4, 4e5, 2e5], 1e-7);
    expectRelative(storeys[0].drift, (2e4 * 100 * (60 - 10)) / (6 * CONCRETE.E * (1.6 / 12)) / 10, 0.02);
  });

  test('one wall through named storeys is read at each', () => {
    const sketch = new Sketch({
      kind: 'plane',
      meshSize: 1,
      damping,
      storeys: [
        { id: '1', z: 10 },
        { id: 'roof', z: 20 },
      ],
    });
    const peaks = (model) =>
      analysed('history', { model, motions: [noise(1, 'x', 60)] }).storeys.flatMap(({ drift, shear }) => [
        drift,
        shear,
      ]);
    expectRelative(
      peaks(sketch.wall('all', [0, 0], [2, 0], 0, 20).model()),
      peaks(tower({ meshSize: 1, damping }).model()),
      1e-6,
    );
  });

  test('damped modes have the undamped frequencies and the given damping', () => {
    const model = tower({ meshSize: 1, damping }).model();
    const [mode] = analysed('damped', { model, count: 1 }).modes;
    expectRelative([mode.frequency, mode.dampingRatio], [1 / period(model), 0.05], 1e-8);
  });
});

test('the mesh check gives the change at half the size, and warns of a coarse mesh', () => {
  const plate = (meshSize) =>
    new Sketch({ meshSize }).slab('slab', [0, 0], [4, 4], 1).hold([0, 0, 1], [4, 0, 1]).model();
  const { modes, warnings } = analysed('meshCheck', { model: plate(1) });
  expectRelative(
    modes.map(({ finerPeriod }) => finerPeriod),
    modesOf(plate(0.5), 3).modes.map((mode) => mode.period),
    1e-9,
  );
  expect(warnings).toMatchObject([{ code: 'areas.unsettled', size: 0.5 }]);
  expect(analysed('meshCheck', { model: plate(0.25) }).warnings).toEqual([]);
});

test('a member and an area that share an id are varied apart', () => {
  const model = new Sketch({ meshSize: 2 }).wall('1', [0, 0], [2, 0], 0, 3).member('1', [0, 0, 3], [0, 2, 3]).model();
  const stiffened = (name) => {
    const { members, areas } = applySetting(model, [{ property: 'E', vary: [name] }], [1]);
    return [members[0], areas[0]].map(({ material }) => material !== 'concrete');
  };
  expect(['member:1', 'area:1'].map(stiffened)).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(() => stiffened('1')).toThrow('Write "member:1" or "area:1"');
});
