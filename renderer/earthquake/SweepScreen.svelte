<script lang="ts">
  import { worded, type Message } from '../../core/presentation/message';
  import type { DesignResponse } from '../../core/results/response';
  import { Group, NumberField, Panel, Screen, Select, Split, Tabs } from '../controls';
  import { doc } from '../document/document.svelte';
  import { PlotPanel, type Mark } from '../plot';
  import { counted, Following, ResultsTable, RunButton, RunResults, SavedStudies } from '../results';
  import Sliders from '../study/Sliders.svelte';
  import { study } from '../study/state.svelte';
  import { ModelView } from '../view';
  import DampingGroup from './DampingGroup.svelte';
  import Evidence from './Evidence.svelte';
  import GroundGroup from './GroundGroup.svelte';
  import { responseSweepSchema, type ResponseSweepSettings } from './settings';
  import SpectrumGroup from './SpectrumGroup.svelte';
  import { atSliders, earthquake, shown, sweepRun as run } from './state.svelte';
  import { comparisonTable, measurePlot, PLOTTED, stepTable, type Measure } from './sweep-results';

  const ANALYSES = [
    { value: 'history', label: 'Time history' },
    { value: 'spectrum', label: 'Spectrum' },
  ] as const;
  const TABLES = ['At the sliders', 'Every step'] as const;
  /** A larger model waits to be asked. */
  const MOST_MEMBERS = 1000;

  const { sweep } = $derived(earthquake.choices);
  const slider = $derived(study.sliders[study.along]);
  const warnings = $derived([...new Set([...(run.current?.warnings ?? []), ...sliderWarnings(atSliders.current)])]);

  function sliderWarnings(now?: DesignResponse): Message[] {
    const isSaid = (warning: Message): boolean =>
      run.current?.warnings.some((other) => worded(other).endsWith(worded(warning))) ?? true;
    return (now?.warnings ?? [])
      .filter((warning) => !isSaid(warning))
      .map((warning) => `At the sliders: ${worded(warning)}`);
  }

  /** The dots stand at the α that they were solved for, which may be behind the slider. */
  function marksOf({ key }: Measure): Mark[] {
    const { last } = atSliders;
    if (!run.current || !slider) return [];
    const dots =
      last?.result.directions.flatMap((own) =>
        own[key] === null ? [] : { x: last.input.setting[study.along], y: own[key] },
      ) ?? [];
    return [{ x: slider.alpha }, ...dots].map((mark) => ({ ...mark, colour: 'selected' }));
  }

  function recall(settings: ResponseSweepSettings): void {
    const kept = study.recallSliders(settings);
    const moved = study.sliders[kept.indexOf(settings.along)];
    if (moved) study.move(moved, moved.alpha);
    earthquake.choices.sweep = { steps: settings.steps, analysis: settings.analysis };
    earthquake.recall(settings);
  }

  run.auto(() => doc.model.members.length <= MOST_MEMBERS);
  atSliders.follow(() => run.current !== undefined);
</script>

<Screen>
  {#snippet sidebar()}
    <Sliders />
    <Group title="Response against α">
      <Select label="Analysis" options={ANALYSES} bind:value={sweep.analysis} />
      <NumberField label="Steps" integer min={2} max={1001} bind:value={sweep.steps} />
      <RunButton {run} label="Sweep" />
      {#if run.current}<p class="hint">{run.current.damping}</p>{/if}
    </Group>
    {#if sweep.analysis === 'history'}<GroundGroup /><DampingGroup />{:else}<SpectrumGroup />{/if}
    <SavedStudies
      kind="response-sweep"
      schema={responseSweepSchema}
      settings={earthquake.sweepSettings}
      onrecall={recall}
    />
  {/snippet}
  <Split id="response.view" fraction={0.25} min={200}>
    {#snippet first()}
      <Panel title="Model"><ModelView id="earthquake" show={{ masses: false }} highlighted={study.parts} /></Panel>
    {/snippet}
    {#snippet second()}
      <RunResults {run} {warnings} empty={earthquake.sweep.problem ?? 'Press Sweep.'}>
        {#snippet children(result, { model, parameters, held = [] })}
          {#snippet heading()}<Tabs label="Table" options={TABLES} bind:value={shown.sweepTable} />{/snippet}
          <Split id="response.table" stacked fraction={0.34}>
            {#snippet first()}
              {#if shown.sweepTable === 'Every step'}
                <ResultsTable
                  table={stepTable(model, result)}
                  {heading}
                  onselect={(row) => run.current && study.move(slider, result.steps[row].alpha)}
                />
              {:else if run.current}
                <Following follower={atSliders}>
                  <ResultsTable table={comparisonTable(model, result.baseline, atSliders.last?.result)} {heading} />
                </Following>
              {:else}
                <ResultsTable table={comparisonTable(model, result.baseline, undefined)} {heading} />
              {/if}
            {/snippet}
            {#snippet second()}
              <div class="plots">
                {#each PLOTTED as measure (measure.key)}
                  <PlotPanel
                    plot={measurePlot(model, parameters[held.indexOf(null)], result, measure)}
                    marks={marksOf(measure)}
                    onpick={({ x }) => run.current && study.move(slider, slider.snapped(x))}
                  />
                {/each}
              </div>
            {/snippet}
          </Split>
        {/snippet}
      </RunResults>
    {/snippet}
  </Split>
  {#snippet status()}
    {#if run.current}
      <Evidence result={run.current} method="{counted(run.current.steps.length, 'step')}, from the reanalysed modes" />
    {/if}
  {/snippet}
</Screen>

<style>
  .plots {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    gap: 1px;
    background: var(--border);
  }
</style>
