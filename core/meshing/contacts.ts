// The lines and points at which something meets each area: its own boundary, other areas, members, edge supports,
// rigid floors and named storeys.
import type { AreaShape, Segment } from '../model/area-shape';
import { BoxIndex } from '../model/box-index';
import { combine, dot, type Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';
import type { Embedment } from './embedments';
import type { HardPoints } from './hard-points';
import type { Panel } from './panels';

/** By its index in the model's list, or among the embedments. */
export type Role = 'member' | 'edgeSupport' | 'floor' | 'embedment';

export interface Contact {
  readonly segment: Segment;
  readonly role?: Role;
  readonly index?: number;
}

export interface Contacts {
  /** For each panel. */
  readonly lines: Contact[][];
  /** Where a member passes through one. */
  readonly piercings: { readonly member: number; readonly point: number }[];
}

/** The line along a wall, or a slope, between the farthest nodes of a rigid floor that lie in its plane. */
function floorLine(shape: AreaShape, nodes: readonly Vector3[]): Segment | undefined {
  const inPlane = nodes.filter((node) => shape.isInPlane(node)).sort((a, b) => shape.flat(a)[0] - shape.flat(b)[0]);
  return inPlane.length > 1 ? [inPlane[0], inPlane[inPlane.length - 1]] : undefined;
}

export function contactsOf(
  model: Model,
  panels: readonly Panel[],
  points: HardPoints,
  embedments: readonly Embedment[],
  jointOf: (id: string) => number,
): Contacts {
  const { tolerance } = panels[0].shape;
  const placeOf = (id: string): Vector3 => points.positions[jointOf(id)];
  const spanOf = ({ from, to }: { from: string; to: string }): Segment => [placeOf(from), placeOf(to)];
  const index = new BoxIndex(panels.map(({ shape }) => shape.corners));
  const lines = panels.map(({ shape }): Contact[] => shape.boundary.map((segment) => ({ segment })));
  const piercings: Contacts['piercings'] = [];
  const nearby = (spanned: readonly Vector3[]): number[] => index.near(spanned, 2 * tolerance);
  const lay = (panel: number, segment: Segment, role?: Role, at?: number): void => {
    for (const piece of panels[panel].shape.piecesOf(segment)) lines[panel].push({ segment: piece, role, index: at });
  };

  panels.forEach(({ shape }, own) => {
    for (const other of nearby(shape.corners)) {
      const second = panels[other].shape;
      if (other >= own || shape.isCoplanarWith(second)) continue;
      const [start, end] = shape.section((point) => second.heightOf(point), tolerance + second.warp);
      for (const piece of end ? shape.piecesOf([start, end]) : []) {
        for (const segment of second.piecesOf(piece)) for (const panel of [own, other]) lines[panel].push({ segment });
      }
    }
    if (shape.isLevel) return;
    for (const { z } of model.storeys) {
      const [start, end] = shape.section((point) => point[2] - z, tolerance);
      if (end) lay(own, [start, end]);
    }
  });

  model.members.forEach((member, at) => {
    const span = spanOf(member);
    for (const panel of nearby(span)) {
      lay(panel, span, 'member', at);
      const through =
        member.type === 'truss' || panels[panel].behaviour === 'none' ? undefined : panels[panel].shape.piercedBy(span);
      if (through) piercings.push({ member: at, point: points.add(through) });
    }
  });
  model.edgeSupports.forEach((support, at) => {
    const span = spanOf(support);
    for (const panel of nearby(span)) lay(panel, span, 'edgeSupport', at);
  });
  model.diaphragms.forEach(({ nodes }, at) => {
    const places = nodes.map(placeOf);
    const own = new Set(nodes);
    for (const panel of nearby(places)) {
      const { shape, area } = panels[panel];
      // Of a slab that the floor has only in part, the sides between two of its nodes.
      const sides = area.nodes.map((from, k) => ({ from, to: area.nodes[(k + 1) % area.nodes.length] }));
      const tied = shape.isLevel
        ? sides.filter(({ from, to }) => own.has(from) && own.has(to)).map(spanOf)
        : [floorLine(shape, places)];
      for (const line of tied) if (line) lay(panel, line, 'floor', at);
    }
  });
  embedments.forEach(({ node, along, reach, normal }, at) => {
    const span: Segment = [
      combine(1, points.positions[node], -reach, along),
      combine(1, points.positions[node], reach, along),
    ];
    for (const panel of nearby(span)) {
      if (panels[panel].isMeshed && Math.abs(dot(panels[panel].shape.axes[2], normal)) > 0.99)
        lay(panel, span, 'embedment', at);
    }
  });
  return { lines, piercings };
}
