// Small models with walls and slabs.
import { parseModel } from '../../core/model/parse';
import { FIXED } from './solving';

export const CONCRETE = { id: 'concrete', E: 3e10, nu: 0.2, density: 2500 };

/** Names nodes by their coordinates, so that a model is written as geometry alone. */
export class Sketch {
  constructor(more = {}) {
    this.document = {
      kind: 'space',
      units: { length: 'm', force: 'N', mass: 'kg' },
      materials: [CONCRETE],
      sections: [{ id: 'bar', shape: 'rectangle', b: 0.3, h: 0.6 }],
      areaSections: ['shell', 'membrane', 'none'].map((behaviour) => ({ id: behaviour, thickness: 0.2, behaviour })),
      nodes: [],
      members: [],
      areas: [],
      supports: [],
      edgeSupports: [],
      diaphragms: [],
      ...more,
    };
  }

  node([x, y, z]) {
    const id = `${x},${y},${z}`;
    if (!this.document.nodes.some((node) => node.id === id)) this.document.nodes.push({ id, x, y, z });
    return id;
  }

  area(id, corners, more = {}) {
    this.document.areas.push({
      id,
      nodes: corners.map((corner) => this.node(corner)),
      section: 'shell',
      material: 'concrete',
      ...more,
    });
    return this;
  }

  /** Between two points in plan. One that stands at z = 0 is fixed there. */
  wall(id, [x0, y0], [x1, y1], bottom, top, more = {}) {
    if (bottom === 0) this.hold([x0, y0, 0], [x1, y1, 0]);
    return this.area(
      id,
      [
        [x0, y0, bottom],
        [x1, y1, bottom],
        [x1, y1, top],
        [x0, y0, top],
      ],
      more,
    );
  }

  slab(id, [x0, y0], [x1, y1], z, more = {}) {
    return this.area(
      id,
      [
        [x0, y0, z],
        [x1, y0, z],
        [x1, y1, z],
        [x0, y1, z],
      ],
      more,
    );
  }

  member(id, from, to, more = {}) {
    this.document.members.push({
      id,
      from: this.node(from),
      to: this.node(to),
      section: 'bar',
      material: 'concrete',
      ...more,
    });
    if (from[2] === 0) this.document.supports.push({ node: this.node(from), fix: FIXED });
    return this;
  }

  hold(from, to, fix = FIXED) {
    this.document.edgeSupports.push({ from: this.node(from), to: this.node(to), fix });
    return this;
  }

  /** A rigid floor of all the nodes so far at this height. */
  floor(z) {
    this.document.diaphragms.push({
      id: `floor ${z}`,
      nodes: this.document.nodes.filter((node) => node.z === z).map(({ id }) => id),
    });
    return this;
  }

  model(more = {}) {
    return parseModel({ ...this.document, ...more });
  }
}

/** Two storeys of one bay, with a wall that has a door, beams on three sides and a slab of the behaviour given. */
export function wallAndFrame(section = 'shell', { isRigid = false, meshSize = 1.5 } = {}) {
  const sketch = new Sketch({ meshSize });
  for (const z of [3, 6]) {
    const door = [
      [1, z - 3],
      [2, z - 3],
      [2, z - 1],
      [1, z - 1],
    ].map(([y, height]) => ({ x: 0, y, z: height }));
    sketch.wall(`w${z}`, [0, 0], [0, 4], z - 3, z, { openings: [door] });
    for (const y of [0, 4])
      sketch.member(`c${z}-${y}`, [6, y, z - 3], [6, y, z]).member(`x${z}-${y}`, [0, y, z], [6, y, z]);
    sketch.member(`y${z}`, [6, 0, z], [6, 4, z]).slab(`s${z}`, [0, 0], [6, 4], z, { section, addedMass: 100 });
    if (isRigid) sketch.floor(z);
  }
  return sketch;
}
