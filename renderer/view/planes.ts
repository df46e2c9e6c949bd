// The plans and elevations that a view can be narrowed to.
import { levels } from '../../core/editing/selection';
import type { Model } from '../../core/model/schema';
import { brief } from '../../core/presentation/numbers';
import type { Preset } from './camera';
import type { WorkPlane } from './picture';

export interface NamedPlane extends WorkPlane {
  readonly name: string;
  /** The view that faces it. */
  readonly preset: Preset;
}

const PRESET_OF_AXIS = ['yz', 'xz', 'plan'] as const;

const named = (name: string, axis: WorkPlane['axis'], at: number): NamedPlane => ({
  name,
  preset: PRESET_OF_AXIS[axis],
  axis,
  at,
  spacing: 0,
  isolate: true,
});

/** A plan of each storey, or with none named of each level, and an elevation on each grid line. */
export function namedPlanes(model: Model): NamedPlane[] {
  if (model.kind === 'plane') return [];
  const plans = model.storeys.length
    ? model.storeys.toSorted((a, b) => a.z - b.z).map(({ id, z }) => named(`Plan ${id}`, 2, z))
    : levels(model).map((z) => named(`Plan at z = ${brief(z, 6)} ${model.units.length}`, 2, z));
  const elevations = model.gridLines.map(({ id, x, y }) =>
    named(`Elevation ${id}`, x === undefined ? 1 : 0, x ?? y ?? 0),
  );
  return [...plans, ...elevations];
}
