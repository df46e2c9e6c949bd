// What the edges of areas are held by.
import { DOFS, type Dof } from '../../../model/dofs';
import { distance } from '../../../model/geometry';
import { nodesAlong } from '../../../model/nodes-along';
import { pairKey } from '../../../model/point-index';
import type { EdgeSupport, Node, Support } from '../../../model/schema';
import type { Panel } from './areas';
import type { SapFile } from './file';
import type { Joint } from './joints';
import type { Defined, Row } from './row';

const edgesOf = ({ corners }: Panel): [Joint, Joint][] =>
  corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]);

/** Where the mesh is told to, its points on an edge take the restraints that both corners have. */
export function edgeSupportsOf(
  file: SapFile,
  meshRows: ReadonlyMap<Panel, Row>,
  supports: readonly Support[],
): EdgeSupport[] {
  const held = new Map(supports.filter(({ direction }) => !direction).map(({ node, fix }) => [node, fix]));
  const common = (joints: readonly Joint[]): Dof[] =>
    DOFS.filter((dof) => joints.every(({ id }) => held.get(id)?.includes(dof)));
  const edges = new Map<string, EdgeSupport>();
  for (const [panel, row] of meshRows) {
    if (row.flag('SuppFace') && common(panel.corners).length)
      file.ledger.leftOut({ code: 'sap2000.faceRestraints' }, panel.id);
    for (const [from, to] of row.flag('SuppEdge') && panel.section ? edgesOf(panel) : []) {
      const fix = common([from, to]);
      if (fix.length) edges.set(pairKey(from.id, to.id), { from: from.id, to: to.id, fix });
    }
  }
  return [...edges.values()];
}

/** We tie every joint on an area's edge to it. SAP2000 does so only with an edge constraint, or at a point of its mesh. */
export function reportTiedEdges(file: SapFile, panels: Defined<Panel>, nodes: readonly Node[]): void {
  const constrained = new Set<Panel>();
  for (const [panel, row] of panels.along(file.rows('AREA EDGE CONSTRAINT ASSIGNMENTS', 'Edge'), 'Area'))
    if (row.flag('Constrained')) constrained.add(panel);
  const free = panels.all().filter((panel) => panel.areas[0].divisions && !constrained.has(panel));
  const search = nodesAlong(free.length ? nodes : [], file.mergeTolerance);
  for (const panel of free) {
    const isTied = edgesOf(panel).some(([from, to], edge) => {
      const cell = distance(from.place, to.place) / (panel.areas[0].divisions?.[edge % 2] ?? 1);
      return search(from.place, to.place).some(
        ({ at }) => Math.abs(at - cell * Math.round(at / cell)) > file.mergeTolerance,
      );
    });
    if (isTied) file.ledger.approximated({ code: 'sap2000.tiedEdge' }, panel.id);
  }
}
