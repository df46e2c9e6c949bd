// What is chosen on the earthquake screens, and their runs. The ground motion is the same on all of them.
import { existingParts, toParts } from '../../core/editing/selection';
import type { ImportedRecord } from '../../core/model/project';
import type { ResponseQuantity } from '../../core/results/response';
import type { ResultOf, SavedOf, Sources } from '../../core/studies/descriptor';
import { historyRequests, type HISTORY, type HistorySettings } from '../../core/studies/earthquake/history';
import { RECORD_KIND, usualSource } from '../../core/studies/earthquake/motions';
import { RESPONSE_SWEEP } from '../../core/studies/earthquake/response-sweep';
import type { Ground, ReadingSettings, RecordSource, Spectral } from '../../core/studies/earthquake/settings';
import { SPECTRUM, type Ordinate } from '../../core/studies/earthquake/spectrum';
import { SPECTRUM_ANALYSIS } from '../../core/studies/earthquake/spectrum-analysis';
import { doc, selection } from '../document/document.svelte';
import { analyse } from '../host';
import { project } from '../project';
import { FollowingRun, Run } from '../results';
import { ready, studyInput, studyRun } from '../results/study-run.svelte';
import { study } from '../study/state.svelte';

type SpectrumAnalysisSettings = SavedOf<typeof SPECTRUM_ANALYSIS>;
type ResponseSweepSettings = SavedOf<typeof RESPONSE_SWEEP>;

interface Choices {
  /** Until the user chooses, the project's first record acts along x. */
  components?: Ground['components'];
  scaling: Omit<Ground, 'components'>;
  spectral: Spectral;
  method: Pick<HistorySettings, 'method' | 'modes' | 'substeps' | 'padding' | 'gamma' | 'beta'>;
  allMembers: boolean;
  spectrumModes?: number;
  shownRecord?: RecordSource;
  dampingRatios: number[];
  sweep: Pick<ResponseSweepSettings, 'steps' | 'analysis'>;
}

const EXAMPLE_SPECTRUM = '0 0.3\n0.1 0.75\n0.5 0.75\n1 0.375\n2 0.19\n4 0.09\n10 0.015';

function atFirst(): Choices {
  const choices = $state<Choices>({
    scaling: { scale: 1 },
    spectral: { source: 'typed', text: EXAMPLE_SPECTRUM, factors: { x: 1, y: 0, z: 0 }, combination: 'cqc' },
    method: { method: 'auto' },
    allMembers: false,
    dampingRatios: [0.02, 0.05],
    sweep: { steps: 21, analysis: 'history' },
  });
  return choices;
}

class Earthquake {
  /** They start again with each project. */
  readonly choices = $derived.by(() => (void project.loads, atFirst()));
  readonly records: readonly ImportedRecord[] = $derived(project.records.filter(({ kind }) => kind === RECORD_KIND));
  readonly #sources: Sources = $derived({ model: doc.model, records: this.records });

  readonly ground: Ground = $derived({
    ...this.choices.scaling,
    components: (
      this.choices.components ??
      this.records.slice(0, 1).map((record) => ({ ...usualSource(record), direction: 'x' as const, factor: 1 }))
    )
      .filter(({ direction }) => direction !== 'y' || doc.model.kind === 'space')
      .map((component) => ({ ...component })),
  });
  readonly #spectral: Spectral = $derived($state.snapshot(this.choices.spectral));
  readonly #readings: ReadingSettings = $derived({
    nodes: [...selection.nodes],
    members: [...selection.members],
    allMembers: this.choices.allMembers,
  });

  readonly historySettings: HistorySettings = $derived({
    ...this.choices.method,
    ground: this.ground,
    ...this.#readings,
  });
  readonly spectrumSettings: SpectrumAnalysisSettings = $derived({
    ground: this.ground,
    spectral: this.#spectral,
    modes: this.choices.spectrumModes,
    ...this.#readings,
  });
  readonly sweepSettings: ResponseSweepSettings = $derived({
    ...study.sliderSettings,
    ...this.choices.sweep,
    along: study.along,
    ground: this.ground,
    spectral: this.#spectral,
  });
  readonly spectraSettings: SavedOf<typeof SPECTRUM> | undefined = $derived.by(() => {
    const { shownRecord, dampingRatios } = this.choices;
    const isThere = this.records.some(({ name }) => name === shownRecord?.record);
    const source = isThere ? shownRecord : this.records.slice(0, 1).map(usualSource)[0];
    return source && { ...source, dampingRatios: [...dampingRatios] };
  });

  readonly history = $derived(ready(() => historyRequests(this.historySettings, this.#sources)));
  readonly spectrum = $derived(studyInput(SPECTRUM_ANALYSIS, this.spectrumSettings));
  readonly sweep = $derived(studyInput(RESPONSE_SWEEP, this.sweepSettings));
  readonly spectra = $derived(studyInput(SPECTRUM, this.spectraSettings));

  /** Whatever of these a saved study holds. */
  recall({ ground, spectral, nodes, members, allMembers }: Partial<SpectrumAnalysisSettings>): void {
    const { choices } = this;
    if (ground) [choices.components, choices.scaling] = [ground.components, { scale: ground.scale, peak: ground.peak }];
    if (spectral) choices.spectral = spectral;
    if (!nodes || !members) return;
    choices.allMembers = allMembers ?? false;
    const { nodes: present, members: framing } = existingParts(doc.model, toParts({ nodes, members }));
    selection.select({ nodes: [...present], members: [...framing] });
  }
}

export const earthquake = new Earthquake();

/** How the results are looked at. `place` is a place's label. */
export const shown = $state({
  table: 'Summary' as 'Summary' | 'Storeys' | 'Nodes' | 'Members' | 'Modes',
  times: false,
  plot: 'History' as 'History' | 'Profile' | 'Transfer',
  spectrumPlot: 'Profile' as 'Profile' | 'Spectrum',
  sweepTable: 'At the sliders' as 'At the sliders' | 'Every step',
  place: '',
  quantity: 'displacement' as ResponseQuantity,
  part: 'gain' as 'gain' | 'phase',
  ordinate: 'pseudoAcceleration' as Ordinate,
  logPeriods: true,
});

export const historyRun = new Run(
  () => earthquake.history.input?.map((request) => ({ ...request, model: doc.model })),
  async (inputs, options) => {
    const results: ResultOf<typeof HISTORY>[] = [];
    for (const input of inputs) {
      const isFirst = results.length === 0;
      const result = await analyse('history', { ...input, transfer: isFirst, playback: isFirst }, options);
      if (!result) return undefined;
      results.push(result);
    }
    return results;
  },
);
export const spectrumRun = studyRun(SPECTRUM_ANALYSIS, () => earthquake.spectrumSettings);
export const spectraRun = studyRun(SPECTRUM, () => earthquake.spectraSettings);
export const sweepRun = studyRun(RESPONSE_SWEEP, () => earthquake.sweepSettings);

/** The design at the sliders, solved in full and not read off the curves. */
export const atSliders = new FollowingRun(
  () => {
    const { input } = earthquake.sweep;
    return (
      input && { model: input.model, parameters: input.parameters, loading: input.loading, setting: study.setting }
    );
  },
  (input, options) => analyse('responseStep', input, options),
);
