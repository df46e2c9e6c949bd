<script lang="ts">
  import type { Model } from '../../core/model/schema';
  import { sketch } from './sketch';

  let { model, width, height }: { model: Model; width: number; height: number } = $props();

  const paths = $derived(sketch(model, width, height));
</script>

<svg
  viewBox="0 0 {width} {height}"
  role="img"
  aria-label="Preview"
  style:--line={model.members.length + 4 * model.areas.length > 500 ? 0.5 : 1.1}
>
  {#each Object.entries(paths) as [part, d] (part)}<path class={part} {d} />{/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--member);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: var(--line);
  }
  .slabs {
    fill: var(--slab);
    fill-opacity: 0.3;
    stroke: none;
  }
  .walls {
    fill: var(--wall);
    fill-opacity: 0.4;
    stroke: none;
  }
  .outlines {
    stroke: var(--wall);
  }
  .bars {
    stroke: var(--accent);
  }
  .links {
    stroke: var(--series-3);
  }
  .supports {
    fill: var(--success);
    stroke: none;
  }
  .edgeSupports {
    stroke: var(--success);
    stroke-width: 2.5;
  }
  .masses {
    stroke-width: 9;
  }
</style>
