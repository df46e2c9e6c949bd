import { position } from '../geometry';
import type { Diaphragm, Model } from '../schema';
import { keepWhere } from './lists';
import { pairKey, PointIndex } from './point-index';
import { removeParts } from './remove';
import { redirectReferences } from './rename';

/** Each node that lies on an earlier one, with that node. The two ends of a link, such as an isolator, are meant to be apart. */
export function coincidentNodes(model: Model, tolerance: number, among?: ReadonlySet<string>): Map<string, string> {
  const linked = new Set(model.links.map(({ from, to }) => pairKey(from, to)));
  const places = new PointIndex(tolerance);
  const clusters = new Map<string, string[]>();
  const survivors = new Map<string, string>();
  for (const node of model.nodes) {
    if ((among && !among.has(node.id)) || clusters.has(node.id)) continue;
    const survivor = places
      .near(position(node))
      .find((id) => !clusters.get(id)?.some((other) => linked.has(pairKey(other, node.id))));
    if (survivor === undefined) {
      places.add(node.id, position(node));
      clusters.set(node.id, [node.id]);
    } else {
      survivors.set(node.id, survivor);
      clusters.get(survivor)?.push(node.id);
    }
  }
  return survivors;
}

/** Floors that have come to share a merged node are one floor. */
function joinedDiaphragms(diaphragms: Diaphragm[], merged: ReadonlySet<string>): Diaphragm[] {
  let joined: Diaphragm[] = [];
  for (const floor of diaphragms) {
    const joints = new Set(floor.nodes.filter((id) => merged.has(id)));
    const touching = [...joined.filter(({ nodes }) => nodes.some((id) => joints.has(id))), floor];
    const nodes = [...new Set(touching.flatMap((other) => other.nodes))];
    joined = [...joined.filter((other) => !touching.includes(other)), { id: touching[0].id, nodes }];
  }
  return joined;
}

/** Makes one node of those within the tolerance, with all their supports, masses and loads. Members left with no length go. */
export function mergeNodes(
  model: Model,
  tolerance: number,
  among?: ReadonlySet<string>,
): { model: Model; merged: number } {
  const survivors = coincidentNodes(model, tolerance, among);
  if (survivors.size === 0) return { model, merged: 0 };
  const kept = new Set(survivors.values());
  const joined = redirectReferences(model, 'nodes', survivors);
  const collapsed = joined.members.filter(({ from, to }) => from === to && kept.has(from)).map(({ id }) => id);
  return {
    merged: survivors.size,
    model: {
      ...removeParts(joined, { members: collapsed }),
      nodes: keepWhere(model.nodes, ({ id }) => !survivors.has(id)),
      diaphragms: joinedDiaphragms(joined.diaphragms, kept),
    },
  };
}
