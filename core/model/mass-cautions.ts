// Mass sources that give no mass, or give it a second time.
import type { Message } from '../presentation/message';
import { memberAxes, toGlobal } from './geometry';
import type { Joining } from './joining';
import { findingAt, type Finding } from './problems';
import { weightOf } from './quantities';
import type { LoadCase, Model } from './schema';

/** A mass and a load that agree this well are one thing, written twice. It allows for g taken as 10. */
const SAME_WEIGHT = 0.025;

/** The case's net downward force on each node, and per length on each member. */
function downwardLoads(
  joining: Joining,
  { nodal = [], uniform = [] }: LoadCase,
): Record<'nodes' | 'members', Map<string, number>> {
  const { members, kind } = joining.model;
  const loads = { nodes: new Map<string, number>(), members: new Map<string, number>() };
  const add = (sums: Map<string, number>, id: string, upward: number): void =>
    void sums.set(id, (sums.get(id) ?? 0) - upward);
  for (const { node, fz = 0 } of nodal) add(loads.nodes, node, fz);
  const indexOf = new Map(
    uniform.some(({ axes }) => axes === 'local') ? members.map(({ id }, index) => [id, index]) : [],
  );
  for (const { member, axes, wx = 0, wy = 0, wz = 0 } of uniform) {
    const index = axes === 'local' ? indexOf.get(member) : undefined;
    const ends = index !== undefined && joining.endsOf(index);
    const local = ends && memberAxes(ends.start, ends.end, kind === 'plane' ? 0 : members[index].roll);
    add(loads.members, member, local ? toGlobal(local, [wx, wy, wz])[2] : wz);
  }
  return loads;
}

/** The mass that is given as such: a node's largest in translation, and a member's per length. */
function givenMasses({ masses, members }: Model): Record<'nodes' | 'members', Map<string, number>> {
  const nodes = new Map<string, number>();
  for (const { node, ux = 0, uy = 0, uz = 0 } of masses) nodes.set(node, (nodes.get(node) ?? 0) + Math.max(ux, uy, uz));
  return {
    nodes,
    members: new Map(members.filter(({ addedMass }) => addedMass).map(({ id, addedMass = 0 }) => [id, addedMass])),
  };
}

export function massSourceCautions(joining: Joining): Finding[] {
  const { model } = joining;
  if (model.massSources.length === 0) return [];
  const given = givenMasses(model);
  return model.massSources.flatMap(({ case: id, factor = 1 }, index) => {
    const loadCase = model.loadCases.find((candidate) => candidate.id === id);
    if (!loadCase) return [];
    const loads = downwardLoads(joining, loadCase);
    const placesWhere = (holds: (load: number, mass: number) => boolean): string[] =>
      (['nodes', 'members'] as const).flatMap((list) =>
        [...loads[list]].filter(([place, load]) => holds(load, given[list].get(place) ?? 0)).map(([place]) => place),
      );
    const upward = placesWhere((load) => load < 0);
    const doubled = placesWhere(
      (load, mass) => Math.abs(weightOf(mass, model.units) - factor * load) < SAME_WEIGHT * factor * load,
    );
    const downward = placesWhere((load) => load > 0);
    const reasons: Message[] = [];
    if (downward.length === 0) {
      const cause = upward.length ? 'upward' : loadCase.selfWeight ? 'selfWeight' : 'noLoad';
      reasons.push({ code: 'model.masslessSource', id, cause });
    } else if (upward.length) reasons.push({ code: 'model.upwardInSource', id, places: upward });
    // Among many loads, one or two may equal a mass by chance.
    if (doubled.length > Math.min(2, downward.length / 2))
      reasons.push({ code: 'model.doubledMass', id, places: doubled });
    return reasons.map((reason) => findingAt(['massSources', index, 'case'], reason));
  });
}
