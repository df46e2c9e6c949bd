import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildingModel } from '../../../core/editing/templates/building';
import { gridLetter, readGridRange } from '../../../core/editing/templates/grid-range';
import { areaShapes } from '../../../core/model/area-shape';
import { modelProblems } from '../../../core/model/parse';

const BUILDING = {
  units: { length: 'm', force: 'kN', mass: 't' },
  storeys: [4, 3, 3],
  baysX: [6, 5, 7],
  baysY: [4, 8, 5],
  material: { id: 'concrete', E: 3e7, nu: 0.2, density: 2.5 },
  column: { id: 'c', shape: 'rectangle', b: 0.5, h: 0.5 },
  beam: { id: 'b', shape: 'rectangle', b: 0.3, h: 0.6 },
  slab: { thickness: 0.2, behaviour: 'shell' },
  base: 'fixed',
  rigidFloors: true,
  deadLoad: 5,
  liveLoad: 2.5,
  liveMass: 0.25,
};
const span = fc.uniqueArray(fc.integer({ min: 0, max: 3 }), { minLength: 2, maxLength: 2 }).map((ends) => ends.sort());
const ranges = fc.record({ x: span, y: span });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const planArea = ({ x, y }) => sum(BUILDING.baysX.slice(...x)) * sum(BUILDING.baysY.slice(...y));

test('a core and a setback anywhere on the grid make a sound model, with the floors that were asked for', () => {
  const property = fc.property(ranges, ranges, (core, other) => {
    const around = (axis) => [Math.min(core[axis][0], other[axis][0]), Math.max(core[axis][1], other[axis][1])];
    const plan = { x: around('x'), y: around('y') };
    const model = buildingModel({ ...BUILDING, core: { plan: core, thickness: 0.3 }, setback: { above: 1, plan } });
    expect(modelProblems(model)).toEqual([]);
    const slabs = areaShapes(model).filter((shape) => shape.isLevel);
    expect(sum(slabs.map(({ area }) => area))).toBeCloseTo(18 * 17 + 2 * planArea(plan) - 2 * planArea(core), 9);
    const used = new Set([
      ...model.members.flatMap(({ from, to }) => [from, to]),
      ...model.areas.flatMap(({ nodes }) => nodes),
    ]);
    expect(model.nodes.filter(({ id }) => !used.has(id))).toEqual([]);
    expect(model.groups.find(({ id }) => id === 'core').areas).toHaveLength(12);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('corners are read in any order and case, and refused off the grid or in line', () => {
  for (const text of ['B2-C4', 'c4 to b2', 'Ｂ４：Ｃ２', ' B2 C4 '])
    expect(readGridRange(text, 'core', 3, 3)).toEqual({ x: [1, 2], y: [1, 3] });
  for (const text of ['B2', 'B2-E3', 'B0-C3', 'B2-C5'])
    expect(() => readGridRange(text, 'core', 3, 3)).toThrow(/from A1 to D4/);
  expect(() => readGridRange('B2-B3', 'core', 3, 3)).toThrow(/one grid line/);
  expect([25, 26, 52].map(gridLetter)).toEqual(['Z', 'AA', 'BA']);
});

test('a setback lies between two storeys, and around the core', () => {
  const plan = { x: [0, 1], y: [0, 3] };
  for (const above of [0, 1.5, 3, NaN])
    expect(() => buildingModel({ ...BUILDING, setback: { above, plan } })).toThrow(/from 1 to 2/);
  const core = { plan: { x: [1, 2], y: [1, 2] }, thickness: 0.3 };
  expect(() => buildingModel({ ...BUILDING, core, setback: { above: 2, plan } })).toThrow(/within the upper floors/);
});
