// The edits of a model as patches: each object is given the section, the material and the assignments that it now has.
import type { Dof } from '../../../model/dofs';
import type { Area, AreaSection, Material, Member, Section } from '../../../model/schema';
import type { AreaState, MemberState } from '../../../parameters/variation';
import { changedFields, idOfPart, sameValues, type ModelChanges, type PartChange, type PartChanges } from '../changes';
import type { Patching } from '../reader';
import { AREA_MODIFIERS } from './area-sections';
import type { Panel } from './areas';
import { DefinitionWriter } from './definition-writer';
import { framesAtJoints } from './end-offsets';
import { ENDS, type Frame, RELEASE_FIELDS, RELEASE_TABLE, ROLL_TABLE } from './frames';
import { withMaterialFactors, type FileMaterial } from './materials';
import { modifierFields, Patcher, type Fields } from './patcher';
import type { SapReading } from './read';
import { isNone } from './row';
import { FRAME_MODIFIERS, SHAPE_NAMES } from './shapes';
import {
  areaSectionKind,
  frameSectionKind,
  haveOneLayout,
  materialKind,
  type ExportNote,
  type Writing,
} from './write-definitions';
import { writeJoints, writeLinks } from './write-joints';

type Pair = PartChange<MemberState>;

/** For each object of the file, its parts in both models. One that has lost a part is left as it is. */
function partsOf<Object, State extends MemberState | AreaState>(
  objects: readonly Object[],
  idsOf: (object: Object) => readonly string[],
  { kept }: PartChanges<State>,
): Map<Object, PartChange<State>[]> {
  const pairs = new Map(kept.map((pair) => [idOfPart(pair.before), pair]));
  const found = objects.map((object) => [object, idsOf(object).flatMap((id) => pairs.get(id) ?? [])] as const);
  return new Map(found.filter(([object, own]) => own.length === idsOf(object).length));
}

/** The file has one value for a whole object, so an edit goes back only if all its parts have it. */
function agreed<Change, Value>(
  pairs: readonly Change[],
  valueOf: (pair: Change) => Value,
): { value: Value } | undefined {
  const [value, ...others] = pairs.map(valueOf);
  return others.every((other) => other === value || sameValues(other, value)) ? { value } : undefined;
}

/** What each user of a definition had and will have in the copy. */
function usesOf<State, Thing>(
  objects: Iterable<readonly PartChange<State>[]>,
  pick: (state: State) => Thing,
): [Thing, Thing][] {
  return Array.from(objects, (pairs) => {
    const before = pick(pairs[0].before);
    return [before, agreed(pairs, ({ after }) => pick(after))?.value ?? before];
  });
}

/** A tapered section uses its ends. */
function withEnds(uses: readonly [Section, Section][], { imported, edited }: ModelChanges): [Section, Section][] {
  const [before, after] = [imported, edited].map(({ sections }) => new Map(sections.map((each) => [each.id, each])));
  return uses.flatMap(([a, b]): [Section, Section][] => {
    if (a.shape !== 'tapered') return [[a, b]];
    const isAlike = b.shape === 'tapered' && haveOneLayout(a, b);
    return a.segments.flatMap((segment, at) =>
      (['from', 'to'] as const).map((end): [Section, Section] => {
        const own = before.get(segment[end]) as Section;
        return [own, (isAlike && after.get(b.segments[at][end])) || own];
      }),
    );
  });
}

const PINNED: Member['releases'] = { from: ['ry', 'rz'], to: ['rx', 'ry', 'rz'] };

const releaseFields = (releases: Member['releases']): Fields =>
  Object.fromEntries(
    ENDS.flatMap(([end, letter]) =>
      Object.entries(RELEASE_FIELDS).map(([dof, field]) => [
        field + letter,
        releases?.[end]?.includes(dof as Dof) ?? false,
      ]),
    ),
  );

class ObjectWriter {
  private readonly materials: DefinitionWriter<Material>;
  private readonly sections: DefinitionWriter<Section>;
  private readonly areaSections: DefinitionWriter<AreaSection>;
  private readonly frames: Map<Frame, Pair[]>;
  private readonly panels: Map<Panel, PartChange<AreaState>[]>;

  constructor(private readonly writing: Writing) {
    const { reading, changes } = writing;
    const { source } = reading.file;
    this.frames = partsOf(reading.frames.all(), ({ id }) => reading.pieces.get(id) ?? [id], changes.members);
    this.panels = partsOf(reading.panels.all(), ({ areas }) => areas.map(({ id }) => id), changes.areas);
    const frames = [...this.frames.values()];
    const panels = [...this.panels.values()];
    this.materials = new DefinitionWriter(materialKind(writing), source).changeInPlace(
      usesOf<MemberState | AreaState, Material>([...frames, ...panels], ({ material }) => material),
    );
    this.sections = new DefinitionWriter(
      frameSectionKind(writing, () => this.sections),
      source,
    ).changeInPlace(
      withEnds(
        usesOf(frames, ({ section }) => section),
        changes,
      ),
    );
    this.areaSections = new DefinitionWriter(areaSectionKind(writing), source).changeInPlace(
      usesOf(panels, ({ section }) => section),
    );
  }

  write(): void {
    for (const [frame, pairs] of this.frames) if (frame.section) this.writeFrame(frame, pairs);
    for (const [panel, pairs] of this.panels) if (panel.section) this.writePanel(panel, pairs);
    this.pinOffsets();
    this.removeObjects();
    this.addFrames();
  }

  /** Gives the material whose weight and mass the object has in the copy. */
  private writeMaterial(
    { assignment, material }: Frame | Panel,
    pairs: readonly PartChange<MemberState | AreaState>[],
    ofSection: FileMaterial | undefined,
  ): FileMaterial | undefined {
    const [{ before }] = pairs;
    const wanted = agreed(pairs, ({ after }) => after.material)?.value ?? before.material;
    const name = this.materials.nameFor(wanted, before.material) ?? before.material.id;
    const isOverwritten = !isNone(assignment.text('MatProp'));
    if (name !== (isOverwritten ? material : ofSection)?.material.id)
      this.writing.patcher.set(assignment, { MatProp: name });
    return this.writing.reading.materials.find(this.materials.originOf(name));
  }

  private writeFrame(frame: Frame, pairs: readonly Pair[]): void {
    const { reading, patcher, note } = this.writing;
    const { id, assignment } = frame;
    const [first] = pairs;
    const wanted = agreed(pairs, ({ after }) => after.section)?.value;
    const name = (wanted && this.sections.nameFor(wanted, first.before.section)) ?? first.before.section.id;
    if (wanted && name !== first.before.section.id) {
      const ifPresent = (field: string, value: string): Fields => (assignment.text(field) ? { [field]: value } : {});
      if (!isNone(assignment.text('AutoSelect'))) note('sap2000.autoSelectDropped', id);
      patcher.set(assignment, {
        AnalSect: name,
        ...ifPresent('AutoSelect', 'N.A.'),
        ...ifPresent('DesignSect', 'N.A.'),
        ...ifPresent('SectionType', wanted.shape === 'tapered' ? 'Nonprismatic' : SHAPE_NAMES[wanted.shape]),
      });
    }
    const material = this.writeMaterial(
      frame,
      pairs,
      reading.frameSections.find(this.sections.originOf(name))?.material,
    );
    const states = pairs.map(({ before, after }) => ({ before: before.member, after: after.member }));
    this.writeModifiers('FRAME PROPERTY MODIFIERS', 'Frame', frame, states, material, FRAME_MODIFIERS);
    this.writeAddedMass('Frame', 'MassPerLen', id, states);

    const turn = agreed(states, ({ before, after }) => (after.roll ?? 0) - (before.roll ?? 0))?.value;
    const angle = patcher.rowsOf(ROLL_TABLE, 'Frame', id).at(-1)?.number('Angle') ?? 0;
    if (turn) patcher.assign(ROLL_TABLE, 'Frame', id, { Angle: angle + turn });
    const released = releaseFields({ from: states[0].after.releases?.from, to: states.at(-1)?.after.releases?.to });
    if (!sameValues(released, releaseFields(frame.member.releases)))
      patcher.assign(RELEASE_TABLE, 'Frame', id, released);
  }

  private writePanel(panel: Panel, pairs: readonly PartChange<AreaState>[]): void {
    const { reading, patcher } = this.writing;
    const { section } = pairs[0].before;
    const wanted = agreed(pairs, ({ after }) => after.section)?.value;
    const name = (wanted && this.areaSections.nameFor(wanted, section)) ?? section.id;
    if (name !== section.id) patcher.set(panel.assignment, { Section: name });
    const material = this.writeMaterial(
      panel,
      pairs,
      reading.areaSections.find(this.areaSections.originOf(name))?.material,
    );
    const states = pairs.map(({ before, after }) => ({ before: before.area, after: after.area }));
    this.writeModifiers('AREA STIFFNESS MODIFIERS', 'Area', panel, states, material, AREA_MODIFIERS);
    this.writeAddedMass('Area', 'MassPerArea', panel.id, states);
  }

  private writeModifiers(
    title: string,
    kind: 'Frame' | 'Area',
    object: Frame | Panel,
    states: readonly PartChange<Member | Area>[],
    material: FileMaterial | undefined,
    names: Readonly<Record<string, readonly string[]>>,
  ): void {
    const { patcher } = this.writing;
    const wanted = agreed(states, ({ after }) => withMaterialFactors(after.modifiers, material, -1));
    if (!wanted || sameValues(wanted.value, withMaterialFactors(states[0].before.modifiers, object.material, -1)))
      return;
    const row = patcher.rowsOf(title, kind, object.id).at(-1);
    patcher.assign(title, kind, object.id, modifierFields(wanted.value, names, row, -1));
  }

  private writeAddedMass(
    kind: 'Frame' | 'Area',
    field: string,
    id: string,
    states: readonly PartChange<Member | Area>[],
  ): void {
    const { reading, patcher } = this.writing;
    const wanted = agreed(states, ({ after }) => after.addedMass ?? 0);
    if (wanted && reading.massSource.hasAddedMasses && !sameValues(wanted.value, states[0].before.addedMass ?? 0))
      patcher.assign(`${kind.toUpperCase()} ADDED MASS ASSIGNMENTS`, kind, id, { [field]: wanted.value });
  }

  /** An object goes, with every row that names it, once all its parts have gone. */
  private removeObjects(): void {
    const { reading, changes, patcher } = this.writing;
    const remove = (kind: 'Frame' | 'Area', id: string): void => {
      for (const title of reading.file.titles(''))
        if (reading.file.isAbout(title, kind)) for (const row of patcher.rowsOf(title, kind, id)) patcher.remove(row);
      for (const row of patcher.rowsOf('GROUPS 2 - ASSIGNMENTS', 'ObjectLabel', id))
        if (row.choice('ObjectType') === kind.toUpperCase()) patcher.remove(row);
    };
    const [members, areas] = [changes.members, changes.areas].map(({ removed }) => new Set(removed.map(idOfPart)));
    for (const { id } of reading.frames.all())
      if ((reading.pieces.get(id) ?? [id]).every((piece) => members.has(piece))) remove('Frame', id);
    for (const panel of reading.panels.all())
      if (panel.areas.every(({ id }) => areas.has(id))) remove('Area', panel.id);
  }

  /** A piece of a split member, whose frame stays in the file, would double it there. */
  private isOnKeptFrame(id: string): boolean {
    const { reading, changes } = this.writing;
    const whole = id.replace(/(\.\d+)+$/, '');
    const pieces = whole === id ? undefined : reading.pieces.get(whole);
    return pieces?.some((piece) => changes.members.removed.every(({ member }) => member.id !== piece)) ?? false;
  }

  /** New members between the file's joints, such as braces. */
  private addFrames(): void {
    const { reading, changes, patcher } = this.writing;
    const { file, frames, joints, frameSections } = reading;
    const like = frameSections.all().find(({ section }) => section && section.shape !== 'tapered');
    const taken = new Set<string>();
    for (const { member, section, material } of like?.section && like.material ? changes.members.added : []) {
      const { id, from, to, type, roll, releases, divisions, addedMass, modifiers } = member;
      const model = frameSections.find(section.id)?.section ?? (like?.section as Section);
      const AnalSect =
        joints.has(from) && joints.has(to) && !this.isOnKeptFrame(id) && this.sections.nameFor(section, model);
      const MatProp = AnalSect && this.materials.nameFor(material, (like?.material as FileMaterial).material);
      if (!MatProp) continue;
      let Frame = file.source.writable(id);
      while (frames.has(Frame) || taken.has(Frame.toUpperCase())) Frame += '+';
      taken.add(Frame.toUpperCase());
      const isTruss = type === 'truss';
      const NumSegments = isTruss ? 0 : (divisions ?? 0);
      patcher.add('CONNECTIVITY - FRAME', { Frame, JointI: from, JointJ: to, IsCurved: false });
      patcher.add('FRAME SECTION ASSIGNMENTS', { Frame, AutoSelect: 'N.A.', AnalSect, MatProp });
      patcher.add('FRAME AUTO MESH ASSIGNMENTS', {
        Frame,
        AutoMesh: !isTruss,
        AtJoints: false,
        AtFrames: false,
        NumSegments,
      });
      const released = isTruss ? PINNED : releases;
      if (released) patcher.add(RELEASE_TABLE, { Frame, ...releaseFields(released) });
      if (roll) patcher.add(ROLL_TABLE, { Frame, Angle: roll });
      if (addedMass) patcher.add('FRAME ADDED MASS ASSIGNMENTS', { Frame, MassPerLen: addedMass });
      const own = withMaterialFactors(modifiers, reading.materials.find(this.materials.originOf(MatProp)), -1);
      if (own)
        patcher.add('FRAME PROPERTY MODIFIERS', { Frame, ...modifierFields(own, FRAME_MODIFIERS, undefined, -1) });
    }
  }

  /** The model kept its end zones when a section beside them changed, where SAP2000 would work them out again. */
  private pinOffsets(): void {
    const { reading, changes, patcher, note } = this.writing;
    const meeting = framesAtJoints(reading.automaticOffsets.size ? reading.meshes : new Map());
    const isReshaped = (frame: Frame): boolean =>
      this.frames
        .get(frame)
        ?.some((pair) => changedFields(pair).some((field) => /^(section|roll|releases)$/.test(field))) ?? true;
    const reshaped = new Set([...meeting].filter(([, frames]) => frames.some(isReshaped)).map(([joint]) => joint));
    for (const { member } of changes.members.added)
      for (const joint of [member.from, member.to].flatMap((node) => reading.joints.find(node) ?? []))
        reshaped.add(joint);
    for (const [{ id, from, to, member }, row] of reading.automaticOffsets) {
      if (!reshaped.has(from) && !reshaped.has(to)) continue;
      patcher.set(row, { Type: 'User', LengthI: member.endZones?.from ?? 0, LengthJ: member.endZones?.to ?? 0 });
      note('sap2000.offsetsPinned', id);
    }
  }
}

export function patchesFor(reading: SapReading, changes: ModelChanges): Patching {
  const notes = new Map<ExportNote, string[]>();
  const writing: Writing = {
    reading,
    changes,
    patcher: new Patcher(reading.file),
    note: (code, name) => void (notes.get(code)?.push(name) ?? notes.set(code, [name])),
  };
  new ObjectWriter(writing).write();
  writeJoints(writing);
  writeLinks(writing);
  return { patches: writing.patcher.patches(), notes: Array.from(notes, ([code, names]) => ({ code, names })) };
}
