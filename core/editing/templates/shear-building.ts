import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import type { Units } from '../../model/units';
import { blankModel } from '../blank';
import { gridLines } from './grid-lines';

export interface ShearBuildingOptions {
  readonly units: Units;
  readonly storeys: readonly number[];
  /** From the lowest storey up, or one value for all. */
  readonly masses: readonly number[];
  readonly stiffnesses: readonly number[];
}

/** One mass a floor and one spring a storey. */
export function shearBuildingModel({ units, storeys, masses, stiffnesses }: ShearBuildingOptions): Model {
  for (const [name, values] of Object.entries({ masses, stiffnesses })) {
    if (values.length !== 1 && values.length !== storeys.length)
      throw new InputError({ code: 'editing.storeyValues', storeys: storeys.length, count: values.length, name });
  }
  return {
    ...blankModel('plane', units),
    title: `${storeys.length}-storey shear building`,
    nodes: gridLines(storeys).map((z, level) => ({ id: `n${level}`, x: 0, z })),
    supports: [{ node: 'n0', fix: ['ux', 'uz', 'ry'] }],
    masses: storeys.map((_, i) => ({ node: `n${i + 1}`, ux: masses[i] ?? masses[0] })),
    links: storeys.map((_, i) => ({
      id: `k${i + 1}`,
      from: `n${i}`,
      to: `n${i + 1}`,
      dof: 'ux',
      k: stiffnesses[i] ?? stiffnesses[0],
    })),
    damping: { type: 'modal', ratio: 0.05 },
  };
}
