import { plateMoments, platesOf, type OpenSection } from './plates';
import type { PrismaticSection, Section } from './schema';
import { blend, boxTorsion, flangedTorsion, rectangleTorsion, wideFlangeTorsion } from './torsion';

export interface SectionProperties {
  readonly A: number;
  readonly Iy: number;
  readonly Iz: number;
  readonly J: number;
  /** Shear areas along local y and z; 0 means rigid in shear. */
  readonly Ay: number;
  readonly Az: number;
}

function rectangle(b: number, h: number): SectionProperties {
  const A = b * h;
  const J = rectangleTorsion(b, h);
  return { A, Iy: (A * h * h) / 12, Iz: (A * b * b) / 12, J, Ay: (5 * A) / 6, Az: (5 * A) / 6 };
}

function pipe(d: number, t: number): SectionProperties {
  const bore = Math.max(d - 2 * t, 0);
  const A = (Math.PI * (d * d - bore * bore)) / 4;
  const I = (A * (d * d + bore * bore)) / 16;
  // Cowper's shear coefficient at ν = 0: 6/7 for a solid bar, 1/2 for a thin tube.
  const m2 = (bore / d) ** 2;
  const shear = (A * 6 * (1 + m2) ** 2) / (7 * (1 + m2) ** 2 + 20 * m2);
  return { A, Iy: I, Iz: I, J: 2 * I, Ay: shear, Az: shear };
}

/** Plates count as meeting once the gap between them is below this fraction of the section's size. */
const MEETING = 0.05;

/**
 * Even a slit leaves a section far softer in torsion and shear than the solid bar, so in theory these jump as plates meet.
 * A sweep needs them continuous: they pass to the bar's values while the last of the gap closes.
 */
function closing(plates: SectionProperties, b: number, h: number, gap: number): SectionProperties {
  if (gap >= MEETING) return plates;
  const solid = rectangle(b, h);
  const between = (name: 'J' | 'Ay' | 'Az'): number => blend(solid[name], plates[name], gap / MEETING);
  return { ...plates, J: between('J'), Ay: between('Ay'), Az: between('Az') };
}

function box(b: number, h: number, tw: number, tf: number): SectionProperties {
  const innerB = b - 2 * tw;
  const innerH = h - 2 * tf;
  if (innerB <= 0 || innerH <= 0) return rectangle(b, h);
  const plates = {
    A: b * h - innerB * innerH,
    Iy: (b * h ** 3 - innerB * innerH ** 3) / 12,
    Iz: (h * b ** 3 - innerH * innerB ** 3) / 12,
    J: boxTorsion(b, h, tw, tf),
    Ay: 2 * b * tf,
    Az: 2 * h * tw,
  };
  return closing(plates, b, h, Math.min(innerB / b, innerH / h));
}

function wideFlange(b: number, h: number, tw: number, tf: number): SectionProperties {
  const web = h - 2 * tf;
  if (web <= 0) return rectangle(b, h);
  const plates = {
    A: 2 * b * tf + web * tw,
    Iy: (b * h ** 3 - (b - tw) * web ** 3) / 12,
    Iz: (2 * tf * b ** 3 + web * tw ** 3) / 12,
    J: wideFlangeTorsion(b, h, tw, tf),
    Ay: (5 / 3) * b * tf,
    Az: h * tw,
  };
  return closing(plates, b, h, Math.min(web / h, 1 - tw / b));
}

/** With no product of inertia: an angle bends about the axes of its legs, as it does when held against moving sideways. */
function flanged(section: OpenSection, flanges: 1 | 2, sides: 1 | 2, copies: 1 | 2): SectionProperties {
  const { b, h, tw, tf } = section;
  const { A, Iy, Iz } = plateMoments(platesOf(section));
  const plates = {
    A,
    Iy,
    Iz,
    J: flangedTorsion(b, h, tw, tf, flanges, sides),
    Ay: (sides === 2 ? 5 / 6 : 1) * flanges * b * tf,
    Az: h * tw,
  };
  const { J, Ay, Az } = closing(plates, b, h, Math.min(1 - (flanges * tf) / h, 1 - tw / b));
  return { A, Iy, Iz, J: copies * J, Ay: copies * Ay, Az: copies * Az };
}

/** In torsion and shear, the mean of the two I sections that have one flange or the other. */
function unequalFlanges(section: Section & { shape: 'I' }): SectionProperties {
  const { b, h, tw, tf, b2 = b, tf2 = tf } = section;
  const { A, Iy, Iz } = plateMoments(platesOf(section));
  const top = wideFlange(b, h, tw, tf);
  const bottom = wideFlange(b2, h, tw, tf2);
  return { A, Iy, Iz, J: (top.J + bottom.J) / 2, Ay: (top.Ay + bottom.Ay) / 2, Az: (top.Az + bottom.Az) / 2 };
}

export const PROPERTY_NAMES = ['A', 'Iy', 'Iz', 'J', 'Ay', 'Az'] as const;

/** What its sizes give, whatever `properties` it states. */
export function computedProperties(section: PrismaticSection): SectionProperties {
  switch (section.shape) {
    case 'rectangle':
      return rectangle(section.b, section.h);
    case 'circle':
      return pipe(section.d, section.d / 2);
    case 'pipe':
      return pipe(section.d, section.t);
    case 'box':
      return box(section.b, section.h, section.t, section.tf ?? section.t);
    case 'I':
      return (section.b2 ?? section.tf2)
        ? unequalFlanges(section)
        : wideFlange(section.b, section.h, section.tw, section.tf);
    case 'channel':
      return flanged(section, 2, 1, 1);
    case 'tee':
      return flanged(section, 1, 2, 1);
    case 'angle':
      return flanged(section, 1, 1, 1);
    case 'doubleAngle':
      return flanged(section, 1, 1, 2);
    case 'doubleChannel':
      return flanged(section, 2, 1, 2);
    case 'general': {
      const { A = 0, Iy = 0, Iz = 0, J = 0, Ay = 0, Az = 0 } = section;
      return { A, Iy, Iz, J, Ay, Az };
    }
  }
}

/** The section itself, or the one among `sections` that a tapered one has at that end. */
export function endSection(
  section: Section,
  sections: readonly Section[],
  end: 'from' | 'to' = 'from',
): PrismaticSection {
  if (section.shape !== 'tapered') return section;
  const id = section.segments.at(end === 'from' ? 0 : -1)?.[end];
  const found = sections.find((each) => each.id === id);
  return found && found.shape !== 'tapered' ? found : { id: section.id, shape: 'general' };
}

/** Of a tapered section, those at its start, which is looked for in `sections`. */
export function sectionProperties(section: Section, sections: readonly Section[] = []): SectionProperties {
  const own = endSection(section, sections);
  const computed = computedProperties(own);
  if (own.shape === 'general' || !own.properties) return computed;
  const {
    A = computed.A,
    Iy = computed.Iy,
    Iz = computed.Iz,
    J = computed.J,
    Ay = computed.Ay,
    Az = computed.Az,
  } = own.properties;
  return { A, Iy, Iz, J, Ay, Az };
}

/** Of the hollow of a tube; nothing where its walls meet. */
export function hollowProperties(section: Section & { shape: 'box' | 'pipe' }): SectionProperties | undefined {
  if (section.shape === 'pipe') {
    const bore = section.d - 2 * section.t;
    return bore > 0 ? pipe(bore, bore / 2) : undefined;
  }
  const b = section.b - 2 * section.t;
  const h = section.h - 2 * (section.tf ?? section.t);
  return b > 0 && h > 0 ? rectangle(b, h) : undefined;
}

/** The box around it. A `general` section has that of the rectangle with its radii of gyration. */
export function overallSize(section: PrismaticSection): { width: number; depth: number } {
  if ('d' in section) return { width: section.d, depth: section.d };
  if (section.shape === 'general') {
    const { A, Iy, Iz } = computedProperties(section);
    return A > 0 ? { width: Math.sqrt((12 * Iz) / A), depth: Math.sqrt((12 * Iy) / A) } : { width: 0, depth: 0 };
  }
  const { b, h: depth } = section;
  if (section.shape === 'doubleAngle' || section.shape === 'doubleChannel')
    return { width: 2 * b + (section.gap ?? 0), depth };
  return { width: section.shape === 'I' ? Math.max(b, section.b2 ?? b) : b, depth };
}

/** From a cardinal point to the centroid, along local y and z. 1 to 9 run over the box around it, in rows from −y and −z. */
export function centroidFrom(cardinalPoint: number, section: PrismaticSection): { y: number; z: number } {
  if (cardinalPoint > 9) return { y: 0, z: 0 };
  const { width, depth } = overallSize(section);
  const { y, z } = 'tw' in section ? plateMoments(platesOf(section)) : { y: 0, z: 0 };
  const column = ((cardinalPoint - 1) % 3) - 1;
  const row = Math.floor((cardinalPoint - 1) / 3) - 1;
  return { y: y - (column * width) / 2, z: z - (row * depth) / 2 };
}

/** What a section keeps when it takes another shape. */
export const identityOf = ({ id, modifiers }: Section): Pick<Section, 'id' | 'modifiers'> =>
  modifiers ? { id, modifiers } : { id };

function scaledProperties(
  section: Section & { shape: 'general' },
  scale: number,
  cubed: 'Iy' | 'Iz',
): PrismaticSection {
  const changed = { ...section };
  for (const name of PROPERTY_NAMES) {
    const value = section[name];
    if (value !== undefined) changed[name] = value * (name === cubed ? scale ** 3 : scale);
  }
  return changed;
}

/** Tabulated properties change in the ratio of the computed ones. */
function withStatedProperties(before: PrismaticSection, after: PrismaticSection): PrismaticSection {
  if (before.shape === 'general' || after.shape === 'general' || !before.properties) return after;
  const from = computedProperties(before);
  const to = computedProperties(after);
  const properties = { ...before.properties };
  for (const name of PROPERTY_NAMES) {
    const value = properties[name];
    if (value !== undefined) properties[name] = value * (to[name] / from[name]);
  }
  return { ...after, properties };
}

function deepened(section: PrismaticSection, scale: number): PrismaticSection {
  if (section.shape === 'general') return scaledProperties(section, scale, 'Iy');
  if (section.shape === 'circle') return { ...section, d: section.d * scale };
  if (section.shape === 'pipe') {
    const d = section.d * scale;
    return d > 2 * section.t ? { ...section, d } : { ...identityOf(section), shape: 'circle', d };
  }
  const h = section.h * scale;
  if (section.shape === 'rectangle') return { ...section, h };
  if (section.shape === 'I' && (section.b2 ?? section.tf2)) {
    const { tf, tf2 = tf } = section;
    const top = (h * tf) / (tf + tf2);
    return h > tf + tf2 ? { ...section, h } : { ...section, h, tf: top, tf2: h - top };
  }
  if (section.shape === 'box' || section.shape === 'I') {
    const flange = section.shape === 'box' ? (section.tf ?? section.t) : section.tf;
    return h > 2 * flange ? { ...section, h } : { ...identityOf(section), shape: 'rectangle', b: section.b, h };
  }
  const flanges = section.shape === 'channel' || section.shape === 'doubleChannel' ? 2 : 1;
  return { ...section, h, tf: Math.min(section.tf, h / flanges) };
}

function widened(section: PrismaticSection, scale: number): PrismaticSection {
  if (section.shape === 'circle' || section.shape === 'pipe') return deepened(section, scale);
  if (section.shape === 'general') return scaledProperties(section, scale, 'Iz');
  const b = section.b * scale;
  if (section.shape === 'rectangle') return { ...section, b };
  if (section.shape === 'I' && section.b2) {
    const b2 = section.b2 * scale;
    return { ...section, b, b2, tw: Math.min(section.tw, b, b2) };
  }
  if (section.shape !== 'box' && section.shape !== 'I') return { ...section, b, tw: Math.min(section.tw, b) };
  const webs = section.shape === 'box' ? 2 * section.t : section.tw;
  return b > webs ? { ...section, b } : { ...identityOf(section), shape: 'rectangle', b, h: section.h };
}

/** The section with its depth (or diameter) times 1 + α, for α > −1. Plates keep their thickness until they meet. */
export const withDepthChange = (section: PrismaticSection, alpha: number): PrismaticSection =>
  withStatedProperties(section, deepened(section, 1 + alpha));

/** The same for the width. A round section has one size, so its diameter changes. */
export const withWidthChange = (section: PrismaticSection, alpha: number): PrismaticSection =>
  withStatedProperties(section, widened(section, 1 + alpha));
