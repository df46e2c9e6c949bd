// The sections of members, in the model format.
import * as z from 'zod';
import { factor, id, nonNegative, positive } from './schema-fields';

export const memberModifiers = z
  .strictObject({ A: factor, Ay: factor, Az: factor, J: factor, Iy: factor, Iz: factor, mass: factor, weight: factor })
  .optional();

const shaped = <Shape extends string, Sizes extends z.ZodRawShape>(
  shape: Shape,
  sizes: Sizes,
): z.ZodObject<
  { id: typeof id; shape: z.ZodLiteral<Shape> } & Sizes & { modifiers: typeof memberModifiers },
  z.core.$strict
> => z.strictObject({ id, shape: z.literal(shape), ...sizes, modifiers: memberModifiers });

const stated = {
  A: nonNegative.optional(),
  Iy: nonNegative.optional(),
  Iz: nonNegative.optional(),
  J: nonNegative.optional(),
  Ay: nonNegative.optional(),
  Az: nonNegative.optional(),
};
/** Tabulated values, in place of those that the sizes give. */
const properties = z.strictObject(stated).optional();
/** The material inside a tube. */
const fill = id.optional();
const plates = { b: positive, h: positive, tw: positive, tf: positive };
const gap = nonNegative.optional();

/** The first, second or third root of EI varies linearly. */
export const TAPERS = ['linear', 'parabolic', 'cubic'] as const;
const segment = z.strictObject({
  from: id,
  to: id,
  length: positive.optional(),
  /** Without a length: its weight in sharing out what the lengths leave. */
  share: positive.optional(),
  EIy: z.enum(TAPERS).optional(),
  EIz: z.enum(TAPERS).optional(),
});

export const section = z.discriminatedUnion('shape', [
  shaped('rectangle', { b: positive, h: positive, properties }),
  shaped('circle', { d: positive, properties }),
  shaped('pipe', { d: positive, t: positive, fill, properties }),
  shaped('box', { b: positive, h: positive, t: positive, tf: positive.optional(), fill, properties }),
  shaped('I', { ...plates, b2: positive.optional(), tf2: positive.optional(), properties }),
  shaped('channel', { ...plates, properties }),
  shaped('tee', { ...plates, properties }),
  shaped('angle', { ...plates, properties }),
  shaped('doubleAngle', { ...plates, gap, properties }),
  shaped('doubleChannel', { ...plates, gap, properties }),
  shaped('general', stated),
  shaped('tapered', { segments: z.array(segment).min(1) }),
]);
