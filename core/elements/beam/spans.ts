// Splits a member into the spans of its elements, and gives their ends motions in the member's local axes.
import { activeDofsOf, DOFS, DOFS_OF_KIND, type Dof } from '../../model/dofs';
import {
  combine,
  difference,
  distance,
  dot,
  memberAxes,
  memberEnds,
  type Axes,
  type Vector3,
} from '../../model/geometry';
import type { Member, Model } from '../../model/schema';
import { INSIDE, type JointTable } from '../element';
import { besideJoint, inLocalAxes } from '../local-axes';
import { HELD, type Motion } from '../motions';
import type { Gauge } from '../scalar';
import { GLOBAL_AXES, type Point, type Unknowns } from '../unknowns';
import { endZone } from './end-zones';

export interface Span {
  /** A rigid end zone has mass and load but no deformation. */
  readonly kind: 'beam' | 'truss' | 'rigid';
  /** From the member's first node to its start. */
  readonly offset: number;
  readonly length: number;
  readonly axes: Axes;
  readonly corners: readonly Vector3[];
  readonly joints: readonly number[];
  /** Of its twelve local DOFs. */
  readonly motions: readonly Motion[];
  /** Those of them that a release lets go, and which carry no force. */
  readonly released: readonly number[];
  /** The lengths of the end zones beyond its hinges. Those are rigid spans, and it takes over what flexibility they have. */
  readonly behind?: { readonly from: number; readonly to: number };
  /** Across its releases. */
  readonly springs?: readonly EndSpring[];
}

export interface EndSpring {
  readonly gauge: Gauge;
  readonly k: number;
}

/** One end of a span. */
interface Station {
  readonly position: Vector3;
  readonly joint: number;
  readonly motions: Motion[];
  readonly released?: readonly Dof[];
  readonly springs?: readonly EndSpring[];
}

const NONE: readonly number[] = [];

/** The far end of a rigid arm along local x. */
function alongArm(end: Motion[], arm: number, { motions }: Unknowns): Motion[] {
  const [ux, uy, uz, rx, ry, rz] = end;
  return [ux, motions.combine([1, arm], [uy, rz]), motions.combine([1, -arm], [uz, ry]), rx, ry, rz];
}

/** A joint nearer than this share of the usual span to the face of a rigid end, or to another joint, would make too short a span. */
const NEAREST = { face: 0.1, joint: 1e-4 };

/** The joints between `from` and `to` along the member, rising. */
function stopsOn(
  meshJoints: Iterable<number>,
  distanceOf: (joint: number) => number,
  from: number,
  to: number,
  length: number,
): { at: number; joint: number }[] {
  const all = Array.from(meshJoints, (joint) => ({ at: distanceOf(joint), joint })).sort((a, b) => a.at - b.at);
  const clearOf = (isFace: boolean): number => (NEAREST[isFace ? 'face' : 'joint'] * length) / (all.length + 1);
  let last = from + clearOf(from > 0) - clearOf(false);
  return all.filter(({ at }) => {
    const isKept = at > last + clearOf(false) && at < to - clearOf(to < length);
    if (isKept) last = at;
    return isKept;
  });
}

/** `meshJoints` are those at which areas are joined to it. */
export function memberSpans(
  model: Model,
  member: Member,
  joints: JointTable,
  unknowns: Unknowns,
  meshJoints?: ReadonlySet<number>,
): Span[] {
  const from = joints.index.get(member.from) as number;
  const to = joints.index.get(member.to) as number;
  const [start, end] = memberEnds(model, member, [joints.positions[from], joints.positions[to]]);
  const isPlane = model.kind === 'plane';
  const axes = memberAxes(start, isPlane ? [end[0], start[1], end[2]] : end, isPlane ? 0 : member.roll);
  const length = distance(start, end);
  const isTruss = member.type === 'truss';
  const onAxis = (joint: number, position: Vector3): Station => ({
    position,
    joint,
    motions: besideJoint(joint, position, axes, joints, unknowns.motions, 1e-13 * length),
  });
  const atJoint = (joint: number, position: Vector3): Station => {
    if (!member.jointOffsets)
      return { position, joint, motions: inLocalAxes(joint, axes, joints, unknowns.motions, !isTruss) };
    const station = onAxis(joint, position);
    if (isTruss) station.motions.fill(HELD, 3);
    return station;
  };
  const between = (kind: Span['kind'], offset: number, extent: number, a: Station, b: Station): Span => ({
    kind,
    offset,
    length: extent,
    axes,
    corners: [a.position, b.position],
    joints: [a.joint, b.joint],
    motions: a.motions.concat(b.motions),
    released:
      a.released || b.released
        ? [a, b].flatMap(({ released = [] }, side) => released.map((dof) => 6 * side + DOFS.indexOf(dof)))
        : NONE,
    springs: a.springs || b.springs ? [a, b].flatMap(({ springs = [] }) => springs) : undefined,
  });
  const first = atJoint(from, start);
  const last = atJoint(to, end);
  if (isTruss) return [between('truss', 0, length, first, last)];

  const inKind = DOFS_OF_KIND[model.kind];
  const at = (x: number): Vector3 => combine(1 - x / length, start, x / length, end);
  const face = (node: Station, arm: number, x: number): Station =>
    arm ? { position: at(x), joint: node.joint, motions: alongArm(node.motions, arm, unknowns) } : node;
  const ownPoint = (position: Vector3, pointAxes = axes): Point => ({
    owner: 'member',
    id: member.id,
    position,
    axes: pointAxes,
  });
  /** Gives the released DOFs unknowns of their own. */
  const hinged = (station: Station, side: 'from' | 'to'): Station => {
    const dofs = member.releases?.[side];
    if (!dofs?.length) return station;
    const { position, joint } = station;
    const point = ownPoint(position);
    const isFreed = (name: Dof): boolean => dofs.includes(name) && inKind.includes(name);
    const motions = DOFS.map((name, dof) => (isFreed(name) ? unknowns.add(point, dof) : station.motions[dof]));
    const stiffnesses = member.endSprings?.[side];
    if (!stiffnesses) return { ...station, motions, released: dofs };
    // Both ends of a spring count as the joint's, since the span's own end force is the one that reaches it.
    const springs = DOFS.flatMap((name, dof): EndSpring[] => {
      const k = stiffnesses[name];
      if (!k || !isFreed(name)) return [];
      const motion = unknowns.motions.combine([1, -1], [station.motions[dof], motions[dof]]);
      return [
        {
          k,
          gauge: {
            motion,
            corners: [position, position],
            joints: [joint, joint],
            firstDof: dof < 3 ? 0 : 3,
            direction: axes[dof % 3],
          },
        },
      ];
    });
    return { ...station, motions, released: dofs.filter((name) => !stiffnesses[name]), springs };
  };
  const active = activeDofsOf(model);
  const inside = (position: Vector3): Station => {
    // Inactive DOFs are global ones.
    const isGlobal = active.length < inKind.length;
    const point = ownPoint(position, isGlobal ? GLOBAL_AXES : axes);
    const own = DOFS.map((name, dof) => (active.includes(name) ? unknowns.add(point, dof) : HELD));
    const motions = isGlobal ? own.map((_, dof) => unknowns.motions.combine(axes[dof % 3], own, dof < 3 ? 0 : 3)) : own;
    return { position, joint: INSIDE, motions };
  };

  const zones = [endZone(member, 'from'), endZone(member, 'to')];
  const [behindHead, behindTail] = zones.map((zone) => (zone.isHinged ? zone.length : 0));
  const head = behindHead || (member.offsets?.from ?? 0);
  const tail = behindTail || (member.offsets?.to ?? 0);
  const headFace = face(first, head, head);
  const tailFace = face(last, -tail, length - tail);
  // No span may lie wholly in the rigid part of an end zone, so the first and the last take those in.
  const flexibleFrom = Math.max(head, zones[0].y);
  const flexibleTo = length - Math.max(tail, zones[1].y);
  const piece = (flexibleTo - flexibleFrom) / (member.divisions ?? 1);
  const distanceOf = (joint: number): number => dot(axes[0], difference(joints.positions[joint], start));
  const others = meshJoints ? [...meshJoints].filter((joint) => joint !== from && joint !== to) : NONE;
  const stops = [...stopsOn(others, distanceOf, flexibleFrom, flexibleTo, length), { at: flexibleTo, joint: to }];
  const spans = head ? [between('rigid', 0, head, first, headFace)] : [];
  let station = hinged(headFace, 'from');
  let reached = flexibleFrom;
  for (const stop of stops) {
    const pieces = Math.max(Math.ceil((stop.at - reached) / piece - 1e-6), 1);
    const step = stops.length === 1 ? piece : (stop.at - reached) / pieces;
    for (let k = 1; k <= pieces; k++) {
      const isFirst = stop === stops[0] && k === 1;
      const isLast = stop.joint === to && k === pieces;
      const next =
        k < pieces ? inside(at(reached + k * step)) : isLast ? hinged(tailFace, 'to') : onAxis(stop.joint, at(stop.at));
      const before = isFirst ? flexibleFrom - head : 0;
      const after = isLast ? length - tail - flexibleTo : 0;
      const span = between('beam', reached + (k - 1) * step - before, step + before + after, station, next);
      const behind = { from: isFirst ? behindHead : 0, to: isLast ? behindTail : 0 };
      spans.push(behind.from || behind.to ? { ...span, behind } : span);
      station = next;
    }
    reached = stop.at;
  }
  if (tail) spans.push(between('rigid', length - tail, tail, tailFace, last));
  return spans;
}
