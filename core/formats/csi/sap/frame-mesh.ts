// Where SAP2000 divides its frames for the analysis: at the joints on them, where they cross, and into segments.
import { splitAtStations, type Split } from '../../../editing/edits/split';
import { pointAlong } from '../../../model/area-shape';
import { BoxIndex } from '../../../model/box-index';
import {
  axesAlong,
  combine,
  cross,
  difference,
  distance,
  dot,
  norm,
  position,
  type Vector3,
} from '../../../model/geometry';
import { LIMITS } from '../../../model/limits';
import { withFields } from '../../../model/lists';
import { nodesAlong } from '../../../model/nodes-along';
import type { Model } from '../../../model/schema';
import { rollTowards } from './axes';
import type { Definitions } from './definitions';
import { ladenNames, type Frame } from './frames';
import type { Joint } from './joints';
import type { Defined, Row } from './row';

export interface FrameMesh {
  readonly isMeshed: boolean;
  /** The joints between its ends, in order. */
  readonly inner: readonly Joint[];
  /** No element is longer. */
  readonly longest: number;
}

interface Options {
  readonly isMeshed: boolean;
  readonly atJoints: boolean;
  readonly atFrames: boolean;
  readonly longest: number;
}

function optionsOf(frame: Frame, row: Row | undefined): Options {
  const isMeshed = row?.flag('AutoMesh', 'AutoDivide') ?? true;
  const atJoints = row?.flag('AtJoints') ?? true;
  const atFrames = row?.flag('AtFrames') ?? false;
  const longest = Math.min(frame.length / (row?.amount('NumSegments') || 1), row?.amount('MaxLength') || Infinity);
  // A frame with no section has no stiffness to hold a joint with.
  return isMeshed && frame.section
    ? { isMeshed, atJoints: atJoints || atFrames, atFrames, longest }
    : { isMeshed, atJoints: false, atFrames: false, longest: frame.length };
}

/** Where two frames pass within the tolerance of one another, clear of their ends. */
function crossingOf(a: Frame, b: Frame, tolerance: number): Vector3 | undefined {
  const normal = cross(a.axes[0], b.axes[0]);
  const sine2 = dot(normal, normal);
  const between = difference(b.from.place, a.from.place);
  if (sine2 < 1e-6 || Math.abs(dot(between, normal)) > tolerance * Math.sqrt(sine2)) return undefined;
  const [onA, onB] = [b, a].map(({ axes }) => dot(cross(between, axes[0]), normal) / sine2);
  const isInside = (at: number, { length }: Frame): boolean => at > tolerance && at < length - tolerance;
  return isInside(onA, a) && isInside(onB, b) ? combine(1, a.from.place, onA, a.axes[0]) : undefined;
}

export const elementCount = (length: number, longest: number): number =>
  Math.min(Math.max(Math.ceil(length / longest - 1e-6), 1), LIMITS.divisions);

/** `sprung` frames get a joint at the end of every element, for their springs to stand on. */
export function meshFrames(
  { file, joints }: Definitions,
  frames: Defined<Frame>,
  sprung: ReadonlySet<Frame>,
): Map<Frame, FrameMesh> {
  const tolerance = file.mergeTolerance;
  const tables = ['FRAME AUTO MESH ASSIGNMENTS', 'FRAME AUTO SUBDIVISION ASSIGNMENTS'];
  const rows = frames.rowsIn(
    tables.flatMap((title) => file.rows(title, 'MaxDegrees')),
    'Frame',
  );
  const all = frames.all();
  const options = all.map((frame) => optionsOf(frame, rows.get(frame)));
  const endsOf = ({ from, to }: Frame): Vector3[] => [from.place, to.place];
  const index = new BoxIndex(options.some(({ atFrames }) => atFrames) ? all.map(endsOf) : []);
  all.forEach((frame, at) => {
    for (const other of options[at].atFrames ? index.near(endsOf(frame), tolerance) : []) {
      const place = options[other].atJoints && crossingOf(frame, all[other], tolerance);
      if (place) joints.at(place);
    }
  });

  const search = nodesAlong(joints.nodes(), tolerance);
  const byId = new Map(joints.list.map((joint) => [joint.id, joint]));
  const meshOf = (frame: Frame, { isMeshed, atJoints, longest }: Options): FrameMesh => {
    const stations = atJoints ? search(frame.from.place, frame.to.place) : [];
    const met = stations
      .filter(({ at }, k) => k === 0 || at - stations[k - 1].at > tolerance)
      .map(({ id }) => byId.get(id) as Joint);
    if (!sprung.has(frame)) return { isMeshed, inner: met, longest };
    const chain = [frame.from, ...met, frame.to];
    const inner = chain.slice(1).flatMap((end, k) => {
      const start = chain[k].place;
      const count = elementCount(distance(start, end.place), Math.max(longest, 4 * tolerance));
      const added = Array.from({ length: count - 1 }, (_, i) =>
        joints.at(pointAlong([start, end.place], (i + 1) / count)),
      );
      return [...added, end];
    });
    return { isMeshed, inner: inner.slice(0, -1), longest: Infinity };
  };
  return new Map(all.map((frame, at) => [frame, meshOf(frame, options[at])]));
}

/** The model with each frame in its pieces, which keep its local axes and share its loads. */
export function divideFrames(model: Model, meshes: ReadonlyMap<Frame, FrameMesh>): Split {
  const stations = [...meshes]
    .filter(([, { inner }]) => inner.length > 0)
    .map(([{ member }, { inner }]) => [member, inner.map(({ id }) => id)] as const);
  const { model: divided, pieces } = splitAtStations(model, model.nodes, new Map(stations));
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const owners = new Map(
    [...meshes.keys()].flatMap((frame) => (pieces.get(frame.id) ?? [frame.id]).map((id) => [id, frame])),
  );
  const members = divided.members.map((member) => {
    const frame = owners.get(member.id) as Frame;
    const along = difference(places.get(member.to) as Vector3, places.get(member.from) as Vector3);
    const count = elementCount(norm(along), (meshes.get(frame) as FrameMesh).longest);
    // A joint just off a column's line could tilt a piece enough to turn its section.
    const isTurned = dot(axesAlong(along, member.roll)[2], frame.axes[2]) < 1 - 1e-4;
    const roll = isTurned ? rollTowards(along, frame.axes[2]) : member.roll;
    return withFields(member, { divisions: count > 1 ? count : undefined, roll });
  });
  return { model: { ...divided, members }, pieces };
}

/** A frame that is pinned at both ends, carries nothing along it and is not to be meshed is a truss member. */
export function markStruts({ file }: Definitions, meshes: ReadonlyMap<Frame, FrameMesh>): void {
  const laden = ladenNames(file, 'Frame');
  for (const [frame, { isMeshed }] of meshes) {
    const { releases, endSprings, endZones, jointOffsets, cardinalPoint } = frame.member;
    const [one, other] = [releases?.from?.join(), releases?.to?.join()].sort();
    const isPlain = !(endSprings ?? endZones ?? jointOffsets ?? cardinalPoint) && !laden.has(frame.id.toUpperCase());
    if (!isMeshed && isPlain && one === 'rx,ry,rz' && other === 'ry,rz')
      frame.member = withFields(frame.member, { type: 'truss', releases: undefined });
  }
}
