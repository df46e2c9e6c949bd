// Frame objects as members, one for each piece between their joints.
import type { Dof } from '../../../model/dofs';
import { memberAxes, toGlobal } from '../../../model/geometry';
import { LIMITS } from '../../../model/limits';
import type { Member, Section } from '../../../model/schema';
import { automaticOffsets } from './end-offsets';
import { given, type Entry, type Named } from './entry';
import type { EtabsFile } from './file';
import { rounded } from './joints';
import { isNone, type Line } from './lines';
import { addedMassOf, type MassSource } from './mass-source';
import { modifiersOf, type FileMaterial } from './materials';

export const FRAME_MODIFIERS = {
  A: 'PROPMODA',
  Az: 'PROPMODA2',
  Ay: 'PROPMODA3',
  J: 'PROPMODT',
  Iz: 'PROPMODI22',
  Iy: 'PROPMODI33',
  mass: 'PROPMODM',
  weight: 'PROPMODW',
} as const;
export const RELEASES: Readonly<Record<Dof, string>> = { ux: 'P', uy: 'V3', uz: 'V2', rx: 'T', ry: 'M3', rz: 'M2' };
export const ENDS = { from: 'I', to: 'J' } as const;
export const LINE_MASS = ['MASS', 'ADDMASS', 'LINEMASS'];
/** A brace with these alone carries axial force and nothing else. */
export const TRUSS_RELEASES = 'TI M2I M2J M3I M3J';

type End = keyof typeof ENDS;

export interface Frame {
  readonly line: Line;
  readonly material: FileMaterial;
  readonly members: Member[];
}

const ALL_DOFS = Object.keys(RELEASES) as Dof[];
/** Of a piece's length: the most that its end offsets may take. */
const MOST_OFFSET = 0.9;
const CENTROID = 10;

function releasesOf(entry: Entry): Member['releases'] {
  const text = entry.text('RELEASE')?.toUpperCase();
  if (!text) return undefined;
  const words = text.replace('PINNED', 'M2I M2J M3I M3J').split(/\s+/);
  if (!words.every((word) => /^(P|V[23]|T|M[23])[IJ]$/.test(word)))
    throw entry.refusal({ code: 'etabs.unknownValue', field: 'RELEASE', text }, ['RELEASE']);
  const at = (end: End): Dof[] | undefined => {
    const dofs = ALL_DOFS.filter((dof) => words.includes(RELEASES[dof] + ENDS[end]));
    return dofs.length ? dofs : undefined;
  };
  return given({ from: at('from'), to: at('to') });
}

function endSpringsOf(entry: Entry, releases: Member['releases']): Member['endSprings'] {
  const at = (end: End): Partial<Record<Dof, number>> | undefined =>
    given(
      Object.fromEntries(
        (releases?.[end] ?? []).map((dof) => [dof, entry.amount(`PARFIX${RELEASES[dof]}${ENDS[end]}`) || undefined]),
      ),
    );
  return releases && given({ from: at('from'), to: at('to') });
}

/** Offsets from the centroid count only where the file says to transform the stiffness. */
function insertionOf(line: Line, file: EtabsFile): Pick<Member, 'jointOffsets' | 'cardinalPoint'> {
  const { entry } = line;
  const cardinal = entry.number('CARDINALPT') || CENTROID;
  const isTransformed = entry.flag('TRANSFORMSTIFF', 'TRANSFORMSTIFFNESSFOROFFSETS');
  const at = (end: End): { x: number; y: number; z: number } | undefined => {
    const own = ['X', 'Y', 'Z'].map(
      (axis, k) => entry.number(`OFFSET${axis}${ENDS[end]}`, `OFFSET${k + 1}${ENDS[end]}`) ?? 0,
    );
    if (!own.some(Boolean)) return undefined;
    const axes = memberAxes(line.from.place, line.to.place, entry.number('ANG'));
    const [x, y, z] = entry.choice('OFFSETSYS') === 'LOCAL' ? toGlobal(axes, [own[0], -own[2], own[1]]) : own;
    return { x, y, z };
  };
  const hasOffsets = [...entry.attributes.keys()].some((key) => key.startsWith('OFFSET'));
  const jointOffsets = hasOffsets ? given({ from: at('from'), to: at('to') }) : undefined;
  if (jointOffsets && !isTransformed) file.ledger.approximated({ code: 'etabs.offsetsNotTransformed' }, line.id);
  if (!isTransformed) return {};
  if (!Number.isInteger(cardinal) || cardinal < 1 || cardinal > 11)
    throw entry.refusal({ code: 'etabs.unknownValue', field: 'CARDINALPT', text: String(cardinal) }, ['CARDINALPT']);
  return { jointOffsets, cardinalPoint: cardinal === CENTROID ? undefined : cardinal };
}

function endZonesOf(line: Line, automatic: [number, number], file: EtabsFile): Member['endZones'] {
  const { entry, stations, length } = line;
  const stated = [entry.amount('LENGTHOFFI'), entry.amount('LENGTHOFFJ')];
  const wanted = stated.some((offset) => offset !== undefined) ? stated.map((offset) => offset ?? 0) : automatic;
  const rigid = Math.min(entry.amount('RIGIDZONE') ?? 0, 1);
  const weighed = entry.choice('SELFWEIGHTOPTION');
  const clearWeight = weighed.includes('CLEAR') || (line.kind === 'BEAM' && !weighed.includes('FULL'));
  const matters = rigid > 0 || clearWeight || entry.text('RELEASE') || line.section!.section.shape === 'tapered';
  if (!matters || !wanted.some(Boolean)) return undefined;
  const rooms =
    stations.length > 2
      ? [stations[1].at, length - stations.at(-2)!.at]
      : wanted.map((offset) => (length * offset) / (wanted[0] + wanted[1]));
  const isTooLong = (end: number): boolean => wanted[end] > MOST_OFFSET * rooms[end] * (1 + 1e-9);
  if (rigid > 0 && (isTooLong(0) || isTooLong(1)))
    file.ledger.approximated({ code: 'etabs.offsetsShortened' }, line.id);
  const [from, to] = wanted.map(
    (offset, end) => rounded(isTooLong(end) ? MOST_OFFSET * rooms[end] : offset) || undefined,
  );
  return given({ from, to, rigid: rigid || undefined, clearWeight: clearWeight || undefined });
}

function divisionsOf({ entry, length }: Line, pieceLength: number): number | undefined {
  const least = entry.amount('MINMESHSEGMENTS') ?? 1;
  const longest = entry.amount('MAXMESHSEGMENTLENGTH') || Infinity;
  const byCount = entry.flag('MESHMINSEGMENTS') ? (least * pieceLength) / length : 1;
  const byLength = entry.flag('MESHMAXSEGMENTLENGTH') ? pieceLength / longest : 1;
  const divisions = Math.min(Math.ceil(Math.max(byCount, byLength) - 1e-9), LIMITS.divisions);
  return divisions > 1 ? divisions : undefined;
}

/** What belongs to an end goes to the piece that has that end. */
function atEnds<Ends extends { from?: unknown; to?: unknown }>(
  ends: Ends | undefined,
  isFirst: boolean,
  isLast: boolean,
): Ends | undefined {
  if (!ends || (isFirst && isLast)) return ends;
  const own = { ...ends, from: isFirst ? ends.from : undefined, to: isLast ? ends.to : undefined };
  return own.from === undefined && own.to === undefined ? undefined : given(own);
}

/** Between the two ends' offsets, at a share of the length. */
function offsetAt(
  { from = {}, to = {} }: NonNullable<Member['jointOffsets']>,
  share: number,
): { x: number; y: number; z: number } {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => (1 - share) * (from[axis] ?? 0) + share * (to[axis] ?? 0));
  return { x, y, z };
}

export interface FrameReading {
  readonly file: EtabsFile;
  readonly materials: Named<FileMaterial>;
  readonly source: MassSource;
  /** The section of a tapered frame's piece, between two distances along its clear length. */
  taperPiece(id: string, whole: Section, from: number, to: number, clear: number): string;
}

export function readFrames(lines: readonly Line[], { file, materials, source, taperPiece }: FrameReading): Frame[] {
  const automatic = automaticOffsets(lines);
  return lines.flatMap((line): Frame[] => {
    const { entry, section, stations, length } = line;
    if (!section) return [];
    const overwrite = entry.text('MATERIALOVERWRITE');
    const material = isNone(overwrite) ? section.material : materials.get(overwrite, entry);
    const releases = releasesOf(entry);
    const endSprings = endSpringsOf(entry, releases);
    const endZones = endZonesOf(line, automatic(line), file);
    const { jointOffsets, cardinalPoint } = insertionOf(line, file);
    const modifiers = modifiersOf(entry, FRAME_MODIFIERS, material.factors);
    const addedMass = addedMassOf(entry, LINE_MASS, source, file);
    if ([entry.text('LIMITTENSION'), entry.text('LIMITCOMPRESSION')].some(Boolean))
      file.ledger.note({ code: 'etabs.forceLimits' }, line.id);
    const isWhole = stations.length === 2;
    const isTapered = section.section.shape === 'tapered';
    const isPlain = isWhole && !isTapered && !endSprings && !endZones && !jointOffsets && !cardinalPoint;
    const isTruss = isPlain && line.kind === 'BRACE' && entry.text('RELEASE') === TRUSS_RELEASES;
    const members = stations.slice(1).map((end, at): Member => {
      const start = stations[at];
      const id = isWhole ? line.id : `${line.id}.${at + 1}`;
      const own = <Ends extends object>(ends: Ends | undefined): Ends | undefined =>
        atEnds(ends, at === 0, end.joint === line.to);
      const lead = endZones?.from ?? 0;
      const clear = length - lead - (endZones?.to ?? 0);
      return given<Member>({
        id,
        from: start.joint.id,
        to: end.joint.id,
        section:
          isTapered && !isWhole
            ? taperPiece(id, section.section, start.at - lead, end.at - lead, clear)
            : section.section.id,
        material: material.material.id,
        type: isTruss ? 'truss' : undefined,
        roll: entry.number('ANG') || undefined,
        divisions: divisionsOf(line, end.at - start.at),
        addedMass,
        releases: isTruss ? undefined : own(releases),
        endZones: own(endZones),
        jointOffsets: jointOffsets && {
          from: offsetAt(jointOffsets, start.at / length),
          to: offsetAt(jointOffsets, end.at / length),
        },
        cardinalPoint,
        endSprings: own(endSprings),
        modifiers,
      })!;
    });
    return [{ line, material, members }];
  });
}
