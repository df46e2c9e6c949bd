// What is joined to what: the one place where the cautions learn of each kind of part.
import type { Dof } from './dofs';
import { position, type Vector3 } from './geometry';
import { NodeSets } from './node-sets';
import type { Model } from './schema';
import { drawingTolerance } from './tolerance';

/** A part, and the nodes that it holds together. */
export interface Tie {
  readonly list: 'members' | 'links' | 'diaphragms';
  readonly index: number;
  readonly nodes: readonly string[];
}

function tiesOf({ members, links, diaphragms }: Model): Tie[] {
  return [
    ...members.map(({ from, to }, index): Tie => ({ list: 'members', index, nodes: [from, to] })),
    ...links.map(({ from, to }, index): Tie => ({
      list: 'links',
      index,
      nodes: to === undefined ? [from] : [from, to],
    })),
    ...diaphragms.map(({ nodes }, index): Tie => ({ list: 'diaphragms', index, nodes })),
  ];
}

export interface Joint {
  /** In the model's nodes. */
  readonly index: number;
  readonly point: Vector3;
  readonly ties: Tie[];
  readonly fixed: Dof[];
}

/** The model may be a draft: a reference to a node that it lacks is passed over. */
export class Joining {
  readonly tolerance: number;
  readonly ties: readonly Tie[];
  readonly joints = new Map<string, Joint>();
  /** Nodes that some chain of parts connects. */
  readonly pieces = new NodeSets();

  constructor(readonly model: Model) {
    this.tolerance = drawingTolerance(model);
    this.ties = tiesOf(model);
    model.nodes.forEach((node, index) =>
      this.joints.set(node.id, { index, point: position(node), ties: [], fixed: [] }),
    );
    for (const { node, fix } of model.supports) this.joints.get(node)?.fixed.push(...fix);
    for (const tie of this.ties) {
      for (const id of tie.nodes) {
        this.joints.get(id)?.ties.push(tie);
        this.pieces.join(tie.nodes[0], id);
      }
    }
  }

  /** The ends of the member of this index. */
  endsOf(member: number): { start: Vector3; end: Vector3 } | undefined {
    const { from, to } = this.model.members[member];
    const start = this.joints.get(from)?.point;
    const end = this.joints.get(to)?.point;
    return start && end && { start, end };
  }
}
