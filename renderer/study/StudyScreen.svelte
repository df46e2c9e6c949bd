<script lang="ts">
  import { Group, NumberField, Screen, Split } from '../controls';
  import { doc } from '../document/document.svelte';
  import { analyse } from '../host';
  import { PlotPanel } from '../plot';
  import { counted, ResultsTable, Run, RunButton, RunResults, Verdict } from '../results';

  let count = $state(50);
  const run = new Run(
    () => ({ model: doc.model, count }),
    (input, options) => analyse('modes', input, options),
  );
  run.auto();
</script>

<Screen>
  {#snippet sidebar()}
    <Group title="Solver">
      <NumberField label="Modes" integer min={1} bind:value={count} />
      <RunButton {run} label="Solve" />
    </Group>
  {/snippet}
  <RunResults {run} empty="Solve the model to see its modes.">
    {#snippet children({ modes })}
      <Split id="study.table" stacked>
        {#snippet first()}
          <ResultsTable
            table={{
              title: 'Modes',
              columns: [{ label: 'Mode' }, { label: 'Period', unit: 's' }, { label: 'Frequency', unit: 'Hz' }],
              rows: modes.map(({ period, frequency }, at) => [at + 1, period, frequency]),
            }}
          />
        {/snippet}
        {#snippet second()}
          <PlotPanel
            plot={{
              title: 'Frequencies',
              x: { label: 'Mode', integer: true },
              y: { label: 'Frequency', unit: 'Hz' },
              series: [{ label: 'Frequency', x: modes.map((_, at) => at + 1), y: modes.map((mode) => mode.frequency) }],
            }}
          />
        {/snippet}
      </Split>
    {/snippet}
  </RunResults>
  {#snippet status()}
    {#if run.current?.accountedFor}
      <Verdict good>all {counted(run.current.modes.length, 'mode')} accounted for</Verdict>
    {/if}
  {/snippet}
</Screen>
