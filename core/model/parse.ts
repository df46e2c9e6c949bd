import type * as z from 'zod';
import { consistencyProblems, massProblems } from './checks';
import { fieldProblems } from './field-problems';
import { findingAt, modelPlace, refusal, valueAt, type Finding } from './problems';
import { isRecord, respellModel } from './respell';
import { LIST_NOUNS, modelSchema, type Model } from './schema';

export interface ParseOptions {
  /** False for statics and for files that are only being converted. */
  readonly needsMass?: boolean;
}

/** A document that failed the schema, reduced to lists of plain entries so that the other checks can still read it. */
function salvage(document: Record<string, unknown>): Model {
  const names = ['id', 'from', 'to', 'node', 'section', 'material', 'case'];
  const entry = (value: unknown): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(isRecord(value) ? value : {}).map(([key, field]) => [
        key,
        names.includes(key) && typeof field === 'number' ? String(field) : field,
      ]),
    );
  const lists = Object.keys(LIST_NOUNS).map((list) => [
    list,
    Array.isArray(document[list]) ? document[list].map(entry) : [],
  ]);
  return { ...document, ...Object.fromEntries(lists) } as Model;
}

export function schemaProblems(document: unknown, issues: readonly z.core.$ZodIssue[]): Finding[] {
  const version = valueAt(document, ['version']);
  return fieldProblems(modelSchema, document, issues, (path) => modelPlace(document, path)).map((finding) =>
    finding.path.join() === 'version' && typeof version === 'number' && version > 1
      ? findingAt(finding.path, { code: 'model.newerVersion', version })
      : finding,
  );
}

function inspect(written: unknown, { needsMass = true }: ParseOptions): { model?: Model; problems: Finding[] } {
  const document = respellModel(written);
  const parsed = modelSchema.safeParse(document);
  const problems = parsed.success ? [] : schemaProblems(document, parsed.error.issues);
  if (!isRecord(document)) return { problems };
  const model = parsed.data ?? salvage(document);
  return { model, problems: problems.concat(consistencyProblems(model), needsMass ? massProblems(model) : []) };
}

/** What stands between a model that fits the schema and its modes. Much quicker than `modelProblems`. */
export const draftProblems = (model: Model): Finding[] => [...consistencyProblems(model), ...massProblems(model)];

/** Everything that stands between a document and an analysis. */
export function modelProblems(document: unknown, options: ParseOptions = {}): Finding[] {
  return inspect(document, options).problems;
}

/** Models are never changed in place, so one that has passed need not be checked again. */
const passed = new WeakSet<object>();

/** The model in a JSON document, or an InputError that lists all its problems. */
export function parseModel(document: unknown, options: ParseOptions = {}): Model {
  if (passed.has(document as object)) return document as Model;
  const { model, problems } = inspect(document, options);
  if (!model || problems.length) throw refusal(problems);
  if (options.needsMass !== false) passed.add(model);
  return model;
}
