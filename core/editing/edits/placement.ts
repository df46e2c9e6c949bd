// Where a copy goes, and what that does to the directions that its parts hold.
import { AreaShape } from '../../model/area-shape';
import type { Kind } from '../../model/dofs';
import { combine, dot, memberAxes, position, type Axes, type Vector3 } from '../../model/geometry';
import type { Load } from '../../model/load-lists';
import type { PlacedArea } from '../../model/placed-areas';
import type { Area, Member, Model } from '../../model/schema';
import { withOpenings } from './openings';

export interface Placement {
  point(point: Vector3): Vector3;
  /** For a mirror image: the global axis that it turns round. */
  readonly mirrored?: 0 | 1;
}

export const shiftedBy = (step: Vector3, times: number): Placement => ({
  point: (point) => combine(1, point, times, step),
});

/** In the upright plane at x = `at` (0) or at y = `at` (1). */
export const mirroredIn = (axis: 0 | 1, at: number): Placement => ({
  mirrored: axis,
  point: ([x, y, z]) => (axis === 0 ? [2 * at - x, y, z] : [x, 2 * at - y, z]),
});

const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** For each axis of a copy: 1 where it points as the mirror image of the original's does, and −1 where against it. */
function senses({ mirrored }: Placement, original: Axes, copy: Axes): number[] {
  return original.map((axis, at) => {
    const image: Vector3 = [mirrored === 0 ? -axis[0] : axis[0], mirrored === 1 ? -axis[1] : axis[1], axis[2]];
    return dot(image, copy[at]) < 0 ? -1 : 1;
  });
}

export function placedMember(member: Member, { mirrored }: Placement, kind: Kind): Member {
  return mirrored !== undefined && member.roll && kind === 'space' ? { ...member, roll: -member.roll } : member;
}

export function placedArea({ area, shape }: PlacedArea, placement: Placement, kind: Kind): Area {
  const outlines = area.openings && shape.openings.map((outline) => outline.map(placement.point));
  const moved = withOpenings(area, outlines, kind);
  if (placement.mirrored === undefined || !area.span) return moved;
  const image = new AreaShape(shape.corners.map(placement.point), [], shape.tolerance);
  const [first, second] = senses(placement, shape.axes, image.axes);
  return { ...moved, span: first * second * area.span };
}

/** Gives the load that a copy takes: in a mirror, a force is reflected, and a moment is reflected and reversed. */
export function loadPlacer(model: Model, placement: Placement): (load: Load) => Load {
  if (placement.mirrored === undefined) return (load) => load;
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const members = new Map(model.members.map((member) => [member.id, member]));
  const sensesOf = (load: Load): number[] => {
    const member = load.axes === 'local' ? members.get(load.member as string) : undefined;
    const start = member && places.get(member.from);
    const end = member && places.get(member.to);
    if (!start || !end) return senses(placement, GLOBAL_AXES, GLOBAL_AXES);
    const roll = model.kind === 'plane' ? 0 : (member.roll ?? 0);
    return senses(
      placement,
      memberAxes(start, end, roll),
      memberAxes(placement.point(start), placement.point(end), -roll),
    );
  };
  return (load) => {
    const signs = sensesOf(load);
    const fields = Object.entries(load).map(([name, value]) => {
      const [, kind, axis] = /^([fmwp])([xyz])[12]?$/.exec(name) ?? [];
      return [name, kind ? (kind === 'm' ? -1 : 1) * signs['xyz'.indexOf(axis)] * (value as number) + 0 : value];
    });
    return Object.fromEntries(fields);
  };
}
