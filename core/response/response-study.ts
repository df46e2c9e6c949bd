// Peak drift, roof acceleration and base shear of each design in a study, from its reanalysed modes.
import { withScratch, type Arena } from '../kernels/memory';
import { InputError } from '../model/problems';
import { without } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Solution } from '../reanalysis/solution';
import type { Study } from '../reanalysis/study';
import type { DesignResponse, MotionComponent } from '../results/response';
import type { ChangeSet } from '../structure/change-set';
import { solveModes } from '../structure/modes';
import { axesOf, excitationOf, idleAxisWarnings, type Excitation } from './excitation';
import { LocalUpdate } from './modified-system';
import { peakTables } from './readings/peaks';
import { recordModal, type Recording } from './readings/recorder';
import { storeyProbes } from './readings/storey-probes';
import type { ModalModel } from './reduced/basis';
import { modalSummary, settle } from './settle';
import { recordSpectral, spectrumRatio, spectrumWarnings, type SpectrumLoading } from './spectrum-analysis';
import { frameSystem, type System } from './system';

export type StudyLoading = { readonly motions: readonly MotionComponent[] } | SpectrumLoading;

/** With more changed unknowns than this, a new factor is cheaper than the update. */
const MOST_UPDATED = 300;

const isReported = (quantity: string, storey: number, storeys: number): boolean =>
  quantity === 'drift' ||
  (quantity === 'shear' && storey === 0) ||
  ((quantity === 'absoluteAcceleration' || quantity === 'displacement') && storey === storeys);

export class ResponseStudy {
  private readonly axes: number[];
  private readonly loading: Excitation | SpectrumLoading;
  private readonly update?: LocalUpdate;

  /** The study must have been prepared with its shapes. */
  constructor(
    arena: Arena,
    private readonly study: Study,
    loading: StudyLoading,
    report?: ReportProgress,
  ) {
    const { assembly, modes, count } = study.baseline;
    const { model } = assembly.structure;
    this.axes = axesOf(model, 'motions' in loading ? loading.motions : loading.spectra);
    this.loading = 'motions' in loading ? excitationOf(arena, model, loading.motions) : loading;
    const unknowns = assembly.structure.unknownsOf(study.request.scope);
    const baseline = frameSystem(arena, assembly, modes, count, report);
    if (unknowns.length <= MOST_UPDATED) this.update = new LocalUpdate(arena, baseline, unknowns);
  }

  /** A design with no response is no error in a sweep: its peaks are empty, and a warning says why. */
  solve(design: ChangeSet): DesignResponse {
    return withScratch((scratch) => {
      const solution = this.study.solve(scratch, design);
      const none = {
        directions: [],
        period: null,
        dampingRatio: null,
        estimatedError: { displacement: 0, acceleration: 0 },
      };
      if (solution.eigenvalues.length === 0) return { ...none, warnings: solution.warnings };
      // A small model has fewer modes than the study asks for, which is no news here.
      const warnings = without('structure.fewerModes', solution.warnings);
      try {
        const response = this.respond(scratch, this.systemFor(scratch, design, solution));
        return { ...response, warnings: [...warnings, ...response.warnings] };
      } catch (error) {
        if (error instanceof InputError) return { ...none, warnings: [...warnings, error.reason] };
        throw error;
      }
    });
  }

  private systemFor(arena: Arena, design: ChangeSet, solution: Solution): System {
    const { assembly, count } = this.study.baseline;
    const { structure, shapes } = solution.detail();
    const modes = { eigenvalues: Float64Array.from(solution.eigenvalues), shapes: shapes() };
    const isReanalysed = structure === assembly.structure;
    const updated = isReanalysed && this.update?.systemFor(arena, design, modes);
    if (updated) return updated;
    const modified = assembly.modified(arena, design);
    // A design that removes a part may drop unknowns, and reanalysed shapes are on the baseline's.
    const isRenumbered = isReanalysed && modified.structure.size !== structure.size;
    return frameSystem(arena, modified, isRenumbered ? solveModes(arena, modified, count) : modes, count);
  }

  private respond(arena: Arena, system: System): DesignResponse {
    const { axes, loading } = this;
    const probes = storeyProbes(system, axes, isReported);
    const record = (model: ModalModel): Recording =>
      'ground' in loading ? recordModal(probes, loading, model) : recordSpectral(system, probes, axes, loading, model);
    const settled = settle(arena, { system, axes, probes, record });
    const { modes, estimatedError, warnings } = modalSummary(system, settled, 'undamped');
    const tables = peakTables(probes, settled.recording);
    const directions = tables.base.map((base) => {
      const storeys = tables.storeys.filter(({ direction }) => direction === base.direction);
      const drifts = storeys.flatMap(({ drift }) => drift ?? []);
      const drift = drifts.length ? Math.max(...drifts) : null;
      const { displacement = 0, absoluteAcceleration = 0 } = storeys.at(-1) ?? base;
      return {
        direction: base.direction,
        drift,
        driftStorey: drift === null ? null : drifts.indexOf(drift) + 1,
        drifts,
        roofDisplacement: displacement,
        roofAcceleration: absoluteAcceleration,
        baseShear: base.shear ?? 0,
      };
    });
    const [{ period, dampingRatio, dashpotRatio }] = modes;
    const given = 'ground' in loading ? undefined : spectrumRatio(system.structure.model, loading);
    return {
      directions,
      period,
      dampingRatio: dampingRatio === null ? null : (given ?? dampingRatio + (dashpotRatio ?? 0)),
      estimatedError,
      warnings: [
        ...idleAxisWarnings(system, axes),
        ...warnings,
        ...('ground' in loading ? [] : spectrumWarnings(system)),
      ],
    };
  }
}
