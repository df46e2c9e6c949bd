<script lang="ts">
  import { readNumber } from '../../core/model/typed-values';
  import { worded } from '../../core/presentation/message';
  import { motionOf, recordFacts } from '../../core/studies/earthquake/motions';
  import { ORDINATES, spectraTable, SPECTRUM, type Ordinate } from '../../core/studies/earthquake/spectrum';
  import { Checkbox, Group, Screen, Select, Split, TextBox } from '../controls';
  import { ask } from '../host';
  import { PlotPanel } from '../plot';
  import { recallInto } from '../project/choices.svelte';
  import { brief, ResultsTable, RunResults, SavedStudies } from '../results';
  import { ready } from '../results/study-run.svelte';
  import Facts from './Facts.svelte';
  import { addSynthetic, importing, removeRecord } from './importing.svelte';
  import NoRecord from './NoRecord.svelte';
  import { spectraPlot, tracePlot } from './record-plots';
  import SourceSelect from './SourceSelect.svelte';
  import { choices, earthquake, shown, spectraRun as run } from './state.svelte';

  const ORDINATE_OPTIONS = Object.entries(ORDINATES).map(([value, { label }]) => ({ value: value as Ordinate, label }));

  const { records, spectraSettings: settings } = $derived(earthquake);
  const motion = $derived(settings && ready(() => motionOf(records, settings)).input);
  let ratios = $derived(choices.spectra.dampingRatios.map((ratio) => brief(100 * ratio, 6)).join(', '));
  let problem = $state('');

  function setRatios(): void {
    const terms = ratios.split(/[\s,;、，%]+/).filter(Boolean);
    const { input: typed } = ready(() => terms.map((term) => readNumber(term) / 100));
    const { data } = SPECTRUM.study.settings.shape.dampingRatios.safeParse(typed);
    problem = data ? '' : worded({ code: 'studies.notDampingRatios' });
    if (data) choices.spectra.dampingRatios = data;
  }

  async function remove(name: string): Promise<void> {
    const message = 'It leaves the project, and saved studies that use it will ask for another.';
    if ((await ask(`Remove “${name}”?`, message, ['Remove', 'Cancel'])) === 'Remove') removeRecord(name);
  }

  run.auto(() => true);
</script>

{#if settings}
  <Screen>
    {#snippet sidebar()}
      <Group title="Records of the project">
        <SourceSelect label="Record" source={settings} onchange={(source) => Object.assign(choices.spectra, source)} />
        {#if motion}<Facts facts={recordFacts(motion)} />{/if}
        <div class="row">
          <button onclick={() => importing.pick()}>Import…</button>
          <button title="A generated record, for trying things out" onclick={addSynthetic}>Synthetic</button>
          <button onclick={() => remove(settings.record)}>Remove</button>
        </div>
      </Group>
      <Group title="Response spectra">
        <TextBox label="Damping" unit="%" bind:text={ratios} {problem} onchange={setRatios} />
        <Select bare label="Ordinate" options={ORDINATE_OPTIONS} bind:value={shown.ordinate} />
        <Checkbox label="Logarithmic periods" bind:checked={shown.logPeriods} />
      </Group>
      <SavedStudies study={SPECTRUM.study} {settings} onrecall={(saved) => recallInto(choices.spectra, saved)} />
    {/snippet}
    <Split id="records.trace" stacked fraction={0.4}>
      {#snippet first()}{#if motion}<PlotPanel plot={tracePlot(motion)} />{/if}{/snippet}
      {#snippet second()}
        <RunResults {run} warnings={motion?.warnings ?? []} empty={earthquake.spectra.problem ?? 'Choose a record.'}>
          {#snippet children(result)}
            <Split id="records.table" pixels={-300}>
              {#snippet first()}<PlotPanel plot={spectraPlot(result, shown.ordinate, shown.logPeriods)} />{/snippet}
              {#snippet second()}<ResultsTable table={spectraTable(result, shown.ordinate)} />{/snippet}
            </Split>
          {/snippet}
        </RunResults>
      {/snippet}
    </Split>
  </Screen>
{:else}
  <NoRecord />
{/if}
