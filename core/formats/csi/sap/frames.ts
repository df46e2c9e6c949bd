// Frame objects, each as one member. They are divided at their joints afterwards.
import { DOFS, type Dof } from '../../../model/dofs';
import {
  combine,
  difference,
  distance,
  memberAxes,
  norm,
  toGlobal,
  unit,
  type Axes,
  type Vector3,
} from '../../../model/geometry';
import { tidy, withFields } from '../../../model/lists';
import type { Member } from '../../../model/schema';
import { centroidFrom } from '../../../model/sections';
import { lineAxes, pointOf, rollTowards, type Systems } from './axes';
import type { Definitions } from './definitions';
import type { SapFile } from './file';
import type { FileSection } from './frame-sections';
import type { Joint, Joints } from './joints';
import { countedMass } from './mass-source';
import { withMaterialFactors, type FileMaterial } from './materials';
import { Defined, isNone, rowsByName, type Row } from './row';
import { FRAME_MODIFIERS } from './shapes';

export interface Frame {
  readonly id: string;
  readonly from: Joint;
  readonly to: Joint;
  readonly length: number;
  /** Ours. */
  readonly axes: Axes;
  readonly assignment: Row;
  /** Neither, for a frame whose section is None. */
  readonly section?: FileSection;
  readonly material?: FileMaterial;
  member: Member;
}

export const RELEASE_TABLE = 'FRAME RELEASE ASSIGNMENTS 1 - GENERAL';
export const ROLL_TABLE = 'FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL';
/** Each takes I or J after it. */
export const RELEASE_FIELDS: Readonly<Record<Dof, string>> = {
  ux: 'P',
  uz: 'V2',
  uy: 'V3',
  rx: 'T',
  rz: 'M2',
  ry: 'M3',
};
export const ENDS = [
  ['from', 'I'],
  ['to', 'J'],
] as const;

/** The roll of each frame or link, from the two tables of its local axes. */
export function rollReader(
  file: SapFile,
  joints: Joints,
  kind: 'Frame' | 'Link',
): (id: string, along: Vector3) => number {
  const [typical, advanced] = ['1 - TYPICAL', '2 - ADVANCED'].map((table) =>
    rowsByName(file.rows(`${kind} LOCAL AXES ASSIGNMENTS ${table}`, 'AdvanceAxes'), kind),
  );
  return (id, along) => {
    const angle = typical.get(id.toUpperCase())?.number('Angle') ?? 0;
    const row = advanced.get(id.toUpperCase());
    const axes = row && joints.references.axesFor(row, unit(along));
    if (row && !axes) file.ledger.leftOut({ code: 'sap2000.advancedAxes' }, id);
    return axes ? angle + rollTowards(along, axes[1]) : angle;
  };
}

function atEnds<Value extends object>(read: (end: 'I' | 'J') => Value): { from?: Value; to?: Value } | undefined {
  const ends = ENDS.map(([end, letter]) => [end, read(letter)] as const).filter(
    ([, value]) => Object.keys(value).length,
  );
  return ends.length ? Object.fromEntries(ends) : undefined;
}

function readReleases(file: SapFile, frames: Defined<Frame>): void {
  for (const [frame, row] of frames.along(file.rows(RELEASE_TABLE, 'PartialFix'), 'Frame')) {
    const releases = atEnds((end) => DOFS.filter((dof) => row.flag(RELEASE_FIELDS[dof] + end)));
    frame.member = withFields(frame.member, { releases });
  }
  for (const [frame, row] of frames.along(file.rows('FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY'), 'Frame')) {
    const endSprings = atEnds((end) => {
      const released = frame.member.releases?.[end === 'I' ? 'from' : 'to'] ?? [];
      const springs = DOFS.map((dof) => [dof, row.amount(RELEASE_FIELDS[dof] + end)] as const);
      return Object.fromEntries(springs.filter(([dof, k]) => k && released.includes(dof)));
    });
    frame.member = withFields(frame.member, { endSprings });
  }
}

function readInsertion(frame: Frame, row: Row, file: SapFile, systems: Systems): void {
  const { id, axes, section: { section, row: sectionRow } = {} } = frame;
  const cardinal = parseInt(row.text('CardinalPt') ?? '10');
  if (!(cardinal >= 1 && cardinal <= 11))
    throw row.refusal({ code: 'sap2000.unknownChoice', field: 'CardinalPt', text: row.name('CardinalPt') });
  const given = systems.axesOf(row, lineAxes(axes));
  let offsets = ENDS.map(([, end]) =>
    toGlobal(given, row.vector(`JtOffsetX${end}`, `JtOffsetY${end}`, `JtOffsetZ${end}`)),
  );
  const isMirrored = [row.flag('Mirror2'), row.flag('Mirror3')].includes(true);
  const hasOffsets = (): boolean => offsets.some((offset) => norm(offset) > 0);
  if (row.flag('Transform') === false) {
    if (hasOffsets()) file.ledger.leftOut({ code: 'sap2000.untransformedOffsets' }, id);
    return;
  }
  const isOff = cardinal < 10 && section !== undefined;
  if (isOff && section.shape === 'general') {
    // Our general section has no outline, so the file's is used here, with the centroid in its middle.
    const [h, b] = ['t3', 't2'].map((size) => sectionRow?.amount(size) ?? 0);
    const { y, z } = centroidFrom(cardinal, { id, shape: 'rectangle', b, h });
    offsets = offsets.map((offset) => combine(1, offset, 1, toGlobal(axes, [0, y, z])));
  } else if (isOff) frame.member = { ...frame.member, cardinalPoint: cardinal };
  const isLopsided = /channel|tee|angle/i.test(section?.shape ?? '');
  if ((isLopsided && (cardinal === 11 || (isOff && isMirrored))) || (isOff && section.shape === 'general'))
    file.ledger.approximated({ code: 'sap2000.cardinalPoint' }, id);
  if (hasOffsets())
    frame.member = { ...frame.member, jointOffsets: { from: pointOf(offsets[0]), to: pointOf(offsets[1]) } };
}

/** A frame may be a stretch of a longer tapered one. */
function taperPartOf(row: Row, length: number): Member['taperPart'] {
  const isPart = row.choice('NPSectType') === 'ADVANCED';
  const whole = row.amount('NPSectLen') ?? 0;
  const from = row.amount('NPSectRD') ?? 0;
  return isPart && whole > 0 && from < 1 ? { from, to: Math.min(tidy(from + length / whole), 1) } : undefined;
}

/** The names of the objects that carry a load, a mass or a spring. */
export function ladenNames(file: SapFile, kind: 'Frame' | 'Area'): Set<string> {
  const tables = ['LOADS - DISTRIBUTED', 'LOADS - POINT', 'LOADS - UNIFORM', 'LOADS - UNIFORM TO FRAME'];
  tables.push('LOADS - SURFACE PRESSURE', 'ADDED MASS ASSIGNMENTS', 'SPRING ASSIGNMENTS');
  return new Set(tables.flatMap((table) => file.rows(`${kind} ${table}`).map((row) => row.name(kind).toUpperCase())));
}

export function readFrames(parts: Definitions): Defined<Frame> {
  const { file, joints, materials, frameSections, massSource, nothing } = parts;
  const frames = new Defined<Frame>('frame');
  const rows = file.rows('CONNECTIVITY - FRAME');
  const assigned = rows.length ? file.needs('FRAME SECTION ASSIGNMENTS', 'SectionType AutoSelect DesignSect') : [];
  const assignments = rowsByName(assigned, 'Frame');
  const laden = ladenNames(file, 'Frame');
  const rollOf = rollReader(file, joints, 'Frame');
  const frameOf = (id: string, row: Row): Frame | null => {
    const from = joints.of(row, 'JointI');
    const to = joints.of(row, 'JointJ');
    const assignment = assignments.get(id.toUpperCase());
    if (!assignment) throw row.refusal({ code: 'sap2000.noSection', noun: 'frame', name: id });
    if (row.flag('IsCurved')) file.ledger.approximated({ code: 'sap2000.curved' }, id);
    const isNull = isNone(assignment.name('AnalSect')) && !frameSections.has(assignment.name('AnalSect'));
    const section = isNull ? undefined : frameSections.of(assignment, 'AnalSect');
    if (section && !section.section) throw assignment.refusal({ code: 'sap2000.noProperties', name: section.name });
    const length = distance(from.place, to.place);
    if (length <= file.mergeTolerance || (isNull && !laden.has(id.toUpperCase()))) {
      file.ledger.leftOut({ code: isNull ? 'sap2000.nullObject' : 'sap2000.noSize' }, id);
      return null;
    }
    for (const what of section?.approximations ?? []) file.ledger.approximated(what, id);
    const material = section?.material && materials.assigned(assignment, section.material, id);
    const roll = rollOf(id, difference(to.place, from.place));
    const taperPart = taperPartOf(assignment, length);
    const member = withFields<Member>(
      { id, from: from.id, to: to.id, section: section?.name ?? nothing, material: material?.material.id ?? nothing },
      {
        type: isNull ? 'truss' : undefined,
        roll: roll || undefined,
        taperPart: section?.section?.shape === 'tapered' ? taperPart : undefined,
      },
    );
    return {
      id,
      from,
      to,
      length,
      axes: memberAxes(from.place, to.place, roll),
      assignment,
      section,
      material,
      member,
    };
  };
  for (const row of rows) frames.define(row.name('Frame'), frameOf(row.name('Frame'), row), row);
  // The tables of frames' loads name tendons too.
  for (const row of file.rows('CONNECTIVITY - TENDON', 'JointI JointJ')) {
    const id = row.name('Tendon');
    file.ledger.leftOut({ code: 'sap2000.tendon' }, id);
    if (!frames.has(id)) frames.define(id, null, row);
  }
  for (const row of assigned) if (!frames.has(row.name('Frame'))) frames.of(row, 'Frame');

  readReleases(file, frames);
  for (const [frame, row] of frames.along(file.rows('FRAME INSERTION POINT ASSIGNMENTS'), 'Frame'))
    readInsertion(frame, row, file, joints.systems);
  for (const [frame, row] of frames.along(file.rows('FRAME ADDED MASS ASSIGNMENTS'), 'Frame')) {
    const mass = countedMass(file, massSource, row.needed('MassPerLen'), frame.id);
    frame.member = withFields(frame.member, { addedMass: (frame.member.addedMass ?? 0) + mass || undefined });
  }
  for (const [frame, row] of frames.along(file.rows('FRAME LOAD TRANSFER OPTIONS'), 'Frame'))
    if (row.flag('Transfer') === false && file.table('AREA LOADS - UNIFORM TO FRAME'))
      file.ledger.approximated({ code: 'sap2000.takesAreaLoads' }, frame.id);
  const modifiers = frames.rowsIn(file.rows('FRAME PROPERTY MODIFIERS'), 'Frame');
  for (const frame of frames.all()) {
    const own = modifiers.get(frame)?.factors(FRAME_MODIFIERS);
    frame.member = withFields(frame.member, { modifiers: withMaterialFactors(own, frame.material) });
  }
  return frames;
}
