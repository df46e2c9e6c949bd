// Turns the schema's issues into messages that name the place and the fix.
import * as z from 'zod';
import { suggestion } from '../presentation/phrases';
import { placeName, valueAt, type Path, type Problem } from './problems';
import { modelSchema } from './schema';

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
};

/** The field names that the object at this path may hold. */
function knownFields(document: unknown, path: Path): string[] {
  let schema: unknown = modelSchema;
  for (let depth = 0; ; depth++) {
    while (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) schema = schema.unwrap();
    if (schema instanceof z.ZodDiscriminatedUnion) {
      const { discriminator } = schema.def;
      const tag = valueAt(document, [...path.slice(0, depth), discriminator]);
      schema = (schema.options as z.ZodObject[]).find(
        (option) => z.safeParse(option.shape[discriminator], tag).success,
      );
    }
    if (depth === path.length) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
    schema = schema instanceof z.ZodArray ? schema.element : (schema as z.ZodObject).shape[path[depth]];
  }
}

export function complaint(issue: z.core.$ZodIssue, value: unknown): string {
  const shown = typeof value === 'number' ? String(value) : JSON.stringify(value)?.slice(0, 40);
  const oneOf = (options: readonly unknown[]): string =>
    `${value === undefined ? 'is missing' : `cannot be ${shown}`}. Use ${options.map((o) => JSON.stringify(o)).join(', ')}.`;

  if (issue.code === 'invalid_value') return oneOf(issue.values);
  if (issue.code === 'invalid_union' && 'options' in issue && issue.options) return oneOf(issue.options);
  if (value === undefined) return 'is missing. Add it.';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'is not a finite number. Give it a finite value.';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${shown}.`;
    case 'invalid_union':
      return `must be a name, not ${shown}.`;
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty.';
      if (issue.origin === 'array')
        return `needs at least ${issue.minimum} ${issue.minimum === 1 ? 'entry' : 'entries'}.`;
      if (issue.inclusive && issue.minimum === 0) return `is negative (${shown}). Use 0 or more.`;
      return `must be ${issue.inclusive ? 'at least' : 'greater than'} ${issue.minimum}, not ${shown}.`;
    case 'too_big':
      if (issue.origin === 'array') return `takes at most ${issue.maximum} entries.`;
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, not ${shown}.`;
    default:
      return `cannot be ${shown}: ${issue.message}.`;
  }
}

export function fieldProblems(document: unknown, issues: readonly z.core.$ZodIssue[]): Problem[] {
  return issues.flatMap((issue): Problem[] => {
    const path = issue.path as Path;
    const place = placeName(document, path);
    const value = valueAt(document, path);
    if (issue.code === 'unrecognized_keys') {
      const known = knownFields(document, path);
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `${place}: unknown field "${key}".${suggestion(key, known) || ` The fields are ${known.join(', ')}.`}`,
      }));
    }
    if (path.length === 1 && path[0] === 'version' && typeof value === 'number' && value > 1) {
      return [{ path, message: `The model is in format version ${value}. Open it with a newer Modeshift.` }];
    }
    return [{ path, message: `${place} ${complaint(issue, value)}` }];
  });
}
