import { combine, position, type Vector3 } from '../../model/geometry';
import { changeEach, tidy, withFields } from '../../model/lists';
import type { Model } from '../../model/schema';
import { toParts, touchedNodes, type SomeParts } from '../selection';
import { takesWholePlane } from '../storeys';
import { nodeAt } from './add';
import { withOpeningsFollowing } from './openings';

/**
 * Moves the parts; members and areas that end on a moved node stretch to follow it.
 * A storey or a grid line goes along when every node on it does.
 */
export function moveParts(model: Model, parts: SomeParts, by: Vector3): Model {
  if (by.every((step) => step === 0)) return model;
  const moved = touchedNodes(model, toParts(parts));
  const isWhole = takesWholePlane(model, moved);
  const shifted = (axis: number, at: number | undefined): number | undefined =>
    at !== undefined && by[axis] !== 0 && isWhole(axis, at) ? tidy(at + by[axis]) : at;
  const changed = withFields(model, {
    nodes: changeEach(model.nodes, (node) =>
      moved.has(node.id) ? nodeAt(node.id, combine(1, position(node), 1, by), model.kind) : node,
    ),
    storeys: changeEach(model.storeys, (storey) => withFields(storey, { z: shifted(2, storey.z) })),
    gridLines: changeEach(model.gridLines, (line) =>
      withFields(line, { x: shifted(0, line.x), y: shifted(1, line.y) }),
    ),
  });
  return withOpeningsFollowing(model, changed);
}
