import { areaShapes } from '../../../model/area-shape';
import { BoxIndex } from '../../../model/box-index';
import { position } from '../../../model/geometry';
import type { Model } from '../../../model/schema';
import type { Ledger } from '../ledger';

/** A file keeps points that nothing stands on, such as the corners of openings. ETABS does not analyse them. */
export function withoutLooseJoints(model: Model, ledger: Ledger): Model {
  const held = new Set<string | undefined>();
  for (const { from, to } of model.members) held.add(from).add(to);
  for (const { from, to } of model.links) if (to !== undefined) held.add(from).add(to);
  for (const { nodes } of model.areas) for (const id of nodes) held.add(id);
  const laden = new Set([
    ...model.masses.map(({ node }) => node),
    ...model.loadCases.flatMap(({ nodal = [] }) => nodal.map(({ node }) => node)),
  ]);
  const sprung = new Set(model.links.map(({ from }) => from));
  const restrained = new Set(model.supports.map(({ node }) => node));
  const floored = new Set(model.diaphragms.flatMap(({ nodes }) => nodes));
  const inUse = model.nodes.filter(
    ({ id }) => !held.has(id) && (laden.has(id) || sprung.has(id) || restrained.has(id)),
  );
  const shapes = inUse.length ? areaShapes(model) : [];
  const index = new BoxIndex(shapes.map(({ corners }) => corners));
  for (const node of inUse) {
    const { id } = node;
    const place = position(node);
    const isOnArea = index.near([place], shapes[0]?.tolerance ?? 0).some((at) => shapes[at].touches(place));
    if (isOnArea || (laden.has(id) && (floored.has(id) || sprung.has(id)))) held.add(id);
    else if (laden.has(id)) ledger.leftOut({ code: 'etabs.looseJoint' }, id);
  }
  const isHeld = ({ node }: { node: string }): boolean => held.has(node);
  const kept = (ids: readonly string[]): string[] => ids.filter((id) => held.has(id));
  return {
    ...model,
    nodes: model.nodes.filter(({ id }) => held.has(id)),
    supports: model.supports.filter(isHeld),
    masses: model.masses.filter(isHeld),
    links: model.links.filter(({ from }) => held.has(from)),
    diaphragms: model.diaphragms
      .map(({ id, nodes }) => ({ id, nodes: kept(nodes) }))
      .filter(({ nodes }) => nodes.length > 1),
    constraints: model.constraints
      .map((tie) => ({ ...tie, nodes: kept(tie.nodes) }))
      .filter(({ nodes }) => nodes.length > 1),
    loadCases: model.loadCases.map((loads) => (loads.nodal ? { ...loads, nodal: loads.nodal.filter(isHeld) } : loads)),
    groups: model.groups.map((group) => (group.nodes ? { ...group, nodes: kept(group.nodes) } : group)),
  };
}
