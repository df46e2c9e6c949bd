// SAP2000's names for shapes, their sizes and their properties, in both directions.
import { tidy, withFields } from '../../../model/lists';
import type { PrismaticSection, Section } from '../../../model/schema';
import type { Row } from './row';

type Shape = PrismaticSection['shape'];

export const SHAPE_NAMES: Readonly<Record<Shape, string>> = {
  rectangle: 'Rectangular',
  circle: 'Circle',
  pipe: 'Pipe',
  box: 'Box/Tube',
  I: 'I/Wide Flange',
  channel: 'Channel',
  tee: 'Tee',
  angle: 'Angle',
  doubleAngle: 'Double Angle',
  doubleChannel: 'Double Channel',
  general: 'General',
};

export const PROPERTY_FIELDS = { A: 'Area', J: 'TorsConst', Iy: 'I33', Iz: 'I22', Az: 'AS2', Ay: 'AS3' } as const;

/** Of a section, and then as the table of frames has them. */
export const FRAME_MODIFIERS = {
  A: ['AMod'],
  Az: ['A2Mod', 'AS2Mod'],
  Ay: ['A3Mod', 'AS3Mod'],
  J: ['JMod'],
  Iz: ['I2Mod', 'I22Mod'],
  Iy: ['I3Mod', 'I33Mod'],
  mass: ['MMod', 'MassMod'],
  weight: ['WMod', 'WeightMod'],
} as const;

export const shapeOf = (row: Row): Shape | undefined =>
  (Object.keys(SHAPE_NAMES) as Shape[]).find(
    (shape) => SHAPE_NAMES[shape].toUpperCase().replaceAll(' ', '') === row.choice('Shape'),
  );

/** Nothing, where the row's sizes do not make that shape. */
export function sizedSection(id: string, shape: Exclude<Shape, 'general'>, row: Row): PrismaticSection | undefined {
  const [h, b, tf, tw, b2, tf2, gap] = ['t3', 't2', 'tf', 'tw', 't2b', 'tfb', 'dis'].map(
    (size) => row.amount(size) ?? 0,
  );
  if (!h) return undefined;
  if (shape === 'circle') return { id, shape, d: h };
  if (shape === 'pipe') return tw && 2 * tw <= h ? { id, shape, d: h, t: tw } : undefined;
  if (shape === 'rectangle') return b ? { id, shape, b, h } : undefined;
  const isPair = shape === 'doubleAngle' || shape === 'doubleChannel';
  const width = isPair ? tidy((b - gap) / 2) : b;
  const flanges = /^(tee|angle|doubleAngle)$/.test(shape) ? tf : tf + ((shape === 'I' && tf2) || tf);
  if (!tf || !tw || flanges > h || (shape === 'box' ? 2 * tw : tw) > Math.min(width, (shape === 'I' && b2) || width))
    return undefined;
  const unless = (value: number, usual: number): number | undefined => (value && value !== usual ? value : undefined);
  if (shape === 'box')
    return withFields<Section & { shape: 'box' }>({ id, shape, b, h, t: tw }, { tf: unless(tf, tw) });
  if (shape === 'I')
    return withFields<Section & { shape: 'I' }>(
      { id, shape, b, h, tw, tf },
      { b2: unless(b2, b), tf2: unless(tf2, tf) },
    );
  return isPair && gap ? { id, shape, b: width, h, tw, tf, gap } : { id, shape, b: width, h, tw, tf };
}

export function sizeFields(section: PrismaticSection): Record<string, number> {
  if (section.shape === 'general') return {};
  if (section.shape === 'circle') return { t3: section.d };
  if (section.shape === 'pipe') return { t3: section.d, tw: section.t };
  const { h: t3, b: t2 } = section;
  if (section.shape === 'rectangle') return { t3, t2 };
  if (section.shape === 'box') return { t3, t2, tf: section.tf ?? section.t, tw: section.t };
  const { tf, tw } = section;
  if (section.shape === 'I') return { t3, t2, tf, tw, t2b: section.b2 ?? t2, tfb: section.tf2 ?? tf };
  if (section.shape !== 'doubleAngle' && section.shape !== 'doubleChannel') return { t3, t2, tf, tw };
  const { gap: dis = 0 } = section;
  return { t3, t2: 2 * t2 + dis, tf, tw, dis };
}
