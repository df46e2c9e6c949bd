<!-- The place and the quantity of a plot, for its header. -->
<script lang="ts">
  import { placeLabel, QUANTITY_LABELS } from '../../core/studies/earthquake/labels';
  import { Select } from '../controls';
  import type { PlotChoice } from './plot-choice';
  import { shown } from './state.svelte';

  let { choice, view }: { choice: PlotChoice; view: 'History' | 'Profile' | 'Transfer' } = $props();

  const PARTS = [
    { value: 'gain', label: 'Gain' },
    { value: 'phase', label: 'Phase' },
  ] as const;

  const places = $derived(
    choice.places.map((place) => ({
      value: placeLabel(place),
      label: view === 'Profile' && 'direction' in place ? `Along ${place.direction}` : placeLabel(place),
    })),
  );
</script>

<div>
  {#if places.length > 1}
    <Select
      bare
      label="Place"
      options={places}
      value={placeLabel(choice.place)}
      onchange={(place) => (shown.place = place)}
    />
  {/if}
  {#if view === 'Transfer'}
    <Select bare label="Part" options={PARTS} bind:value={shown.part} />
  {:else}
    <Select
      bare
      label="Quantity"
      options={choice.quantities.map((value) => ({ value, label: QUANTITY_LABELS[value] }))}
      value={choice.quantity}
      onchange={(quantity) => (shown.quantity = quantity)}
    />
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    min-width: 0;
  }
  div :global(select) {
    width: auto;
    min-width: 0;
    max-width: 190px;
  }
</style>
