import type { Kind } from '../model/dofs';
import { modelSchema, type Model } from '../model/schema';
import type { Units } from '../model/units';

export function blankModel(kind: Kind = 'plane', units: Units = { length: 'm', force: 'kN', mass: 't' }): Model {
  return modelSchema.parse({ format: 'modeshift-model', version: 1, kind, units, nodes: [] });
}
