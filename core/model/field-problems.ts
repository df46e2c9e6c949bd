// Turns the issues of any zod schema into messages that name the place and the fix.
import * as z from 'zod';
import type { Message } from '../presentation/message';
import { findingAt, InputError, valueAt, type Finding, type Path } from './problems';

type Issue = z.core.$ZodIssue;
type Choice = string | number | boolean | null;
type PlaceOf = (path: Path) => Message;

/** For a schema's `refine`: the fault that it stands for, which follows the name of the place. */
export const faultWhenRefused = (fault: Message): { params: { fault: Message } } => ({ params: { fault } });

/** The schemas that the value may be checked by, without their wrappers. */
function alternatives(schema: unknown, value: unknown): unknown[] {
  const { def } = schema as z.ZodType;
  if ('innerType' in def) return alternatives(def.innerType, value);
  if (schema instanceof z.ZodLazy) return alternatives(schema.unwrap(), value);
  if (schema instanceof z.ZodPipe)
    return alternatives(schema.in instanceof z.ZodTransform ? schema.out : schema.in, value);
  if (!(schema instanceof z.ZodUnion)) return [schema];
  const options = schema.options.flatMap((option) => alternatives(option, value));
  if (!(schema instanceof z.ZodDiscriminatedUnion)) return options;
  const { discriminator } = schema.def;
  return (options as z.ZodObject[]).filter(
    ({ shape }) => z.safeParse(shape[discriminator], valueAt(value, [discriminator])).success,
  );
}

function schemaOfEntry(schema: unknown, key: string | number): unknown {
  if (schema instanceof z.ZodObject) return schema.shape[key];
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodTuple) return schema.def.items[key as number];
  return schema instanceof z.ZodRecord ? schema.valueType : undefined;
}

/** The field names that the object at this path may hold. */
function knownFields(schema: unknown, value: unknown, path: Path): string[] {
  const names = alternatives(schema, value).flatMap((option) => {
    if (path.length === 0) return option instanceof z.ZodObject ? Object.keys(option.shape) : [];
    const inner = schemaOfEntry(option, path[0]);
    return inner ? knownFields(inner, valueAt(value, [path[0]]), path.slice(1)) : [];
  });
  return [...new Set(names)];
}

/** The issue says that the value is not of this branch's kind at all. */
const isOtherKind = ({ code, path }: Issue): boolean =>
  path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');

/** A value of the kind that some branch of a union takes has the issues of the nearest such branch. */
function withoutUnions(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => {
    if (issue.code !== 'invalid_union') return issue;
    const [nearest] = issue.errors.filter((branch) => !branch.some(isOtherKind)).sort((a, b) => a.length - b.length);
    return nearest
      ? withoutUnions(nearest).map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }))
      : issue;
  });
}

function shown(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    return JSON.stringify(value)?.slice(0, 40) ?? typeof value;
  } catch {
    // A script's object may refer to itself.
    return typeof value;
  }
}

function kindFault(issues: readonly Issue[], given: string): Message {
  const types = issues.flatMap((issue) => (issue.code === 'invalid_type' ? issue.expected : []));
  const choices = issues.flatMap((issue) => (issue.code === 'invalid_value' ? (issue.values as Choice[]) : []));
  if (types.length + choices.length === 0) return { code: 'fields.unusable', given };
  // Text or a number is an id.
  return types.join() === 'string,number'
    ? { code: 'fields.notAName', given }
    : { code: 'fields.wrongType', given, types, choices };
}

function sizeFault(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig, given: string): Message {
  const isLeast = issue.code === 'too_small';
  const bound = Number(isLeast ? issue.minimum : issue.maximum);
  const inclusive = Boolean(issue.inclusive);
  if (issue.origin === 'string')
    return isLeast && bound === 1 ? { code: 'fields.empty' } : { code: 'fields.textLength', bound, isLeast };
  if (issue.origin === 'array')
    return isLeast ? { code: 'fields.tooFew', least: bound } : { code: 'fields.tooMany', most: bound };
  if (!isLeast) return { code: 'fields.tooLarge', given, bound, inclusive };
  return inclusive && bound === 0
    ? { code: 'fields.negative', given }
    : { code: 'fields.tooSmall', given, bound, inclusive };
}

/** What is wrong with the value, to follow the name of its place. */
export function fieldFault(issue: Issue, value: unknown): Message {
  const choices =
    issue.code === 'invalid_value'
      ? issue.values
      : issue.code === 'invalid_union' && 'options' in issue && issue.options;
  const given = shown(value);
  if (choices)
    return {
      code: 'fields.notAChoice',
      given: value === undefined ? undefined : given,
      choices: choices.filter((choice) => choice !== undefined) as Choice[],
    };
  if (issue.code === 'custom' && issue.params?.fault) return issue.params.fault as Message;
  if (value === undefined) return { code: 'fields.missing' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { code: 'fields.notFinite' };
  switch (issue.code) {
    case 'invalid_type':
      return kindFault([issue], given);
    case 'invalid_union':
      return kindFault(issue.errors.flat().filter(isOtherKind), given);
    case 'too_small':
    case 'too_big':
      return sizeFault(issue, given);
    case 'not_multiple_of':
      return { code: 'fields.notAMultiple', given, divisor: issue.divisor };
    default:
      return { code: 'fields.unusable', given };
  }
}

const byPath: PlaceOf = (path) => ({ code: 'fields.place', path });

/** The issues that the schema found in the document. `placeOf` names a path as the user knows it, such as by its flag. */
export function fieldProblems(
  schema: z.ZodType,
  document: unknown,
  issues: readonly Issue[],
  placeOf = byPath,
): Finding[] {
  return withoutUnions(issues).flatMap((issue) => {
    const path = issue.path as Path;
    const place = placeOf(path);
    if (issue.code !== 'unrecognized_keys')
      return findingAt(path, { code: 'fields.at', place, fault: fieldFault(issue, valueAt(document, path)) });
    const known = knownFields(schema, document, path);
    return issue.keys.map((key) => findingAt([...path, key], { code: 'fields.unknown', place, key, known }));
  });
}

/** The document as the schema reads it, or an InputError with a line for each fault. */
export function parseFields<Schema extends z.ZodType>(
  schema: Schema,
  document: unknown,
  placeOf = byPath,
): z.output<Schema> {
  const parsed = schema.safeParse(document);
  if (parsed.success) return parsed.data;
  const findings = fieldProblems(schema, document, parsed.error.issues, placeOf);
  throw new InputError({ code: 'fields.several', said: findings.map(({ reason }) => reason) }, findings);
}
