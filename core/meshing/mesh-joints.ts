// What a mesh means for the joints: which points are used, and which are held, tied or embedded.
import { cross, norm, type Axes } from '../model/geometry';
import type { Role } from './contacts';
import { along, chainOf, type Edge } from './edges';
import type { AreaMesh } from './mesh';

/** For each point that needs motions, besides the nodes, a panel that it lies on; −1 for the others. */
export function pointOwners({ positions, faces, stations, arrangement, hanging }: AreaMesh): Int32Array {
  const owners = new Int32Array(positions.length).fill(-1);
  const onMembers = new Set([...stations.values()].flatMap((points) => [...points]));
  arrangement.pointsOf.forEach((points, panel) => {
    for (const point of points) if (onMembers.has(point)) owners[point] = panel;
  });
  for (const { point, panel } of hanging) owners[point] = panel;
  faces.forEach((own, panel) => {
    for (const face of own) for (const point of face) owners[point] = panel;
  });
  return owners;
}

/** A point that areas of one plane alone meet. */
export interface FlatPoint {
  readonly axes: Axes;
  /** Something acts on it across the plane. */
  readonly bends: boolean;
}

/** For each point; undefined where planes meet. */
export function flatPoints({ panels, faces, stations, positions, hanging }: AreaMesh): (FlatPoint | undefined)[] {
  const found = new Array<FlatPoint | undefined>(positions.length).fill(undefined);
  const isFold = new Uint8Array(positions.length);
  panels.forEach(({ behaviour, shape: { axes } }, panel) => {
    const own = { axes, bends: behaviour === 'shell' };
    for (const face of faces[panel]) {
      for (const point of face) {
        const known = found[point];
        if (known && known !== own && norm(cross(axes[2], known.axes[2])) > 1e-13) isFold[point] = 1;
        if (!known?.bends) found[point] = own;
      }
    }
  });
  for (const points of stations.values()) for (const point of points) found[point] &&= { ...found[point], bends: true };
  for (const { point } of hanging) isFold[point] = 1;
  return found.map((flat, point) => (isFold[point] ? undefined : flat));
}

/** For each of `count` things in a role, the edges along it. */
export function edgesAlong({ arrangement }: AreaMesh, role: Role, count: number): Edge[][] {
  const found = Array.from({ length: count }, (): Edge[] => []);
  for (const edge of arrangement.edges) for (const index of along(edge, role)) found[index].push(edge);
  return found;
}

/** The points that each rigid floor ties, besides its own nodes. */
export function floorPoints(mesh: AreaMesh, floors: number): number[][] {
  const { panels, faces, arrangement } = mesh;
  const found = edgesAlong(mesh, 'floor', floors).map(
    (edges) => new Set(edges.filter(({ chain }) => chain).flatMap(chainOf)),
  );
  panels.forEach(({ floor, behaviour }, panel) => {
    if (floor === undefined || behaviour === 'none') return;
    const points = [arrangement.pointsOf[panel], ...arrangement.edgesOf[panel].map(chainOf), ...faces[panel]];
    for (const some of points) for (const point of some) found[floor].add(point);
  });
  return found.map((points) => [...points]);
}
