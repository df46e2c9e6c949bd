// Drawn coordinates are never compared exactly.
import { extent } from './geometry';
import type { Model } from './schema';
import { METRES } from './units';

const TOUCHING_METRES = 1e-3;
/** As fractions of the model's size: a laboratory model is drawn more finely than a building, and a long bridge less. */
const COARSEST = 2e-4;
const FINEST = 1e-6;

/** Points this near are at one place, in the model's length unit: 1 mm in anything from 5 m to 1 km across. */
export function drawingTolerance({ nodes, units }: Pick<Model, 'nodes' | 'units'>): number {
  const size = extent(nodes);
  return Math.max(FINEST * size, Math.min(TOUCHING_METRES / METRES[units.length], COARSEST * size));
}

/** Rising. Of values within the tolerance of one another, the commonest stands for all. */
export function distinctValues(values: readonly number[], tolerance: number): number[] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const countOf = (value: number): number => counts.get(value) as number;
  const found: number[] = [];
  let lowest = -Infinity;
  for (const value of Float64Array.from(counts.keys()).sort()) {
    if (value - lowest > tolerance) found.push((lowest = value));
    else if (countOf(value) > countOf(found[found.length - 1])) found[found.length - 1] = value;
  }
  return found;
}

/** Areas are joined to what comes this near, and are flat to within it: 1 mm in anything over 1 m across. */
export function touchingTolerance({ nodes, units }: Pick<Model, 'nodes' | 'units'>): number {
  // The margin keeps a gap of exactly 1 mm from hanging on its rounding.
  return Math.min(TOUCHING_METRES / METRES[units.length], 1e-3 * extent(nodes)) * (1 + 1e-6);
}
