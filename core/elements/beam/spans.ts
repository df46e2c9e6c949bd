// Splits a member into the spans of its elements, and gives their ends motions in the member's local axes.
import { DOFS, DOFS_OF_KIND, type Dof } from '../../model/dofs';
import { combine, difference, distance, dot, memberAxes, type Axes, type Vector3 } from '../../model/geometry';
import type { Member, Model } from '../../model/schema';
import { INSIDE, type JointTable } from '../element';
import { besideJoint, inLocalAxes } from '../local-axes';
import { HELD, type Motion } from '../motions';
import type { Unknowns } from '../unknowns';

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
}

/** One end of a span. */
interface Station {
  readonly position: Vector3;
  readonly joint: number;
  readonly motions: Motion[];
  readonly released?: readonly Dof[];
}

const NONE: readonly number[] = [];
const ALL_HELD = DOFS.map(() => HELD);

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
  const start = joints.positions[from];
  const end = joints.positions[to];
  const isPlane = model.kind === 'plane';
  const axes = memberAxes(start, isPlane ? [end[0], start[1], end[2]] : end, isPlane ? 0 : member.roll);
  const length = distance(start, end);
  const isTruss = member.type === 'truss';
  const atJoint = (joint: number): Station => ({
    position: joints.positions[joint],
    joint,
    motions: inLocalAxes(joint, axes, joints, unknowns.motions, !isTruss),
  });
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
  });
  const first = atJoint(from);
  const last = atJoint(to);
  if (isTruss) return [between('truss', 0, length, first, last)];

  const inKind = DOFS_OF_KIND[model.kind];
  const at = (x: number): Vector3 => combine(1 - x / length, start, x / length, end);
  const face = (node: Station, arm: number, x: number): Station =>
    arm ? { position: at(x), joint: node.joint, motions: alongArm(node.motions, arm, unknowns) } : node;
  const onAxis = (joint: number, position: Vector3): Station => ({
    position,
    joint,
    motions: besideJoint(joint, position, axes, joints, unknowns.motions, 1e-13 * length),
  });
  /** Gives the listed DOFs unknowns of their own. */
  const freed = (station: Station, dofs: readonly Dof[] | undefined): Station => {
    if (!dofs?.length) return station;
    const point = { owner: 'member', id: member.id, position: station.position, axes } as const;
    const motions = DOFS.map((name, dof) =>
      dofs.includes(name) && inKind.includes(name) ? unknowns.add(point, dof) : station.motions[dof],
    );
    return { ...station, motions, released: station.joint === INSIDE ? undefined : dofs };
  };

  const head = member.offsets?.from ?? 0;
  const tail = member.offsets?.to ?? 0;
  const headFace = face(first, head, head);
  const tailFace = face(last, -tail, length - tail);
  const piece = (length - head - tail) / (member.divisions ?? 1);
  const distanceOf = (joint: number): number => dot(axes[0], difference(joints.positions[joint], start));
  const others = meshJoints ? [...meshJoints].filter((joint) => joint !== from && joint !== to) : NONE;
  const stops = [...stopsOn(others, distanceOf, head, length - tail, length), { at: length - tail, joint: to }];
  const spans = head ? [between('rigid', 0, head, first, headFace)] : [];
  let station = freed(headFace, member.releases?.from);
  let reached = head;
  for (const stop of stops) {
    const pieces = Math.max(Math.ceil((stop.at - reached) / piece - 1e-6), 1);
    const step = stops.length === 1 ? piece : (stop.at - reached) / pieces;
    for (let k = 1; k <= pieces; k++) {
      const next =
        k < pieces
          ? freed({ position: at(reached + k * step), joint: INSIDE, motions: ALL_HELD }, inKind)
          : stop.joint === to
            ? freed(tailFace, member.releases?.to)
            : onAxis(stop.joint, at(stop.at));
      spans.push(between('beam', reached + (k - 1) * step, step, station, next));
      station = next;
    }
    reached = stop.at;
  }
  if (tail) spans.push(between('rigid', length - tail, tail, tailFace, last));
  return spans;
}
