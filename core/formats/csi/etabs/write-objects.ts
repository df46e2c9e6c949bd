// The assignments of frames and areas, and the objects that were added or removed.
import type { Area, Member, Section } from '../../../model/schema';
import type { AreaState, MemberState } from '../../../parameters/variation';
import { changedFields, sameValues, type ModelChanges, type PartChange } from '../changes';
import { AREA_MASS, AREA_MODIFIERS } from './areas';
import type { Entry } from './entry';
import type { Joint } from './joints';
import { isNone } from './lines';
import { Objects } from './loads';
import type { FileMaterial } from './materials';
import { ENDS, FRAME_MODIFIERS, LINE_MASS, RELEASES, TRUSS_RELEASES, type Frame } from './members';
import { differing, keyIn, modifierAttributes, type Patcher } from './patcher';
import type { EtabsReading } from './read';
import type { Attributes } from './shapes';
import { quoted, type Statement } from './statements';
import type { PropertyWriter, Wanted } from './write-properties';

export interface Writing {
  readonly reading: EtabsReading;
  readonly changes: ModelChanges;
  readonly patcher: Patcher;
  readonly properties: PropertyWriter;
}

/** The factors that came from the material are not the object's own. */
function ownModifiers<Modifiers extends { weight?: number }>(
  modifiers: Modifiers | undefined,
  material?: FileMaterial,
): Modifiers | undefined {
  const factor = material?.factors.weight;
  return factor ? ({ ...modifiers, weight: (modifiers?.weight ?? 1) / factor } as Modifiers) : modifiers;
}

/** Of a frame, from its first piece and its last. */
function frameAttributes(
  first: Member,
  last: Member,
  { entry, material }: { entry?: Entry; material?: FileMaterial },
): Attributes {
  const releases = { from: first.releases?.from ?? [], to: last.releases?.to ?? [] };
  const released = (['from', 'to'] as const).flatMap((end) => releases[end].map((dof) => RELEASES[dof] + ENDS[end]));
  return {
    ANG: first.roll || undefined,
    RELEASE: first.type === 'truss' ? TRUSS_RELEASES : released.join(' ') || undefined,
    RIGIDZONE: (first.endZones ?? last.endZones)?.rigid || undefined,
    [entry ? keyIn(entry, LINE_MASS) : LINE_MASS[0]]: first.addedMass || undefined,
    ...modifierAttributes(FRAME_MODIFIERS, ownModifiers(first.modifiers, material)),
  };
}

/** Removes every line that names the object: its assignments, loads, design data and places in groups. */
function remover({ reading, patcher }: Writing, foreign: RegExp): (entry: Entry) => void {
  let mentions: Objects<Statement> | undefined;
  const namesIn = ({ keyword, words }: Statement): string[] => {
    const isGroup = keyword === 'GROUP';
    const names = words.slice(isGroup ? 2 : 0, isGroup ? 4 : 2).map(({ text }) => text);
    return foreign.test(isGroup ? (words[1]?.text ?? '') : keyword) ? [] : names;
  };
  return (entry) => {
    mentions ??= new Objects(reading.file.everyLine(), (statement) => ({ names: namesIn(statement) }));
    patcher.remove(mentions.named(entry.names));
  };
}

/** One between two joints of the file, as a line object of its own. Undefined where a joint is new. */
function connectivityOf(
  { member }: MemberState,
  { joints }: EtabsReading,
): { head: string; storey: string } | undefined {
  const ends = [member.from, member.to].map((id) => joints.all.get(id));
  if (!ends.every((joint): joint is Required<Joint> => joint?.level !== undefined)) return undefined;
  if (member.type === 'truss') ends.sort((a, b) => a.level.height - b.level.height);
  const [from, to] = ends;
  const storeys = to.level.height - from.level.height;
  const kind =
    member.type === 'truss' || (storeys > 0 && from.label !== to.label) ? 'BRACE' : storeys > 0 ? 'COLUMN' : 'BEAM';
  return storeys < 0
    ? undefined
    : { head: `${kind}  ${quoted(from.label)}  ${quoted(to.label)}  ${storeys}`, storey: to.level.name };
}

function addFrames({ reading, patcher, properties }: Writing, added: readonly MemberState[]): void {
  for (const state of added) {
    const { member, section, material } = state;
    const { head, storey } = connectivityOf(state, reading)!;
    const like = reading.materials.find(material.id) ?? reading.materials.values()[0];
    const SECTION = properties.sectionName(
      { section, material: properties.materialName(material, like) },
      { material: like },
    );
    const label = `"${patcher.newName('LINE', member.id.replaceAll('@', '_'))}"`;
    const offsets =
      member.type === 'truss' ? {} : { LENGTHOFFI: member.endZones?.from ?? 0, LENGTHOFFJ: member.endZones?.to ?? 0 };
    const unmeshed = parseInt(reading.file.version) < 15 ? { MESH: 'NONE' } : { AUTOMESH: 'NO' };
    patcher.add('LINE', `${label}  ${head}`);
    patcher.add('LINEASSIGN', `${label}  ${quoted(storey)}`, {
      SECTION,
      ...frameAttributes(member, member, {}),
      ...offsets,
      ...unmeshed,
    });
  }
}

export function writeFrames(writing: Writing): void {
  const { reading, changes, patcher, properties } = writing;
  const { kept, added } = changes.members;
  const pairs = new Map(kept.map((pair) => [pair.before.member.id, pair]));
  const touched = new Set(added.flatMap(({ member }) => [member.from, member.to]));
  const remove = remover(writing, /^(POINT|AREA|LINE$)/);
  const standing = new Set<string>();
  const wants = new Map<Frame, { pieces: PartChange<MemberState>[]; wanted?: Wanted<Section> }>();
  const isWritable = added.every((state) => connectivityOf(state, reading));
  for (const frame of reading.frames) {
    const { line, members, material } = frame;
    const pieces = members.flatMap(({ id }) => pairs.get(id) ?? []);
    // A frame that was split or redrawn stays, unless what took its place can be written.
    const isReplaced = line.stations.some(({ joint }) => touched.has(joint.id));
    if (pieces.length === 0 && (isWritable || !isReplaced)) {
      remove(line.entry);
      continue;
    }
    const isWhole = pieces.length === members.length;
    if (!isWhole) for (const { joint } of line.stations) standing.add(joint.id);
    const isAlike =
      isWhole &&
      pieces.every(
        ({ after }) => after.section === pieces[0].after.section && after.material === pieces[0].after.material,
      );
    const { after } = pieces[0] ?? {};
    const isOverwritten = !isNone(line.entry.text('MATERIALOVERWRITE'));
    const name =
      isAlike &&
      (isOverwritten ? line.section!.material.entry.name : properties.materialName(after.material, material));
    wants.set(frame, {
      pieces: isWhole ? pieces : [],
      wanted: name ? { section: after.section, material: name } : undefined,
    });
  }
  properties.settleSections([...wants].map(([{ line }, { wanted }]) => [line.section!, wanted]));
  for (const [{ line, material }, { pieces, wanted }] of wants) {
    if (!pieces.some((pair) => changedFields(pair).length > 0)) continue;
    const { entry } = line;
    const [before, after] = (['before', 'after'] as const).map((state) =>
      frameAttributes(pieces[0][state].member, pieces.at(-1)![state].member, { entry, material }),
    );
    const isUniform = pieces.every(({ after: { member } }) =>
      ['roll', 'addedMass', 'modifiers'].every((field) =>
        sameValues(member[field as 'roll'], pieces[0].after.member[field as 'roll']),
      ),
    );
    const settings = isUniform ? differing(before, after) : {};
    if (!reading.massSource.hasAdded) delete settings[keyIn(entry, LINE_MASS)];
    const section = wanted && properties.sectionName(wanted, line.section!);
    if (section && section !== entry.text('SECTION')) settings.SECTION = section;
    const overwrite =
      wanted && !isNone(entry.text('MATERIALOVERWRITE')) && properties.materialName(pieces[0].after.material, material);
    if (overwrite && overwrite !== entry.text('MATERIALOVERWRITE')) settings.MATERIALOVERWRITE = overwrite;
    patcher.set(entry, settings);
  }
  const isFree = ({ member }: MemberState): boolean => !standing.has(member.from) || !standing.has(member.to);
  addFrames(
    writing,
    added.filter((state) => connectivityOf(state, reading) && isFree(state)),
  );
}

/** ETABS works out end offsets from the sections, and the edited model has those of the original. */
export function keepEndOffsets({ reading, changes, patcher }: Writing, copy: readonly Frame[]): number {
  const afters = new Map(changes.members.kept.map(({ before, after }) => [before.member.id, after.member]));
  const copied = new Map(copy.map(({ line, members }) => [line.id, members]));
  const offsetsOf = (members: readonly (Member | undefined)[]): Attributes => ({
    LENGTHOFFI: members[0]?.endZones?.from ?? 0,
    LENGTHOFFJ: members.at(-1)?.endZones?.to ?? 0,
  });
  let count = 0;
  for (const { line, members } of reading.frames) {
    const wanted = members.map(({ id }) => afters.get(id));
    const found = copied.get(line.id);
    if (!found || wanted.includes(undefined) || sameValues(offsetsOf(wanted), offsetsOf(found))) continue;
    patcher.set(line.entry, offsetsOf(wanted));
    count++;
  }
  return count;
}

export function writeAreas(writing: Writing): void {
  const { reading, changes, patcher, properties } = writing;
  const pairs = new Map(changes.areas.kept.map((pair) => [pair.before.area.id, pair]));
  const touched = new Set(changes.areas.added.flatMap(({ area }) => area.nodes));
  const remove = remover(writing, /^(POINT|LIN[EK]|AREA$)/);
  const objects = new Objects(reading.panels, ({ entry }) => entry);
  const wants = reading.panels.flatMap((panel) => {
    const { entry, property } = panel;
    const halves = objects.named(entry.names);
    if (halves[0] !== panel) return [];
    const pieces = halves.map(({ id }) => pairs.get(id));
    if (!pieces.some(Boolean) && !panel.corners.some(({ id }) => touched.has(id))) {
      remove(entry);
      return [];
    }
    const [pair] = pieces;
    const isAlike =
      pair &&
      pieces.every((each) => each?.after.section === pair.after.section && each.after.material === pair.after.material);
    const wanted =
      isAlike && property
        ? { section: pair.after.section, material: properties.materialName(pair.after.material, property.material) }
        : undefined;
    return [{ entry, property, pair: isAlike ? pair : undefined, wanted }];
  });
  properties.settleShells(wants.flatMap(({ property, wanted }) => (property ? [[property, wanted] as const] : [])));
  for (const { entry, property, pair, wanted } of wants) {
    if (!pair || changedFields(pair).length === 0) continue;
    const attributesOf = ({ area }: AreaState): Attributes => ({
      ANG: area.axisAngle,
      ...modifierAttributes(
        AREA_MODIFIERS,
        ownModifiers<NonNullable<Area['modifiers']>>(area.modifiers, property?.material),
      ),
    });
    const settings = differing(attributesOf(pair.before), attributesOf(pair.after));
    // A deck's ribs are in its added mass too, so only the change is the object's own.
    const gain = (pair.after.area.addedMass ?? 0) - (pair.before.area.addedMass ?? 0);
    const mass = (entry.number(...AREA_MASS) ?? 0) + gain;
    if (gain && mass >= 0 && reading.massSource.hasAdded) settings[keyIn(entry, AREA_MASS)] = mass;
    const section = wanted && properties.shellName(wanted, property!);
    if (section && section !== entry.text('SECTION')) settings.SECTION = section;
    patcher.set(entry, settings);
  }
}
