// Common materials and sections, held in SI and handed out in a model's units.
import type { AreaSection, Behaviour, Material, Section } from '../model/schema';
import { convertAreaSection, converter, convertMaterial, convertSection } from '../model/unit-conversion';
import type { Units } from '../model/units';

export interface Preset<Entry> {
  readonly family: string;
  readonly isConcrete?: boolean;
  readonly entry: Entry;
}

const SI: Units = { length: 'm', force: 'N', mass: 'kg' };
const MILLIMETRES: Units = { ...SI, length: 'mm' };
const INCHES: Units = { ...SI, length: 'in' };
const PSI = 6894.757293168;

const steel = (id: string, E: number): Preset<Material> => ({
  family: 'Steel',
  entry: { id, E, nu: 0.3, density: 7850 },
});
const concrete = (family: string, id: string, E: number, density: number): Preset<Material> => ({
  family,
  isConcrete: true,
  entry: { id, E: Number(E.toPrecision(3)), nu: 0.2, density },
});

const MATERIALS: readonly Preset<Material>[] = [
  steel('Steel', 205e9),
  steel('Steel EN', 210e9),
  steel('Steel ASTM', 29e6 * PSI),
  // E = 33,500·(γ/24)²·(Fc/60)^⅓ N/mm², with γ = 23 kN/m³ for the plain concrete.
  ...[21, 24, 30, 36].map((Fc) =>
    concrete('Concrete, AIJ', `Fc${Fc}`, 33.5e9 * (23 / 24) ** 2 * Math.cbrt(Fc / 60), 2400),
  ),
  // Ecm = 22·((fck + 8)/10)^0.3 GPa
  ...['25/30', '30/37', '40/50'].map((grade) =>
    concrete('Concrete, Eurocode 2', `C${grade}`, 22e9 * ((parseInt(grade) + 8) / 10) ** 0.3, 2500),
  ),
  // Ec = 57,000·√f′c psi
  ...[4000, 5000].map((fc) => concrete('Concrete, ACI 318', `${fc} psi`, 57_000 * Math.sqrt(fc) * PSI, 2400)),
];

type SectionPreset = Preset<Section> & { readonly units: Units };
type Plates = [h: number, b: number, tw: number, tf: number];

const metric = (family: string, entry: Section): SectionPreset => ({ family, entry, units: MILLIMETRES });
const wideFlange = (id: string, [h, b, tw, tf]: Plates): Section => ({ id, shape: 'I', b, h, tw, tf });
const cast = (entry: Section): SectionPreset => ({ ...metric('Concrete', entry), isConcrete: true });
const rc = (b: number, h: number): SectionPreset => cast({ id: `RC${b}x${h}`, shape: 'rectangle', b, h });
const box = (b: number, t: number): SectionPreset =>
  metric('Steel box', { id: `Box${b}x${t}`, shape: 'box', b, h: b, t });
const pipe = (d: number, t: number): SectionPreset =>
  metric('Steel pipe', { id: `Pipe${d}x${t}`, shape: 'pipe', d, t });
const jis = (...plates: Plates): SectionPreset => metric('Steel H, JIS', wideFlange(`H${plates.join('x')}`, plates));
const european = (id: string, ...plates: Plates): SectionPreset => metric('Steel I, European', wideFlange(id, plates));
const american = (id: string, ...plates: Plates): SectionPreset => ({
  family: 'Steel W, AISC',
  entry: wideFlange(id, plates),
  units: INCHES,
});

/** Steel shapes are their flat plates: without fillets or corner radii, properties are a few per cent off the tables. */
const SECTIONS: readonly SectionPreset[] = [
  ...[400, 500, 600, 700, 800, 900, 1000].map((side) => rc(side, side)),
  rc(300, 500),
  rc(300, 600),
  rc(400, 700),
  rc(400, 800),
  rc(500, 900),
  cast({ id: 'RC-D600', shape: 'circle', d: 600 }),
  box(200, 9),
  box(300, 12),
  box(400, 16),
  box(500, 22),
  box(600, 25),
  box(700, 28),
  pipe(114.3, 4.5),
  pipe(165.2, 5),
  pipe(216.3, 8.2),
  pipe(318.5, 10.3),
  pipe(508, 12.7),
  jis(200, 200, 8, 12),
  jis(300, 300, 10, 15),
  jis(400, 400, 13, 21),
  jis(300, 150, 6.5, 9),
  jis(400, 200, 8, 13),
  jis(500, 200, 10, 16),
  jis(600, 200, 11, 17),
  jis(700, 300, 13, 24),
  jis(800, 300, 14, 26),
  european('IPE300', 300, 150, 7.1, 10.7),
  european('IPE400', 400, 180, 8.6, 13.5),
  european('IPE500', 500, 200, 10.2, 16),
  european('IPE600', 600, 220, 12, 19),
  european('HEB200', 200, 200, 9, 15),
  european('HEB300', 300, 300, 11, 19),
  european('HEB400', 400, 300, 13.5, 24),
  american('W14x90', 14, 14.5, 0.44, 0.71),
  american('W14x132', 14.7, 14.7, 0.645, 1.03),
  american('W18x50', 18, 7.5, 0.355, 0.57),
  american('W24x76', 23.9, 8.99, 0.44, 0.68),
  american('W30x108', 29.8, 10.5, 0.545, 0.76),
];

type AreaPreset = Preset<AreaSection> & { readonly units: Units };

const plates = (family: string, name: string, units: Units, thicknesses: readonly number[]): AreaPreset[] =>
  thicknesses.map((thickness) => ({
    family,
    units,
    entry: { id: `${name}${thickness}${units === INCHES ? 'in' : ''}`, thickness },
  }));
const floor = (id: string, thickness: number, behaviour: Behaviour): AreaPreset => ({
  family: 'Floors that span to the beams',
  units: MILLIMETRES,
  entry: { id, thickness, behaviour },
});

const AREA_SECTIONS: readonly AreaPreset[] = [
  ...plates('Walls', 'Wall', MILLIMETRES, [150, 200, 250, 300, 400]),
  ...plates('Walls', 'Wall', INCHES, [8, 12, 16]),
  ...plates('Slabs', 'Slab', MILLIMETRES, [150, 180, 200, 250, 300]),
  ...plates('Slabs', 'Slab', INCHES, [6, 8, 10]),
  floor('Membrane120', 120, 'membrane'),
  floor('Membrane150', 150, 'membrane'),
  floor('LoadOnly150', 150, 'none'),
];

export function areaSectionPresets(units: Units): Preset<AreaSection>[] {
  return AREA_SECTIONS.map((preset) => ({
    family: preset.family,
    entry: convertAreaSection(preset.entry, converter(preset.units, units)),
  }));
}

export function materialPresets(units: Units): Preset<Material>[] {
  return MATERIALS.map((preset) => ({ ...preset, entry: convertMaterial(preset.entry, converter(SI, units)) }));
}

export function sectionPresets(units: Units): Preset<Section>[] {
  return SECTIONS.map((preset) => ({
    family: preset.family,
    isConcrete: preset.isConcrete,
    entry: convertSection(preset.entry, converter(preset.units, units)),
  }));
}

export function presetNamed<Entry extends { id: string }>(presets: readonly Preset<Entry>[], id: string): Entry {
  const preset = presets.find(({ entry }) => entry.id === id);
  if (!preset) throw new RangeError(`No preset is named "${id}".`);
  return preset.entry;
}
