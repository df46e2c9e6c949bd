// Gives an area's faces their motions. An area that does not bend hands what acts across it to whatever bounds or
// crosses it, by tributary area; one with no stiffness at all hands over everything, unless a rigid floor has it.
import type { MemberPart } from '../elements/beam/member';
import type { Strip } from '../elements/beam/strips';
import type { JointTable } from '../elements/element';
import { besideJoint } from '../elements/local-axes';
import type { Motion, MotionTable } from '../elements/motions';
import type { AreaLayout, Bearing, Carrier } from '../elements/shell/area';
import type { Cell, CellShapes } from '../elements/shell/cell';
import { GLOBAL_AXES } from '../elements/unknowns';
import { along, chainOf, type Edge } from '../meshing/edges';
import type { AreaMesh } from '../meshing/mesh';
import { tributaryStrips } from '../meshing/tributary';
import type { AreaShape, Segment } from '../model/area-shape';
import { combine, difference, dot, unit, type Axes, type Vector3 } from '../model/geometry';
import { hasLumpedMass } from '../model/mass-options';
import { gap, nearestAreas, secondMoments, type Segment2 } from '../model/polygon';
import type { Model } from '../model/schema';
import { FLOOR_DOFS } from './floors';

export interface LayoutContext {
  readonly model: Model;
  readonly mesh: AreaMesh;
  readonly joints: JointTable;
  readonly table: MotionTable;
  readonly members: readonly MemberPart[];
  readonly shapes: CellShapes;
}

function turnedAbout(axes: Axes, degrees = 0): Axes {
  if (degrees === 0) return axes;
  const [first, second, normal] = axes;
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [unit(combine(cos, first, sin, second)), unit(combine(-sin, first, cos, second)), normal];
}

function cellsOf({ mesh, joints, table, shapes }: LayoutContext, panel: number): Cell[] {
  const { shape, behaviour, area } = mesh.panels[panel];
  const axes = turnedAbout(shape.axes, area.axisAngle);
  const negligible = 1e-9 * shape.tolerance;
  const known = new Map<number, { corner: Vector3; motions: Motion[] }>();
  const at = (joint: number): { corner: Vector3; motions: Motion[] } => {
    let found = known.get(joint);
    if (found) return found;
    const position = joints.positions[joint];
    // A joint may lie just off the plane. A membrane has no rotations to reach it by, and takes it as it is.
    const height = behaviour === 'shell' ? shape.heightOf(position) : 0;
    const corner = Math.abs(height) > negligible ? combine(1, position, -height, axes[2]) : position;
    known.set(joint, (found = { corner, motions: besideJoint(joint, corner, axes, joints, table, negligible) }));
    return found;
  };
  return mesh.faces[panel].map((face) => {
    const corners = face.map((joint) => at(joint).corner);
    const motions: Motion[] = [];
    for (const joint of face) motions.push(...at(joint).motions);
    return { axes, corners, joints: face, motions, shape: shapes.of(axes, corners) };
  });
}

/** The whole area as one body on its rigid floor. */
function onRigidFloor({ joints, table }: LayoutContext, shape: AreaShape, joint: number): Bearing[] {
  const { centre, polar } = secondMoments(shape.rings);
  const corner = shape.lifted(centre);
  const level: Vector3 = [corner[0], corner[1], joints.positions[joint][2]];
  const motions = besideJoint(joint, level, GLOBAL_AXES, joints, table, 0);
  return FLOOR_DOFS.map((dof) => ({
    gauge: {
      motion: motions[dof],
      corners: [level],
      joints: [joint],
      firstDof: dof < 3 ? 0 : 3,
      direction: GLOBAL_AXES[dof % 3],
    },
    amount: dof < 3 ? shape.area : polar,
  }));
}

/** The same with lumped mass: each of the floor's nodes on it takes what is nearest. */
function onFloorNodes({ model, mesh, joints }: LayoutContext, panel: number, floor: number): Bearing[] {
  const { shape } = mesh.panels[panel];
  const tied = new Set(model.diaphragms[floor].nodes.map((id) => joints.index.get(id)));
  const points = mesh.arrangement.pointsOf[panel].filter((point) => tied.has(point));
  const amounts = nearestAreas(
    shape.rings,
    points.map((point) => shape.flat(joints.positions[point])),
  );
  return points.flatMap((joint, at) =>
    [0, 1].map((dof) => ({
      gauge: {
        motion: joints.motions[6 * joint + dof],
        corners: [joints.positions[joint]],
        joints: [joint],
        firstDof: 0,
        direction: GLOBAL_AXES[dof],
      },
      amount: amounts[at],
    })),
  );
}

/** Hands strips along a chain of points to those points, by the lever rule. */
function addToChain(
  strips: readonly Strip[],
  chain: readonly number[],
  distances: readonly number[],
  amounts: Map<number, number>,
): void {
  const add = (k: number, at: number, amount: number): void => {
    const share = Math.min(Math.max((at - distances[k - 1]) / (distances[k] - distances[k - 1]), 0), 1);
    amounts.set(chain[k - 1], (amounts.get(chain[k - 1]) ?? 0) + (1 - share) * amount);
    amounts.set(chain[k], (amounts.get(chain[k]) ?? 0) + share * amount);
  };
  const last = chain.length - 1;
  for (const { from, to, start, end } of strips) {
    const first = distances.findIndex((distance, k) => k === last || (k > 0 && distance >= from));
    if (from === to) add(first, from, start);
    for (let k = first, low = from; low < to; k++) {
      const high = k === last ? to : Math.min(distances[k], to);
      // Two Gauss points integrate a linear width times a linear share exactly.
      for (const side of [-1, 1]) {
        const at = (low + high + (side * (high - low)) / Math.sqrt(3)) / 2;
        add(k, at, ((start + ((end - start) * (at - from)) / (to - from)) * (high - low)) / 2);
      }
      low = high;
    }
  }
}

/** Strips along an edge, placed along the member that it lies on. */
function alongMember(strips: readonly Strip[], [start, end]: Segment, length: number, member: MemberPart): Strip[] {
  const placeOf = (point: Vector3): number =>
    Math.min(Math.max(dot(member.axes[0], difference(point, member.spans[0].corners[0])), 0), member.length);
  const [first, last] = [start, end].map(placeOf);
  const at = (distance: number): number => first + ((last - first) * Math.min(distance, length)) / length;
  const stretch = length / Math.abs(last - first);
  return strips.map(({ from, to, start: near, end: far }) => {
    if (at(from) === at(to))
      return { from: at(from), to: at(to), start: from === to ? near : 0, end: from === to ? far : 0 };
    return last > first
      ? { from: at(from), to: at(to), start: stretch * near, end: stretch * far }
      : { from: at(to), to: at(from), start: stretch * far, end: stretch * near };
  });
}

function tributaries(
  { mesh, joints, members }: LayoutContext,
  panel: number,
  nodes: readonly number[],
): { carriers: Carrier[]; amounts: Map<number, number> } {
  const { shape, area } = mesh.panels[panel];
  const { positions } = joints;
  const bears = (other: number): boolean => {
    const { isMeshed, floor, behaviour, shape: second } = mesh.panels[other];
    return (isMeshed || (floor !== undefined && behaviour !== 'none')) && !shape.isCoplanarWith(second);
  };
  const isSupport = (edge: Edge): boolean =>
    along(edge, 'member').length > 0 ||
    (edge.chain !== undefined &&
      (along(edge, 'edgeSupport').length > 0 ||
        (!shape.isLevel && along(edge, 'floor').length > 0) ||
        edge.panels.some(bears)));
  const supports = mesh.arrangement.edgesOf[panel].filter(isSupport);
  const amounts = new Map<number, number>();
  if (supports.length === 0) {
    // With no beam or wall, as in a flat slab, its nodes take what is nearest to each.
    const points = [
      ...new Set([
        ...nodes,
        ...mesh.arrangement.pointsOf[panel].filter((point) => members.some((member) => member.nodes.includes(point))),
      ]),
    ];
    nearestAreas(
      shape.rings,
      points.map((point) => shape.flat(positions[point])),
    ).forEach((amount, k) => amounts.set(points[k], amount));
    return { carriers: [], amounts };
  }

  const segments = supports.map(({ from, to }): Segment2 => [shape.flat(positions[from]), shape.flat(positions[to])]);
  const span = area.span === undefined ? undefined : area.span + (area.axisAngle ?? 0);
  const byMember = new Map<MemberPart, Strip[]>();
  tributaryStrips(shape.rings, segments, shape.tolerance, span).forEach((strips, k) => {
    const edge = supports[k];
    const member = members[along(edge, 'member')[0]];
    const chain = chainOf(edge);
    if (!member)
      addToChain(
        strips,
        chain,
        chain.map((point) => gap(segments[k][0], shape.flat(positions[point]))),
        amounts,
      );
    else if (strips.length > 0)
      byMember.set(member, [
        ...(byMember.get(member) ?? []),
        ...alongMember(strips, [positions[edge.from], positions[edge.to]], gap(...segments[k]), member),
      ]);
  });
  return { carriers: Array.from(byMember, ([member, strips]) => ({ member, strips })), amounts };
}

export function areaLayout(context: LayoutContext, panel: number): AreaLayout {
  const { model, mesh, joints, table } = context;
  const { area, shape, behaviour, floor, isMeshed } = mesh.panels[panel];
  const nodes = area.nodes.map((id) => joints.index.get(id) as number);
  const layout = { nodes, axes: shape.axes, size: shape.area, cells: cellsOf(context, panel) };
  if (behaviour === 'shell' || (isMeshed && model.kind === 'plane'))
    return { ...layout, bearings: [], carriers: [], handsAcross: false };

  const handsAcross = isMeshed || floor !== undefined;
  const { carriers, amounts } = tributaries(context, panel, nodes);
  const bearings = [...amounts].flatMap(([joint, amount]) =>
    (handsAcross ? [shape.axes[2]] : GLOBAL_AXES).map((direction): Bearing => {
      const motion = table.combine(direction, joints.motions, 6 * joint);
      return { gauge: { motion, corners: [joints.positions[joint]], joints: [joint], firstDof: 0, direction }, amount };
    }),
  );
  if (floor !== undefined)
    bearings.push(
      ...(hasLumpedMass(model) ? onFloorNodes(context, panel, floor) : onRigidFloor(context, shape, nodes[0])),
    );
  return { ...layout, bearings, carriers, handsAcross };
}
