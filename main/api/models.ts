import type * as z from 'zod';
import { applySetting } from '../../core/editing/edits/setting';
import { parseFields } from '../../core/model/field-problems';
import { parseModel } from '../../core/model/parse';
import type { Model, modelSchema } from '../../core/model/schema';
import { parameterSchema, type Parameter } from '../../core/parameters/parameters';
import { alphaField } from '../../core/studies/fields';

/** A model as it is written, in which any list but `nodes` may be absent. */
export type ModelInput = z.input<typeof modelSchema>;

/** What α changes. With no `property`, it is the depth of the members or groups in `vary`, times 1 + α. */
export type Change = Parameter | { property?: 'depth'; vary: string[] };

/** The model with every list present. Throws an InputError that lists all its problems. */
export function checkModel(document: unknown): Model {
  return parseModel(document, { needsMass: false });
}

export function parameterOf(change: Change): Parameter {
  return parseFields(parameterSchema, { ...change, property: change?.property ?? 'depth' });
}

/** A new model in which the change has been made at this α. */
export function applyAlpha(model: ModelInput, change: Change, alpha: number): Model {
  parseFields(alphaField, alpha, () => ({ code: 'fields.place', path: ['α'] }));
  return applySetting(checkModel(model), [parameterOf(change)], [alpha]);
}
