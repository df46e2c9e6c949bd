// Materials, frame sections and shell properties, as the edited model needs them in the file.
// One that all its users have changed alike takes the new values in place. Otherwise a new one is defined.
import type { AreaSection, Material, PrismaticSection, Section } from '../../../model/schema';
import { computedProperties, overallSize, PROPERTY_NAMES, sectionProperties } from '../../../model/sections';
import { gravity } from '../../../model/units';
import type { Message } from '../../../presentation/message';
import { sameMaterials, sameProperties, type ModelChanges } from '../changes';
import type { Entry } from './entry';
import type { FrameSection } from './frame-sections';
import type { FileMaterial } from './materials';
import { differing, keyIn, modifierAttributes, type Patcher } from './patcher';
import type { EtabsReading } from './read';
import { nameOfShape, SECTION_MODIFIERS, sizeAttributes, type Attributes } from './shapes';
import { SHELL_MODIFIERS, type ShellProperty } from './shell-properties';

/** A section with the name that its material has in the file. */
export interface Wanted<Kind> {
  readonly section: Kind;
  readonly material: string;
}

/** For each thing of the file, what all its users now want, where they agree. Undefined stands for any other want. */
function unanimous<Thing, Want>(
  wants: Iterable<readonly [Thing, Want | undefined]>,
  agree: (a: Want, b: Want) => boolean,
): [Thing, Want][] {
  const found = new Map<Thing, Want | undefined>();
  for (const [thing, want] of wants) {
    const first = found.has(thing) ? found.get(thing) : want;
    found.set(thing, first && want && agree(first, want) ? first : undefined);
  }
  return [...found].filter((pair): pair is [Thing, Want] => pair[1] !== undefined);
}

const sameWants = <Kind extends object>(a: Wanted<Kind>, b: Wanted<Kind>): boolean =>
  a.material === b.material && sameProperties(a.section, b.section);

export class PropertyWriter {
  readonly notes: Message[] = [];
  /** By the edited model's id, the names in the file and what they will hold. */
  private readonly materials = new Map<string, { name: string; material: Material }[]>();
  private readonly sections = new Map<string, (Wanted<Section> & { name: string })[]>();
  private readonly shells = new Map<string, (Wanted<AreaSection> & { name: string })[]>();
  private readonly concreteSections: Map<string, Entry>;

  constructor(
    private readonly reading: EtabsReading,
    private readonly changes: ModelChanges,
    private readonly patcher: Patcher,
  ) {
    const { file, materials } = reading;
    this.concreteSections = new Map(file.entries('CONCRETESECTION', 1).map((entry) => [entry.name, entry]));
    const uses = [...changes.members.kept, ...changes.areas.kept].flatMap(({ before, after }) => {
      const own = materials.find(before.material.id);
      return own ? [[own, after.material] as const] : [];
    });
    const isInSection = ({ entry: { name } }: FileMaterial): boolean =>
      reading.sections.some(({ entry }) => entry.text('FILLMATERIAL', 'ENCASEMENTMATERIAL') === name);
    const changed = new Map(
      unanimous(uses, sameMaterials).filter(
        ([own, after]) =>
          !sameMaterials(own.material, after) && (materials.find(after.id) ?? own) === own && !isInSection(own),
      ),
    );
    for (const own of materials.values()) {
      const material = changed.get(own) ?? own.material;
      if (material !== own.material) this.change(own.entry, this.materialChanges(own, material));
      listIn(this.materials, material.id).push({ name: own.entry.name, material });
    }
  }

  materialName(material: Material, like: FileMaterial): string {
    const known = listIn(this.materials, material.id);
    const found = known.find((each) => sameMaterials(each.material, material));
    if (found) return found.name;
    if (known.length === 0 && this.holds(like, material)) return like.entry.name;
    const name = this.define('MATERIAL', material.id);
    this.patcher.copy(like.entry, name, [[like.entry, this.materialChanges(like, material)]]);
    known.push({ name, material });
    return name;
  }

  /** Before any `sectionName`. */
  settleSections(wants: Iterable<readonly [FrameSection, Wanted<Section> | undefined]>): void {
    const { sections, partSections } = this.reading;
    const agreed = new Map(unanimous(wants, sameWants));
    const names = new Set(sections.map(({ entry }) => entry.name));
    for (const own of sections) {
      const { entry, section, material } = own;
      const held = { section, material: material.entry.name };
      const wanted = agreed.get(own);
      const isInPlace =
        wanted &&
        own.isSized &&
        !partSections.has(own) &&
        wanted.section.shape === section.shape &&
        (wanted.section.id === section.id || !names.has(wanted.section.id));
      const now = isInPlace ? wanted : held;
      if (isInPlace && !sameWants(held, wanted))
        this.change(
          entry,
          differing(
            this.attributesOf(held as Wanted<PrismaticSection>, own),
            this.attributesOf(wanted as Wanted<PrismaticSection>, own),
          ),
        );
      listIn(this.sections, now.section.id).push({ ...now, name: entry.name });
    }
  }

  sectionName(wanted: Wanted<Section>, like: Pick<FrameSection, 'material'> & Partial<FrameSection>): string {
    const { section, material } = wanted;
    const known = listIn(this.sections, section.id);
    const endName = (id: string): string =>
      this.sectionName({ section: this.changes.edited.sections.find((each) => each.id === id)!, material }, like);
    const segments = section.shape === 'tapered' ? section.segments : [];
    const ends = segments.map(({ from, to }) => ({ from: endName(from), to: endName(to) }));
    const named =
      section.shape === 'tapered'
        ? { ...section, segments: segments.map((own, at) => ({ ...own, ...ends[at] })) }
        : section;
    const found = known.find((each) => sameWants(each, { section: named, material }));
    if (found) return found.name;
    const name = this.define('FRAMESECTION', section.id);
    const head = `"${name}"`;
    if (section.shape === 'tapered') {
      this.patcher.add('FRAMESECTION', head, {
        SHAPE: 'Nonprismatic',
        ...modifierAttributes(SECTION_MODIFIERS, section.modifiers),
      });
      segments.forEach(({ length, share = 1, EIy = 'linear', EIz = 'linear' }, at) => {
        const lengths = length ? { FLENGTH: length } : { VLENGTH: share };
        const attributes = {
          STARTSEC: ends[at].from,
          ENDSEC: ends[at].to,
          ...lengths,
          VARI3: EIy.toUpperCase(),
          VARI2: EIz.toUpperCase(),
        };
        this.patcher.add('NONPRISMATICSECTION', head, attributes, 'FRAMESECTION');
      });
    } else {
      const SHAPE = nameOfShape(
        section,
        this.reading.file.isOld,
        /CONC/.test(like.material.entry.choice('DESIGNTYPE', 'TYPE')),
      );
      const overall = section.shape === 'general' ? overallSize(section) : undefined;
      const outline = overall && { D: overall.depth, B: overall.width };
      this.patcher.add('FRAMESECTION', head, {
        MATERIAL: material,
        SHAPE,
        ...outline,
        ...this.attributesOf({ section, material }, like),
      });
      const bars = like.section?.shape === section.shape ? this.concreteSections.get(like.section.id) : undefined;
      if (bars) this.patcher.copy(bars, name);
    }
    known.push({ section: named, material, name });
    return name;
  }

  /** Before any `shellName`. */
  settleShells(wants: Iterable<readonly [ShellProperty, Wanted<AreaSection> | undefined]>): void {
    const { properties } = this.reading;
    const agreed = new Map(unanimous(wants, sameWants));
    const names = new Set(properties.map(({ entry }) => entry.name));
    for (const own of properties) {
      const held = { section: own.section, material: own.material.entry.name };
      const wanted = agreed.get(own);
      const isInPlace = wanted && (wanted.section.id === own.section.id || !names.has(wanted.section.id));
      if (isInPlace && !sameWants(held, wanted)) this.change(own.entry, shellChanges(own, wanted));
      const now = isInPlace ? wanted : held;
      listIn(this.shells, now.section.id).push({ ...now, name: own.entry.name });
    }
  }

  shellName(wanted: Wanted<AreaSection>, present: ShellProperty): string {
    const known = listIn(this.shells, wanted.section.id);
    const found = known.find((each) => sameWants(each, wanted));
    if (found) return found.name;
    const like =
      this.reading.properties.find(({ section }) => section.id === wanted.section.id.split('×')[0]) ?? present;
    const name = this.define('SHELLPROP', wanted.section.id);
    this.patcher.copy(like.entry, name, [[like.entry, shellChanges(like, wanted)]]);
    known.push({ ...wanted, name });
    return name;
  }

  /** Whether the file's material will have these values, as one that was only renamed has. */
  private holds(own: FileMaterial, material: Material): boolean {
    return [...this.materials.values()]
      .flat()
      .some((each) => each.name === own.entry.name && sameMaterials(each.material, material));
  }

  private change(entry: Entry, attributes: Attributes): void {
    this.patcher.set(entry, attributes);
    this.notes.push({ code: 'etabs.sectionChanged', name: entry.name });
  }

  private define(keyword: string, wanted: string): string {
    const name = this.patcher.newName(keyword, wanted);
    this.notes.push({ code: 'etabs.sectionAdded', name });
    return name;
  }

  private materialChanges({ entry, material: before, factors }: FileMaterial, after: Material): Attributes {
    const { file } = this.reading;
    const attributesOf = ({ E, G, nu = 0.3, density = 0 }: Material): Attributes => ({
      [keyIn(entry, ['E', 'E1'])]: E,
      [keyIn(entry, ['U', 'U1', 'U12'])]: G ? E / (2 * G) - 1 : nu,
      [keyIn(entry, ['WEIGHTPERVOLUME', 'W'])]: density * (factors.weight ?? 1) * gravity(file.units),
      ...(entry.text('MASSPERVOLUME', 'M') && {
        [keyIn(entry, ['MASSPERVOLUME', 'M'])]: density * (factors.mass ?? 1),
      }),
    });
    return differing(attributesOf(before), attributesOf(after));
  }

  /** Tabulated properties go back as modifiers on those that the sizes give. */
  private attributesOf(
    { section, material }: Wanted<PrismaticSection>,
    like: Pick<FrameSection, 'material'>,
  ): Attributes {
    const stated = sectionProperties(section);
    const computed = computedProperties(section);
    const modifiers = { ...section.modifiers };
    for (const name of [...PROPERTY_NAMES, 'mass', 'weight'] as const) {
      const own = name === 'mass' || name === 'weight' ? 'A' : name;
      if (stated[own] !== computed[own]) modifiers[name] = ((modifiers[name] ?? 1) * stated[own]) / computed[own];
    }
    const fill = 'fill' in section ? this.changes.edited.materials.find(({ id }) => id === section.fill) : undefined;
    return {
      MATERIAL: material,
      ...sizeAttributes(section),
      FILLMATERIAL: fill && this.materialName(fill, this.reading.materials.find(fill.id) ?? like.material),
      ...modifierAttributes(SECTION_MODIFIERS, modifiers),
    };
  }
}

function listIn<Item>(lists: Map<string, Item[]>, key: string): Item[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}

function shellChanges(
  { entry, section: before, material, depthKeys }: ShellProperty,
  wanted: Wanted<AreaSection>,
): Attributes {
  const after = wanted.section;
  const changes: Attributes = {};
  for (const key of depthKeys.filter((each) => entry.attributes.has(each))) {
    const value =
      key === 'TB'
        ? (after.bendingThickness ?? after.thickness)
        : (entry.needed(key) * after.thickness) / before.thickness;
    if (Math.abs(value - entry.needed(key)) > 1e-12 * value) changes[key] = value;
  }
  for (const [name, key] of Object.entries(SHELL_MODIFIERS) as [keyof typeof SHELL_MODIFIERS, string][]) {
    const was = before.modifiers?.[name] ?? 1;
    const is = after.modifiers?.[name] ?? 1;
    if (was !== is) changes[key] = was ? ((entry.number(key) ?? 1) * is) / was : is;
  }
  if (wanted.material !== material.entry.name)
    changes[entry.choice('DECKTYPE') === 'UNFILLED' ? 'DECKMATERIAL' : keyIn(entry, ['MATERIAL', 'CONCMATERIAL'])] =
      wanted.material;
  return changes;
}
