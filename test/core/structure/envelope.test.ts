import { expect, test } from 'vitest';
import { parseModel } from '../../../core/model/parse';
import { extremesOf } from '../../../core/results/envelope';
import { staticsTables } from '../../../core/studies/statics';
import { analysed, BAR, expectRelative, oneMember, STEEL } from '../../models/solving';

const EI = STEEL.E * BAR.Iy;
const COLUMN = oneMember({
  to: { z: 4 },
  member: { divisions: 12 },
  loadCases: [
    { id: 'dead', nodal: [{ node: 'b', fz: -1e5 }] },
    { id: 'wind', nodal: [{ node: 'b', fx: 1e3 }] },
  ],
  combinations: [
    { id: 'east', factors: { dead: 3, wind: 1 } },
    { id: 'west', factors: { dead: 1, wind: -1.5 } },
    { id: 'crush', factors: { dead: 7, wind: 1 } },
  ],
  envelopes: [{ id: 'all', of: ['dead', 'east', 'west'] }],
});
const solve = (id, more) => analysed('statics', { model: COLUMN, case: id, ...more });

test('extremes follow any layout of rows', () => {
  const rows = (a, b) => ({ walls: [{ wall: 'core', base: { n: a, v: b } }] });
  expect(extremesOf(['p', 'q', 'r'], [rows(1, 0), rows(-2, 0), rows(1, 0)])).toEqual({
    least: rows(-2, 0),
    leastCase: rows('q', null),
    most: rows(1, 0),
    mostCase: rows('p', null),
  });
});

test.each([false, true])('an envelope is the extremes of its cases solved apart, second order %s', (secondOrder) => {
  const { envelope, reactions } = solve('all', { secondOrder });
  const [east, west] = ['east', 'west'].map((id) => solve(id, { secondOrder }));
  expect(envelope.least.reactions[0].my).toBe(east.reactions[0].my);
  expect(envelope.most.reactions[0].my).toBe(west.reactions[0].my);
  expect(envelope.mostCase.displacements[1]).toMatchObject({ node: 'b', ux: 'east', uy: null });
  expect(envelope.mostCase.memberForces[0].from.fx).toBe('east');
  expectRelative([reactions[0].fx, reactions[0].fz], [1500, 3e5], 1e-9);
});

test('its table puts each value beside its case', () => {
  const { columns, rows } = staticsTables(parseModel(COLUMN), solve('all')).reactions;
  expect(columns.slice(0, 4).map(({ label }) => label)).toEqual(['Node', 'Limit', 'fx', 'fx case']);
  expect(rows.map((row) => row.slice(0, 4))).toEqual([
    ['a', 'least', expect.closeTo(-1000), 'east'],
    ['a', 'most', expect.closeTo(1500), 'west'],
  ]);
});

test('second order gives a cantilever its H·(tan kL − kL)/Pk, and refuses a load past buckling', () => {
  const k = Math.sqrt(3e5 / EI);
  const { displacements, reactions, imbalance } = solve('east', { secondOrder: true });
  expectRelative(displacements[1].ux, (1e3 * (Math.tan(4 * k) - 4 * k)) / (3e5 * k), 1e-6);
  expectRelative(reactions[0].my, -4e3 - 3e5 * displacements[1].ux, 1e-9);
  expect(imbalance).toBeLessThan(1e-10);
  expect(() => solve('crush', { secondOrder: true })).toThrow('buckles under load case "crush"');
});

test('a mistyped envelope is suggested', () => {
  expect(() => solve('al')).toThrow('"all"');
});

test('an envelope covers edge reactions and wall forces', () => {
  const top = (fx) => [{ node: 'c', fx }];
  const model = parseModel({
    kind: 'plane',
    units: { length: 'm', force: 'N' },
    materials: [STEEL],
    areaSections: [{ id: 'plate', thickness: 0.1 }],
    nodes: [{ id: 'a' }, { id: 'b', x: 2 }, { id: 'c', x: 2, z: 3 }, { id: 'd', z: 3 }],
    areas: [{ id: 'wall', nodes: ['a', 'b', 'c', 'd'], section: 'plate', material: 'steel', meshSize: 1 }],
    edgeSupports: [{ from: 'a', to: 'b', fix: ['ux', 'uz', 'ry'] }],
    loadCases: [
      { id: 'east', nodal: top(100) },
      { id: 'west', nodal: top(-300) },
    ],
    envelopes: [{ id: 'wind', of: ['east', 'west'] }],
  });
  const result = analysed('statics', { model, case: 'wind' });
  const { edgeReactions, wallForces } = staticsTables(model, result);
  expect(result.envelope.drawnCase).toBe('west');
  expect(edgeReactions.rows[1].slice(0, 5)).toEqual(['a', 'b', 'most', expect.closeTo(300), 'west']);
  const foot = wallForces.rows.filter((row) => row[2] === 'bottom');
  expect(foot.map((row) => [row[0], row[1], row[3], ...row.slice(6)])).toEqual([
    ['wall', 1, 'least', expect.closeTo(-300), 'west', expect.closeTo(-900), 'west'],
    ['wall', 1, 'most', expect.closeTo(100), 'east', expect.closeTo(300), 'east'],
  ]);
});
