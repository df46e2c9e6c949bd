<script lang="ts" module>
  export const tables = $state({ shown: 'Modes' });
</script>

<script lang="ts">
  import {
    modesTable,
    participationTable,
    settingText,
    variantsTable,
    variantWarnings,
  } from '../../core/studies/sweep/step-tables';
  import { Tabs } from '../controls';
  import { ResultsTable, RunResults } from '../results';
  import { live, type Shown } from './live.svelte';
  import { study } from './state.svelte';
  import { comparison } from './variants.svelte';

  let { shown }: { shown: Shown } = $props();

  const { model, opened } = $derived(shown.prepared);
  const pinned = $derived(study.variants.length > 0);
  const tab = $derived(tables.shown === 'Variants' && !pinned ? 'Modes' : tables.shown);
  const onselect = (row: number): number => (study.mode = row + 1);

  comparison.auto(() => live.prepared !== undefined);
</script>

{#snippet heading()}
  {@const options = ['Modes', 'Participation', ...(pinned ? ['Variants'] : [])]}
  <Tabs label="Tables" {options} value={tab} onchange={(name) => (tables.shown = name)} />
{/snippet}

{#if tab === 'Variants'}
  <RunResults
    run={comparison}
    empty="The variants are solved with the study."
    warnings={variantWarnings(comparison.current ?? [])}
  >
    {#snippet children(variants)}
      <ResultsTable table={variantsTable(opened.baseline, variants)} selected={live.mode - 1} {onselect} {heading} />
    {/snippet}
  </RunResults>
{:else}
  {@const table = (tab === 'Modes' ? modesTable : participationTable)(model, opened.baseline, shown.step)}
  <ResultsTable {table} selected={live.mode - 1} {onselect} {heading}>
    {#snippet actions()}
      {#if shown.step.setting.length}<output aria-label="Solved at">at {settingText(shown.step.setting)}</output>{/if}
    {/snippet}
  </ResultsTable>
{/if}

<style>
  output {
    max-width: 240px;
    margin-right: 6px;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
