// End length offsets. Where they are automatic, a .$2k file leaves their lengths out.
import { distance, dot, memberEnds, type Vector3 } from '../../../model/geometry';
import { tidy, withFields } from '../../../model/lists';
import type { PrismaticSection } from '../../../model/schema';
import { centroidFrom, overallSize } from '../../../model/sections';
import { scaled } from './axes';
import type { Definitions } from './definitions';
import type { FrameMesh } from './frame-mesh';
import type { FileSection, FrameSections } from './frame-sections';
import { ENDS, type Frame } from './frames';
import type { Joint } from './joints';
import type { Defined, Row } from './row';

export const OFFSET_TABLE = 'FRAME OFFSET ALONG LENGTH ASSIGNMENTS';
/** SAP2000 shortens offsets that would leave less than 1% of a frame clear. */
const MOST_COVERED = 0.99;
const MOST_AT_A_JOINT = 50;

/** How far the box around a frame's section reaches from its line in a direction. */
function reachOf(frame: Frame, joint: Joint, direction: Vector3, sections: FrameSections): number {
  const whole = frame.section?.section;
  if (!whole) return 0;
  const name = whole.shape === 'tapered' && (joint === frame.to ? whole.segments.at(-1)?.to : whole.segments[0].from);
  const { section, row } = (name ? sections.find(name) : frame.section) as FileSection;
  const own = section as PrismaticSection;
  const size = overallSize(own);
  const depth = (own.shape === 'general' && row.amount('t3')) || size.depth;
  const width = (own.shape === 'general' && row.amount('t2')) || size.width;
  const centre = centroidFrom(frame.member.cardinalPoint ?? 10, own);
  const y = dot(direction, frame.axes[1]);
  const z = dot(direction, frame.axes[2]);
  return centre.y * y + centre.z * z + (width * Math.abs(y) + depth * Math.abs(z)) / 2;
}

export function framesAtJoints(meshes: ReadonlyMap<Frame, FrameMesh>): Map<Joint, Frame[]> {
  const meeting = new Map<Joint, Frame[]>();
  for (const [frame, { inner }] of meshes)
    for (const joint of [frame.from, ...inner, frame.to])
      if (!meeting.get(joint)?.push(frame)) meeting.set(joint, [frame]);
  return meeting;
}

/** Gives the members their end zones. Returns the rows of those whose lengths follow the sections that they meet. */
export function readEndOffsets(
  { file, frameSections }: Definitions,
  frames: Defined<Frame>,
  meshes: ReadonlyMap<Frame, FrameMesh>,
): Map<Frame, Row> {
  const rows = frames.rowsIn(file.rows(OFFSET_TABLE), 'Frame');
  const meeting = framesAtJoints(rows.size ? meshes : new Map());
  const automatic = new Map<Frame, Row>();
  for (const [frame, row] of rows) {
    const { id, from, to, axes, member } = frame;
    const rigid = Math.min(row.amount('RigidFactor') ?? 0, 1);
    const stated = ENDS.map(([, end]) => row.amount(`Length${end}`));
    const isAutomatic = row.choice('Type').startsWith('AUTO');
    // Otherwise they only say where forces are reported.
    if (!frame.section || !(rigid || member.releases || frame.section.section?.shape === 'tapered')) continue;
    if (isAutomatic) automatic.set(frame, row);
    if (isAutomatic && stated.includes(undefined)) file.ledger.approximated({ code: 'sap2000.automaticOffsets' }, id);
    const lengths = [from, to].map((joint, end) => {
      const others = (meeting.get(joint) ?? []).slice(0, isAutomatic ? MOST_AT_A_JOINT : 0);
      const inwards = scaled(end ? -1 : 1, axes[0]);
      return stated[end] ?? Math.max(0, ...others.map((other) => reachOf(other, joint, inwards, frameSections)));
    });
    const length = distance(...(memberEnds({ kind: 'space' }, member, [from.place, to.place]) as [Vector3, Vector3]));
    const fit = Math.min((MOST_COVERED * length) / (lengths[0] + lengths[1]), 1);
    const { inner } = meshes.get(frame) as FrameMesh;
    const [head, tail] = [from, to].map((joint, end) => {
      const next = inner.at(end ? -1 : 0);
      const room = next ? (MOST_COVERED * distance(joint.place, next.place) * length) / frame.length : Infinity;
      if (fit * lengths[end] > room) file.ledger.approximated({ code: 'sap2000.offsetPastJoint' }, id);
      const zone = tidy(Math.min(fit * lengths[end], room));
      return zone > 1e-9 * length ? zone : undefined;
    });
    if (head || tail)
      frame.member = { ...member, endZones: withFields({}, { from: head, to: tail, rigid: rigid || undefined }) };
  }
  return automatic;
}
