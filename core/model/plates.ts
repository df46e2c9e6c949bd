// Open sections as the rectangles that they are made of.
import type { Section } from './schema';

/** Between two values of local y and two of local z, from the middle of the box around the section. */
export interface Plate {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export type OpenSection = Extract<Section, { tw: number }>;

const plate = (left: number, right: number, bottom: number, top: number): Plate => ({ left, right, bottom, top });
const centred = (width: number, bottom: number, top: number): Plate => plate(-width / 2, width / 2, bottom, top);
const mirrored = (own: Plate): Plate => ({ ...own, left: -own.right, right: -own.left });

/** They do not overlap. */
export function platesOf(section: OpenSection): Plate[] {
  const { b, h, tw, tf } = section;
  const top = h / 2;
  const web = (back: number): Plate => plate(back, back + tw, -top, top);
  const upper = (back: number): Plate => plate(back + tw, back + b, top - tf, top);
  const lower = (back: number): Plate => plate(back + tw, back + b, -top, tf - top);
  switch (section.shape) {
    case 'I': {
      const { b2 = b, tf2 = tf } = section;
      return [centred(b, top - tf, top), centred(tw, tf2 - top, top - tf), centred(b2, -top, tf2 - top)];
    }
    case 'tee':
      return [centred(b, top - tf, top), centred(tw, -top, top - tf)];
    case 'channel':
      return [web(-b / 2), upper(-b / 2), lower(-b / 2)];
    case 'angle':
      return [web(-b / 2), lower(-b / 2)];
    case 'doubleAngle':
    case 'doubleChannel': {
      const back = (section.gap ?? 0) / 2;
      const half = section.shape === 'doubleAngle' ? [web(back), upper(back)] : [web(back), upper(back), lower(back)];
      return half.concat(half.map(mirrored));
    }
  }
}

/** The area, its centroid, and its second moments about axes through that. */
export function plateMoments(plates: readonly Plate[]): Record<'A' | 'y' | 'z' | 'Iy' | 'Iz', number> {
  const integral = (mean: (plate: Plate) => number): number =>
    plates.reduce((sum, each) => sum + (each.right - each.left) * (each.top - each.bottom) * mean(each), 0);
  const meanSquare = (low: number, high: number): number => (low * low + low * high + high * high) / 3;
  const A = integral(() => 1);
  const y = integral(({ left, right }) => (left + right) / 2) / A;
  const z = integral(({ bottom, top }) => (bottom + top) / 2) / A;
  return {
    A,
    y,
    z,
    Iy: integral(({ bottom, top }) => meanSquare(bottom - z, top - z)),
    Iz: integral(({ left, right }) => meanSquare(left - y, right - y)),
  };
}
