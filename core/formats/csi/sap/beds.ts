// Springs along frames and under areas. As in SAP2000, each joint of the mesh takes its tributary share.
import { pointAlong } from '../../../model/area-shape';
import { isConvex } from '../../../model/detail-checks';
import { axesAlong, distance, norm, toGlobal, unit, type Axes, type Vector3 } from '../../../model/geometry';
import { surfaceOf, type Panel } from './areas';
import { lineAxes, type Systems } from './axes';
import type { Definitions } from './definitions';
import { elementCount, type FrameMesh } from './frame-mesh';
import type { Frame } from './frames';
import type { Joint } from './joints';
import type { Links } from './links';
import type { Defined, Row } from './row';

export const FRAME_SPRING_TABLE = 'FRAME SPRING ASSIGNMENTS';

/** For a simple spring the sense is of no account. */
function directionOf(row: Row, local: Axes, systems: Systems): Vector3 | undefined {
  const type = row.choice('Dir1Type');
  const typed = toGlobal(systems.axesOf(row, local), row.vector('VecX', 'VecY', 'VecZ'));
  const axis = local[Number(/[123]$/.exec(row.choice('Dir'))?.[0]) - 1];
  if (type.includes('USER') || type.includes('VECTOR')) return norm(typed) > 0 ? unit(typed) : undefined;
  return type.includes('NORMAL') ? local[2] : axis;
}

function addBed(
  { file, joints }: Definitions,
  links: Links,
  { id, row, local, shares }: { id: string; row: Row; local: Axes; shares: ReadonlyMap<Joint, number> },
): void {
  const direction = directionOf(row, local, joints.systems);
  if (!direction) return file.ledger.leftOut({ code: 'sap2000.springDirection' }, id);
  if (/ONLY/.test(row.choice('SimpleType'))) file.ledger.approximated({ code: 'sap2000.oneWaySpring' }, id);
  const property = row.choice('Type') === 'LINK' ? links.properties.of(row, 'LinkProp') : undefined;
  for (const what of property?.approximations.values() ?? []) file.ledger.approximated(what, id);
  const axes = lineAxes(axesAlong(direction, row.number('Axis2Angle')));
  const per = property?.row.amount(row.values.has('AREA') ? 'DefArea' : 'DefLength') || 1;
  for (const [joint, share] of shares) {
    const name = `${id} at ${joint.id}`;
    if (property) links.addGrounded(name, joint, property, axes, share / per);
    else links.addSpring(name, joint, direction, share * row.needed('Stiffness'));
  }
}

function addShare(shares: Map<Joint, number>, joints: readonly Joint[], whole: number): void {
  for (const joint of joints) shares.set(joint, (shares.get(joint) ?? 0) + whole / joints.length);
}

export function readFrameSprings(
  parts: Definitions,
  links: Links,
  frames: Defined<Frame>,
  meshes: ReadonlyMap<Frame, FrameMesh>,
): void {
  for (const [frame, row] of frames.along(parts.file.rows(FRAME_SPRING_TABLE, 'LinkProp Stiffness'), 'Frame')) {
    const chain = [frame.from, ...(meshes.get(frame) as FrameMesh).inner, frame.to];
    const shares = new Map<Joint, number>();
    chain.slice(1).forEach((joint, at) => addShare(shares, [chain[at], joint], distance(chain[at].place, joint.place)));
    addBed(parts, links, { id: frame.id, row, local: lineAxes(frame.axes), shares });
  }
}

function tributaryAreas({ id, corners, areas }: Panel, { file, joints }: Definitions): Map<Joint, number> {
  const shares = new Map<Joint, number>();
  const places = corners.map(({ place }) => place);
  const [{ divisions, meshSize }] = areas;
  const isRegular = places.length <= 4 && areas.length === 1 && isConvex(places);
  if (!divisions || !isRegular) file.ledger.approximated({ code: 'sap2000.springsLumped' }, id);
  if (!isRegular) {
    addShare(shares, corners, surfaceOf(places));
    return shares;
  }
  const [a, b, c, d = c] = places;
  const [n, m] = divisions ?? [distance(a, b), distance(b, c)].map((side) => elementCount(side, meshSize ?? side));
  const at = (i: number, j: number): Joint =>
    joints.at(pointAlong([pointAlong([a, d], j / m), pointAlong([b, c], j / m)], i / n));
  for (let j = 0; j < m; j++)
    for (let i = 0; i < n; i++) {
      const cell = [...new Set([at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)])];
      addShare(shares, cell, surfaceOf(cell.map(({ place }) => place)));
    }
  return shares;
}

export function readAreaSprings(parts: Definitions, links: Links, panels: Defined<Panel>): void {
  const { file } = parts;
  for (const [panel, row] of panels.along(
    file.rows('AREA SPRING ASSIGNMENTS', 'NormalDir LinkProp Stiffness'),
    'Area',
  )) {
    if (/^(top|bottom|-1|-2|)$/i.test(row.text('Face') ?? ''))
      addBed(parts, links, { id: panel.id, row, local: panel.axes, shares: tributaryAreas(panel, parts) });
    else file.ledger.leftOut({ code: 'sap2000.edgeFace' }, panel.id);
  }
}
