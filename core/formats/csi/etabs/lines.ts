// Line objects at their storeys, and the joints at which ETABS's meshing divides them.
import { combine, cross, difference, distance, dot, type Vector3 } from '../../../model/geometry';
import { Entry, Named, numberIn } from './entry';
import type { EtabsFile } from './file';
import type { FrameSection, FrameSections } from './frame-sections';
import { rounded, type Joint, type Joints } from './joints';
import { LineCubes } from './line-cubes';
import { refusalAt } from './statements';

export interface Line {
  /** "B1@Story2" */
  readonly id: string;
  /** Its assignments. */
  readonly entry: Entry;
  /** COLUMN, BEAM, BRACE or another. */
  readonly kind: string;
  readonly from: Joint;
  readonly to: Joint;
  readonly length: number;
  /** Absent from a null line or a link. */
  readonly section?: FrameSection;
  /** Its joints from end to end, with their distances from the first. */
  stations: { readonly joint: Joint; readonly at: number }[];
}

interface Connectivity {
  readonly entry: Entry;
  readonly kind: string;
  readonly labels: readonly string[];
  readonly storeysDown: number;
}

function readConnectivities(file: EtabsFile): Named<Connectivity> {
  const found = new Named<Connectivity>('line');
  for (const statement of file.drawings('LINE')) {
    const { words } = statement;
    const [label, kind, first, second, down] = words;
    if (!second) throw refusalAt(statement.line, { code: 'etabs.damagedLine' });
    found.set(label.text, {
      entry: new Entry(words.map(({ text }) => text)).add(statement),
      kind: kind.text.toUpperCase(),
      labels: [first.text, second.text],
      storeysDown: numberIn(statement, down, 'The count of storeys'),
    });
  }
  return found;
}

export const isNone = (name: string | undefined): name is undefined => !name || name.toUpperCase() === 'NONE';

export function readLines(file: EtabsFile, joints: Joints, sections: FrameSections): Line[] {
  const connectivities = readConnectivities(file);
  return file.audit(file.entries('LINEASSIGN', 2)).map((entry) => {
    const { entry: drawn, kind, labels, storeysDown } = connectivities.get(entry.name, entry);
    const level = joints.levelOf(entry);
    const from = joints.at(labels[0], level, storeysDown, drawn);
    const to = joints.at(labels[1], level, 0, drawn);
    const id = `${drawn.name}@${level.name}`;
    const name = entry.text('SECTION');
    if (from === to && !isNone(name)) file.ledger.leftOut({ code: 'etabs.noLength' }, id);
    const section = isNone(name) || from === to ? undefined : sections.assigned(name, entry);
    if (isNone(name) && isNone(entry.text('LINKPROP'))) file.ledger.note({ code: 'etabs.nullObject' }, id);
    const length = distance(from.place, to.place);
    const stations = [
      { joint: from, at: 0 },
      { joint: to, at: length },
    ];
    return { id, entry, kind, from, to, length, section, stations };
  });
}

/** Version 9 and ETABS 2013 write MESH "POINTSANDLINES", and later ones a flag for each. */
function meshingOf({ entry }: Line): { atJoints: boolean; atCrossings: boolean } {
  const old = entry.choice('MESH');
  const isMeshed = entry.flag('AUTOMESH') ?? (old === '' || /POINT|LINE/.test(old));
  const atCrossings = entry.flag('MESHATINTERSECTIONS') ?? old.includes('LINES');
  return { atJoints: (entry.flag('MESHATJOINTS') ?? true) && isMeshed, atCrossings: atCrossings && isMeshed };
}

const isBelow = (low: Line, high: Line, axis: number, margin: number): boolean =>
  Math.max(low.from.place[axis], low.to.place[axis]) + margin < Math.min(high.from.place[axis], high.to.place[axis]);

/** Where two lines pass within the tolerance, clear of their ends. */
function crossingOf(a: Line, b: Line, tolerance: number): Vector3 | undefined {
  if (a.from === b.from || a.from === b.to || a.to === b.from || a.to === b.to) return undefined;
  for (let axis = 0; axis < 3; axis++)
    if (isBelow(a, b, axis, tolerance) || isBelow(b, a, axis, tolerance)) return undefined;
  const u = difference(a.to.place, a.from.place);
  const v = difference(b.to.place, b.from.place);
  const normal = cross(u, v);
  const size = dot(normal, normal);
  const between = difference(b.from.place, a.from.place);
  if (size < 1e-6 * (a.length * b.length) ** 2 || Math.abs(dot(between, normal)) > tolerance * Math.sqrt(size))
    return undefined;
  const s = dot(cross(between, v), normal) / size;
  const t = dot(cross(between, u), normal) / size;
  const isInside = (share: number, { length }: Line): boolean => Math.min(share, 1 - share) * length > tolerance;
  if (!isInside(s, a) || !isInside(t, b)) return undefined;
  const [x, y, z] = combine(1, a.from.place, s, u).map(rounded);
  return [x, y, z];
}

export function divideLines(lines: readonly Line[], joints: Joints): void {
  const { tolerance } = joints;
  const long = lines.filter(({ from, to }) => from !== to);
  const meshing = new Map(lines.map((line) => [line, meshingOf(line)]));
  const index = new LineCubes(long, tolerance);
  for (const near of index.cubes.values()) {
    const crossable = near.filter((line) => line.section && meshing.get(line)!.atCrossings);
    crossable.forEach((line, own) => {
      for (let other = 0; other < own; other++) {
        const place = crossingOf(line, crossable[other], tolerance);
        if (place) joints.add(`${crossable[other].entry.name}x${line.id}`, place);
      }
    });
  }
  for (const joint of joints.all.values()) {
    for (const line of index.near(joint.place)) {
      const { from, to, length } = line;
      if (joint === from || joint === to || !meshing.get(line)!.atJoints) continue;
      const along = difference(to.place, from.place);
      const at = dot(difference(joint.place, from.place), along) / length;
      if (at <= tolerance || at >= length - tolerance) continue;
      if (distance(joint.place, combine(1, from.place, at / length, along)) <= tolerance)
        line.stations.push({ joint, at });
    }
  }
  for (const { stations } of long) if (stations.length > 2) stations.sort((a, b) => a.at - b.at);
}
