import { distance, position } from './geometry';
import { NodeSets } from './node-sets';
import { PointIndex } from './point-index';
import type { Model } from './schema';

/**
 * Each node that lies on an earlier one, with that node. The two ends of a link, such as an isolator, are meant to be apart,
 * and so are those of links in series at one place.
 */
export function coincidentNodes(model: Model, tolerance: number, among?: ReadonlySet<string>): Map<string, string> {
  const points = new Map(model.links.length ? model.nodes.map((node) => [node.id, position(node)]) : []);
  const linked = new NodeSets();
  for (const { from, to = from } of model.links) {
    const start = points.get(from);
    const end = points.get(to);
    if (start && end && distance(start, end) <= 2 * tolerance) linked.join(from, to);
  }
  const places = new PointIndex(tolerance);
  const clusters = new Map<string, string[]>();
  const survivors = new Map<string, string>();
  for (const node of model.nodes) {
    if ((among && !among.has(node.id)) || clusters.has(node.id)) continue;
    const survivor = places
      .near(position(node))
      .find((id) => !clusters.get(id)?.some((other) => linked.rootOf(other) === linked.rootOf(node.id)));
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
