import { position, type Vector3 } from '../../model/geometry';
import { idSequence } from '../../model/ids';
import { PointIndex } from '../../model/point-index';
import type { Model, Node } from '../../model/schema';
import { nodeAt } from './add';

/** `nodeFor` gives the node within the tolerance of a point, and adds one to `nodes`, a copy of the model's, if need be. */
export function nodePlacer(model: Model, tolerance: number): { nodes: Node[]; nodeFor(point: Vector3): string } {
  const places = new PointIndex(tolerance);
  for (const node of model.nodes) places.add(node.id, position(node));
  const nodes = [...model.nodes];
  const nextId = idSequence(nodes, 'n');
  const nodeFor = (point: Vector3): string => {
    const [there] = places.near(point);
    if (there !== undefined) return there;
    const id = nextId();
    nodes.push(nodeAt(id, point, model.kind));
    places.add(id, point);
    return id;
  };
  return { nodes, nodeFor };
}
