// What a mesh means for the joints: which points are used, and which are held, tied or embedded.
import { cross, norm, type Axes } from '../model/geometry';
import type { Role } from './contacts';
import { along, chainOf, type Edge } from './edges';
import type { AreaMesh } from './mesh';

/** For each point that needs motions, besides the nodes, a panel that it lies on; −1 for the others. */
export function pointOwners({ positions, faces, stations, arrangement }: AreaMesh): Int32Array {
  const owners = new Int32Array(positions.length).fill(-1);
  const onMembers = new Set([...stations.values()].flatMap((points) => [...points]));
  arrangement.pointsOf.forEach((points, panel) => {
    for (const point of points) if (onMembers.has(point)) owners[point] = panel;
  });
  faces.forEach((own, panel) => {
    for (const face of own) for (const point of face) owners[point] = panel;
  });
  return owners;
}

/** The points that membranes of one plane alone meet. Nothing acts across them. */
export function membranePoints({ panels, faces, stations }: AreaMesh): Map<number, Axes> {
  const found = new Map<number, Axes>();
  const visit = (isMembrane: boolean, each: (point: number, axes: Axes) => void): void =>
    panels.forEach(({ behaviour, shape }, panel) => {
      if ((behaviour === 'membrane') === isMembrane)
        for (const face of faces[panel]) for (const point of face) each(point, shape.axes);
    });
  visit(true, (point, axes) => found.set(point, axes));
  if (found.size === 0) return found;
  const inOther = (point: number, [, , normal]: Axes): boolean =>
    norm(cross(normal, found.get(point)?.[2] ?? normal)) > 1e-13;
  visit(true, (point, axes) => inOther(point, axes) && found.delete(point));
  visit(false, (point) => found.delete(point));
  for (const points of stations.values()) for (const point of points) found.delete(point);
  return found;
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
