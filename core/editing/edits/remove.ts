import { changeEach, keepWhere, withFields } from '../../model/lists';
import type { Model } from '../../model/schema';
import { toParts, type SomeParts } from '../selection';

/** Removes the parts and all that hangs on them: a node's members, links, supports and masses, and every load. */
export function removeParts(model: Model, parts: SomeParts): Model {
  const gone = toParts(parts);
  const nodeStays = (id: string | undefined): boolean => id === undefined || !gone.nodes.has(id);
  const goneMembers = new Set(gone.members);
  for (const { id, from, to } of model.members) if (!nodeStays(from) || !nodeStays(to)) goneMembers.add(id);
  const memberStays = (id: string): boolean => !goneMembers.has(id);

  const diaphragms = changeEach(model.diaphragms, (floor) =>
    withFields(floor, { nodes: keepWhere(floor.nodes, nodeStays) }),
  );
  return withFields(model, {
    nodes: keepWhere(model.nodes, ({ id }) => nodeStays(id)),
    members: keepWhere(model.members, ({ id }) => memberStays(id)),
    links: keepWhere(model.links, ({ id, from, to }) => !gone.links.has(id) && nodeStays(from) && nodeStays(to)),
    supports: keepWhere(model.supports, ({ node }) => nodeStays(node)),
    masses: keepWhere(model.masses, ({ node }) => nodeStays(node)),
    diaphragms: keepWhere(diaphragms, ({ nodes }) => nodes.length > 0),
    loadCases: changeEach(model.loadCases, (loads) =>
      withFields(loads, {
        nodal: loads.nodal && keepWhere(loads.nodal, ({ node }) => nodeStays(node)),
        uniform: loads.uniform && keepWhere(loads.uniform, ({ member }) => memberStays(member)),
      }),
    ),
    groups: changeEach(model.groups, (group) =>
      withFields(group, {
        nodes: group.nodes && keepWhere(group.nodes, nodeStays),
        members: group.members && keepWhere(group.members, memberStays),
      }),
    ),
  });
}
