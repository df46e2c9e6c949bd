// Grows the basis until the peaks stop changing, and says what is known of their accuracy.
import { dampingRatio } from '../damping/damping';
import { idleEndWarnings } from '../damping/dashpot-ends';
import { Arena } from '../kernels/memory';
import type { ErrorCause } from '../presentation/messages/response';
import type { ReportProgress } from '../presentation/progress';
import { frequencyOf, periodOf } from '../results/frequency';
import { PEAK_TOLERANCE, type ModalSummary, type PeakError } from '../results/response';
import { levelWarnings } from '../structure/levels';
import { cutWarnings } from '../structure/mode-report';
import { watchedLoad } from './readings/chosen-probes';
import { peakError } from './readings/peaks';
import type { Probe } from './readings/probe';
import type { Recording } from './readings/recorder';
import { ResidualBasis, type ModalModel } from './reduced/basis';
import { ringsAt, type System } from './system';

export interface Settled<Result extends Recording = Recording> {
  readonly model: ModalModel;
  readonly recording: Result;
  readonly error: PeakError;
}

export interface SettleRequest<Result extends Recording> {
  readonly system: System;
  readonly axes: readonly number[];
  readonly probes: readonly Probe[];
  record(model: ModalModel): Result;
}

/** Growing the basis must change no peak by more than this. */
const SETTLED = 0.002;
/** A model this small is solved in full at once. */
const SMALL_MODEL = 64;
const MOST_VECTORS = 1024;
/** Accelerations of an undamped model may never settle, so they are pursued only this far: in doubles, and in vectors. */
const FOR_ACCELERATIONS = { values: 2 ** 20, vectors: 128 };
/** Dashpots make the work grow as the cube of the vectors, so from this many on the tolerance itself is enough. */
const MANY_COUPLED = 256;
/** Of the doubles in the basis. */
const MOST_VALUES = 2 ** 26;

/** Two small bases can agree by missing the same mode, so the first is as large as is cheap. */
const firstVectors = (size: number): number =>
  size <= SMALL_MODEL ? size : Math.min(Math.max(Math.floor(2 ** 15 / size), 8), 32);

/** Convergence quickens as the basis grows, so a smaller step then says as much. */
const grown = (vectors: number, size: number): number =>
  Math.ceil(vectors * (vectors < Math.min(4 * firstVectors(size), 64) ? 2 : 1.5));

export function settle<Result extends Recording>(
  arena: Arena,
  { system, axes, probes, record }: SettleRequest<Result>,
  report?: ReportProgress,
): Settled<Result> {
  const { size } = system.structure;
  const basis = new ResidualBasis(arena, system, axes);
  const watched = watchedLoad(arena, system, probes);
  let last: { readonly store: Arena; readonly peaks: Float64Array; readonly agreed: boolean } | undefined;
  // Each dashpot takes a vector for its static shape, which must leave as many for the ground's loads.
  const first = Math.max(firstVectors(size), Math.min(2 * system.dashpots.length, 96));
  for (let wanted = first; ; wanted = grown(basis.size, size)) {
    report?.('Adding modes', Math.log(wanted) / Math.log(MOST_VECTORS));
    basis.growTo(wanted);
    last?.store.release();
    const store = new Arena(arena);
    const model = basis.equations(store, watched && { load: watched, vectors: 3 + Math.floor(basis.size / 16) });
    const recording = record(model);
    if (basis.isComplete) return { model, recording, error: { displacement: 0, acceleration: 0 } };
    let agreed = false;
    if (last) {
      const error = peakError(probes, last.peaks, recording.peaks);
      const values = basis.size * size;
      const coupled = system.dashpots.length > 0 ? basis.size : 0;
      const isCostly =
        (values > FOR_ACCELERATIONS.values && basis.size >= FOR_ACCELERATIONS.vectors) || coupled >= 2 * MANY_COUPLED;
      agreed = isCostly
        ? error.displacement <= PEAK_TOLERANCE
        : Math.max(error.displacement, error.acceleration) <= (coupled < MANY_COUPLED ? SETTLED : PEAK_TOLERANCE);
      // With high modes that ring on, two bases agree by chance too often for once to be enough.
      const isSettled = agreed && (last.agreed || isCostly || !ringsAt(system, model.stiffness[model.massive - 1]));
      if (isSettled || basis.size >= MOST_VECTORS || 2 * values > MOST_VALUES) return { model, recording, error };
    }
    last = { store, peaks: recording.peaks, agreed };
  }
}

/** The error of a result that was compared with a settled one. */
export function errorAgainst(probes: readonly Probe[], { peaks }: Recording, reference: Settled): PeakError {
  const { displacement, acceleration } = peakError(probes, peaks, reference.recording.peaks);
  return {
    displacement: displacement + reference.error.displacement,
    acceleration: acceleration + reference.error.acceleration,
  };
}

/** With the user's number of modes and the static correction alone, judged against the settled result. */
export function truncated<Result extends Recording>(
  arena: Arena,
  { system, axes, probes, record }: SettleRequest<Result>,
  modes: number,
  reference: Settled,
): Settled<Result> {
  const basis = new ResidualBasis(arena, system, axes, modes);
  basis.growTo(1);
  const model = basis.equations(arena);
  const recording = record(model);
  return { model, recording, error: errorAgainst(probes, recording, reference) };
}

export function modalSummary(system: System, { model, error }: Settled, cause: ErrorCause): ModalSummary {
  const { stiffness, rates, dashpots, massive } = model;
  const modes = Array.from(stiffness.subarray(0, model.modes), (eigenvalue, j) => {
    let added = 0;
    for (let k = 0; k < dashpots.columns; k++) added += dashpots.get(j, k) ** 2;
    return {
      frequency: frequencyOf(eigenvalue),
      period: periodOf(eigenvalue),
      dampingRatio: dampingRatio(rates[j], eigenvalue),
      dashpotRatio: dampingRatio(added, eigenvalue),
    };
  });
  const warnings = [
    ...levelWarnings(system.structure),
    ...(cause === 'truncated' ? cutWarnings(system.eigenvalues, model.modes) : []),
    ...idleEndWarnings(system.structure, system.dashpots),
    ...system.damping.warnings(stiffness.subarray(0, massive)),
  ];
  if (!(Math.max(error.displacement, error.acceleration) <= PEAK_TOLERANCE))
    warnings.push({ code: 'response.roughPeaks', ...error, tolerance: PEAK_TOLERANCE, cause });
  return { modes, residualVectors: stiffness.length - model.modes, estimatedError: error, warnings };
}
