<!-- The top floor with the grid's names, over the outline of those below. -->
<script lang="ts">
  import type { Model } from '../../core/model/schema';
  import { theme } from '../theme/theme.svelte';
  import { PRESETS } from '../view/camera';
  import { drawFlat } from '../view/flat';

  let { model }: { model: Model } = $props();

  const SIZE = { width: 330, height: 220 };
  let canvas: HTMLCanvasElement;

  $effect(() => {
    canvas.width = SIZE.width * devicePixelRatio;
    canvas.height = SIZE.height * devicePixelRatio;
    const context = canvas.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    const workPlane = { axis: 2, at: model.storeys.at(-1)?.z ?? 0, spacing: 0, isolate: true } as const;
    drawFlat(context, SIZE, { model, workPlane }, { supports: false }, theme.palette, PRESETS.plan);
  });
</script>

<div role="img" aria-label="Plan"><canvas bind:this={canvas} style:width="{SIZE.width}px"></canvas></div>

<style>
  canvas {
    display: block;
    max-width: 100%;
  }
</style>
