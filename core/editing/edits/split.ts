// Splitting keeps the structure: releases and offsets stay at the outer ends, loads and groups pass to every piece.
import { combine, difference, distance, dot, extent, position, type Vector3 } from '../../model/geometry';
import { idClaimer } from '../../model/ids';
import { changeEach, withFields } from '../../model/lists';
import { InputError } from '../../model/problems';
import type { Member, Model, Node } from '../../model/schema';
import { COINCIDENT } from './add';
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

/** A node this near a member's line, as a fraction of the model's size, lies on it. */
const ON_MEMBER = 1e-6;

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
  const { nodes, nodeFor } = nodePlacer(model, COINCIDENT * extent(model.nodes));
  const stations = beams.map(({ member, start, end }): [Member, string[]] => [
    member,
    Array.from({ length: count - 1 }, (_, k) => nodeFor(combine(1, start, (k + 1) / count, difference(end, start)))),
  ]);
  return cut(model, nodes, new Map(stations));
}

/** Splits at the nodes, or those `among` them, that lie along each member, which joins it to whatever ends there. */
export function splitAtNodes(model: Model, memberIds: Iterable<string>, among?: ReadonlySet<string>): Split {
  const tolerance = ON_MEMBER * extent(model.nodes);
  const places = model.nodes
    .filter(({ id }) => among?.has(id) ?? true)
    .map((node) => ({ id: node.id, point: position(node) }));
  const stations = new Map<Member, string[]>();
  for (const { member, start, end } of spans(model, memberIds)) {
    const length = distance(start, end);
    const along = difference(end, start);
    const low = start.map((value, axis) => Math.min(value, end[axis]) - tolerance);
    const high = start.map((value, axis) => Math.max(value, end[axis]) + tolerance);
    const inner = places
      .filter(({ point: p }) => p[2] >= low[2] && p[2] <= high[2] && p[0] >= low[0] && p[0] <= high[0])
      .map(({ id, point }) => ({ id, point, at: dot(difference(point, start), along) / length }))
      .filter(({ at }) => at > tolerance && at < length - tolerance)
      .filter(({ at, point }) => distance(point, combine(1, start, at / length, along)) <= tolerance)
      .sort((a, b) => a.at - b.at)
      .filter(({ at }, index, sorted) => index === 0 || at - sorted[index - 1].at > tolerance)
      .map(({ id }) => id);
    if (inner.length) stations.set(member, inner);
  }
  return cut(model, model.nodes, stations);
}
