<script lang="ts">
  import type { EquationPreset } from '../../core/studies/roots/equations';
  import { rootsTable, type RootsResult } from '../../core/studies/roots/roots';
  import { Empty, Split } from '../controls';
  import { PlotPanel } from '../plot';
  import { ResultsTable } from '../results';
  import { errorPlot, pathsPlot } from './plots';
  import { shown } from './roots.svelte';

  let { result, preset }: { result: RootsResult; preset?: EquationPreset } = $props();

  const chosen = $derived(Math.min(shown.root, result.roots.length - 1));

  function onpick({ x, y }: { x: number; y: number }): void {
    const away = result.roots.map(({ re, im }) => Math.hypot(re - x, im - y));
    shown.root = away.reduce((best, value, at) => (value < away[best] ? at : best), 0);
  }
</script>

<Split id="roots" fraction={0.5} min={260}>
  {#snippet first()}<PlotPanel plot={pathsPlot(result, chosen)} {onpick} />{/snippet}
  {#snippet second()}
    {#if result.count}
      <Split id="roots-table" stacked fraction={0.52}>
        {#snippet first()}
          <ResultsTable table={rootsTable(result, preset)} selected={chosen} onselect={(row) => (shown.root = row)} />
        {/snippet}
        {#snippet second()}<PlotPanel plot={errorPlot(result, chosen)} />{/snippet}
      </Split>
    {:else}
      <Empty title="No roots in this circle">Widen it, or move its centre.</Empty>
    {/if}
  {/snippet}
</Split>
