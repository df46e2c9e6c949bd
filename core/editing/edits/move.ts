import { combine, position, type Vector3 } from '../../model/geometry';
import { changeEach, withFields } from '../../model/lists';
import type { Model } from '../../model/schema';
import { toParts, touchedNodes, type SomeParts } from '../selection';
import { nodeAt } from './add';

/** Moves the parts; members that end on a moved node stretch to follow it. */
export function moveParts(model: Model, parts: SomeParts, by: Vector3): Model {
  if (by.every((step) => step === 0)) return model;
  const moved = touchedNodes(model, toParts(parts));
  return withFields(model, {
    nodes: changeEach(model.nodes, (node) =>
      moved.has(node.id) ? nodeAt(node.id, combine(1, position(node), 1, by), model.kind) : node,
    ),
  });
}
