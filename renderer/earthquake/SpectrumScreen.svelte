<script lang="ts">
  import type { LevelPlace, LevelQuantity } from '../../core/results/response';
  import { SPECTRUM_ANALYSIS } from '../../core/studies/earthquake/spectrum-analysis';
  import { fieldLimits } from '../../core/studies/fields';
  import { Group, NumberField, Panel, Screen, Split, Tabs } from '../controls';
  import { PlotPanel } from '../plot';
  import { RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import { ModelView } from '../view';
  import DrivenBy from './DrivenBy.svelte';
  import { momentColours } from './member-colours';
  import PeakTables from './PeakTables.svelte';
  import { plotChoice } from './plot-choice';
  import PlotPicker from './PlotPicker.svelte';
  import { profilePlot } from './plots';
  import ReadingsGroup from './ReadingsGroup.svelte';
  import { modesOnSpectrumPlot } from './record-plots';
  import SpectrumGroup from './SpectrumGroup.svelte';
  import { choices, earthquake, shown, spectrumCautions, spectrumRun as run } from './state.svelte';

  const VIEWS = ['Profile', 'Spectrum'] as const;

  run.auto();
</script>

<Screen>
  {#snippet sidebar()}
    <SpectrumGroup />
    <Group title="Method">
      <NumberField
        label="Modes"
        optional
        {...fieldLimits(SPECTRUM_ANALYSIS.settings.shape.modes)}
        placeholder="automatic"
        bind:value={choices.spectrum.modes}
      />
      <RunButton {run} label="Run" />
    </Group>
    <ReadingsGroup bind:allMembers={choices.spectrum.allMembers} />
    <SavedStudies
      study={SPECTRUM_ANALYSIS.study}
      settings={earthquake.spectrumSettings}
      onrecall={(saved) => earthquake.recall(choices.spectrum, saved)}
    />
  {/snippet}
  <RunResults
    {run}
    warnings={run.current ? [...spectrumCautions(), ...run.current.warnings] : []}
    empty={earthquake.spectrum.problem ?? 'Press Run.'}
  >
    {#snippet children(result, { model, spectra })}
      {@const directions = spectra.map(({ direction }) => direction)}
      {@const choice = plotChoice(result, directions[0], shown, 'Profile')}
      <DrivenBy channels={result.channels}>
        <Split id="history.view" fraction={0.3} min={220}>
          {#snippet first()}
            <Panel title="Model">
              <ModelView id="earthquake" show={{ masses: false }} {model} colours={momentColours(model, result)} />
            </Panel>
          {/snippet}
          {#snippet second()}
            <Split id="history.table" stacked fraction={0.4}>
              {#snippet first()}<PeakTables {model} results={[result]} {directions} />{/snippet}
              {#snippet second()}
                <PlotPanel
                  plot={shown.spectrumPlot === 'Spectrum'
                    ? modesOnSpectrumPlot(model, spectra, result)
                    : profilePlot(
                        model,
                        [result],
                        (choice.place as LevelPlace).direction,
                        choice.quantity as LevelQuantity,
                      )}
                >
                  {#snippet heading()}
                    <Tabs label="Plot" options={VIEWS} bind:value={shown.spectrumPlot} />
                    {#if shown.spectrumPlot === 'Profile'}<PlotPicker {choice} view="Profile" />{/if}
                  {/snippet}
                </PlotPanel>
              {/snippet}
            </Split>
          {/snippet}
        </Split>
      </DrivenBy>
    {/snippet}
  </RunResults>
  {#snippet status()}<StatusEvidence evidence={run.current && SPECTRUM_ANALYSIS.evidence(run.current)} />{/snippet}
</Screen>
