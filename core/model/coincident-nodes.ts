import { position } from './geometry';
import { pairKey, PointIndex } from './point-index';
import type { Model } from './schema';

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
