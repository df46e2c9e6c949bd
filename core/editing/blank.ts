import type { Kind } from '../model/dofs';
import type { Model } from '../model/schema';
import type { Units } from '../model/units';

export function blankModel(kind: Kind = 'plane', units: Units = { length: 'm', force: 'kN', mass: 't' }): Model {
  return {
    format: 'modeshift-model',
    version: 1,
    kind,
    units,
    materials: [],
    sections: [],
    nodes: [],
    supports: [],
    members: [],
    masses: [],
    links: [],
    diaphragms: [],
    loadCases: [],
    massSources: [],
    groups: [],
  };
}
