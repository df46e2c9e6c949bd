// What a click with a drawing tool does. Whatever is drawn is joined to what it touches.
import type { Vector3 } from '../../model/geometry';
import { pairKey } from '../../model/point-index';
import type { Model } from '../../model/schema';
import { addMember, addNode, type Added, type MemberProperties } from './add';
import { removeParts } from './remove';
import { splitAtNodes } from './split';

/** The node at this point. A new one on a member splits it. */
export function drawNode(model: Model, point: Vector3): Added {
  const added = addNode(model, point);
  if (added.model === model) return added;
  const members = model.members.map(({ id }) => id);
  return { id: added.id, model: splitAtNodes(added.model, members, new Set([added.id])).model };
}

/** A member in as many pieces as it meets nodes, less the pieces that are there already. */
export function drawMember(model: Model, start: Vector3, end: Vector3, properties?: MemberProperties): Model {
  const from = drawNode(model, start);
  const to = drawNode(from.model, end);
  if (from.id === to.id) return model;
  const added = addMember(to.model, from.id, to.id, properties);
  if (added.model === to.model) return to.model;

  const split = splitAtNodes(added.model, [added.id]);
  const pieces = new Set(split.pieces.get(added.id));
  const spans = new Set(to.model.members.map((member) => pairKey(member.from, member.to)));
  const doubled = split.model.members.filter(
    (piece) => pieces.has(piece.id) && spans.has(pairKey(piece.from, piece.to)),
  );
  if (pieces.size > 0 && doubled.length === pieces.size) return to.model;
  return removeParts(split.model, { members: doubled.map(({ id }) => id) });
}
