// Picks the sub-steps of a method whose error falls as their square.
import { LIMITS } from '../../model/limits';
import type { PeakError } from '../../results/response';
import { peakError } from '../readings/peaks';
import type { Probe } from '../readings/probe';
import type { Recording } from '../readings/recorder';
import { errorAgainst, type Settled } from '../settle';

export interface Subdivision {
  readonly probes: readonly Probe[];
  /** What the method tends to with more sub-steps, and what its error is stated against. */
  readonly target: Settled;
  readonly reference: Settled;
  readonly least: number;
  /** Of the whole record with one sub-step. */
  readonly flops: number;
  /** The user's choice. */
  readonly fixed?: number;
}

/** With the reference's own error, this keeps within the tolerance. */
const CLOSE_ENOUGH = 0.003;
/** The work worth spending on each class of peaks. Beyond it the result is given with its error. */
const MOST_FLOPS = { displacement: 1e12, acceleration: 4e10 };

export function affordableSubsteps(flops: number, kind: keyof PeakError = 'displacement'): number {
  return Math.max(1, Math.min(LIMITS.substeps, Math.floor(MOST_FLOPS[kind] / flops)));
}

/** Displacements and forces come first. */
const badness = ({ displacement, acceleration }: PeakError): number =>
  1000 * Math.max(displacement, CLOSE_ENOUGH) + Math.min(acceleration, 1);

/** Gives the best run, which need not be the last: rounding grows in the acceleration of a DOF without mass. */
export function subdivide(
  { probes, target, reference, least, flops, fixed }: Subdivision,
  run: (substeps: number) => Recording,
): { substeps: number; recording: Recording; error: PeakError } {
  let best: { substeps: number; recording: Recording; gap: PeakError } | undefined;
  for (let substeps = fixed ?? least; ;) {
    const recording = run(substeps);
    const gap = peakError(probes, recording.peaks, target.recording.peaks);
    if (!best || badness(gap) < badness(best.gap)) best = { substeps, recording, gap };
    const wanted = (['displacement', 'acceleration'] as const).map((kind) => {
      // Nothing is gained by coming closer to a target that has not settled.
      const isLoose = target === reference && target.error[kind] > CLOSE_ENOUGH;
      const allowed = isLoose ? 2 * target.error[kind] : CLOSE_ENOUGH;
      const factor = Math.min(Math.max(1.2 * Math.sqrt(gap[kind] / allowed), 1.5), 8);
      return gap[kind] > allowed ? Math.min(Math.ceil(factor * substeps), affordableSubsteps(flops, kind)) : 0;
    });
    const next = Math.max(...wanted);
    if (fixed || next < 1.25 * substeps) return { ...best, error: errorAgainst(probes, best.recording, reference) };
    substeps = next;
  }
}
