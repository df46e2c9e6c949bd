import { tidy } from '../../model/lists';
import type { PrismaticSection, Section } from '../../model/schema';
import { endSection, identityOf, overallSize, sectionProperties } from '../../model/sections';

export type Shape = Section['shape'];

const PLATES = ['b', 'h', 'tw', 'tf'] as const;

/** The fields that describe each shape. */
export const SHAPE_FIELDS = {
  rectangle: ['b', 'h'],
  circle: ['d'],
  pipe: ['d', 't', 'fill'],
  box: ['b', 'h', 't', 'tf', 'fill'],
  I: [...PLATES, 'b2', 'tf2'],
  channel: PLATES,
  tee: PLATES,
  angle: PLATES,
  doubleAngle: [...PLATES, 'gap'],
  doubleChannel: [...PLATES, 'gap'],
  general: ['A', 'Iy', 'Iz', 'J', 'Ay', 'Az'],
  tapered: ['segments'],
} as const satisfies Record<Shape, readonly string[]>;
export const SHAPES = Object.keys(SHAPE_FIELDS) as Shape[];

const rounded = (value: number): number => Number(value.toPrecision(2));

/** Width and depth; for a general section, those of the rectangle with its A and Iy. */
export function outerSize(section: PrismaticSection): { b: number; h: number } {
  if (section.shape !== 'general') {
    const { width, depth } = overallSize(section);
    return { b: width, h: depth };
  }
  const area = section.A || 1;
  const h = section.Iy ? Math.sqrt((12 * section.Iy) / area) : Math.sqrt(area);
  return { b: rounded(area / h), h: rounded(h) };
}

/** The section in another shape of the same outer size. As "general" it keeps its properties. */
export function reshape(section: Section, shape: Shape): Section {
  if (section.shape === shape) return section;
  const identity = identityOf(section);
  const { b, h } = outerSize(endSection(section, []));
  const t = rounded(Math.min(b, h) / 25);
  switch (shape) {
    case 'rectangle':
      return { ...identity, shape, b, h };
    case 'circle':
      return { ...identity, shape, d: h };
    case 'pipe':
      return { ...identity, shape, d: h, t };
    case 'box':
      return { ...identity, shape, b, h, t };
    case 'tapered':
      return { ...identity, shape, segments: [{ from: '?', to: '?' }] };
    case 'doubleAngle':
    case 'doubleChannel':
      return { ...identity, shape, b: b / 2, h, tw: t, tf: t };
    case 'angle':
      return { ...identity, shape, b, h, tw: t, tf: t };
    case 'channel':
    case 'tee':
    case 'I':
      return { ...identity, shape, b, h, tw: t, tf: rounded(1.5 * t) };
    case 'general': {
      const properties = Object.entries(sectionProperties(section)).map(([name, value]) => [name, tidy(value)]);
      return { ...identity, shape, ...Object.fromEntries(properties) };
    }
  }
}
