<!-- The tables of peaks. A click on a row plots it. -->
<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import type { Model } from '../../core/model/schema';
  import type { Direction, ModalSummary, PeakResponse } from '../../core/results/response';
  import { placeLabel } from '../../core/studies/earthquake/labels';
  import {
    memberTable,
    modeTable,
    nodeTable,
    storeyTable,
    summaryTable,
    wallTable,
    type PlaceTable,
  } from '../../core/studies/earthquake/peak-tables';
  import { Empty, IconButton, Panel, Tabs } from '../controls';
  import { ResultsTable, type Table } from '../results';
  import { shown } from './state.svelte';

  interface Props {
    model: Model;
    /** One for each method. */
    results: readonly (PeakResponse & ModalSummary)[];
    directions: readonly Direction[];
  }

  let { model, results, directions }: Props = $props();

  const TABS = ['Summary', 'Storeys', 'Nodes', 'Members', 'Walls', 'Modes'] as const;
  const tabs = $derived(TABS.filter((tab) => tab !== 'Walls' || results[0].wallForces.length > 0));
  const PLACE_TABLES = { Storeys: storeyTable, Nodes: nodeTable, Members: memberTable, Walls: wallTable };

  const hasTimes = $derived(results[0].base[0].times !== undefined);
  const table: Table & Partial<PlaceTable> = $derived.by(() => {
    if (shown.table === 'Summary') return summaryTable(model, results);
    if (shown.table === 'Modes') return modeTable(model, results[0], directions);
    return PLACE_TABLES[shown.table](model, results[0], hasTimes && shown.times);
  });
  const selected = $derived(
    table.picks?.findIndex(
      ({ place, quantity }) => placeLabel(place) === shown.place && (quantity ?? shown.quantity) === shown.quantity,
    ),
  );

  function onselect(row: number): void {
    const pick = table.picks?.[row];
    if (pick) [shown.place, shown.quantity] = [placeLabel(pick.place), pick.quantity ?? shown.quantity];
  }
</script>

{#snippet heading()}<Tabs label="Peaks" options={tabs} bind:value={shown.table} />{/snippet}

{#if table.rows.length}
  <ResultsTable {table} {selected} {onselect} {heading}>
    {#snippet actions()}
      {#if hasTimes && shown.table in PLACE_TABLES}
        <IconButton
          icon={Clock}
          label="Show when each peak occurs"
          pressed={shown.times}
          onclick={() => (shown.times = !shown.times)}
        />
      {/if}
    {/snippet}
  </ResultsTable>
{:else}
  <Panel title={table.title} {heading}>
    <Empty title="No {shown.table.toLowerCase()} are selected">Click them in the view; Shift adds more.</Empty>
  </Panel>
{/if}
