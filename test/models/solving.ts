// Shorthand for tests that solve a model.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parseModel } from '../../core/model/parse';
import { SolverSession } from '../../main/analyses/session';

export const example = (name) => parseModel(JSON.parse(readFileSync(`examples/${name}.json`, 'utf8')));

export function analysed(name, input) {
  const session = new SolverSession({ cache: false });
  try {
    return session.run(name, input);
  } finally {
    session.close();
  }
}

export const modesOf = (model, count) => analysed('modes', { model, count });
export const eigenvaluesOf = (model, count) => modesOf(model, count).modes.map(({ eigenvalue }) => eigenvalue);

/** Zeros must match exactly. */
export function expectRelative(actual, expected, tolerance) {
  const [got, wanted] = [actual, expected].map((values) => (typeof values === 'number' ? [values] : [...values]));
  expect(got).toHaveLength(wanted.length);
  wanted.forEach((value, j) =>
    expect(Math.abs(got[j] - value), `entry ${j}: ${got[j]} for ${value}`).toBeLessThanOrEqual(
      tolerance * Math.abs(value),
    ),
  );
}

export const STEEL = { id: 'steel', E: 2e11, G: 8e10, density: 7850 };
export const BAR = { id: 'bar', shape: 'general', A: 0.01, Iy: 2e-5, Iz: 5e-5, J: 3e-5, Ay: 0.004, Az: 0.006 };
export const FIXED = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];

/** One member from node a at the origin to node b, 4 m along x unless `to` says otherwise. */
export function oneMember({ a = FIXED, b = [], member = {}, to = { x: 4 }, ...more } = {}) {
  return {
    kind: 'plane',
    units: { length: 'm', force: 'N' },
    materials: [STEEL],
    sections: [BAR],
    nodes: [{ id: 'a' }, { id: 'b', ...to }],
    supports: Object.entries({ a, b }).flatMap(([node, fix]) => (fix.length ? [{ node, fix }] : [])),
    members: [{ id: 'm', from: 'a', to: 'b', section: 'bar', material: 'steel', ...member }],
    ...more,
  };
}

/** Equal storeys on the ground; floor i is node fi and its spring is link si. */
export function shearBuilding(storeys, k = 1e6, mass = 1e3) {
  const floors = Array.from({ length: storeys }, (_, i) => i + 1);
  return {
    kind: 'plane',
    units: { length: 'm', force: 'N' },
    nodes: floors.map((i) => ({ id: `f${i}`, z: 3 * i })),
    masses: floors.map((i) => ({ node: `f${i}`, ux: mass })),
    links: floors.map((i) => ({ id: `s${i}`, from: `f${i}`, ...(i > 1 && { to: `f${i - 1}` }), dof: 'ux', k })),
  };
}
