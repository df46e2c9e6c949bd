// From a study's settings to the input of its analysis. Each throws an InputError that says what is missing.
import { DOFS_OF_KIND } from '../../core/model/dofs';
import { InputError } from '../../core/model/problems';
import type { ImportedRecord } from '../../core/model/project';
import type { Model } from '../../core/model/schema';
import { Variation, withBraces } from '../../core/parameters/variation';
import type { Watch } from '../../core/results/response';
import type { AnalysisInput } from '../../main/analyses/contract';
import { motionComponents, motionOf, typedComponents } from './motions';
import type {
  Ground,
  HistorySettings,
  ReadingSettings,
  RecordSpectraSettings,
  ResponseSweepSettings,
  Spectral,
  SpectrumAnalysisSettings,
} from './settings';

export interface Sources {
  readonly model: Model;
  readonly records: readonly ImportedRecord[];
}

export type Input<Name extends 'history' | 'spectrumAnalysis' | 'responseSweep'> = AnalysisInput<Name> & {
  model: Model;
};

/** Of a larger selection, only the first are watched. */
export const MOST_NODES = 20;

function readings(
  { kind, members: all }: Model,
  { nodes, members, allMembers }: ReadingSettings,
): { watch: Watch[]; members: string[] } {
  return {
    watch: nodes.slice(0, MOST_NODES).flatMap((node) => DOFS_OF_KIND[kind].map((dof) => ({ node, dof }))),
    members: allMembers ? [...members, ...all.map(({ id }) => id)] : members,
  };
}

/** One for each method. The first brings the transfer functions and the playback. */
export function historyInputs({ model, records }: Sources, settings: HistorySettings): Input<'history'>[] {
  const { method: chosen, modes, substeps, padding, gamma, beta } = settings;
  const common = {
    model,
    motions: motionComponents(records, settings.ground),
    ...readings(model, settings),
    histories: true,
  };
  const own = {
    auto: {},
    modal: { modes },
    frequency: { modes, padding, substeps: chosen === 'compare' ? undefined : substeps },
    newmark: { substeps, gamma, beta },
  };
  const methods = chosen === 'compare' ? (['modal', 'frequency', 'newmark'] as const) : [chosen];
  return methods.map((method, at) => ({ ...common, method, ...own[method], transfer: at === 0, playback: at === 0 }));
}

type SpectrumLoading = Pick<Input<'spectrumAnalysis'>, 'spectra' | 'combination' | 'dampingRatio'>;

function spectrumLoading({ model, records }: Sources, ground: Ground, spectral: Spectral): SpectrumLoading {
  const { source, combination, dampingRatio } = spectral;
  const spectra = source === 'record' ? motionComponents(records, ground) : typedComponents(model, spectral);
  return { spectra, combination, dampingRatio };
}

export function spectrumAnalysisInput(sources: Sources, settings: SpectrumAnalysisSettings): Input<'spectrumAnalysis'> {
  const { model } = sources;
  return {
    model,
    modes: settings.modes,
    ...spectrumLoading(sources, settings.ground, settings.spectral),
    ...readings(model, settings),
  };
}

/** Evenly in the logarithm from 0.02 s to 10 s, to three digits. */
const PERIODS = Array.from({ length: 163 }, (_, i) => Number((10 * 10 ** ((i - 162) / 60)).toPrecision(3)));

export function recordSpectraInput(
  { records }: Pick<Sources, 'records'>,
  settings: RecordSpectraSettings,
): AnalysisInput<'spectrum'> {
  const { dt, acceleration } = motionOf(records, settings);
  return { record: { dt, acceleration }, periods: PERIODS, dampingRatios: settings.dampingRatios };
}

export function responseSweepInput(sources: Sources, settings: ResponseSweepSettings): Input<'responseSweep'> {
  const { model, records } = sources;
  const { parameters, setting, ranges, along, steps, ground, spectral } = settings;
  if (!ranges[along]) throw new InputError('Click a member in the view to vary it.');
  const [min, max] = ranges[along];
  const { isWhole } = new Variation(withBraces(model, parameters), parameters).rangeOf(along);
  const cells = isWhole ? max - min : steps - 1;
  return {
    model,
    parameters,
    held: setting.map((alpha, at) => (at === along ? null : alpha)),
    alphas: Array.from(
      { length: cells + 1 },
      (_, at) => Number((min + ((max - min) * at) / (cells || 1)).toFixed(10)) + 0,
    ),
    loading:
      settings.analysis === 'history'
        ? { motions: motionComponents(records, ground) }
        : spectrumLoading(sources, ground, spectral),
  };
}
