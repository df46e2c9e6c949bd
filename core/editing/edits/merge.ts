import { coincidentNodes } from '../../model/coincident-nodes';
import { keepWhere } from '../../model/lists';
import type { Diaphragm, EdgeSupport, Model } from '../../model/schema';
import { removeParts } from './remove';
import { redirectReferences } from './rename';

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

/** Makes one node of those within the tolerance, with all their supports, masses and loads. Members and areas left with no size go. */
export function mergeNodes(
  model: Model,
  tolerance: number,
  among?: ReadonlySet<string>,
): { model: Model; merged: number; survivors: ReadonlyMap<string, string> } {
  const survivors = coincidentNodes(model, tolerance, among);
  if (survivors.size === 0) return { model, merged: 0, survivors };
  const kept = new Set(survivors.values());
  const joined = redirectReferences(model, 'nodes', survivors);
  const collapsed = joined.members.filter(({ from, to }) => from === to && kept.has(from)).map(({ id }) => id);
  const flattened = joined.areas.filter(({ nodes }) => nodes.length < 3).map(({ id }) => id);
  const isPoint = ({ from, to }: EdgeSupport): boolean => from === to && kept.has(from);
  const points = joined.edgeSupports.filter(isPoint).map(({ from, fix }) => ({ node: from, fix }));
  return {
    merged: survivors.size,
    survivors,
    model: {
      ...removeParts(joined, { members: collapsed, areas: flattened }),
      supports: points.length ? [...joined.supports, ...points] : joined.supports,
      edgeSupports: keepWhere(joined.edgeSupports, (support) => !isPoint(support)),
      nodes: keepWhere(model.nodes, ({ id }) => !survivors.has(id)),
      diaphragms: joinedDiaphragms(joined.diaphragms, kept),
    },
  };
}
