// Materials and sections as rows of their tables.
import type { AreaSection, Material, PrismaticSection, Section, TaperedSection } from '../../../model/schema';
import { overallSize, PROPERTY_NAMES, sectionProperties } from '../../../model/sections';
import { gravity } from '../../../model/units';
import { sameProperties, sameValues, type ModelChanges, sameMaterials } from '../changes';
import { AREA_MODIFIERS, AREA_SECTION_TABLE, THIN } from './area-sections';
import type { DefinitionKind, DefinitionWriter } from './definition-writer';
import { SECTION_TABLE, TAPER_TABLE, type FileSection } from './frame-sections';
import type { FileMaterial } from './materials';
import { modifierFields, type Fields, type Patcher } from './patcher';
import type { SapReading } from './read';
import type { Row } from './row';
import { FRAME_MODIFIERS, PROPERTY_FIELDS, SHAPE_NAMES, shapeOf, sizeFields } from './shapes';

export interface Writing {
  readonly reading: SapReading;
  readonly changes: ModelChanges;
  readonly patcher: Patcher;
  note(code: ExportNote, name: string): void;
}

export type ExportNote = `sap2000.${'recomputed' | 'designProperties' | 'offsetsPinned' | 'autoSelectDropped'}`;

/** Copies of the rows that other tables have for a definition, such as its strength or its reinforcement. */
function copyDetails({ reading, patcher }: Writing, series: string, field: string, like: Row, name: string): void {
  for (const title of reading.file.titles(series))
    for (const row of patcher.rowsOf(title, field, like.name(field)))
      if (row !== like) patcher.add(title, patcher.copyOf(row, { [field]: name }));
}

export function materialKind(writing: Writing): DefinitionKind<Material> {
  const { reading, changes, patcher } = writing;
  const fieldsFor = ({ E, G, nu = 0.3, density = 0 }: Material, { row, factors }: FileMaterial): Fields => {
    const isOld = !row.values.has('E1');
    return {
      [isOld ? 'E' : 'E1']: E,
      [isOld ? 'U' : 'U12']: G === undefined ? nu : Math.min(E / (2 * G) - 1, 0.499),
      G12: isOld ? undefined : (G ?? E / (2 + 2 * nu)),
      UnitMass: density * factors.mass,
      UnitWeight: density * factors.weight * gravity(reading.file.units),
    };
  };
  return {
    before: changes.imported.materials,
    after: changes.edited.materials,
    has: (name) => reading.materials.has(name),
    same: sameMaterials,

    change(before, after) {
      const entry = reading.materials.find(before.id);
      if (entry) patcher.set(entry.row, fieldsFor(after, entry));
      return entry !== undefined;
    },

    add(name, material, like) {
      const entry = reading.materials.find(like.id);
      const title =
        entry &&
        reading.file
          .titles('MATERIAL PROPERTIES')
          .find((each) => patcher.rowsOf(each, 'Material', like.id).includes(entry.row));
      if (!title) return false;
      patcher.add(title, patcher.copyOf(entry.row, { Material: name, ...fieldsFor(material, entry) }));
      copyDetails(writing, 'MATERIAL PROPERTIES', 'Material', entry.row, name);
      return true;
    },
  };
}

function frameSectionFields(section: PrismaticSection, name: string, row: Row | undefined, { note }: Writing): Fields {
  const properties = sectionProperties(section);
  if (section.shape === 'general') note('sap2000.designProperties', name);
  else if (section.properties) note('sap2000.recomputed', name);
  return {
    ...sizeFields(section),
    ...Object.fromEntries(PROPERTY_NAMES.map((each) => [PROPERTY_FIELDS[each], properties[each]])),
    FromFile: row && !row.values.has('FROMFILE') ? undefined : false,
    ...modifierFields(section.modifiers, FRAME_MODIFIERS, row, 0),
  };
}

const isFilled = (section: Section): boolean => 'fill' in section && section.fill !== undefined;

/** `writerOf` gives the writer that this kind serves, which names a tapered section's ends. */
export function frameSectionKind(writing: Writing, writerOf: () => DefinitionWriter<Section>): DefinitionKind<Section> {
  const { reading, changes, patcher } = writing;
  const editedSections = new Map(changes.edited.sections.map((section) => [section.id, section]));
  const entryOf = ({ id }: Section): FileSection | undefined => reading.frameSections.find(id);
  const endsOf = ({ segments }: TaperedSection): Section[] =>
    segments.flatMap(({ from, to }) => [from, to].map((id) => editedSections.get(id) as Section));
  /** The names of a tapered section's ends in the copy. */
  const endNames = (section: TaperedSection, like: Section): (string | undefined)[] => {
    const earlier = like.shape === 'tapered' ? like.segments.flatMap(({ from, to }) => [from, to]) : [like.id];
    return endsOf(section).map((end, at) =>
      writerOf().nameFor(end, reading.frameSections.find(earlier[at] ?? earlier[0])?.section ?? like),
    );
  };

  function addTapered(name: string, section: TaperedSection, like: Section): boolean {
    const ends = endNames(section, like);
    if (ends.includes(undefined)) return false;
    const modifiers = section.modifiers && modifierFields(section.modifiers, FRAME_MODIFIERS, undefined, 0);
    patcher.add(SECTION_TABLE, { SectionName: name, Shape: 'Nonprismatic', ...modifiers });
    const capitalised = (word = 'linear'): string => word[0].toUpperCase() + word.slice(1);
    section.segments.forEach(({ length, share = 1, EIy, EIz }, at) =>
      patcher.add(TAPER_TABLE, {
        SectionName: name,
        StartSect: ends[2 * at],
        EndSect: ends[2 * at + 1],
        LengthType: length ? 'Absolute' : 'Variable',
        [length ? 'AbsLength' : 'VarLength']: length ?? share,
        EI33Var: capitalised(EIy),
        EI22Var: capitalised(EIz),
      }),
    );
    return true;
  }

  return {
    before: changes.imported.sections,
    after: changes.edited.sections,
    has: (name) => reading.frameSections.has(name),

    same(a, b) {
      if (a.shape !== 'tapered' || b.shape !== 'tapered') return sameProperties(a, b);
      if (!haveOneLayout(a, b)) return false;
      const own = a.segments.flatMap(({ from, to }) => [from, to]);
      return endsOf(b).every((end, at) => writerOf().standsFor(own[at], end));
    },

    change(before, after) {
      const { row } = entryOf(before) ?? {};
      if (!row || after.shape === 'tapered' || shapeOf(row) !== after.shape || isFilled(after)) return false;
      // A rolled shape's name would mislead, and could make SAP2000 fetch the shape again.
      if (row.flag('FromFile') && after.id !== before.id) return false;
      patcher.set(row, frameSectionFields(after, before.id, row, writing));
      return true;
    },

    add(name, section, like) {
      const { row, material } = entryOf(like) ?? {};
      if (!row || !material || isFilled(section)) return false;
      if (section.shape === 'tapered') return addTapered(name, section, like);
      const isAlike = shapeOf(row) === section.shape;
      const { width, depth } = overallSize(section);
      const outline = isAlike ? { t3: row.amount('t3'), t2: row.amount('t2') } : { t3: depth, t2: width };
      patcher.add(SECTION_TABLE, {
        SectionName: name,
        Material: material.material.id,
        Shape: SHAPE_NAMES[section.shape],
        ...(section.shape === 'general' && outline),
        ...frameSectionFields(section, name, undefined, writing),
        Color: row.text('Color'),
      });
      if (isAlike) copyDetails(writing, 'FRAME SECTION PROPERTIES - CONCRETE', 'SectionName', row, name);
      return true;
    },
  };
}

/** Whether two tapered sections differ in their end sections alone. */
export function haveOneLayout(a: TaperedSection, b: TaperedSection): boolean {
  const layout = ({ segments, modifiers }: TaperedSection): object => ({
    modifiers,
    segments: segments.map(({ length, share = 1, EIy, EIz }) => ({ length, share, EIy, EIz })),
  });
  return sameValues(layout(a), layout(b));
}

function areaSectionFields(
  { thickness, bendingThickness, behaviour, modifiers }: AreaSection,
  row: Row,
): Fields | undefined {
  const type = row.choice('Type');
  if (behaviour === 'none' || type.includes('LAYERED')) return undefined;
  const isMembrane = behaviour === 'membrane';
  const isThin = !isMembrane && modifiers?.v13 === THIN && modifiers.v23 === THIN;
  const ending = isMembrane ? /MEMBRANE|PLANE/ : isThin ? /THIN$/ : /THICK$/;
  const newType = isMembrane ? 'Membrane' : isThin ? 'Shell-Thin' : 'Shell-Thick';
  const shear = isThin ? { v13: row.amount('V13Mod'), v23: row.amount('V23Mod') } : {};
  return {
    ...(!ending.test(type) && { AreaType: 'Shell', Type: newType }),
    Thickness: thickness,
    BendThick: row.values.has('BENDTHICK') ? (bendingThickness ?? thickness) : bendingThickness,
    ...modifierFields({ ...modifiers, ...shear }, AREA_MODIFIERS, row, 0),
  };
}

export function areaSectionKind(writing: Writing): DefinitionKind<AreaSection> {
  const { reading, changes, patcher } = writing;
  return {
    before: changes.imported.areaSections,
    after: changes.edited.areaSections,
    has: (name) => reading.areaSections.has(name),
    same: sameProperties,

    change(before, after) {
      const { row } = reading.areaSections.find(before.id) ?? {};
      const fields = row && areaSectionFields(after, row);
      if (fields) patcher.set(row, fields);
      return fields !== undefined;
    },

    add(name, section, like) {
      const { row } = reading.areaSections.find(like.id) ?? {};
      const fields = row && areaSectionFields(section, row);
      if (!fields) return false;
      patcher.add(AREA_SECTION_TABLE, patcher.copyOf(row, { Section: name, ...fields }));
      copyDetails(writing, 'AREA SECTION PROPERTY DESIGN', 'Section', row, name);
      return true;
    },
  };
}
