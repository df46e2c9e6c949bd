import type * as z from 'zod';
import { applySetting } from '../../core/editing/edits/setting';
import { LIMITS } from '../../core/model/limits';
import { parseModel } from '../../core/model/parse';
import { InputError } from '../../core/model/problems';
import type { Model, modelSchema } from '../../core/model/schema';
import { parameterSchema, type Parameter } from '../../core/parameters/parameters';

/** A model as it is written, in which any list but `nodes` may be absent. */
export type ModelInput = z.input<typeof modelSchema>;

/** What α changes. With no `property`, it is the depth of the members or groups in `vary`, times 1 + α. */
export type Change = Parameter | { property?: 'depth'; vary: string[] };

/** The model with every list present. Throws an InputError that lists all its problems. */
export function checkModel(document: unknown): Model {
  return parseModel(document, { needsMass: false });
}

export function parameterOf(change: Change): Parameter {
  const { data, error } = parameterSchema.safeParse({ ...change, property: change?.property ?? 'depth' });
  if (data) return data;
  throw new InputError(
    error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}.`).join('\n'),
  );
}

/** A new model in which the change has been made at this α. */
export function applyAlpha(model: ModelInput, change: Change, alpha: number): Model {
  if (typeof alpha !== 'number' || !(alpha >= -1 && alpha <= LIMITS.alpha))
    throw new InputError(`α must be a number from -1 to ${LIMITS.alpha}.`);
  return applySetting(checkModel(model), [parameterOf(change)], [alpha]);
}
