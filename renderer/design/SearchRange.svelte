<!-- The slider that a search runs along, and its range. -->
<script lang="ts">
  import { brief } from '../results';
  import { study } from '../study/state.svelte';
  import SliderSelect from './SliderSelect.svelte';

  let { along, onchange }: { along: number; onchange: (slider: number) => void } = $props();

  const slider = $derived(study.sliders.at(along));
</script>

{#if study.sliders.length > 1}<SliderSelect label="Vary" value={along} {onchange} />{/if}
{#if slider && !slider.range.isWhole}
  <p class="hint">
    α is searched from {brief(slider.min)} to {brief(slider.max)}{study.sliders.length > 1
      ? ', with the other sliders held'
      : ''}. Click a result to move the slider there.
  </p>
{/if}
