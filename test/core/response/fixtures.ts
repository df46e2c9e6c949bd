import { existsSync, readFileSync } from 'node:fs';
import { readRecord } from '../../../core/formats/records';
import { SolverSession } from '../../../main/analyses/session';
import { dice, randomFrame } from '../../models/random-frames';

const session = new SolverSession({ cache: false });
export const run = (name, input) => session.run(name, input);
export const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));

export const SHARED = '../shared/data/records';
export const hasRecords = existsSync(SHARED);
export const realRecord = (name) => readRecord(readFileSync(`${SHARED}/${name}`));

/** Smoothed noise that does not start at zero. */
export function noise(seed, direction = 'x', samples = 150, dt = 0.02) {
  const { between } = dice(seed);
  let value = 0.3;
  return {
    direction,
    dt,
    acceleration: Float64Array.from({ length: samples }, (_, i) =>
      i ? (value = 0.7 * value + between(-1, 1)) : value,
    ),
  };
}

export const oscillator = (omega, damping, link = {}) => ({
  kind: 'plane',
  units: { length: 'm', force: 'N' },
  nodes: [{ id: 'top', z: 2 }],
  masses: [{ node: 'top', ux: 3 }],
  links: [{ id: 'spring', from: 'top', dof: 'ux', k: 3 * omega ** 2, ...link }],
  damping,
});

/** A random frame with damping of any kind, and often dashpots, which may act on DOFs without mass. */
export function dampedFrame(seed) {
  const { pick, chance, between, whole } = dice(seed + 1);
  const model = randomFrame(seed);
  const free = model.nodes.filter(({ z }) => z > 0);
  const dashpots = Array.from({ length: pick([0, 0, 1, 3]) }, (_, i) => {
    const from = pick(free).id;
    const to = pick(model.nodes).id;
    const c = 10 ** between(3, 6.5);
    return {
      id: `dashpot${i}`,
      from,
      c,
      ...(from === to || chance(0.3) ? { dof: pick(['ux', 'uz', 'ry']) } : { to, dof: 'axial' }),
    };
  });
  const damping = pick([
    { type: 'modal', ratio: 0.03 },
    { type: 'rayleigh', a0: 0.3, a1: 0.002 },
    { type: 'rayleigh', a0: 0, a1: 0.0005 },
    { type: 'caughey', ratios: [0.05] },
  ]);
  const directions = model.kind === 'space' ? ['x', 'y', 'z'] : ['x', 'z'];
  return {
    model: { ...model, links: [...model.links, ...dashpots], damping },
    motions: directions.slice(0, whole(1, directions.length)).map((direction, c) => noise(seed + c, direction)),
    watch: [{ node: free.at(-1).id, dof: 'ux' }],
  };
}

export const relativeError = (value, exact) => Math.abs(value / exact - 1);
