import type { Section } from './schema';
import { blend, boxTorsion, rectangleTorsion, wideFlangeTorsion } from './torsion';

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

export function sectionProperties(section: Section): SectionProperties {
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
      return wideFlange(section.b, section.h, section.tw, section.tf);
    case 'general': {
      const { A = 0, Iy = 0, Iz = 0, J = 0, Ay = 0, Az = 0 } = section;
      return { A, Iy, Iz, J, Ay, Az };
    }
  }
}

function scaledProperties(section: Section & { shape: 'general' }, scale: number, cubed: 'Iy' | 'Iz'): Section {
  const changed = { ...section };
  for (const name of ['A', 'Iy', 'Iz', 'J', 'Ay', 'Az'] as const) {
    const value = section[name];
    if (value !== undefined) changed[name] = value * (name === cubed ? scale ** 3 : scale);
  }
  return changed;
}

/** What a section keeps when it takes another shape. */
export const identityOf = ({ id, modifiers }: Section): Pick<Section, 'id' | 'modifiers'> =>
  modifiers ? { id, modifiers } : { id };

/** The section with its depth (or diameter) times 1 + α, for α > −1. Plates keep their thickness until they meet. */
export function withDepthChange(section: Section, alpha: number): Section {
  const scale = 1 + alpha;
  switch (section.shape) {
    case 'rectangle':
      return { ...section, h: section.h * scale };
    case 'circle':
      return { ...section, d: section.d * scale };
    case 'pipe': {
      const d = section.d * scale;
      return d > 2 * section.t ? { ...section, d } : { ...identityOf(section), shape: 'circle', d };
    }
    case 'box':
    case 'I': {
      const h = section.h * scale;
      const flange = section.shape === 'box' ? (section.tf ?? section.t) : section.tf;
      return h > 2 * flange ? { ...section, h } : { ...identityOf(section), shape: 'rectangle', b: section.b, h };
    }
    case 'general':
      return scaledProperties(section, scale, 'Iy');
  }
}

/** The same for the width. A round section has one size, so its diameter changes. */
export function withWidthChange(section: Section, alpha: number): Section {
  if (section.shape === 'circle' || section.shape === 'pipe') return withDepthChange(section, alpha);
  if (section.shape === 'general') return scaledProperties(section, 1 + alpha, 'Iz');
  const b = section.b * (1 + alpha);
  const webs = section.shape === 'box' ? 2 * section.t : section.shape === 'I' ? section.tw : 0;
  return b > webs ? { ...section, b } : { ...identityOf(section), shape: 'rectangle', b, h: section.h };
}
