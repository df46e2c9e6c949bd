<!-- What a search found, above the curves that it searched. A click on either moves the slider. -->
<script lang="ts">
  import type { Places } from '../../core/studies/design/search';
  import { Split } from '../controls';
  import { PlotPanel, type Mark, type Plot } from '../plot';
  import { ResultsTable } from '../results';
  import type { StudySlider } from '../study/slider.svelte';
  import { study } from '../study/state.svelte';

  interface Props {
    places: Places;
    plot: Plot;
    /** Undefined while the result is out of date. */
    slider?: StudySlider;
    /** The heights of dots on the slider's line. */
    dots: readonly number[];
  }

  let { places, plot, slider, dots }: Props = $props();

  const marks: Mark[] = $derived(
    slider
      ? [{ x: slider.alpha, colour: 'text' }, ...dots.map((y): Mark => ({ x: slider.alpha, y, colour: 'selected' }))]
      : [],
  );
</script>

<Split id="design.search" stacked pixels={170}>
  {#snippet first()}
    <ResultsTable
      table={places.table}
      selected={slider && places.alphas.indexOf(slider.alpha)}
      onselect={(row) => slider && study.move(slider, places.alphas[row])}
    />
  {/snippet}
  {#snippet second()}
    <PlotPanel {plot} {marks} onpick={({ x }) => slider && study.move(slider, slider.snapped(x))} />
  {/snippet}
</Split>
