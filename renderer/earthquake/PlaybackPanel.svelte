<!-- The shaking frame, relative to the ground, with a scrubber. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Model } from '../../core/model/schema';
  import type { HistoryResult, Playback } from '../../core/results/response';
  import type { Shape } from '../../core/results/results';
  import { IconButton, Panel, Select } from '../controls';
  import { brief, fixed } from '../results';
  import { drawingScale, ModelView, viewSettings } from '../view';
  import { momentColours } from './member-colours';

  let { model, result, time = $bindable() }: { model: Model; result: HistoryResult; time: number } = $props();

  const SPEEDS = [0.1, 0.25, 0.5, 1, 2].map((value) => ({ value, label: `${value}×` }));

  let playing = $state(false);
  let speed = $state(1);
  const { dt, points } = $derived(result);
  const playback = $derived(result.playback!);
  const end = $derived((points - 1) * dt);

  function shapeAt({ shapes, amplitudes }: Playback, sample: number): Shape | undefined {
    if (shapes.length === 0) return undefined;
    const summed = (part: keyof Shape): Float32Array => {
      const sum = new Float32Array(shapes[0][part]!.length);
      shapes.forEach((shape, j) => {
        const values = shape[part]!;
        const amplitude = amplitudes[j][sample];
        for (let i = 0; i < sum.length; i++) sum[i] += amplitude * values[i];
      });
      return sum;
    };
    return { nodes: summed('nodes'), elements: summed('elements'), points: shapes[0].points && summed('points') };
  }

  const largestAt = (values: Float32Array): number =>
    values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);
  const extremes = $derived(playback.amplitudes.slice(0, 3).map((values) => shapeAt(playback, largestAt(values))));
  const scale = $derived(Number(drawingScale(model, ...extremes).toPrecision(2)));
  const shape = $derived(shapeAt(playback, Math.min(Math.round(time / dt), points - 1)));

  $effect(() => {
    if (!playing) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      time = Math.min(end, time + (speed * Math.max(now - last, 0)) / 1000);
      last = now;
      if (time < end) frame = requestAnimationFrame(advance);
      else playing = false;
    });
    return () => cancelAnimationFrame(frame);
  });

  function toggle(): void {
    if (!playing && time >= end) time = 0;
    playing = !playing;
  }
</script>

<Panel title="Shaking frame">
  {#snippet actions()}<Select bare label="Playback speed" options={SPEEDS} bind:value={speed} />{/snippet}
  <div class="player">
    <ModelView
      id="earthquake"
      show={{ masses: false }}
      {model}
      mesh={playback.mesh}
      {shape}
      {scale}
      colours={momentColours(model, result)}
      still
    >
      {#snippet caption()}Drawn {brief(scale * viewSettings.gain, 3)} times its motion{/snippet}
    </ModelView>
    <div class="row controls">
      <IconButton icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} onclick={toggle} />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext="{fixed(time, 2)} s"
        min="0"
        max={end}
        step={dt}
        value={time}
        oninput={(event) => (time = event.currentTarget.valueAsNumber)}
      />
      <span>{fixed(time, 2)} s</span>
    </div>
  </div>
</Panel>

<style>
  .player {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .controls {
    padding: 4px 10px 4px 6px;
    border-top: 1px solid var(--border);
  }
  input {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
  span {
    min-width: 7ch;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
