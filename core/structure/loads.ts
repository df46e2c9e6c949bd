// A load case as loads on joints and parts.
import { MOST_DOFS, type Part } from '../elements/element';
import type { PartLoad } from '../elements/part-load';
import { LOAD_COMPONENTS } from '../model/dofs';
import { combine, dot, type Vector3 } from '../model/geometry';
import type { LoadCase } from '../model/schema';
import { sectionProperties } from '../model/sections';
import { consistentMass, gravity } from '../model/units';
import { forEachUniform } from './load-cases';
import type { Skeleton } from './skeleton';

export interface Loads {
  /** Six for each joint, in global axes. */
  readonly onJoints: Float64Array;
  readonly onParts: ReadonlyMap<Part, readonly PartLoad[]>;
}

export function loadsOf(
  { model, members, joints }: Skeleton,
  { nodal = [], uniform = [], selfWeight = 0 }: LoadCase,
): Loads {
  const onJoints = new Float64Array(joints.motions.length);
  for (const load of nodal) {
    const node = joints.index.get(load.node) as number;
    LOAD_COMPONENTS.forEach((name, dof) => (onJoints[6 * node + dof] += load[name] ?? 0));
  }
  const areas = new Map(model.sections.map((section) => [section.id, sectionProperties(section).A]));
  const densities = new Map(model.materials.map(({ id, density = 0 }) => [id, density]));
  const weight = selfWeight * consistentMass(model.units) * gravity(model.units);
  const lineLoads = model.members.map(({ section, material }): Vector3 => [
    0,
    0,
    -weight * (areas.get(section) ?? 0) * (densities.get(material) ?? 0),
  ]);
  forEachUniform(
    model,
    uniform,
    (member) => members[member].axes,
    (member, load) => (lineLoads[member] = combine(1, lineLoads[member], 1, load)),
  );
  const onParts = new Map<Part, PartLoad[]>();
  lineLoads.forEach((load, member) => {
    const [x, y, z] = members[member].axes;
    if (load.some(Boolean))
      onParts.set(members[member], [{ kind: 'line', intensity: [dot(x, load), dot(y, load), dot(z, load)] }]);
  });
  return { onJoints, onParts };
}

/** The work of the loads on each unknown. */
export function loadVector({ joints, unknowns }: Skeleton, { onJoints, onParts }: Loads): Float64Array {
  const vector = new Float64Array(unknowns.count);
  onJoints.forEach((load, at) => unknowns.motions.distribute(joints.motions[at], load, vector));
  const forces = new Float64Array(MOST_DOFS);
  for (const [part, loads] of onParts) {
    for (const element of part.elements) {
      forces.fill(0);
      for (const load of loads) element.addLoad(load, forces);
      unknowns.motions.scatter(element.motions, forces, vector);
    }
  }
  return vector;
}
