<!-- Two panes with a divider to drag or move by the arrow keys. Its place is remembered under `id`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preference } from '../host';

  interface Props {
    id: string;
    /** One above the other. */
    stacked?: boolean;
    /** The first pane's share at first. */
    fraction?: number;
    /** In place of `fraction`: a size that is kept as the window grows. Negative for the second pane's. */
    pixels?: number;
    min?: number;
    first: Snippet;
    second: Snippet;
  }

  let { id, stacked = false, fraction = 0.5, pixels, min = 120, first, second }: Props = $props();

  const KEY_PIXELS = 16;

  const initial = $derived(pixels ?? fraction);
  const stored = $derived(preference<number>(`pane.${id}`, initial));
  let dragged = $state<number>();
  let width = $state(0);
  let height = $state(0);
  let box: HTMLElement;

  const total = $derived(stacked ? height : width);
  const size = $derived(dragged ?? stored.value);
  const wanted = $derived(!pixels ? `${100 * size}%` : pixels > 0 ? `${size}px` : `100% + ${size}px`);
  const tracks = $derived(`clamp(min(${min}px, 50%), ${wanted}, 100% - ${min}px) 1px minmax(0, 1fr)`);
  const place = $derived(!pixels ? size * total : pixels > 0 ? size : total + size);

  function sizeAt(offset: number): number {
    const kept = Math.max(min, Math.min(total - min, offset));
    return !pixels ? kept / total : pixels > 0 ? kept : kept - total;
  }

  function onpointermove(event: PointerEvent): void {
    if (dragged === undefined) return;
    const { left, top } = box.getBoundingClientRect();
    dragged = sizeAt(stacked ? event.clientY - top : event.clientX - left);
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = (stacked ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    stored.value = sizeAt(place + (direction ? KEY_PIXELS : -KEY_PIXELS));
  }
</script>

<div
  class="split"
  style:grid-template={stacked ? `${tracks} / minmax(0, 1fr)` : `minmax(0, 1fr) / ${tracks}`}
  bind:this={box}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <div class="pane">{@render first()}</div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="divider"
    class:stacked
    class:dragged={dragged !== undefined}
    role="separator"
    tabindex="0"
    aria-label="Resize the panes"
    aria-orientation={stacked ? 'horizontal' : 'vertical'}
    aria-valuenow={Math.round((100 * place) / (total || 1))}
    onpointerdown={(event) => {
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
      dragged = size;
    }}
    {onpointermove}
    onlostpointercapture={() => ([stored.value, dragged] = [size, undefined])}
    ondblclick={() => (stored.value = initial)}
    {onkeydown}
  ></div>
  <div class="pane">{@render second()}</div>
</div>

<style>
  .split,
  .pane {
    display: grid;
    min-width: 0;
    min-height: 0;
  }
  .pane {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .divider {
    position: relative;
    z-index: 5;
    outline: none;
    background: var(--border);
    cursor: col-resize;
    touch-action: none;
  }
  .divider::after {
    position: absolute;
    inset: 0 -3px;
    content: '';
  }
  .stacked {
    cursor: row-resize;
  }
  .stacked::after {
    inset: -3px 0;
  }
  .divider:hover,
  .divider:focus-visible,
  .dragged {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
