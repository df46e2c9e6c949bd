// A document as people save it, respelt as the schema has it. What cannot be respelt for certain is left for the checks to refuse.
import * as z from 'zod';
import { InputError } from './problems';
import { modelSchema } from './schema';
import { readNumber, trimmed } from './typed-values';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const folded = (word: string): string => trimmed(word.normalize('NFKC')).toLowerCase();

function spelling(word: string, known: readonly unknown[]): string {
  // mN is a millinewton, not MN in another case.
  if (known.includes(word) || trimmed(word) === 'mN') return word;
  return known.find((other): other is string => typeof other === 'string' && folded(other) === folded(word)) ?? word;
}

function asNumber(text: string): number | string {
  try {
    return readNumber(text);
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

/** Scripts write null for what they leave out. A null number may be a failed calculation, so that one is refused. */
const nullIsAbsent = (schema: unknown): boolean =>
  (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) && !(schema.unwrap() instanceof z.ZodNumber);

function respellObject(value: Record<string, unknown>, shape: Record<string, unknown>): Record<string, unknown> {
  const taken = new Set(Object.keys(value));
  return Object.fromEntries(
    Object.entries(value).flatMap(([written, field]) => {
      const name = Object.hasOwn(shape, written) ? written : spelling(written, Object.keys(shape));
      if (!Object.hasOwn(shape, name) || (name !== written && taken.has(name))) return [[written, field]];
      taken.add(name);
      return field === null && nullIsAbsent(shape[name]) ? [] : [[name, respell(field, shape[name])]];
    }),
  );
}

function respellText(text: string, schema: unknown): unknown {
  if (schema instanceof z.ZodNumber) return asNumber(text);
  if (schema instanceof z.ZodEnum) return spelling(text, schema.options);
  if (schema instanceof z.ZodLiteral)
    return typeof schema.value === 'number' ? asNumber(text) : spelling(text, [schema.value]);
  if (schema instanceof z.ZodBoolean) return ['true', 'false'].includes(folded(text)) ? folded(text) === 'true' : text;
  // The one plain union is an id.
  return schema instanceof z.ZodUnion ? trimmed(text) : text;
}

function respell(value: unknown, schema: unknown): unknown {
  if (typeof value === 'number') return value;
  while (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) schema = schema.unwrap();
  if (typeof value === 'string') return respellText(value, schema);
  if (Array.isArray(value)) {
    const element = schema instanceof z.ZodArray ? schema.element : schema instanceof z.ZodTuple && schema.def.items[0];
    return value.map((entry) => (element ? respell(entry, element) : entry));
  }
  if (!isRecord(value)) return value;
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const { discriminator } = schema.def;
    const options = schema.options as z.ZodObject[];
    const tag = Object.entries(value).find(([name]) => folded(name) === discriminator)?.[1];
    const tagged = ({ shape }: z.ZodObject): boolean =>
      typeof tag === 'string' && folded(tag) === folded(shape[discriminator].value);
    schema = options.find(tagged) ?? options[0];
  }
  return schema instanceof z.ZodObject ? respellObject(value, schema.shape) : value;
}

/** Field names and keywords in any letter case or width, stray spaces, and numbers written as text. */
export const respellModel = (document: unknown): unknown => respell(document, modelSchema);
