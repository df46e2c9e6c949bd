// Where lateral mass goes when it is lumped at the storeys: to the nearest level, and there to the nearest joint in plan.
import { INSIDE } from '../elements/element';
import { Lumping, type Seat } from '../elements/lumping';
import type { AreaMesh } from '../meshing/mesh';
import { pointOwners } from '../meshing/mesh-joints';
import { isVertical, type Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';
import { distinctValues, drawingTolerance } from '../model/tolerance';
import type { Joints } from './joints';

/** The joints that a member or an area holds. A brace to a joint on a link does not count, so that adding one moves no mass. */
function framedJoints({ members, areas, links }: Model, joints: Joints, mesh?: AreaMesh): Set<number> {
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const ids = [
    ...members.flatMap(({ from, to, type }) => [from, to].filter((id) => type !== 'truss' || !linked.has(id))),
    ...areas.flatMap(({ nodes }) => nodes),
  ];
  const framed = new Set(ids.map((id) => joints.index.get(id) as number));
  if (mesh) pointOwners(mesh).forEach((owner, joint) => owner >= 0 && framed.add(joint));
  return framed;
}

function storeySeats(
  model: Model,
  joints: Joints,
  mesh?: AreaMesh,
): (joint: number, position: Vector3) => Seat[] | undefined {
  const { positions } = joints;
  const tolerance = drawingTolerance(model);
  const framed = framedJoints(model, joints, mesh);
  const inMembranes = new Set(
    joints.membranePoints.filter(({ normal }) => !isVertical(normal)).map(({ joint }) => joint),
  );
  const holders = [...framed].filter((joint) => !inMembranes.has(joint)).sort((a, b) => a - b);
  const base = holders.reduce((least, joint) => Math.min(least, positions[joint][2]), Infinity);
  const levels = distinctValues([base, ...model.storeys.map(({ z }) => z)], tolerance)
    .map((z) => ({ z, joints: holders.filter((joint) => Math.abs(positions[joint][2] - z) <= tolerance) }))
    .filter((level) => level.joints.length > 0);
  const hasStoreys = model.storeys.some(({ z }) => z > base + tolerance);
  const owners = mesh && pointOwners(mesh);
  const isInSlab = (joint: number): boolean =>
    joint >= model.nodes.length && Boolean(mesh?.panels[owners![joint]]?.shape.isLevel);
  /** All that are as near as the nearest, so that a symmetric building stays so. */
  const nearest = <Item>(items: readonly Item[], gapTo: (item: Item) => number): Item[] => {
    const least = items.reduce((value, item) => Math.min(value, gapTo(item)), Infinity);
    return items.filter((item) => gapTo(item) <= least + tolerance);
  };
  const seatsOf = ([x, y, z]: Vector3): Seat[] | undefined => {
    if (!hasStoreys || levels.some((level) => Math.abs(level.z - z) <= tolerance)) return undefined;
    const near = nearest(levels, (level) => Math.abs(level.z - z));
    return near.flatMap((level) => {
      const seats = nearest(level.joints, (joint) =>
        Math.sqrt((positions[joint][0] - x) ** 2 + (positions[joint][1] - y) ** 2),
      );
      return seats.map((joint) => ({ joint, share: 1 / (near.length * seats.length) }));
    });
  };
  const known = new Map<Vector3, Seat[] | undefined>();
  return (joint, position) => {
    // A mass on a spring, such as a tuned damper, stays where it is.
    if (joint !== INSIDE && !framed.has(joint)) return undefined;
    // ETABS leaves the mass of a slab's mesh where it is, too.
    if (isInSlab(joint)) return undefined;
    if (!known.has(position)) known.set(position, seatsOf(position));
    return known.get(position);
  };
}

export function lumpingOf(model: Model, joints: Joints, mesh?: AreaMesh): Lumping {
  const { directions, atStoreys } = model.massOptions ?? {};
  return new Lumping(joints, directions, atStoreys ? storeySeats(model, joints, mesh) : () => undefined, atStoreys);
}
