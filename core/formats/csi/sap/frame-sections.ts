// Frame sections. The properties that the file states are those that SAP2000 analyses with, so they govern.
import { catalogueSection } from '../../../editing/catalogue/catalogue';
import { withFields } from '../../../model/lists';
import type { PrismaticSection, Section, TaperedSection } from '../../../model/schema';
import { TAPERS } from '../../../model/section-schema';
import { computedProperties, type SectionProperties } from '../../../model/sections';
import { distinct, type Message } from '../../../presentation/message';
import type { SapFile } from './file';
import type { FileMaterial, Materials } from './materials';
import { Defined, type Row } from './row';
import { FRAME_MODIFIERS, PROPERTY_FIELDS, shapeOf, sizedSection } from './shapes';

export interface FileSection {
  readonly name: string;
  readonly row: Row;
  /** Neither, where the file does not give enough. */
  section?: Section;
  material?: FileMaterial;
  /** For each frame that has it. */
  readonly approximations: Message[];
}

export const SECTION_TABLE = 'FRAME SECTION PROPERTIES 01 - GENERAL';
export const TAPER_TABLE = 'FRAME SECTION PROPERTIES 05 - NONPRISMATIC';
/** For design, or part of a shape whose properties are stated. */
const DETAILS = `S33 S22 S33Top S33Bot S22Left S22Right Z33 Z22 R33 R22 Cw CGOffset2 CGOffset3 FilletRadius ConcCol ConcBeam
  FromFile FileName SectInFile AutoType t3 t2 tf tw t2b tfb dis Radius LipDepth LipAngle SngAngWid SngChnWid Material
  MirrorAbout2 MirrorAbout3 Mirror2 Mirror3`;
/** The file's numbers pass through single precision. */
const SAME = 1e-6;

function statedProperties(row: Row): Partial<SectionProperties> {
  const stated = Object.entries(PROPERTY_FIELDS).map(([name, field]) => [name, row.amount(field)]);
  return Object.fromEntries(stated.filter(([, value]) => value));
}

function prismatic({ name: id, row }: FileSection, { units, ledger }: SapFile): PrismaticSection | undefined {
  const shape = shapeOf(row);
  const stated = statedProperties(row);
  const sized = shape && shape !== 'general' ? sizedSection(id, shape, row) : undefined;
  if (sized) {
    const computed = computedProperties(sized);
    const differing = Object.entries(stated).filter(
      ([name, value]) => Math.abs(value / computed[name as keyof SectionProperties] - 1) > SAME,
    );
    return differing.length ? ({ ...sized, properties: Object.fromEntries(differing) } as PrismaticSection) : sized;
  }
  if (stated.A || (shape === 'general' && Object.keys(stated).length > 0)) return { id, shape: 'general', ...stated };
  const listed = catalogueSection(row.text('SectInFile') ?? id, units);
  if (listed) ledger.note({ code: 'sap2000.fromCatalogue' }, id);
  return listed && { ...listed, id };
}

function approximationsOf(row: Row): Message[] {
  const [I23, I22, I33, ...shearCentre] = ['I23', 'I22', 'I33', 'EccV2', 'EccV3'].map(
    (field) => row.number(field) ?? 0,
  );
  const found: Message[] = [];
  if (I23 * I23 > 1e-6 * I22 * I33) found.push({ code: 'sap2000.productOfInertia' });
  if (row.flag('IncludeSCAn') && shearCentre.some((offset) => Math.abs(offset) > 1e-6 * (row.number('t3') ?? 0)))
    found.push({ code: 'sap2000.shearCentre' });
  if (!shapeOf(row)) found.push({ code: 'sap2000.byProperties', shape: row.name('Shape') });
  return found;
}

function segmentOf(row: Row, from: string, to: string): TaperedSection['segments'][number] | undefined {
  const [EIy, EIz] = ['EI33Var', 'EI22Var'].map((field) => {
    const taper = TAPERS.find((each) => each.toUpperCase() === (row.choice(field) || 'LINEAR'));
    if (!taper) throw row.refusal({ code: 'sap2000.unknownChoice', field, text: row.name(field) });
    return taper === 'linear' ? undefined : taper;
  });
  const isAbsolute = row.choice('LengthType').startsWith('ABS');
  const length = row.amount('AbsLength');
  const share = row.amount('VarLength') ?? 1;
  if (!(isAbsolute ? length : share)) return undefined;
  return withFields<TaperedSection['segments'][number]>(
    { from, to },
    isAbsolute ? { length, EIy, EIz } : { share, EIy, EIz },
  );
}

export class FrameSections extends Defined<FileSection> {
  constructor(file: SapFile, materials: Materials) {
    super('frame section');
    for (const row of file.rows(SECTION_TABLE, DETAILS)) {
      const entry: FileSection = { name: row.name('SectionName'), row, approximations: [] };
      this.define(entry.name, entry, row);
      if (/^(NONPRISMATIC|AUTOSELECT)$/.test(row.choice('Shape'))) continue;
      const modifiers = row.factors(FRAME_MODIFIERS);
      const section = prismatic(entry, file);
      entry.section = section && withFields(section, { modifiers });
      entry.material = materials.of(row, 'Material');
      entry.approximations.push(...approximationsOf(row));
      if (!section) file.ledger.leftOut({ code: 'sap2000.unusableSection' }, entry.name);
    }
    for (const [entry, row] of this.along(file.rows(TAPER_TABLE, 'NumSegments'), 'SectionName'))
      this.addSegment(entry, row);
  }

  private addSegment(entry: FileSection, row: Row): void {
    const ends = ['StartSect', 'EndSect'].map((field) => this.of(row, field));
    const unusable = ends.find(({ section }) => !section || section.shape === 'tapered');
    if (unusable) throw row.refusal({ code: 'sap2000.noProperties', name: unusable.name });
    if (entry.row.choice('Shape') !== 'NONPRISMATIC') return;
    const segment = segmentOf(row, ends[0].name, ends[1].name);
    if (!segment) return;
    entry.section ??= withFields<Section>(
      { id: entry.name, shape: 'tapered', segments: [] },
      { modifiers: entry.row.factors(FRAME_MODIFIERS) },
    );
    (entry.section as TaperedSection).segments.push(segment);
    entry.material ??= ends[0].material;
    const found = ends.flatMap(({ approximations }) => approximations);
    if (ends.some(({ material }) => material !== entry.material)) found.push({ code: 'sap2000.taperOfTwoMaterials' });
    entry.approximations.splice(0, Infinity, ...distinct([...entry.approximations, ...found]));
  }
}
