// Mass sources that give no mass, or give it a second time.
import type { Message } from '../presentation/message';
import { memberAxes, toGlobal, type Vector3 } from './geometry';
import type { Joining } from './joining';
import { loadCaseIfSound } from './load-cases';
import { findingAt, type Finding } from './problems';
import { weightOf } from './quantities';
import type { LoadCase, Model, UniformLoad } from './schema';

/** A mass and a load that agree this well are one thing, written twice. It allows for g taken as 10. */
const SAME_WEIGHT = 0.025;
/** Of a load on part of a member only the sign is used, since no mass can be given there. */
const PLACES = ['nodes', 'members', 'partsOfMembers', 'areas'] as const;

type Sums = Map<string, number>;

/** The case's net downward force on each node, per length on each member, and per area on each area. */
function downwardLoads(
  joining: Joining,
  { nodal = [], uniform = [], point = [], trapezoid = [], pressure = [] }: LoadCase,
): Record<(typeof PLACES)[number], Sums> {
  const { members, kind } = joining.model;
  const loads = { nodes: new Map(), members: new Map(), partsOfMembers: new Map(), areas: new Map() };
  const add = (sums: Sums, id: string, upward: number): void => void sums.set(id, (sums.get(id) ?? 0) - upward);
  const indexOf = new Map(members.map(({ id }, index) => [id, index]));
  const upward = ({ member, axes }: Pick<UniformLoad, 'member' | 'axes'>, load: Vector3): number => {
    const index = axes === 'local' ? indexOf.get(member) : undefined;
    const ends = index !== undefined && joining.endsOf(index);
    const local = ends && memberAxes(ends.start, ends.end, kind === 'plane' ? 0 : members[index].roll);
    return local ? toGlobal(local, load)[2] : load[2];
  };
  for (const { node, fz = 0 } of nodal) add(loads.nodes, node, fz);
  for (const load of uniform) add(loads.members, load.member, upward(load, [load.wx ?? 0, load.wy ?? 0, load.wz ?? 0]));
  for (const load of point)
    add(loads.partsOfMembers, load.member, upward(load, [load.fx ?? 0, load.fy ?? 0, load.fz ?? 0]));
  for (const load of trapezoid) {
    const { wx1 = 0, wy1 = 0, wz1 = 0, wx2 = 0, wy2 = 0, wz2 = 0 } = load;
    add(loads.partsOfMembers, load.member, upward(load, [wx1 + wx2, wy1 + wy2, wz1 + wz2]));
  }
  for (const { area, pz = 0 } of pressure) add(loads.areas, area, pz);
  return loads;
}

/** The mass that is given as such: a node's largest in translation, and what is added to a member or an area. */
function givenMasses({ masses, members, areas }: Model): Partial<Record<(typeof PLACES)[number], Sums>> {
  const nodes = new Map<string, number>();
  for (const { node, ux = 0, uy = 0, uz = 0 } of masses) nodes.set(node, (nodes.get(node) ?? 0) + Math.max(ux, uy, uz));
  const added = (parts: readonly { id: string; addedMass?: number }[]): Sums =>
    new Map(parts.filter(({ addedMass }) => addedMass).map(({ id, addedMass = 0 }) => [id, addedMass]));
  return { nodes, members: added(members), areas: added(areas) };
}

export function massSourceCautions(joining: Joining): Finding[] {
  const { model } = joining;
  if (model.massSources.length === 0) return [];
  const given = givenMasses(model);
  return model.massSources.flatMap(({ case: id, factor = 1, selfWeight }, index) => {
    const loadCase = loadCaseIfSound(model, id);
    if (!loadCase) return [];
    const loads = downwardLoads(joining, loadCase);
    const placesWhere = (holds: (load: number, mass: number) => boolean): string[] =>
      PLACES.flatMap((list) =>
        [...loads[list]].filter(([place, load]) => holds(load, given[list]?.get(place) ?? 0)).map(([place]) => place),
      );
    const upward = placesWhere((load) => load < 0);
    const doubled = placesWhere(
      (load, mass) => Math.abs(weightOf(mass, model.units) - factor * load) < SAME_WEIGHT * factor * load,
    );
    const downward = placesWhere((load) => load > 0);
    const reasons: Message[] = [];
    const weighs = Boolean(selfWeight && loadCase.selfWeight);
    if (weighs && model.massOptions?.ownMass !== false) reasons.push({ code: 'model.doubledSelfWeight', id });
    if (downward.length === 0 && !weighs) {
      const cause = upward.length ? 'upward' : loadCase.selfWeight ? 'selfWeight' : 'noLoad';
      reasons.push({ code: 'model.masslessSource', id, cause });
    } else if (upward.length) reasons.push({ code: 'model.upwardInSource', id, places: upward });
    // Among many loads, one or two may equal a mass by chance.
    if (doubled.length > Math.min(2, downward.length / 2))
      reasons.push({ code: 'model.doubledMass', id, places: doubled });
    return reasons.map((reason) => findingAt(['massSources', index, 'case'], reason));
  });
}
