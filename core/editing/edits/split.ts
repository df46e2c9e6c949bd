// Splitting keeps the structure: releases and offsets stay at the outer ends, loads and groups pass to every piece.
import { combine, difference, distance, extent, position, type Vector3 } from '../../model/geometry';
import { idClaimer } from '../../model/ids';
import { changeEach, withFields } from '../../model/lists';
import { nodesAlong } from '../../model/nodes-along';
import { InputError } from '../../model/problems';
import type { Member, Model, Node } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import { nodeAt } from './add';
import { MOST_NEW_PARTS } from './copy';
import { nodePlacer } from './node-placer';

export interface Split {
  readonly model: Model;
  /** The pieces of each member that was split. */
  readonly pieces: ReadonlyMap<string, readonly string[]>;
}

interface Span {
  readonly member: Member;
  /** The ends of the flexible length, inside the rigid offsets. */
  readonly start: Vector3;
  readonly end: Vector3;
}

/** As a fraction of the model's size. */
const ROUNDING = 1e-8;

function spans(model: Model, memberIds: Iterable<string>): Span[] {
  const wanted = new Set(memberIds);
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  return model.members.flatMap((member) => {
    const a = places.get(member.from);
    const b = places.get(member.to);
    if (!wanted.has(member.id) || !a || !b) return [];
    const offsets = member.type === 'truss' ? undefined : member.offsets;
    const [s, t] = [offsets?.from ?? 0, offsets?.to ?? 0].map((offset) => offset / distance(a, b));
    return s + t < 1 ? { member, start: combine(1 - s, a, s, b), end: combine(t, a, 1 - t, b) } : [];
  });
}

function outerEnds<Value>(
  ends: { from?: Value; to?: Value } | undefined,
  first: boolean,
  last: boolean,
): { from?: Value; to?: Value } | undefined {
  const kept = { ...(first && ends?.from && { from: ends.from }), ...(last && ends?.to && { to: ends.to }) };
  return Object.keys(kept).length ? kept : undefined;
}

function cut(model: Model, nodes: Node[], stations: ReadonlyMap<Member, readonly string[]>): Split {
  const pieces = new Map<string, string[]>();
  if (stations.size === 0) return { model, pieces };
  const claim = idClaimer(model.members);
  const members = model.members.flatMap((member) => {
    const inner = stations.get(member);
    if (!inner) return member;
    const chain = [member.from, ...inner, member.to];
    const divisions = Math.ceil((member.divisions ?? 1) / (inner.length + 1));
    const parts = chain.slice(1).map((to, index) =>
      withFields(member, {
        id: claim(`${member.id}.${index + 1}`),
        from: chain[index],
        to,
        divisions: divisions > 1 ? divisions : undefined,
        releases: outerEnds(member.releases, index === 0, index === inner.length),
        offsets: outerEnds(member.offsets, index === 0, index === inner.length),
      }),
    );
    pieces.set(
      member.id,
      parts.map(({ id }) => id),
    );
    return parts;
  });
  const idsOf = (id: string): string[] => pieces.get(id) ?? [id];
  const loadCases = changeEach(model.loadCases, (loads) =>
    withFields(loads, {
      uniform: loads.uniform?.flatMap((load) => idsOf(load.member).map((member) => ({ ...load, member }))),
    }),
  );
  const groups = changeEach(model.groups, (group) => withFields(group, { members: group.members?.flatMap(idsOf) }));
  return { model: { ...model, nodes, members, loadCases, groups }, pieces };
}

/** Splits into equal pieces. Truss members stay whole, since a pin in their middle would be a mechanism. */
export function splitEqually(model: Model, memberIds: Iterable<string>, count: number): Split {
  const beams = count > 1 ? spans(model, memberIds).filter(({ member }) => member.type !== 'truss') : [];
  if (beams.length * count > MOST_NEW_PARTS)
    throw new InputError({ code: 'editing.tooManyPieces', limit: MOST_NEW_PARTS });
  // A station takes a node that is there already only if it is truly on the line: a kink could turn a column's section.
  const { nodes, nodeFor } = nodePlacer(model, ROUNDING * extent(model.nodes));
  const stations = beams.map(({ member, start, end }): [Member, string[]] => [
    member,
    Array.from({ length: count - 1 }, (_, k) => nodeFor(combine(1, start, (k + 1) / count, difference(end, start)))),
  ]);
  return cut(model, nodes, new Map(stations));
}

/**
 * Splits at the nodes, or those `among` them, that lie along each member, which joins it to whatever ends there.
 * A node just off the line is moved onto it, so that the member stays straight.
 */
export function splitAtNodes(
  model: Model,
  memberIds: Iterable<string>,
  among?: ReadonlySet<string>,
  tolerance = drawingTolerance(model),
): Split {
  const search = nodesAlong(among ? model.nodes.filter(({ id }) => among.has(id)) : model.nodes, tolerance);
  const rounding = ROUNDING * extent(model.nodes);
  const stations = new Map<Member, string[]>();
  const moved = new Map<string, Node>();
  for (const { member, start, end } of spans(model, memberIds)) {
    const inner = search(start, end).filter(({ at }, index, all) => index === 0 || at - all[index - 1].at > tolerance);
    if (inner.length)
      stations.set(
        member,
        inner.map(({ id }) => id),
      );
    for (const { id, foot, gap } of inner) if (gap > rounding) moved.set(id, nodeAt(id, foot, model.kind));
  }
  return cut(
    model,
    changeEach(model.nodes, (node) => moved.get(node.id) ?? node),
    stations,
  );
}
