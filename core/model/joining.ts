// What is joined to what: the one place where the cautions learn of each kind of part.
import type { AreaShape, Segment } from './area-shape';
import { BoxIndex } from './box-index';
import type { Dof } from './dofs';
import { position, type Vector3 } from './geometry';
import { NodeSets } from './node-sets';
import { nodesAlong } from './nodes-along';
import { placedAreas, type PlacedArea } from './placed-areas';
import type { Area, Model } from './schema';
import { drawingTolerance } from './tolerance';

/** A part, and the nodes that it holds together. */
export interface Tie {
  readonly list: 'members' | 'areas' | 'links' | 'diaphragms' | 'constraints';
  readonly index: number;
  readonly nodes: readonly string[];
}

function namedTies({ members, links, diaphragms, constraints }: Model): Tie[] {
  return [
    ...members.map(({ from, to }, index): Tie => ({ list: 'members', index, nodes: [from, to] })),
    ...links.map(({ from, to }, index): Tie => ({
      list: 'links',
      index,
      nodes: to === undefined ? [from] : [from, to],
    })),
    ...diaphragms.map(({ nodes }, index): Tie => ({ list: 'diaphragms', index, nodes })),
    ...constraints.map(({ nodes }, index): Tie => ({ list: 'constraints', index, nodes })),
  ];
}

const meets = (shape: AreaShape, segment: Segment): boolean =>
  shape.piercedBy(segment) !== undefined || shape.piecesOf(segment).length > 0;

export interface Joint {
  /** In the model's nodes. */
  readonly index: number;
  readonly point: Vector3;
  readonly ties: Tie[];
  /** By a support, or by an edge support whose line it is on. */
  readonly fixed: Dof[];
}

/** The model may be a draft: a reference to a node that it lacks is passed over. */
export class Joining {
  readonly tolerance: number;
  readonly ties: readonly Tie[];
  readonly joints = new Map<string, Joint>();
  /** Nodes that some chain of parts connects. */
  readonly pieces = new NodeSets();
  /** Nodes of the pieces that something holds to the ground. */
  readonly grounded: string[] = [];
  readonly #areas: readonly PlacedArea[];
  readonly #areaIndex: BoxIndex;

  constructor(readonly model: Model) {
    this.tolerance = drawingTolerance(model);
    model.nodes.forEach((node, index) =>
      this.joints.set(node.id, { index, point: position(node), ties: [], fixed: [] }),
    );
    this.#areas = placedAreas(model);
    this.#areaIndex = new BoxIndex(this.#areas.map(({ shape }) => shape.corners));
    this.ties = [...namedTies(model), ...this.#areaTies()];
    for (const tie of this.ties) {
      for (const id of tie.nodes) {
        this.joints.get(id)?.ties.push(tie);
        this.pieces.join(tie.nodes[0], id);
      }
    }
    this.#joinAcrossAreas();
    this.#ground();
  }

  /** The ends of the member of this index. */
  endsOf(member: number): { start: Vector3; end: Vector3 } | undefined {
    const span = this.#spanOf(this.model.members[member]);
    return span && { start: span[0], end: span[1] };
  }

  areasAt(point: Vector3): Area[] {
    return this.#areasNear([point]).flatMap(({ area, shape }) => (shape.touches(point) ? area : []));
  }

  #spanOf({ from, to }: { from: string; to: string }): Segment | undefined {
    const start = this.joints.get(from)?.point;
    const end = this.joints.get(to)?.point;
    return start && end && [start, end];
  }

  #areasNear(points: readonly Vector3[]): PlacedArea[] {
    if (this.#areas.length === 0) return [];
    return this.#areaIndex.near(points, 2 * this.#areas[0].shape.tolerance).map((at) => this.#areas[at]);
  }

  /** An area holds every node that touches it. */
  #areaTies(): Tie[] {
    const touching = this.model.areas.map((area) => new Set(area.nodes));
    for (const [id, { point }] of touching.length ? this.joints : []) {
      for (const { index, shape } of this.#areasNear([point]))
        if (!touching[index].has(id) && shape.touches(point)) touching[index].add(id);
    }
    return touching.map((nodes, index) => ({ list: 'areas', index, nodes: [...nodes] }));
  }

  /** Members and areas that meet an area away from any node. */
  #joinAcrossAreas(): void {
    if (this.#areas.length === 0) return;
    const join = (node: string, segment: Segment): void => {
      for (const { area, shape } of this.#areasNear(segment)) {
        const [corner] = area.nodes;
        if (this.pieces.rootOf(corner) !== this.pieces.rootOf(node) && meets(shape, segment))
          this.pieces.join(corner, node);
      }
    };
    for (const member of this.model.members) {
      const span = this.#spanOf(member);
      if (span) join(member.from, span);
    }
    for (const { area, shape } of this.#areas) for (const side of shape.boundary) join(area.nodes[0], side);
  }

  #ground(): void {
    const { supports, edgeSupports, links, nodes } = this.model;
    const hold = (node: string, fix: readonly Dof[]): void => {
      this.joints.get(node)?.fixed.push(...fix);
      if (fix.length) this.grounded.push(node);
    };
    for (const { node, fix } of supports) hold(node, fix);
    for (const { from, to } of links) if (to === undefined) this.grounded.push(from);
    if (edgeSupports.length === 0) return;
    const search = nodesAlong(nodes, this.tolerance);
    for (const support of edgeSupports) {
      const { from, to, fix } = support;
      const span = this.#spanOf(support);
      if (!span || fix.length === 0) continue;
      for (const node of [from, to, ...search(...span).map(({ id }) => id)]) hold(node, fix);
      for (const { area, shape } of this.#areasNear(span))
        if (shape.piecesOf(span).length) this.grounded.push(area.nodes[0]);
    }
  }
}
