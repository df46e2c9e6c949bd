// Loads that count as mass.
import type { Model } from '../model/schema';
import { consistentMass, gravity } from '../model/units';
import { findLoadCase, forEachUniform, type AxesOf } from './load-cases';

/** In the model's mass unit. */
export interface SourcedMass {
  /** By node id. */
  readonly nodal: ReadonlyMap<string, number>;
  /** Per length, by member. */
  readonly added: Float64Array;
}

/**
 * The net downward loads of the mass sources over g. Self-weight is left out, since the density is mass already.
 */
export function sourcedMass(model: Model, axesOf: AxesOf): SourcedMass {
  const nodal = new Map<string, number>();
  const added = new Float64Array(model.members.length);
  for (const { case: id, factor = 1 } of model.massSources) {
    const { nodal: loads = [], uniform = [] } = findLoadCase(model, id);
    const perForce = -factor / (gravity(model.units) * consistentMass(model.units));
    for (const { node, fz = 0 } of loads) nodal.set(node, (nodal.get(node) ?? 0) + perForce * fz);
    forEachUniform(model, uniform, axesOf, (member, load) => (added[member] += perForce * load[2]));
  }
  for (const [node, mass] of nodal) if (mass <= 0) nodal.delete(node);
  return { nodal, added: added.map((mass) => Math.max(mass, 0)) };
}
