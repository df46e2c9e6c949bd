<!-- The slider that a search runs along, and its range. -->
<script lang="ts">
  import { brief } from '../results';
  import { study } from '../study/state.svelte';
  import { choices } from './design.svelte';
  import SliderSelect from './SliderSelect.svelte';

  let { along }: { along: number } = $props();

  const slider = $derived(study.sliders.at(along));
</script>

{#if study.sliders.length > 1}<SliderSelect label="Vary" value={along} onchange={(at) => (choices.along = at)} />{/if}
{#if slider && !slider.range.isWhole}
  <p class="hint">The slider's range is searched: α from {brief(slider.min)} to {brief(slider.max)}.</p>
{/if}
