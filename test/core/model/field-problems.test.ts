import { expect, test } from 'vitest';
import * as z from 'zod';
import { faultWhenRefused, parseFields } from '../../../core/model/field-problems';

const schema = z.strictObject({
  step: z.number().multipleOf(5).optional(),
  code: z
    .string()
    .regex(/^[A-Z]+$/)
    .max(3)
    .optional(),
  modes: z.union([z.literal('auto'), z.int().min(1), z.strictObject({ upTo: z.number() })]).optional(),
  byName: z
    .record(z.string(), z.strictObject({ factor: z.number().optional() }).nullable())
    .readonly()
    .optional(),
  odd: z
    .number()
    .refine((value) => value % 2 === 1)
    .optional(),
  names: z
    .array(z.string())
    .refine((names) => names.every(Boolean), faultWhenRefused({ code: 'fields.empty' }))
    .optional(),
});

test.each([
  [[], 'The input must be an object in { }, not [].'],
  [{ step: 7, stp: 1 }, 'step must be a multiple of 5, not 7.\nThe input: unknown field "stp". Did you mean "step"?'],
  [{ step: 5n }, 'step must be a number, not 5.'],
  [{ code: 'a' }, 'code cannot be "a". Correct it.'],
  [{ code: 'ABCD' }, 'code must have at most 3 characters.'],
  [{ modes: true }, 'modes must be a number or an object in { } or "auto", not true.'],
  [{ modes: 0 }, 'modes must be at least 1, not 0.'],
  [{ modes: { upTo: 'x' } }, 'modes.upTo must be a number, not "x".'],
  [{ byName: { a: { facter: 1 } } }, 'byName.a: unknown field "facter". Did you mean "factor"?'],
  [{ odd: 2 }, 'odd cannot be 2. Correct it.'],
  [{ names: ['a', ''] }, 'names must not be empty.'],
])('%o is refused in our own words', (document, message) => {
  expect(() => parseFields(schema, document)).toThrow(expect.objectContaining({ message }));
});
