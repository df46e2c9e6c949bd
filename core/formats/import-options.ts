// What a user may say about a file that is imported.
import * as z from 'zod';
import { parseFields } from '../model/field-problems';
import { InputError, inputProblem } from '../model/problems';
import { matchChoice, plainDigits, readNumber } from '../model/typed-values';
import { METRES, type Units } from '../model/units';

type LengthUnit = Units['length'];

export interface ImportOptions {
  /** Of the file's coordinates, whatever the file says. */
  readonly unit?: LengthUnit;
  /** Ends this near are joined: a length with its unit, such as "5 mm". "0" joins nothing that is apart. */
  readonly join?: string;
}

/** The options as the readers take them. */
export interface Reading {
  readonly unit?: LengthUnit;
  readonly joinMetres?: number;
}

export const LENGTH_UNITS = Object.keys(METRES) as LengthUnit[];

const optionsSchema = z.object({ unit: z.enum(LENGTH_UNITS).optional(), join: z.string().optional() });

function metresIn(text: string): number {
  const plain = plainDigits(text);
  const digits = plain.replace(/[a-z]+$/i, '');
  const unit = matchChoice(plain.slice(digits.length), LENGTH_UNITS);
  const value = inputProblem(() => readNumber(digits)) ? NaN : readNumber(digits);
  if (value === 0) return 0;
  if (value > 0 && unit) return value * METRES[unit];
  throw new InputError({ code: 'imports.notATolerance', text: plain.slice(0, 40), units: LENGTH_UNITS });
}

export function readingOf(options: ImportOptions): Reading {
  const { unit, join } = parseFields(optionsSchema, options);
  return { unit, joinMetres: join === undefined ? undefined : metresIn(join) };
}
