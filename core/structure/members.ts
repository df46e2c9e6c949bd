// Splits a member into elements and gives their ends motions, in the member's local axes.
import { DOFS, DOFS_OF_KIND, type Dof } from '../model/dofs';
import { combine, distance, memberAxes, type Axes, type Vector3 } from '../model/geometry';
import type { Member, Model } from '../model/schema';
import type { ElementShape } from './element';
import type { Joints } from './joints';
import { HELD, type Motion } from './motions';
import type { Unknowns } from './unknowns';

export interface Element extends ElementShape {
  readonly start: Vector3;
  readonly end: Vector3;
  /** Of its twelve local DOFs. */
  readonly motions: readonly Motion[];
}

export interface MemberMesh {
  readonly axes: Axes;
  readonly from: number;
  readonly to: number;
  readonly elements: Element[];
}

/** A node's six motions, along and about the local axes. */
function inLocalAxes(node: number, axes: Axes, joints: Joints, { motions }: Unknowns, rotations: boolean): Motion[] {
  const local: Motion[] = [];
  for (let dof = 0; dof < 6; dof++) {
    const axis = axes[dof % 3];
    const offset = 6 * node + (dof < 3 ? 0 : 3);
    const aligned = axis.indexOf(1);
    if (dof >= 3 && !rotations) local.push(HELD);
    else if (aligned >= 0 && axis[(aligned + 1) % 3] === 0 && axis[(aligned + 2) % 3] === 0)
      local.push(joints.motions[offset + aligned]);
    else local.push(motions.combine(axis, joints.motions, offset));
  }
  return local;
}

/** The far end of a rigid arm along local x. */
function alongArm(end: Motion[], arm: number, { motions }: Unknowns): Motion[] {
  const [ux, uy, uz, rx, ry, rz] = end;
  return [ux, motions.combine([1, arm], [uy, rz]), motions.combine([1, -arm], [uz, ry]), rx, ry, rz];
}

export function meshMember(model: Model, member: Member, joints: Joints, unknowns: Unknowns): MemberMesh {
  const from = joints.index.get(member.from) as number;
  const to = joints.index.get(member.to) as number;
  const start = joints.positions[from];
  const end = joints.positions[to];
  const isPlane = model.kind === 'plane';
  const axes = memberAxes(start, isPlane ? [end[0], start[1], end[2]] : end, isPlane ? 0 : member.roll);
  const length = distance(start, end);
  const isTruss = member.type === 'truss';
  const first = inLocalAxes(from, axes, joints, unknowns, !isTruss);
  const last = inLocalAxes(to, axes, joints, unknowns, !isTruss);
  if (isTruss)
    return { axes, from, to, elements: [{ kind: 'truss', length, start, end, motions: first.concat(last) }] };

  const inKind = DOFS_OF_KIND[model.kind];
  const at = (x: number): Vector3 =>
    x === 0 ? start : x === length ? end : combine(1 - x / length, start, x / length, end);
  /** Gives the listed DOFs unknowns of their own. */
  const freed = (motions: Motion[], position: Vector3, dofs: readonly Dof[] | undefined): Motion[] => {
    if (!dofs?.length) return motions;
    const point = { owner: 'member', id: member.id, position, axes } as const;
    return DOFS.map((name, dof) =>
      dofs.includes(name) && inKind.includes(name) ? unknowns.add(point, dof) : motions[dof],
    );
  };

  const head = member.offsets?.from ?? 0;
  const tail = member.offsets?.to ?? 0;
  const headFace = head ? alongArm(first, head, unknowns) : first;
  const tailFace = tail ? alongArm(last, -tail, unknowns) : last;
  const divisions = member.divisions ?? 1;
  const piece = (length - head - tail) / divisions;
  const elements: Element[] = [];
  let position = at(head);
  if (head) elements.push({ kind: 'rigid', length: head, start, end: position, motions: first.concat(headFace) });
  let motions = freed(headFace, position, member.releases?.from);
  for (let k = 1; k <= divisions; k++) {
    const next = at(k < divisions ? head + k * piece : length - tail);
    const nextMotions =
      k < divisions
        ? freed(
            DOFS.map(() => HELD),
            next,
            inKind,
          )
        : freed(tailFace, next, member.releases?.to);
    elements.push({ kind: 'beam', length: piece, start: position, end: next, motions: motions.concat(nextMotions) });
    position = next;
    motions = nextMotions;
  }
  if (tail) elements.push({ kind: 'rigid', length: tail, start: position, end, motions: tailFace.concat(last) });
  return { axes, from, to, elements };
}
