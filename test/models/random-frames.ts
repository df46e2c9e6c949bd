// Small frames with every feature that can trouble a solver, and parameters to vary on them.
import fc from 'fast-check';
import { Random } from '../../core/linalg/random';
import { DOFS_OF_KIND } from '../../core/model/dofs';
import { parseModel } from '../../core/model/parse';

export function dice(seed) {
  const random = new Random(seed);
  const unit = () => (random.next() + 1) / 2;
  const whole = (least, most) => Math.min(most, least + Math.floor(unit() * (most - least + 1)));
  const pick = (list) => list[whole(0, list.length - 1)];
  return { unit, whole, pick, chance: (odds) => unit() < odds, between: (a, b) => a + (b - a) * unit() };
}

/** A regular one is symmetric, so it has repeated modes and modes that a change does not move. */
export function randomFrame(seed) {
  const { whole, pick, chance, between } = dice(seed);
  const kind = pick(['plane', 'plane', 'space']);
  const isSpace = kind === 'space';
  const isRegular = chance(0.35);
  const odd = (odds) => !isRegular && chance(odds);
  const [storeys, across] = isSpace ? [whole(1, 3), whole(1, 2)] : [whole(1, 7), whole(0, 3)];
  const deep = isSpace ? (isRegular ? across : whole(0, 1)) : 0;
  const density = pick([2400, 2400, 0]);
  const base = pick([...Array(5).fill(DOFS_OF_KIND[kind]), ['ux', 'uy', 'uz'], ['ux', 'uy', 'uz'], ['uz'], []]);
  const divisions = pick([1, 1, 1, 2]);
  const model = {
    kind,
    units: { length: 'm', force: 'N' },
    massMatrix: pick(['consistent', 'lumped']),
    shearDeformation: chance(0.2),
    materials: [{ id: 'concrete', E: 2e10, density }],
    sections: [
      { id: 'column', shape: 'rectangle', b: 0.6, h: 0.6 },
      { id: 'beam', shape: 'rectangle', b: 0.3, h: between(0.4, 0.9) },
      { id: 'I', shape: 'I', b: 0.3, h: 0.6, tw: 0.012, tf: 0.02 },
      { id: 'pipe', shape: 'pipe', d: 0.3, t: 0.02 },
      { id: 'flat', shape: 'general', A: 0.2, Iy: 0.004 },
    ],
    nodes: [],
    supports: [],
    members: [],
    masses: [],
    links: [],
    diaphragms: [],
  };
  const join = (from, to, section, more = {}) =>
    model.members.push({
      id: `m${model.members.length}`,
      from,
      to,
      material: 'concrete',
      section: odd(0.1) ? pick(['I', 'pipe']) : section,
      ...(more.type ? {} : { divisions: odd(0.15) ? whole(2, 4) : divisions }),
      ...(!more.type &&
        odd(0.15) && { releases: pick([{ to: ['ry'] }, { from: ['ry'], to: ['ry'] }, { from: ['ux'] }]) }),
      ...(!more.type && odd(0.08) && { offsets: { from: 0.3, to: pick([0, 0.2]) } }),
      ...(odd(0.1) && { roll: between(0, 90) }),
      ...(odd(0.1) && { addedMass: between(100, 2000) }),
      ...more,
    });
  const hasFloors = chance(0.25);
  for (let k = 0; k <= storeys; k++) {
    const floor = [];
    for (let i = 0; i <= across; i++) {
      for (let j = 0; j <= deep; j++) {
        const at = (dk, di, dj) => `n${k - dk}-${i - di}-${j - dj}`;
        const id = at(0, 0, 0);
        model.nodes.push({ id, x: 6 * i + (odd(0.3) ? between(-1, 1) : 0), y: 6 * j, z: 3.5 * k });
        if (k === 0) {
          if (base.length) model.supports.push({ node: id, fix: base });
          continue;
        }
        floor.push(id);
        join(at(1, 0, 0), id, 'column');
        if (i) join(at(0, 1, 0), id, 'beam');
        if (j) join(at(0, 0, 1), id, 'beam');
        if (i && odd(0.15)) join(at(1, 1, 0), id, 'pipe', { type: 'truss' });
        const isLast = k === storeys && i === across && j === deep;
        if (density === 0 ? !odd(0.3) || isLast : odd(0.2))
          model.masses.push({ node: id, ux: 5000, ...(isSpace && { uy: 5000 }), ...(odd(0.5) && { uz: 3000 }) });
        if (odd(0.08)) model.links.push({ id: `k${id}`, from: id, dof: 'ux', k: between(1e5, 1e8) });
      }
    }
    if (k > 0 && hasFloors && floor.length > 1) model.diaphragms.push({ id: `f${k}`, nodes: floor });
  }
  const top = model.nodes.at(-1);
  if (odd(0.3)) {
    model.nodes.push({ id: 'tip', x: top.x + 2, y: top.y, z: top.z + pick([0, 1]) });
    join(top.id, 'tip', 'beam', chance(0.2) ? { type: 'truss' } : {});
  }
  if (odd(0.3)) {
    model.nodes.push({ id: 'tuned', x: top.x, y: top.y, z: top.z + 2 });
    model.masses.push({ node: 'tuned', ux: 800 });
    model.links.push({ id: 'tuner', from: top.id, to: 'tuned', dof: 'ux', k: between(1e4, 1e6), c: 100 });
  }
  return parseModel(model);
}

/** The same frame with tapers, end zones, offsets, constraints and mass options strewn over it. */
export function detailedFrame(seed) {
  const model = randomFrame(seed);
  const { pick, chance, between } = dice(3 * seed + 2);
  const isSpace = model.kind === 'space';
  const plates = { b: 0.3, h: 0.6, tw: 0.05, tf: 0.08 };
  const sections = [
    ...['channel', 'tee', 'angle', 'doubleAngle', 'doubleChannel'].map((shape) => ({ id: shape, shape, ...plates })),
    { id: 'unequal', shape: 'I', ...plates, b2: 0.4, tf2: 0.05, properties: { Iy: 0.004, J: 1e-4 } },
    { id: 'filled', shape: 'box', b: 0.4, h: 0.4, t: 0.02, fill: 'concrete' },
    {
      id: 'haunch',
      shape: 'tapered',
      segments: [
        { from: 'column', to: 'beam', length: 0.8, EIy: 'cubic' },
        { from: 'beam', to: 'tee', EIz: 'parabolic' },
      ],
    },
  ];
  const members = model.members.map((member) => ({
    ...member,
    ...(chance(0.3) && { section: pick([...sections.map(({ id }) => id), 'haunch', 'haunch']) }),
    ...(!member.offsets &&
      chance(0.3) && {
        endZones: { from: 0.3, to: pick([0, 0.2]), rigid: pick([0, 0.5, 1]), clearWeight: chance(0.5) },
      }),
    ...(chance(0.15) && { jointOffsets: { from: { z: -0.2, y: isSpace ? 0.1 : 0 }, to: { x: 0.1 } } }),
    ...(chance(0.15) && { cardinalPoint: pick([1, 6, 8]) }),
    ...(member.releases?.to && chance(0.5) && { endSprings: { to: { ry: between(1e6, 1e8) } } }),
  }));
  const upper = model.nodes.filter(({ id, z }) => id.startsWith('n') && z > 0).map(({ id }) => id);
  const pair = () => [...new Set([pick(upper), pick(upper)])];
  const [from, to] = pair();
  const ties = [
    { id: 'body', type: 'body', nodes: pair() },
    { id: 'plate', type: 'body', nodes: pair(), dofs: ['uz', 'rx', 'ry'] },
  ];
  return parseModel({
    ...model,
    sections: [...model.sections, ...sections],
    members,
    storeys: [...new Set(model.nodes.map(({ z }) => z))].filter((_, k) => k !== 2).map((z, k) => ({ id: `L${k}`, z })),
    constraints: ties.filter(() => upper.length > 3 && chance(0.3)),
    links: [
      ...model.links,
      ...(to && chance(0.4) ? [{ id: 'shear', from, to, dof: 'uz', axes: 'local', shearAt: 0.3, k: 1e7 }] : []),
    ],
    ...(chance(0.4) && {
      massOptions: pick([{ directions: 'lateral' }, { atStoreys: true }, { directions: 'lateral', atStoreys: true }]),
    }),
  });
}

/** With the α to try for it. */
export function randomParameter(model, seed, property) {
  const { whole, pick, chance, between } = dice(seed);
  const some = (list) => Array.from({ length: pick([1, 1, 2, 3]) }, () => pick(list).id);
  const multiples = [0, 1e-9, -1, -0.99, 10, between(-0.9, 0), between(0, 2)];
  if (property === 'section')
    return {
      parameter: { property, vary: some(model.members), candidates: ['I', 'flat', 'pipe'] },
      alphas: [0, 1, 2, 3],
    };
  if (property === 'brace') {
    const from = whole(0, model.nodes.length - 2);
    const ends = { from: model.nodes[from].id, to: model.nodes[whole(from + 1, model.nodes.length - 1)].id };
    return { parameter: { property, ...ends, section: 'pipe', material: 'concrete' }, alphas: [0, 1e-3, 1, 10] };
  }
  if (property === 'spring' && model.links.length)
    return { parameter: { property, vary: some(model.links) }, alphas: multiples };
  if (property === 'mass' && model.masses.length && chance(0.5))
    return { parameter: { property, vary: [pick(model.masses).node] }, alphas: multiples };
  if (property === 'mass' || property === 'addedMass') {
    const vary = some(property === 'mass' ? model.nodes : model.members);
    return { parameter: { property, vary, per: 1000 }, alphas: [0, 0.01, 1, 50] };
  }
  const scaled = property === 'spring' ? 'depth' : property;
  return { parameter: { property: scaled, vary: some(model.members) }, alphas: multiples };
}

export const seeds = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })));
