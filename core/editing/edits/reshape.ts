import { tidy } from '../../model/lists';
import type { Section } from '../../model/schema';
import { identityOf, sectionProperties } from '../../model/sections';

export type Shape = Section['shape'];

/** The numbers that describe each shape. */
export const SHAPE_FIELDS = {
  rectangle: ['b', 'h'],
  circle: ['d'],
  pipe: ['d', 't'],
  box: ['b', 'h', 't', 'tf'],
  I: ['b', 'h', 'tw', 'tf'],
  general: ['A', 'Iy', 'Iz', 'J', 'Ay', 'Az'],
} as const satisfies Record<Shape, readonly string[]>;
export const SHAPES = Object.keys(SHAPE_FIELDS) as Shape[];

const rounded = (value: number): number => Number(value.toPrecision(2));

/** Width and depth; for a general section, those of the rectangle with its A and Iy. */
export function outerSize(section: Section): { b: number; h: number } {
  if ('h' in section) return { b: section.b, h: section.h };
  if ('d' in section) return { b: section.d, h: section.d };
  const area = section.A || 1;
  const h = section.Iy ? Math.sqrt((12 * section.Iy) / area) : Math.sqrt(area);
  return { b: rounded(area / h), h: rounded(h) };
}

/** The section in another shape of the same outer size. As "general" it keeps its properties. */
export function reshape(section: Section, shape: Shape): Section {
  if (section.shape === shape) return section;
  const identity = identityOf(section);
  const { b, h } = outerSize(section);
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
    case 'I':
      return { ...identity, shape, b, h, tw: t, tf: rounded(1.5 * t) };
    case 'general': {
      const properties = Object.entries(sectionProperties(section)).map(([name, value]) => [name, tidy(value)]);
      return { ...identity, shape, ...Object.fromEntries(properties) };
    }
  }
}
