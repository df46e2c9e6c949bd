<script lang="ts">
  import Percent from '@lucide/svelte/icons/percent';
  import { Empty, IconButton, Panel, Select, Tabs } from '../controls';
  import { doc } from '../document/document.svelte';
  import { PlotPanel } from '../plot';
  import { Following } from '../results';
  import { live } from './live.svelte';
  import { cursorMarks, determinantPlot, frequenciesOf, frequencyPlot, plotted } from './plots';
  import { shown, study } from './state.svelte';

  const PLOTS = [
    { value: 'frequency', label: 'Frequency against α' },
    { value: 'determinant', label: 'det Q(λ)' },
  ] as const;
  const RANGES = [
    { value: 'one', label: 'This mode' },
    { value: 'near', label: 'Nearest 10' },
    { value: 'all', label: 'All modes' },
  ] as const;
  const NEAR = 10;

  const ours = <Last extends { input: { loads: number } }>(last?: Last): Last | undefined =>
    last?.input.loads === doc.loads ? last : undefined;
  const trace = $derived(ours(live.trace.last));
  const curve = $derived(ours(live.determinant.last)?.result);
  const modes = $derived.by(() => {
    const count = trace?.input.prepared.opened.baseline.modes.length ?? 0;
    const length = Math.min(count, { one: 1, near: NEAR, all: count }[shown.plottedModes]);
    const first = Math.max(1, Math.min(live.mode - (length >> 1), count - length + 1));
    return Array.from({ length }, (_, at) => first + at);
  });
  const baseline = $derived(shown.relative ? trace?.input.prepared.opened.baseline.modes : undefined);
  const plot = $derived(
    trace &&
      frequencyPlot(
        trace.input.prepared.parameters[trace.input.parameter],
        trace.result.steps,
        modes,
        live.mode,
        baseline,
      ),
  );
  const marks = $derived.by(() => {
    const step = live.trace.current && live.shown?.prepared === live.prepared && live.shown?.step;
    return step ? cursorMarks(step.setting[study.along], plotted(frequenciesOf(step), baseline), live.mode) : [];
  });

  function onpick({ x, series }: { x: number; series?: number }): void {
    const slider = study.sliders[study.along];
    if (!live.trace.current) return;
    study.move(slider, slider.snapped(x));
    if (series !== undefined) study.mode = modes[series];
  }

  live.trace.follow(() => shown.plot === 'frequency');
  live.determinant.follow(() => shown.plot === 'determinant' && study.sliders.length > 0);
</script>

{#snippet heading()}<Tabs label="Plots" options={PLOTS} bind:value={shown.plot} />{/snippet}

{#snippet without(title: string, reason: string)}
  <Panel title="Plot" {heading}><Empty {title}>{reason}</Empty></Panel>
{/snippet}

{#if study.sliders.length === 0}
  {@render without('Nothing is varied', 'Click a member in the view to see what its size does to each mode.')}
{:else if shown.plot === 'frequency'}
  <Following follower={live.trace}>
    {#if plot}
      <PlotPanel {plot} {marks} {onpick} {heading}>
        {#snippet actions()}
          <Select bare label="Modes plotted" options={RANGES} bind:value={shown.plottedModes} />
          <IconButton
            icon={Percent}
            label="Plot the change from the baseline"
            pressed={shown.relative}
            onclick={() => (shown.relative = !shown.relative)}
          />
        {/snippet}
      </PlotPanel>
    {:else}
      {@render without('', '')}
    {/if}
  </Following>
{:else}
  <Following follower={live.determinant}>
    {#if curve}
      <PlotPanel plot={determinantPlot(curve)} {heading} />
    {:else if curve === null}
      {@render without(
        'No condensed equation',
        'The method of this step does not form det Q(λ). Choose the rational iteration to see it.',
      )}
    {:else}
      {@render without('', '')}
    {/if}
  </Following>
{/if}
