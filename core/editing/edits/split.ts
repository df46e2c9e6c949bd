// Splitting keeps the structure: releases and offsets stay at the outer ends, groups pass to every piece, and loads stay where they are.
import { combine, difference, distance, extent, position, type Vector3 } from '../../model/geometry';
import { idClaimer } from '../../model/ids';
import { changeEach, tidy, withFields } from '../../model/lists';
import { changeLoads, LOAD_OWNERS, ownerOf, type Load, type LoadList } from '../../model/load-lists';
import { nodesAlong } from '../../model/nodes-along';
import { InputError } from '../../model/problems';
import type { Member, Model, Node, PointLoad, TrapezoidLoad } from '../../model/schema';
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
  /** The ends of the flexible length, inside the rigid offsets and the end zones. */
  readonly start: Vector3;
  readonly end: Vector3;
}

/** As a fraction of the model's size. */
const ROUNDING = 1e-8;
const ENDS = ['from', 'to'] as const;

function spans(model: Model, memberIds: Iterable<string>): Span[] {
  const wanted = new Set(memberIds);
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  return model.members.flatMap((member) => {
    const a = places.get(member.from);
    const b = places.get(member.to);
    if (!wanted.has(member.id) || !a || !b) return [];
    const offsets = member.type === 'truss' ? undefined : member.offsets;
    const [s, t] = ENDS.map((end) => ((offsets?.[end] ?? 0) + (member.endZones?.[end] ?? 0)) / distance(a, b));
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

/** What the piece between two distances keeps of a member's end zones, springs, joint offsets and taper. */
function pieceDetails(member: Member, isTapered: boolean, low: number, high: number, length: number): Partial<Member> {
  const { endZones, jointOffsets, offsets, taperPart } = member;
  const offsetAt = (x: number): Pick<Node, 'x' | 'y' | 'z'> => {
    const [dx, dy, dz] = combine(
      1 - x / length,
      position(jointOffsets?.from ?? {}),
      x / length,
      position(jointOffsets?.to ?? {}),
    ).map(tidy);
    return { x: dx, y: dy, z: dz };
  };
  const [head, tail] = ENDS.map((end) => (offsets?.[end] ?? 0) + (endZones?.[end] ?? 0));
  const { from: start = 0, to: end = 1 } = taperPart ?? {};
  const taperAt = (x: number): number =>
    tidy(start + (end - start) * Math.min(Math.max((x - head) / (length - head - tail), 0), 1));
  const zones = outerEnds(endZones, low === 0, high === length);
  return {
    endZones: endZones && zones && withFields(endZones, { from: zones.from, to: zones.to }),
    endSprings: outerEnds(member.endSprings, low === 0, high === length),
    jointOffsets: jointOffsets && { from: offsetAt(low), to: offsetAt(high) },
    taperPart: isTapered ? { from: taperAt(low), to: taperAt(high) } : undefined,
  };
}

/** A piece of a member, with its ends as shares of the member's length. */
interface Piece {
  readonly member: string;
  readonly low: number;
  readonly high: number;
}

/** As a share of a member's length: a load's end that is this near a cut is at it. */
const AT_CUT = 1e-9;

const shareOf = (at: number, { low, high }: Piece): number =>
  at - low < AT_CUT ? 0 : high - at < AT_CUT ? 1 : tidy((at - low) / (high - low));

function splitPointLoad(load: PointLoad, pieces: readonly Piece[]): PointLoad[] {
  const piece = pieces.find(({ high }) => load.at <= high + AT_CUT) as Piece;
  return [{ ...load, member: piece.member, at: shareOf(load.at, piece) }];
}

function splitTrapezoid(load: TrapezoidLoad, pieces: readonly Piece[]): TrapezoidLoad[] {
  const { start = 0, end = 1 } = load;
  // One that the checks refuse is kept for them to point at.
  if (end - start <= 2 * AT_CUT) return [{ ...load, member: pieces[0].member }];
  return pieces.flatMap((piece) => {
    const first = Math.max(start, piece.low);
    const last = Math.min(end, piece.high);
    if (last - first < AT_CUT) return [];
    const intensities = (['wx', 'wy', 'wz'] as const).flatMap((name) => {
      const atStart = load[`${name}1`] ?? 0;
      const atEnd = load[`${name}2`] ?? 0;
      return [first, last].map((at, side) => [
        `${name}${side + 1}`,
        tidy(atStart + ((atEnd - atStart) * (at - start)) / (end - start)) || undefined,
      ]);
    });
    return withFields(load, {
      member: piece.member,
      start: shareOf(first, piece) || undefined,
      end: shareOf(last, piece) < 1 ? shareOf(last, piece) : undefined,
      ...Object.fromEntries(intensities),
    });
  });
}

function splitLoads(loads: Load[], list: LoadList, piecesOf: ReadonlyMap<string, readonly Piece[]>): Load[] {
  if (LOAD_OWNERS[list].list !== 'members') return loads;
  return loads.flatMap((load): Load[] => {
    const pieces = piecesOf.get(ownerOf(load, list));
    if (!pieces) return [load];
    if (list === 'point') return splitPointLoad(load as PointLoad, pieces);
    if (list === 'trapezoid') return splitTrapezoid(load as TrapezoidLoad, pieces);
    return pieces.map(({ member }) => ({ ...load, member }));
  });
}

/** `stations` has the nodes along each member that is to be split, in order. */
export function splitAtStations(model: Model, nodes: Node[], stations: ReadonlyMap<Member, readonly string[]>): Split {
  const pieces = new Map<string, string[]>();
  if (stations.size === 0) return { model, pieces };
  const claim = idClaimer(model.members);
  const places = new Map(nodes.map((node) => [node.id, position(node)]));
  const shares = new Map<string, Piece[]>();
  const tapered = new Set(model.sections.filter(({ shape }) => shape === 'tapered').map(({ id }) => id));
  const members = model.members.flatMap((member) => {
    const inner = stations.get(member);
    if (!inner) return member;
    const chain = [member.from, ...inner, member.to];
    const divisions = Math.ceil((member.divisions ?? 1) / (inner.length + 1));
    const reach = (node: string): number => distance(places.get(node) as Vector3, places.get(member.from) as Vector3);
    const length = reach(member.to);
    const parts = chain.slice(1).map((to, index) =>
      withFields(member, {
        id: claim(`${member.id}.${index + 1}`),
        from: chain[index],
        to,
        divisions: divisions > 1 ? divisions : undefined,
        releases: outerEnds(member.releases, index === 0, index === inner.length),
        offsets: outerEnds(member.offsets, index === 0, index === inner.length),
        ...pieceDetails(member, tapered.has(member.section), reach(chain[index]), reach(to), length),
      }),
    );
    pieces.set(
      member.id,
      parts.map(({ id }) => id),
    );
    shares.set(
      member.id,
      parts.map(({ id, from, to }) => ({ member: id, low: reach(from) / length, high: reach(to) / length })),
    );
    return parts;
  });
  const idsOf = (id: string): string[] => pieces.get(id) ?? [id];
  const loadCases = changeLoads(model.loadCases, (loads, list) => splitLoads(loads, list, shares));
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
  return splitAtStations(model, nodes, new Map(stations));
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
  return splitAtStations(
    model,
    changeEach(model.nodes, (node) => moved.get(node.id) ?? node),
    stations,
  );
}
