// Load cases, as loads along members and as mass.
import { dot, toGlobal, type Vector3 } from '../model/geometry';
import { InputError } from '../model/problems';
import type { LoadCase, Model, UniformLoad } from '../model/schema';
import { sectionProperties } from '../model/sections';
import { consistentMass, gravity } from '../model/units';
import type { MemberMesh } from './members';

export function findLoadCase(model: Model, id: string): LoadCase {
  const found = model.loadCases.find((loadCase) => loadCase.id === id);
  if (found) return found;
  throw new InputError({ code: 'structure.unknownLoadCase', id, known: model.loadCases.map((each) => each.id) });
}

function forEachUniform(
  model: Model,
  loads: readonly UniformLoad[],
  meshes: readonly MemberMesh[],
  visit: (member: number, global: Vector3) => void,
): void {
  if (loads.length === 0) return;
  const index = new Map(model.members.map(({ id }, member) => [id, member]));
  for (const { member: id, axes, wx = 0, wy = 0, wz = 0 } of loads) {
    const member = index.get(id) as number;
    visit(member, axes === 'local' ? toGlobal(meshes[member].axes, [wx, wy, wz]) : [wx, wy, wz]);
  }
}

/** Per member, its uniform load and self-weight per length, in its local axes. */
export function memberLoads(
  model: Model,
  meshes: readonly MemberMesh[],
  { uniform = [], selfWeight = 0 }: LoadCase,
): Vector3[] {
  const areas = new Map(model.sections.map((section) => [section.id, sectionProperties(section).A]));
  const densities = new Map(model.materials.map(({ id, density = 0 }) => [id, density]));
  const weight = selfWeight * consistentMass(model.units) * gravity(model.units);
  const loads = model.members.map(({ section, material }): [number, number, number] => [
    0,
    0,
    -weight * (areas.get(section) ?? 0) * (densities.get(material) ?? 0),
  ]);
  forEachUniform(model, uniform, meshes, (member, load) =>
    load.forEach((value, axis) => (loads[member][axis] += value)),
  );
  return loads.map((load, member) => {
    const [x, y, z] = meshes[member].axes;
    return [dot(x, load), dot(y, load), dot(z, load)];
  });
}

/**
 * The net downward loads of the mass sources over g, in the model's mass unit: per node id, and per length by member.
 * Self-weight is left out, since the density is mass already.
 */
export function sourcedMass(
  model: Model,
  meshes: readonly MemberMesh[],
): { nodal: Map<string, number>; added: Float64Array } {
  const nodal = new Map<string, number>();
  const added = new Float64Array(model.members.length);
  for (const { case: id, factor = 1 } of model.massSources) {
    const { nodal: loads = [], uniform = [] } = findLoadCase(model, id);
    const perForce = -factor / (gravity(model.units) * consistentMass(model.units));
    for (const { node, fz = 0 } of loads) nodal.set(node, (nodal.get(node) ?? 0) + perForce * fz);
    forEachUniform(model, uniform, meshes, (member, load) => (added[member] += perForce * load[2]));
  }
  for (const [node, mass] of nodal) if (mass <= 0) nodal.delete(node);
  return { nodal, added: added.map((mass) => Math.max(mass, 0)) };
}
