// The response to a record. Modal superposition is settled first. The other two methods then subdivide the record's
// step until their peaks agree with it, and any setting of the user's is judged against it too.
import { withScratch, type Arena } from '../kernels/memory';
import { storageFor } from '../linalg/multifrontal';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Message } from '../presentation/message';
import type { ErrorCause } from '../presentation/messages/response';
import type { ReportProgress } from '../presentation/progress';
import type { HistoryMethod, HistoryResult, MethodSettings, MotionComponent } from '../results/response';
import type { Assembly } from '../structure/assembly';
import { excitationOf, idleAxisWarnings, type Excitation } from './excitation';
import { frequencyHistory, transformLength, usualPadding } from './methods/frequency';
import { modalDrag, newmarkHistory, newmarkModel, stableSubsteps } from './methods/newmark';
import { affordableSubsteps, subdivide } from './methods/subdivide';
import { playbackOf } from './playback';
import { allProbes, type Readings } from './readings/chosen-probes';
import { peakTables } from './readings/peaks';
import type { Probe } from './readings/probe';
import { Recorder, recordModal } from './readings/recorder';
import type { ModalModel } from './reduced/basis';
import { modalSummary, settle, truncated, type Settled } from './settle';
import type { System } from './system';
import { transferFunctions } from './transfer';

export interface HistoryRequest extends Readings, MethodSettings {
  readonly motions: readonly MotionComponent[];
  readonly method: HistoryMethod;
  readonly histories?: boolean;
  readonly transfer?: boolean;
  readonly playback?: boolean;
}

interface Run {
  readonly assembly: Assembly;
  readonly system: System;
  readonly excitation: Excitation;
  readonly probes: readonly Probe[];
  readonly kept: ReadonlySet<Probe>;
  readonly request: HistoryRequest;
  readonly reference: Settled;
  /** The reference, or the user's number of modes. */
  readonly modal: Settled;
  readonly report?: ReportProgress;
}

type Outcome = Settled & { readonly settings: MethodSettings; readonly warnings?: Message[] };

/** Members past this many come last in the queue for histories. */
const FIRST_MEMBERS = 20;

/** The histories that fit the limit: watched nodes, the base and roof, the first members, and the other storeys. */
function keptHistories(probes: readonly Probe[], samples: number): Set<Probe> {
  const roof = probes.reduce((top, { place }) => ('direction' in place ? Math.max(top, place.storey) : top), 0);
  const members = new Set(probes.flatMap(({ place }) => ('member' in place ? place.member : [])));
  const first = new Set([...members].slice(0, FIRST_MEMBERS));
  const rank = ({ place }: Probe): number => {
    if ('wall' in place) return 4;
    if ('member' in place) return first.has(place.member) ? 2 : 4;
    return 'node' in place ? 0 : place.storey === 0 || place.storey === roof ? 1 : 3;
  };
  const ranked = [...probes].sort((a, b) => rank(a) - rank(b));
  return new Set(ranked.slice(0, Math.floor(LIMITS.historyValues / samples)));
}

function inFrequencyDomain({ excitation, probes, kept, request, reference, modal, report }: Run): Outcome {
  const { model } = modal;
  const { padding = usualPadding(model, excitation) } = request;
  const length = transformLength(excitation.ground.rows, padding);
  const size = model.stiffness.length;
  const dashpots = model.dashpots.columns;
  const flops = (length / 2) * (size * (60 + 10 * dashpots + 2 * dashpots ** 2) + 8 * dashpots ** 3);
  const run = subdivide({ probes, target: modal, reference, least: 3, flops, fixed: request.substeps }, (substeps) => {
    const recorder = new Recorder(probes, excitation, kept);
    withScratch((scratch) =>
      frequencyHistory(model, excitation, { substeps, padding }, recorder.coordinateSink(scratch, model), (done) =>
        report?.('Solving each frequency', done),
      ),
    );
    return recorder;
  });
  return { ...run, model, settings: { substeps: run.substeps, padding: length / excitation.ground.rows } };
}

function byNewmark(arena: Arena, run: Run): Outcome {
  const { assembly, system, excitation, probes, kept, request, reference, modal, report } = run;
  const { gamma = 0.5, beta = (gamma + 0.5) ** 2 / 4 } = request;
  const samples = excitation.ground.rows;
  const model = newmarkModel(arena, assembly, system, modal.model, excitation.axes);
  const entries = storageFor(assembly.pencil.symbolic).factorBytes / 8 + assembly.matrices.mass.values.length;
  const flops = samples * (1000 + 4 * (entries + model.modal.rows * model.modal.columns));
  const least = stableSubsteps(assembly, { gamma, beta }, excitation.dt, affordableSubsteps(flops));
  const warnings: Message[] = [];
  if (least > (request.substeps ?? 1)) warnings.push({ code: 'response.newmarkDivided', beta, substeps: least });
  const drag = modalDrag(arena, system, modal.model, model.a0);
  const fixed = request.substeps && Math.max(request.substeps, least);
  const outcome = subdivide({ probes, target: reference, reference, least, flops, fixed }, (substeps) => {
    const recorder = new Recorder(probes, excitation, kept);
    const sink = recorder.stateSink(arena, drag);
    newmarkHistory(model, excitation, { gamma, beta, substeps }, (sample, state) => {
      if (sample % 16 === 0) report?.(`Stepping at 1/${substeps} of the record's step`, sample / samples);
      sink(sample, state);
    });
    return recorder;
  });
  return { ...outcome, model: modal.model, warnings, settings: { substeps: outcome.substeps, gamma, beta } };
}

/** Names whichever brings most of the error: the step, the user's modes, or the basis itself. */
function causeOfError({ request, modal }: Run, outcome: Outcome): ErrorCause {
  const total = ({ error }: Settled): number => error.displacement + error.acceleration;
  if (total(outcome) > 2 * total(modal)) return request.padding ? 'padding' : 'substeps';
  return request.modes ? 'truncated' : 'undamped';
}

export function responseHistory(
  arena: Arena,
  assembly: Assembly,
  system: System,
  request: HistoryRequest,
  report?: ReportProgress,
): HistoryResult {
  const excitation = excitationOf(arena, system.structure.model, request.motions);
  const { dt, axes, ground } = excitation;
  const probes = allProbes(system, axes, request);
  const kept = request.histories ? keptHistories(probes, ground.rows) : new Set<Probe>();
  const method = request.method === 'auto' ? 'modal' : request.method;

  // Peaks alone are much quicker to find than histories, so those wait for the last basis, unless stepping is the cost.
  const keepsHistories = method === 'modal' && kept.size > 0;
  const readsAgain = keepsHistories && system.dashpots.length === 0;
  const record = (model: ModalModel): Recorder =>
    recordModal(probes, excitation, model, keepsHistories && !readsAgain ? kept : undefined);
  const problem = { system, axes, probes, record };
  const reference = settle(arena, problem, report);
  const modal = request.modes ? truncated(arena, problem, request.modes, reference) : reference;
  const run = { assembly, system, excitation, probes, kept, request, reference, modal, report };
  const outcome: Outcome =
    method === 'modal'
      ? {
          ...modal,
          recording: readsAgain ? recordModal(probes, excitation, modal.model, kept) : modal.recording,
          settings: {},
        }
      : method === 'frequency'
        ? inFrequencyDomain(run)
        : byNewmark(arena, run);
  if (!outcome.recording.peaks.every(Number.isFinite)) throw new InputError({ code: 'response.overflow' });

  const summary = modalSummary(system, outcome, causeOfError(run, outcome));
  const warnings = [...idleAxisWarnings(system, axes), ...(outcome.warnings ?? []), ...summary.warnings];
  if (request.histories && kept.size < probes.length)
    warnings.push({ code: 'response.historiesLeftOut', kept: kept.size, of: probes.length });
  return {
    ...peakTables(probes, outcome.recording),
    ...summary,
    method,
    settings: { modes: outcome.model.modes, ...outcome.settings },
    dt,
    points: ground.rows,
    transfer: request.transfer ? transferFunctions(modal.model, probes, excitation) : undefined,
    playback: request.playback ? playbackOf(system.structure, modal.model, excitation) : undefined,
    warnings,
  };
}
