// The sections of shells and plane elements.
import { withFields } from '../../../model/lists';
import type { AreaSection } from '../../../model/schema';
import type { Message } from '../../../presentation/message';
import type { SapFile } from './file';
import type { FileMaterial, Materials } from './materials';
import { Defined, type Row } from './row';

export interface FileAreaSection {
  readonly name: string;
  readonly row: Row;
  /** Neither, for a kind of element that we lack. */
  readonly section?: AreaSection;
  readonly material?: FileMaterial;
  readonly approximation?: Message;
}

export const AREA_SECTION_TABLE = 'AREA SECTION PROPERTIES';
/** A thin shell does not deform in transverse shear, so its modifiers for that are this. */
export const THIN = 100;

/** Of a section, and then as the table of areas has them. */
export const AREA_MODIFIERS = {
  f11: ['F11Mod', 'f11'],
  f22: ['F22Mod', 'f22'],
  f12: ['F12Mod', 'f12'],
  m11: ['M11Mod', 'm11'],
  m22: ['M22Mod', 'm22'],
  m12: ['M12Mod', 'm12'],
  v13: ['V13Mod', 'v13'],
  v23: ['V23Mod', 'v23'],
  mass: ['MMod', 'MassMod'],
  weight: ['WMod', 'WeightMod'],
} as const;

function sectionOf(row: Row, layers: readonly Row[], materials: Materials): FileAreaSection {
  const id = row.name('Section');
  const type = row.choice('Type');
  const own = row.factors(AREA_MODIFIERS);
  const kind = row.choice('AreaType') || 'SHELL';
  if (kind !== 'SHELL' && type !== 'PLANESTRESS') return { name: id, row };
  const isLayered = type.includes('LAYERED');
  if (!isLayered && !/^((SHELL|PLATE)(THIN|THICK)|MEMBRANE|PLANESTRESS)$/.test(type))
    throw row.refusal({ code: 'sap2000.unknownChoice', field: 'Type', text: row.name('Type') });
  const [thickest = row] = isLayered ? [...layers].sort((a, b) => b.needed('Thickness') - a.needed('Thickness')) : [];
  const material = materials.of(thickest, 'Material');
  const thickness = (thickest === row ? [row] : layers)
    .filter((layer) => materials.of(layer, 'Material') === material)
    .reduce((sum, layer) => sum + (layer.amount('Thickness') ?? layer.needed('Thickness')), 0);
  const bending = row.amount('BendThick') || thickness;
  if (!thickness) throw row.refusal({ code: 'sap2000.lacksField', field: 'Thickness' });
  const isMembrane = /MEMBRANE|PLANE/.test(type);
  const section = withFields<AreaSection>(
    { id, thickness },
    {
      bendingThickness: isMembrane || isLayered || bending === thickness ? undefined : bending,
      behaviour: isMembrane ? 'membrane' : undefined,
      modifiers: type.endsWith('THIN') ? { ...own, v13: THIN, v23: THIN } : own,
    },
  );
  const code = isLayered ? 'sap2000.layered' : type.startsWith('PLATE') ? 'sap2000.plate' : undefined;
  return { name: id, row, section, material, approximation: code && { code } };
}

export function readAreaSections(file: SapFile, materials: Materials): Defined<FileAreaSection> {
  const sections = new Defined<FileAreaSection>('area section');
  const layers = new Map<string, Row[]>();
  for (const row of file.rows('AREA SECTION PROPERTY LAYERS'))
    if (!layers.get(row.choice('Section'))?.push(row)) layers.set(row.choice('Section'), [row]);
  file.ignoreRestOf('AREA SECTION PROPERTY LAYERS');
  for (const row of file.rows(AREA_SECTION_TABLE, 'MatAngle DrillDOF InComp Arc CoordSys Material Thickness BendThick'))
    sections.define(row.name('Section'), sectionOf(row, layers.get(row.choice('Section')) ?? [], materials), row);
  return sections;
}
