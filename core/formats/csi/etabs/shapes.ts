// ETABS's names for shapes and their sizes, in both directions. Its local 2 is our z.
import type { PrismaticSection } from '../../../model/schema';
import { given, type Entry } from './entry';

export const SECTION_MODIFIERS = {
  A: 'AMOD',
  Az: 'A2MOD',
  Ay: 'A3MOD',
  J: 'JMOD',
  Iz: 'I2MOD',
  Iy: 'I3MOD',
  mass: 'MMOD',
  weight: 'WMOD',
} as const;

type Shape = PrismaticSection['shape'];
export type Attributes = Record<string, number | string | undefined>;

/** As they are matched, and as versions 9 and 13 write them. Concrete shapes come last. */
const SHAPES: Record<Shape, { pattern: RegExp; old: string; steel: string; concrete?: string }> = {
  rectangle: {
    pattern: /^(RECTANG(LE|ULAR)|PLATE)$/,
    old: 'Rectangular',
    steel: 'Steel Plate',
    concrete: 'Concrete Rectangular',
  },
  circle: { pattern: /^(CIRC(LE|ULAR)|ROD)$/, old: 'Circle', steel: 'Steel Rod', concrete: 'Concrete Circle' },
  pipe: { pattern: /^PIPE$/, old: 'Pipe', steel: 'Steel Pipe', concrete: 'Concrete Pipe' },
  box: { pattern: /^(BOX|TUBE|BOX\/TUBE)$/, old: 'Box/Tube', steel: 'Steel Tube', concrete: 'Concrete Box' },
  I: { pattern: /^(I\/WIDEFLANGE|WIDEFLANGE|I|ISECTION)$/, old: 'I/Wide Flange', steel: 'Steel I/Wide Flange' },
  channel: { pattern: /^CHANNEL$/, old: 'Channel', steel: 'Steel Channel' },
  tee: { pattern: /^(TEE|T)$/, old: 'Tee', steel: 'Steel Tee', concrete: 'Concrete Tee' },
  angle: { pattern: /^(ANGLE|L)$/, old: 'Angle', steel: 'Steel Angle', concrete: 'Concrete L' },
  doubleAngle: { pattern: /^DOUBLEANGLE$/, old: 'Double Angle', steel: 'Steel Double Angle' },
  doubleChannel: { pattern: /^DOUBLECHANNEL$/, old: 'Double Channel', steel: 'Steel Double Channel' },
  general: { pattern: /^GENERAL$/, old: 'General', steel: 'General' },
};

/** `name` is as `Entry.choice` gives it. */
export function shapeNamed(name: string): Shape | undefined {
  const bare = name.replace(/^(FILLED)?(STEEL|CONCRETE|CONC|ALUMINUM|TIMBER)?/, '');
  return (Object.keys(SHAPES) as Shape[]).find((shape) => SHAPES[shape].pattern.test(bare));
}

export function nameOfShape(section: PrismaticSection, isOld: boolean, isConcrete: boolean): string {
  const { old, steel, concrete } = SHAPES[section.shape];
  if ('fill' in section && section.fill) return `Filled ${steel}`;
  return isOld ? old : (isConcrete && concrete) || steel;
}

function sizesOf(shape: Shape, entry: Entry): Record<string, number | undefined> {
  if (shape === 'general') {
    const [A, Iy, Iz, Az, Ay] = ['AREA', 'I33', 'I22', 'AS2', 'AS3'].map((key) => entry.amount(key));
    return { A: A ?? entry.needed('AREA'), Iy, Iz, J: entry.amount('TORSION', 'J'), Ay, Az };
  }
  const h = entry.needed('D');
  if (shape === 'circle') return { d: h };
  if (shape === 'pipe') return { d: h, t: Math.min(entry.needed('T', 'TW', 'TF'), h / 2) };
  const b = entry.needed('B');
  if (shape === 'rectangle') return { b, h };
  const tf = Math.min(entry.needed('TF'), shape === 'tee' || /angle/i.test(shape) ? h : h / 2);
  const tw = Math.min(entry.needed('TW'), shape === 'box' ? b / 2 : b);
  if (shape === 'box') return { b, h, t: tw, tf };
  if (shape === 'I') {
    const b2 = entry.number('BB');
    const tf2 = entry.number('TFB');
    return { b, h, tw, tf, b2: b2 && b2 !== b ? b2 : undefined, tf2: tf2 && tf2 !== tf ? tf2 : undefined };
  }
  // A concrete tee's web may taper to its tip.
  if (shape === 'tee' || shape === 'angle') return { b, h, tw: (tw + (entry.number('TWB') || tw)) / 2, tf };
  if (shape === 'channel') return { b, h, tw, tf };
  const gap = entry.amount('DIS') ?? 0;
  return { b: (b - gap) / 2, h, tw, tf, gap: gap || undefined };
}

/** Undefined where a size is not positive. */
export function sizedSection(id: string, shape: Shape, entry: Entry): PrismaticSection | undefined {
  const sizes = given(sizesOf(shape, entry))!;
  if (shape !== 'general' && !Object.values(sizes).every((size) => size! > 0)) return undefined;
  return { id, shape, ...sizes } as PrismaticSection;
}

export function sizeAttributes(section: PrismaticSection): Attributes {
  switch (section.shape) {
    case 'general': {
      const { A = 0, Iy = 0, Iz = 0, J = 0, Ay = 0, Az = 0 } = section;
      return { AREA: A, AS2: Az, AS3: Ay, I33: Iy, I22: Iz, TORSION: J };
    }
    case 'circle':
      return { D: section.d };
    case 'pipe':
      return { D: section.d, T: section.t };
    case 'rectangle':
      return { D: section.h, B: section.b };
    case 'box':
      return { D: section.h, B: section.b, TF: section.tf ?? section.t, TW: section.t };
    case 'I':
      return { D: section.h, B: section.b, TF: section.tf, TW: section.tw, BB: section.b2, TFB: section.tf2 };
    case 'doubleAngle':
    case 'doubleChannel': {
      const { b, h, tf, tw, gap = 0 } = section;
      return { D: h, B: 2 * b + gap, TF: tf, TW: tw, DIS: gap };
    }
    default:
      return { D: section.h, B: section.b, TF: section.tf, TW: section.tw };
  }
}
