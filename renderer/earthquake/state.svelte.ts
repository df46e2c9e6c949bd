// What is chosen on the earthquake screens, and their runs. The ground motion is the same on all of them.
import * as z from 'zod';
import { existingParts, toParts } from '../../core/editing/selection';
import type { ImportedRecord } from '../../core/model/project';
import type { Message } from '../../core/presentation/message';
import type { ResponseQuantity } from '../../core/results/response';
import type { ResultOf, SavedOf, Sources } from '../../core/studies/descriptor';
import { HISTORY, historyRequests, type HistorySettings } from '../../core/studies/earthquake/history';
import { QUANTITY_LABELS } from '../../core/studies/earthquake/labels';
import { groundWarnings, RECORD_KIND, usualComponent, usualSource } from '../../core/studies/earthquake/motions';
import { RESPONSE_SWEEP } from '../../core/studies/earthquake/response-sweep';
import {
  EXAMPLE_SPECTRUM,
  isExampleSpectrum,
  type Ground,
  type Spectral,
} from '../../core/studies/earthquake/settings';
import { ORDINATES, SPECTRUM, type Ordinate } from '../../core/studies/earthquake/spectrum';
import { SPECTRUM_ANALYSIS } from '../../core/studies/earthquake/spectrum-analysis';
import { oneOf } from '../../core/studies/fields';
import { SHARED_GROUPS } from '../../core/studies/screen-settings';
import { doc, selection } from '../document/document.svelte';
import { analyse } from '../host';
import { project } from '../project';
import { choicesOf, keptSettings, keptView, recallInto } from '../project/choices.svelte';
import { FollowingRun, Run } from '../results';
import { ready, studyInput, studyRun } from '../results/study-run.svelte';
import { study } from '../study/state.svelte';

type SpectrumAnalysisSettings = SavedOf<typeof SPECTRUM_ANALYSIS>;
type ResponseSweepSettings = SavedOf<typeof RESPONSE_SWEEP>;

/** Until the user chooses `components`, the project's first record acts along x, or along z if it is vertical. */
export const choices = {
  ground: keptSettings(SHARED_GROUPS.ground),
  spectral: keptSettings(SHARED_GROUPS.spectral, {
    source: 'typed',
    text: EXAMPLE_SPECTRUM,
    factors: { x: 1, y: 0, z: 0 },
    combination: 'cqc',
  }),
  history: choicesOf(HISTORY),
  spectrum: choicesOf(SPECTRUM_ANALYSIS),
  sweep: choicesOf(RESPONSE_SWEEP),
  spectra: choicesOf(SPECTRUM),
};

class Earthquake {
  readonly records: readonly ImportedRecord[] = $derived(project.records.filter(({ kind }) => kind === RECORD_KIND));
  readonly #sources: Sources = $derived({ model: doc.model, records: this.records });

  readonly ground: Ground = $derived({
    ...choices.ground,
    components: (choices.ground.components ?? this.records.slice(0, 1).map((record) => usualComponent(record)))
      .filter(({ direction }) => direction !== 'y' || doc.model.kind === 'space')
      .map((component) => ({ ...component })),
  });
  readonly spectral: Spectral = $derived({ ...choices.spectral });
  readonly #selected = $derived({ nodes: [...selection.nodes], members: [...selection.members] });

  readonly historySettings: HistorySettings = $derived({ ...choices.history, ...this.#selected, ground: this.ground });
  readonly spectrumSettings: SpectrumAnalysisSettings = $derived({
    ...choices.spectrum,
    ...this.#selected,
    ground: this.ground,
    spectral: this.spectral,
  });
  readonly sweepSettings: ResponseSweepSettings = $derived({
    ...choices.sweep,
    ...study.sliderSettings,
    along: study.along,
    ground: this.ground,
    spectral: this.spectral,
  });
  readonly spectraSettings: SavedOf<typeof SPECTRUM> | undefined = $derived.by(() => {
    const { record, channel = 1, dampingRatios } = choices.spectra;
    const isThere = record !== undefined && this.records.some(({ name }) => name === record);
    const source = isThere ? { record, channel } : this.records.slice(0, 1).map(usualSource)[0];
    return source && { ...source, dampingRatios: [...dampingRatios] };
  });

  readonly history = $derived(ready(() => historyRequests(this.historySettings, this.#sources)));
  readonly spectrum = $derived(studyInput(SPECTRUM_ANALYSIS, this.spectrumSettings));
  readonly sweep = $derived(studyInput(RESPONSE_SWEEP, this.sweepSettings));
  readonly spectra = $derived(studyInput(SPECTRUM, this.spectraSettings));

  /** What the screens share goes to its own place, and the rest to the screen's `own` choices. */
  recall(own: object, { ground, spectral, nodes, members, ...rest }: Partial<SpectrumAnalysisSettings>): void {
    if (ground) recallInto(choices.ground, ground);
    if (spectral) recallInto(choices.spectral, spectral);
    recallInto(own, rest);
    if (!nodes || !members) return;
    const { nodes: present, members: framing } = existingParts(doc.model, toParts({ nodes, members }));
    selection.select({ nodes: [...present], members: [...framing] });
  }
}

export const earthquake = new Earthquake();

/** How the results are looked at. `place` is a place's label. */
export const shown = keptView('earthquake', {
  table: oneOf('Summary', 'Storeys', 'Nodes', 'Members', 'Walls', 'Modes'),
  times: z.boolean().default(false),
  plot: oneOf('History', 'Profile', 'Transfer'),
  spectrumPlot: oneOf('Profile', 'Spectrum'),
  sweepTable: oneOf('At the sliders', 'Every step'),
  place: z.string().default(''),
  quantity: z.enum(Object.keys(QUANTITY_LABELS) as ResponseQuantity[]).default('displacement'),
  part: oneOf('gain', 'phase'),
  ordinate: z.enum(Object.keys(ORDINATES) as Ordinate[]).default('pseudoAcceleration'),
  logPeriods: z.boolean().default(true),
});

/** For the results of the records that shake the ground. */
export const groundCautions = (): Message[] =>
  ready(() => groundWarnings(earthquake.records, earthquake.ground)).input ?? [];

/** For the results of a spectrum analysis. */
export function spectrumCautions(): Message[] {
  if (earthquake.spectral.source === 'record') return groundCautions();
  return isExampleSpectrum(earthquake.spectral) ? [{ code: 'studies.exampleSpectrum' }] : [];
}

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
