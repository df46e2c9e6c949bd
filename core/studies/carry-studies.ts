// Takes settings through an edit that renames a part or changes the units, by what their fields refer to.
import * as z from 'zod';
import type { Carrier } from '../editing/carry-over';
import type { Json } from '../model/project';
import { studyOfKind } from './catalogue';
import { bare, REFERENCES } from './fields';

type Fields = Readonly<Record<string, unknown>>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A file may hold anything, and what cannot be read is kept as it is. */
export function carriedValue(
  schema: z.core.$ZodType,
  value: unknown,
  carrier: Carrier,
  siblings: Fields = {},
): unknown {
  const field = bare(schema);
  const reference = REFERENCES.get(field);
  if (reference) {
    const read = z.safeParse(field, value);
    return read.success ? reference.carry(read.data as never, carrier, siblings) : value;
  }
  if (field instanceof z.ZodArray && Array.isArray(value))
    return value.map((entry) => carriedValue(field.element, entry, carrier, siblings));
  if (!(field instanceof z.ZodObject && isFields(value))) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [
      key,
      Object.hasOwn(field.shape, key) ? carriedValue(field.shape[key], entry, carrier, value) : entry,
    ]),
  );
}

export function carriedSettings(kind: string, settings: Json, carrier: Carrier): Json {
  const known = studyOfKind(kind);
  return known ? (carriedValue(known.study.settings, settings, carrier) as Json) : settings;
}
