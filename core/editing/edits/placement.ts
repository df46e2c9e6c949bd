// Where a copy goes, and what that does to the directions that its parts hold.
import { AreaShape } from '../../model/area-shape';
import type { Kind } from '../../model/dofs';
import { combine, dot, isVertical, memberAxes, position, type Axes, type Vector3 } from '../../model/geometry';
import { withFields } from '../../model/lists';
import type { Load } from '../../model/load-lists';
import type { PlacedArea } from '../../model/placed-areas';
import type { Area, Link, Member, Model } from '../../model/schema';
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

type Direction = NonNullable<Link['direction']>;

function reflected(vector: Direction | undefined, mirrored: 0 | 1): Direction | undefined {
  const name = mirrored === 0 ? 'x' : 'y';
  return vector?.[name] ? { ...vector, [name]: -vector[name] } : vector;
}

/** A support or a link, with its turned axes. */
export function placedAxes<Turned extends Pick<Link, 'direction' | 'roll'>>(
  part: Turned,
  { mirrored }: Placement,
): Turned {
  if (mirrored === undefined) return part;
  return withFields(part, {
    direction: reflected(part.direction, mirrored),
    roll: part.roll && -part.roll,
  } as Partial<Turned>);
}

/** `along` runs from its first node to its second. */
export function placedMember(member: Member, { mirrored }: Placement, kind: Kind, along: Vector3): Member {
  if (mirrored === undefined) return member;
  const { roll, jointOffsets, cardinalPoint = 10 } = member;
  // A mirror turns local y round, but for a column's in a plane at some x, whose local z is global x.
  const row = Math.floor((cardinalPoint - 1) / 3);
  const column = (cardinalPoint - 1) % 3;
  const image = mirrored === 0 && isVertical(along) ? 3 * (2 - row) + column + 1 : 3 * row + 3 - column;
  return withFields(member, {
    roll: roll && kind === 'space' ? -roll : roll,
    jointOffsets:
      jointOffsets &&
      withFields(jointOffsets, {
        from: reflected(jointOffsets.from, mirrored),
        to: reflected(jointOffsets.to, mirrored),
      }),
    cardinalPoint: cardinalPoint > 9 ? member.cardinalPoint : image,
  });
}

export function placedArea({ area, shape }: PlacedArea, placement: Placement, kind: Kind): Area {
  const outlines = area.openings && shape.openings.map((outline) => outline.map(placement.point));
  const moved = withOpenings(area, outlines, kind);
  if (placement.mirrored === undefined || !(area.span || area.axisAngle)) return moved;
  const image = new AreaShape(shape.corners.map(placement.point), [], shape.tolerance);
  const [first, second] = senses(placement, shape.axes, image.axes);
  const { span, axisAngle } = area;
  return withFields(moved, { span: span && first * second * span, axisAngle: axisAngle && first * second * axisAngle });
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
