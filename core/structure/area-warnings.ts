// What the mesh shows of a model that its checks cannot.
import { along, chainOf, type Edge } from '../meshing/edges';
import type { AreaMesh } from '../meshing/mesh';
import { difference, isLevel } from '../model/geometry';
import type { Model } from '../model/schema';
import type { Message } from '../presentation/message';
import type { Joints } from './joints';

/** Walls whose level edge has point supports, and nothing else under it. */
function wallsOnCorners({ panels, arrangement, positions }: AreaMesh, { fixed }: Joints): string[] {
  const isHeld = (joint: number): boolean => fixed[6 * joint + 2] === 1;
  return panels
    .filter(({ isMeshed, shape }, panel) => {
      const isBare = (edge: Edge): boolean =>
        edge.panels.length === 1 &&
        edge.roles.every(({ role }) => role === 'floor') &&
        isLevel(difference(positions[edge.to], positions[edge.from])) &&
        chainOf(edge).length > 2;
      return (
        isMeshed &&
        !shape.isLevel &&
        arrangement.edgesOf[panel].some((edge) => isBare(edge) && isHeld(edge.from) && isHeld(edge.to))
      );
    })
    .map(({ area }) => area.id);
}

export function areaWarnings(model: Model, joints: Joints, mesh?: AreaMesh): Message[] {
  const areas = mesh ? wallsOnCorners(mesh, joints) : [];
  const idle = model.edgeSupports.filter(
    (_, at) =>
      joints.edgeSupports[at].length <= 2 &&
      !mesh?.arrangement.edges.some((edge) => edge.chain && along(edge, 'edgeSupport').includes(at)),
  );
  return [
    ...(areas.length ? [{ code: 'areas.onCorners', areas } as const] : []),
    ...idle.slice(0, 3).map(({ from, to }): Message => ({ code: 'areas.idleEdgeSupport', from, to })),
  ];
}
