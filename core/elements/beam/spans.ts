// Splits a member into the spans of its elements, and gives their ends motions in the member's local axes.
import { DOFS, DOFS_OF_KIND, type Dof } from '../../model/dofs';
import { combine, distance, memberAxes, type Axes, type Vector3 } from '../../model/geometry';
import type { Member, Model } from '../../model/schema';
import { INSIDE, type JointTable } from '../element';
import { inLocalAxes } from '../local-axes';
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

export function memberSpans(model: Model, member: Member, joints: JointTable, unknowns: Unknowns): Span[] {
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
  const divisions = member.divisions ?? 1;
  const piece = (length - head - tail) / divisions;
  const spans = head ? [between('rigid', 0, head, first, headFace)] : [];
  let station = freed(headFace, member.releases?.from);
  for (let k = 1; k <= divisions; k++) {
    const next =
      k < divisions
        ? freed({ position: at(head + k * piece), joint: INSIDE, motions: ALL_HELD }, inKind)
        : freed(tailFace, member.releases?.to);
    spans.push(between('beam', head + (k - 1) * piece, piece, station, next));
    station = next;
  }
  if (tail) spans.push(between('rigid', length - tail, tail, tailFace, last));
  return spans;
}
