<!-- Shows one plan or elevation of a space frame, or the whole of it. -->
<script lang="ts">
  import { drawingTolerance } from '../../core/model/tolerance';
  import { brief } from '../../core/presentation/numbers';
  import { doc } from '../document/document.svelte';
  import { drawing } from './drawing.svelte';
  import { nameOfPlane, PLANES, type Axis, type Guides } from './snap';

  let { guides }: { guides: Guides } = $props();

  const MOST_GUIDES = 200;

  const { axis, at, isolate } = $derived(drawing.plane);
  const placesOn = (along: Axis): number[] =>
    [...new Set([...guides[along].slice(0, MOST_GUIDES), ...(isolate && along === axis ? [at] : [])])].sort((a, b) =>
      along === 2 ? b - a : a - b,
    );

  const tolerance = $derived(drawingTolerance(doc.model));

  function caption(along: Axis, place: number): string {
    const name = nameOfPlane(doc.model, along, place, tolerance);
    const where = `${'xyz'[along]} = ${brief(place, 6)} ${doc.model.units.length}`;
    return `${along === 2 ? 'Plan' : 'Elevation'} ${name === undefined ? `at ${where}` : `${name}, ${where}`}`;
  }

  function choose(value: string): void {
    const [along, offset] = value.split(' ').map(Number);
    if (value) drawing.isolate(along as Axis, offset);
    else drawing.showWhole();
    drawing.fits++;
  }
</script>

<select aria-label="Part of the model in view" bind:value={() => (isolate ? `${axis} ${at}` : ''), choose}>
  <option value="">Whole model</option>
  {#each PLANES as { value: along, label } (along)}
    <optgroup {label}>
      {#each placesOn(along) as place (place)}
        <option value="{along} {place}"> {caption(along, place)}</option>
      {/each}
    </optgroup>
  {/each}
</select>
