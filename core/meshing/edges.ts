// The contacts, cut at every hard point into edges that meet only at their ends. Areas that touch share the same
// edges, and each edge is divided once, so their meshes conform.
import { pointAlong } from '../model/area-shape';
import { BoxIndex } from '../model/box-index';
import type { Vector3 } from '../model/geometry';
import { crossing, gapToSegment, shareAlong, type Point2, type Segment2 } from '../model/polygon';
import type { Contact, Role } from './contacts';
import type { HardPoints } from './hard-points';
import type { Panel } from './panels';

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly panels: number[];
  /** What lies along it. */
  readonly roles: { readonly role: Role; readonly index: number }[];
  /** Its points from end to end, once it is divided. */
  chain?: number[];
}

export interface Arrangement {
  readonly edges: Edge[];
  /** For each panel. */
  readonly edgesOf: Edge[][];
  readonly pointsOf: number[][];
}

export const chainOf = (edge: Edge): number[] => edge.chain ?? [edge.from, edge.to];
export const along = ({ roles }: Edge, wanted: Role): number[] =>
  roles.filter(({ role }) => role === wanted).map(({ index }) => index);

function addCrossings({ shape }: Panel, contacts: readonly Contact[], points: HardPoints): void {
  const flat = contacts.map(({ segment: [a, b] }): Segment2 => [shape.flat(a), shape.flat(b)]);
  const index = new BoxIndex(flat);
  flat.forEach((segment, own) => {
    for (const other of index.near(segment, 0)) {
      const share = other < own ? crossing(segment, flat[other], shape.tolerance) : undefined;
      if (share !== undefined) points.add(pointAlong(contacts[own].segment, share));
    }
  });
}

export function arrange(
  panels: readonly Panel[],
  lines: readonly (readonly Contact[])[],
  points: HardPoints,
): Arrangement {
  const { positions, placed } = points;
  const { tolerance } = panels[0].shape;
  const ends = lines.map((contacts) => contacts.map(({ segment }) => segment.map((end) => points.add(end))));
  panels.forEach((panel, at) => addCrossings(panel, lines[at], points));
  const index = new BoxIndex(placed.map((point) => [positions[point]]));
  const nearby = (spanned: readonly Vector3[]): number[] => index.near(spanned, 2 * tolerance).map((at) => placed[at]);

  const edges = new Map<number, Edge>();
  const edgesOf = panels.map((): Edge[] => []);
  const join = (panel: number, a: number, b: number, { role, index: at }: Contact): void => {
    const key = Math.min(a, b) * positions.length + Math.max(a, b);
    const edge = edges.get(key) ?? { from: a, to: b, panels: [], roles: [] };
    edges.set(key, edge);
    if (!edge.panels.includes(panel)) {
      edge.panels.push(panel);
      edgesOf[panel].push(edge);
    }
    if (role && at !== undefined && !along(edge, role).includes(at)) edge.roles.push({ role, index: at });
  };
  const pointsOf = panels.map(({ shape }, panel) => {
    const own = new Set([
      ...nearby(shape.corners).filter((point) => shape.touches(positions[point])),
      ...ends[panel].flat(),
    ]);
    const flat = new Map(Array.from(own, (point) => [point, shape.flat(positions[point])]));
    const at = (point: number): Point2 => flat.get(point) as Point2;
    // A point that is near a line bends it, which may bring another near: so each piece is looked at in turn.
    const cut = (a: number, b: number, candidates: readonly number[], contact: Contact): void => {
      const onIt = candidates
        .filter((point) => point !== a && point !== b && gapToSegment(at(point), at(a), at(b)) <= 1.5 * tolerance)
        .map((point) => ({ point, share: shareAlong(at(point), at(a), at(b)) }))
        .filter(({ share }) => share > 0 && share < 1)
        .sort((p, q) => p.share - q.share)
        .map(({ point }) => point);
      if (onIt.length === 0) return join(panel, a, b, contact);
      const others = candidates.filter((point) => !onIt.includes(point) && point !== a && point !== b);
      [a, ...onIt].forEach((start, k) => cut(start, onIt[k] ?? b, others, contact));
    };
    lines[panel].forEach((contact, k) => {
      const [a, b] = ends[panel][k];
      if (a !== b)
        cut(
          a,
          b,
          nearby([positions[a], positions[b]]).filter((point) => own.has(point)),
          contact,
        );
    });
    return [...own];
  });
  return { edges: [...edges.values()], edgesOf, pointsOf };
}
