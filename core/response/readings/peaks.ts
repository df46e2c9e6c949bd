// Recorded peaks as tables, and how far two recordings differ.
import type { PeakError, PeakResponse, ResponsePlace, ResponseQuantity } from '../../results/response';
import type { Probe } from './probe';
import type { Recording } from './recorder';

type Family = 'displacement' | 'velocity' | 'acceleration' | 'force';

function familyOf(quantity: ResponseQuantity): Family {
  if (quantity === 'displacement' || quantity === 'drift') return 'displacement';
  if (quantity === 'absoluteAcceleration' || quantity === 'relativeAcceleration') return 'acceleration';
  return quantity === 'velocity' ? quantity : 'force';
}

/** A peak below this share of its family's largest is judged against that share, since it may be zero by symmetry. */
function floorOf({ place, quantity }: Probe): number {
  if ('node' in place && quantity === 'displacement') return 1e-4;
  return 'member' in place ? 0.001 : 0.02;
}

/** A probe's peak, or its floor if that is larger. */
function peakScales(probes: readonly Probe[], peaks: Float64Array): Float64Array {
  const largest = { displacement: 0, velocity: 0, acceleration: 0, force: 0 };
  probes.forEach(({ quantity, lever }, p) => {
    largest[familyOf(quantity)] = Math.max(largest[familyOf(quantity)], peaks[p] * lever);
  });
  // An unsupported frame has no forces at all, only their rounding.
  largest.force = Math.max(largest.force, 1e-4 * largest.acceleration);
  return peaks.map((peak, p) =>
    Math.max(peak, (floorOf(probes[p]) * largest[familyOf(probes[p].quantity)]) / probes[p].lever),
  );
}

export function peakError(probes: readonly Probe[], peaks: Float64Array, reference: Float64Array): PeakError {
  const scales = peakScales(probes, reference);
  const error = { displacement: 0, acceleration: 0 };
  probes.forEach(({ quantity }, p) => {
    const family = familyOf(quantity);
    const kind = family === 'velocity' || family === 'acceleration' ? 'acceleration' : 'displacement';
    if (peaks[p] !== reference[p] && scales[p] > 0)
      error[kind] = Math.max(error[kind], Math.abs(peaks[p] - reference[p]) / scales[p]);
  });
  return error;
}

type Values<Value> = Partial<Record<ResponseQuantity, Value>>;
type Entry = ResponsePlace & Values<number> & { times?: Values<number>; histories?: Values<Float32Array> };

export function peakTables(probes: readonly Probe[], { peaks, times, histories }: Recording): PeakResponse {
  const entries = new Map<ResponsePlace, Entry>();
  probes.forEach(({ place, quantity }, p) => {
    const entry: Entry = entries.get(place) ?? { ...place };
    entries.set(place, entry);
    if (peaks[p] <= (entry[quantity] ?? -1)) return;
    entry[quantity] = peaks[p];
    if (times) (entry.times ??= {})[quantity] = Number(times[p].toPrecision(12));
    if (histories?.[p]) (entry.histories ??= {})[quantity] = histories[p];
  });
  const all = [...entries.values()];
  const levels = all.filter((entry) => 'direction' in entry);
  return {
    peaks: all.filter((entry) => 'node' in entry),
    base: levels.filter(({ storey }) => storey === 0),
    storeys: levels.filter(({ storey }) => storey > 0),
    memberForces: all.filter((entry) => 'member' in entry),
    wallForces: all.filter((entry) => 'wall' in entry),
  };
}
