// What is joined to what: the one place where the cautions learn of each kind of part.
import { shapeOfArea } from './area-shape';
import { BoxIndex } from './box-index';
import type { Dof } from './dofs';
import { position, type Vector3 } from './geometry';
import { NodeSets } from './node-sets';
import { nodesAlong } from './nodes-along';
import type { Model } from './schema';
import { drawingTolerance, touchingTolerance } from './tolerance';

/** A part, and the nodes that it holds together. */
export interface Tie {
  readonly list: 'members' | 'areas' | 'links' | 'diaphragms';
  readonly index: number;
  readonly nodes: readonly string[];
}

function namedTies({ members, links, diaphragms }: Model): Tie[] {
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
    model.nodes.forEach((node, index) =>
      this.joints.set(node.id, { index, point: position(node), ties: [], fixed: [] }),
    );
    for (const { node, fix } of model.supports) this.joints.get(node)?.fixed.push(...fix);
    this.#fixEdges();
    this.ties = [...namedTies(model), ...this.#areaTies()];
    for (const tie of this.ties) {
      for (const id of tie.nodes) {
        this.joints.get(id)?.ties.push(tie);
        this.pieces.join(tie.nodes[0], id);
      }
    }
  }

  pointsOf(ids: readonly string[]): Vector3[] {
    return ids.flatMap((id) => (this.joints.has(id) ? [(this.joints.get(id) as Joint).point] : []));
  }

  #fixEdges(): void {
    const { edgeSupports, nodes } = this.model;
    if (edgeSupports.length === 0) return;
    const search = nodesAlong(nodes, this.tolerance);
    for (const { from, to, fix } of edgeSupports) {
      const [start, end] = this.pointsOf([from, to]);
      const between = end ? search(start, end).map(({ id }) => id) : [];
      for (const id of [from, to, ...between]) this.joints.get(id)?.fixed.push(...fix);
    }
  }

  /** An area holds every node that touches it. Whether it meets another part between nodes is the mesher's to say, so here it may. */
  #areaTies(): Tie[] {
    const { model } = this;
    if (model.areas.length === 0) return [];
    const tolerance = touchingTolerance(model);
    const nodeBoxes = new BoxIndex(model.nodes.map((node) => [position(node)]));
    const others = [
      ...model.members.map(({ from, to }) => [from, to]),
      ...model.areas.map(({ nodes }) => nodes),
    ].filter((ids) => this.pointsOf(ids).length > 0);
    const otherBoxes = new BoxIndex(others.map((ids) => this.pointsOf(ids)));
    return model.areas.map((area, index) => {
      const corners = this.pointsOf(area.nodes);
      if (corners.length < 3) return { list: 'areas', index, nodes: area.nodes };
      for (const other of otherBoxes.near(corners, tolerance)) this.pieces.join(area.nodes[0], others[other][0]);
      const shape = shapeOfArea(area, corners, model, tolerance);
      const touching = nodeBoxes
        .near(corners, tolerance)
        .map((node) => model.nodes[node])
        .filter((node) => shape.touches(position(node)));
      return { list: 'areas', index, nodes: [...new Set([...area.nodes, ...touching.map(({ id }) => id)])] };
    });
  }

  /** The ends of the member of this index. */
  endsOf(member: number): { start: Vector3; end: Vector3 } | undefined {
    const { from, to } = this.model.members[member];
    const start = this.joints.get(from)?.point;
    const end = this.joints.get(to)?.point;
    return start && end && { start, end };
  }
}
