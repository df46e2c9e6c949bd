// The motions of the nodes and the mesh points, with supports, rigid floors and embedded ends applied.
import type { JointTable } from '../elements/element';
import { HELD, type Motion } from '../elements/motions';
import { GLOBAL_AXES, type Point, type Unknowns } from '../elements/unknowns';
import { chainOf } from '../meshing/edges';
import type { AreaMesh } from '../meshing/mesh';
import { edgesAlong, flatPoints, floorPoints, pointOwners } from '../meshing/mesh-joints';
import { BoxIndex } from '../model/box-index';
import { activeDofsOf, DOFS, type Dof } from '../model/dofs';
import { cross, difference, distance, norm, position, unit, type Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';
import { touchingTolerance } from '../model/tolerance';
import { applyConstraints, heldDirections, type Constraints } from './constraints';
import { embeddingOf, type Dependence } from './embedding';
import { FLOOR_DOFS, tieFloor, type Floor } from './floors';

/** A point inside a membrane has no motion across it, and is drawn following the corners by these weights. */
export interface MembranePoint {
  readonly joint: number;
  readonly normal: Vector3;
  readonly corners: readonly number[];
  readonly weights: readonly number[];
}

export interface Joints extends JointTable {
  /** Six for each joint: whether a support holds that DOF. */
  readonly fixed: Uint8Array;
  readonly motions: Int32Array;
  readonly floors: Floor[];
  /** The joints that each edge support holds. */
  readonly edgeSupports: readonly (readonly number[])[];
  readonly embedding: readonly Dependence[];
  readonly membranePoints: MembranePoint[];
  readonly constraints?: Constraints;
  /** What a message calls it. */
  ownerOf(joint: number): Pick<Point, 'owner' | 'id'>;
}

/** The nodes on each one's line, and the mesh points. */
function edgeSupportJoints(
  model: Model,
  index: ReadonlyMap<string, number>,
  positions: readonly Vector3[],
  mesh?: AreaMesh,
): number[][] {
  const { edgeSupports } = model;
  if (edgeSupports.length === 0) return [];
  const tolerance = touchingTolerance(model);
  const nodes = [...new Set(index.values())];
  const near = new BoxIndex(nodes.map((node) => [positions[node]]));
  const edges = mesh && edgesAlong(mesh, 'edgeSupport', edgeSupports.length);
  return edgeSupports.map(({ from, to }, at) => {
    const [start, end] = [from, to].map((id) => positions[index.get(id) as number]);
    const along = unit(difference(end, start));
    const isOnLine = (node: number): boolean => norm(cross(along, difference(positions[node], start))) <= tolerance;
    const onLine = near
      .near([start, end], tolerance)
      .map((k) => nodes[k])
      .filter(isOnLine);
    return [...new Set([...onLine, ...(edges?.[at].filter(({ chain }) => chain).flatMap(chainOf) ?? [])])];
  });
}

/** Each joint goes to the first floor that claims it, and a node to its own. */
function floorJoints(
  model: Model,
  index: ReadonlyMap<string, number>,
  isUsed: (joint: number) => boolean,
  mesh?: AreaMesh,
): number[][] {
  const taken = new Set<number>();
  const claim = (joints: readonly number[]): number[] =>
    joints.filter((joint) => isUsed(joint) && !taken.has(joint) && taken.add(joint));
  const own = model.diaphragms.map(({ nodes }) => claim(nodes.map((id) => index.get(id) as number)));
  const points = mesh && floorPoints(mesh, own.length);
  return own.map((nodes, floor) => nodes.concat(claim(points?.[floor] ?? [])));
}

/** A level rotation that follows a wall leaves the one along that wall free, in axes of its own. */
function applyEmbedding(
  { embedding, motions, positions, ownerOf }: Joints,
  isHeld: Uint8Array,
  unknowns: Unknowns,
): void {
  const table = unknowns.motions;
  for (const { joint, firstDof, direction, terms } of embedding) {
    const follows = table.combine(
      terms.map(({ factor }) => factor),
      terms.map(({ at }) => motions[at]),
    );
    const first = 6 * joint + firstDof;
    const axis = direction.findIndex((cosine) => Math.abs(cosine) === 1);
    if (axis >= 0) {
      motions[first + axis] = table.combine([direction[axis]], [follows]);
      continue;
    }
    const strike = cross(GLOBAL_AXES[2], direction);
    const point = { ...ownerOf(joint), position: positions[joint], axes: [direction, strike, GLOBAL_AXES[2]] as const };
    const free = isHeld[first] || isHeld[first + 1] ? HELD : unknowns.add(point, 4);
    for (const k of [0, 1]) motions[first + k] = table.combine([direction[k], strike[k]], [follows, free]);
  }
}

export function buildJoints(model: Model, unknowns: Unknowns, mesh?: AreaMesh): Joints {
  const { nodes } = model;
  const positions = mesh?.positions ?? nodes.map(position);
  const index = new Map(nodes.map(({ id }, node) => [id, mesh?.sameAs[node] ?? node]));
  const owners = mesh ? pointOwners(mesh) : [];
  const isUsed = (joint: number): boolean =>
    joint < nodes.length ? (mesh?.sameAs[joint] ?? joint) === joint : owners[joint] >= 0;
  const inKind = activeDofsOf(model).map((dof) => DOFS.indexOf(dof));
  const fixed = new Uint8Array(6 * positions.length);
  const hold = (joint: number, fix: readonly Dof[]): void => {
    for (const dof of inKind) if (fix.includes(DOFS[dof])) fixed[6 * joint + dof] = 1;
  };
  const edgeSupports = edgeSupportJoints(model, index, positions, mesh);
  for (const support of model.supports) hold(index.get(support.node) as number, heldDirections(support).global);
  edgeSupports.forEach((held, at) => held.forEach((joint) => hold(joint, model.edgeSupports[at].fix)));
  const isHeld = fixed.map((held, at) => (inKind.includes(at % 6) ? held : 1));
  const motions = new Int32Array(fixed.length);
  const joints: Joints = {
    index,
    positions,
    fixed,
    motions,
    floors: [],
    membranePoints: [],
    edgeSupports,
    embedding: mesh ? embeddingOf(mesh, isHeld) : [],
    ownerOf: (joint) =>
      joint < nodes.length
        ? { owner: 'node', id: nodes[joint].id }
        : { owner: 'area', id: model.areas[owners[joint]].id },
  };

  const isTaken = fixed.slice();
  floorJoints(model, index, isUsed, mesh).forEach((tied, floor) => {
    if (tied.length > 0) joints.floors.push(tieFloor(model, model.diaphragms[floor].id, tied, joints, unknowns));
    for (const joint of tied) for (const dof of FLOOR_DOFS) isTaken[6 * joint + dof] = 1;
  });
  for (const { joint, firstDof, direction } of joints.embedding)
    direction.forEach((cosine, axis) => (isTaken[6 * joint + firstDof + axis] |= +(cosine !== 0)));

  const flat = mesh && inKind.length === DOFS.length ? flatPoints(mesh) : undefined;
  for (let joint = 0; joint < positions.length; joint++) {
    if (!isUsed(joint)) continue;
    const isPlain = joint < nodes.length || isTaken.subarray(6 * joint, 6 * joint + 6).includes(1);
    const inPlane = isPlain ? undefined : flat?.[joint];
    const { owner, id } = joints.ownerOf(joint);
    const point = { owner, id, position: positions[joint], axes: inPlane?.axes ?? GLOBAL_AXES };
    if (inPlane) {
      motions.set(flatMotions(point, inPlane.bends, unknowns), 6 * joint);
      if (inPlane.bends) continue;
      const corners = model.areas[owners[joint]].nodes.map((corner) => index.get(corner) as number);
      const nearness = corners.map((corner) => distance(positions[corner], point.position) ** -2);
      const total = nearness.reduce((a, b) => a + b);
      joints.membranePoints.push({
        joint,
        normal: inPlane.axes[2],
        corners,
        weights: nearness.map((each) => each / total),
      });
    } else for (const dof of inKind) if (!isTaken[6 * joint + dof]) motions[6 * joint + dof] = unknowns.add(point, dof);
  }
  applyEmbedding(joints, isHeld, unknowns);
  const constraints = applyConstraints(model, joints, unknowns, mesh);
  nodes.forEach(({ id }, node) =>
    motions.copyWithin(6 * node, 6 * (index.get(id) as number), 6 * (index.get(id) as number) + 6),
  );
  return { ...joints, constraints };
}

/**
 * The six global motions of a point whose unknowns are in its area's axes. Those in the plane and those across it do not
 * couple, so as two points they are eliminated apart, at a quarter of the cost.
 */
function flatMotions(point: Point, bends: boolean, unknowns: Unknowns): Motion[] {
  const local = DOFS.map(() => HELD);
  const across = { ...point };
  for (const dof of [0, 1, 5]) local[dof] = unknowns.add(point, dof);
  if (bends) for (const dof of [2, 3, 4]) local[dof] = unknowns.add(across, dof);
  const [x, y, z] = point.axes;
  return DOFS.map((_, dof) => unknowns.motions.combine([x[dof % 3], y[dof % 3], z[dof % 3]], local, dof < 3 ? 0 : 3));
}
