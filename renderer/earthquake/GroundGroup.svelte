<!-- Which record shakes each direction, and how it is scaled. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { GRAVITY } from '../../core/model/units';
  import { DIRECTIONS, type Direction } from '../../core/results/response';
  import { motionOf, peakLabel } from '../../core/studies/earthquake/motions';
  import type { Ground } from '../../core/studies/earthquake/settings';
  import { Group, IconButton, NumberField, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { ready } from '../results/study-run.svelte';
  import { addSynthetic, importing } from './importing.svelte';
  import SourceSelect from './SourceSelect.svelte';
  import { choices, earthquake } from './state.svelte';

  type Component = Ground['components'][number];

  const SCALINGS = [
    { value: 'factor', label: 'By a factor' },
    { value: 'peak', label: 'To a peak' },
  ];

  const { ground, records } = $derived(earthquake);
  const directions = $derived(DIRECTIONS.filter((direction) => direction !== 'y' || doc.model.kind === 'space'));
  const along = (direction: Direction): Component | undefined =>
    ground.components.find((each) => each.direction === direction);
  /** Of the first component, as it was recorded. */
  const recorded = $derived(ground.components[0] && ready(() => motionOf(records, ground.components[0]).peak).input);

  function change(direction: Direction, fields: Partial<Component> | undefined): void {
    const changed = fields && ({ factor: 1, ...along(direction), ...fields, direction } as Component);
    choices.ground.components = DIRECTIONS.flatMap((each) => (each === direction ? changed : along(each)) ?? []);
  }

  /** The motion stays as it is when the way of scaling changes. */
  function scaleBy(way: string): void {
    const g = (recorded ?? 0) / GRAVITY;
    const { scale, peak } = ground;
    const rounded = (value: number): number => Number(value.toPrecision(4)) || 1;
    choices.ground.peak = way === 'peak' ? rounded(Math.abs(scale) * g) : undefined;
    choices.ground.scale = way !== 'peak' && g ? rounded((peak ?? g) / g) : 1;
  }
</script>

<Group title="Ground motion">
  {#snippet actions()}<IconButton
      icon={Plus}
      label="Import a ground motion"
      onclick={() => importing.pick()}
    />{/snippet}
  {#if records.length}
    {#each directions as direction (direction)}
      {@const component = along(direction)}
      <SourceSelect
        label="Along {direction}"
        optional
        source={component}
        onchange={(source) => change(direction, source)}
      />
      {#if component && (ground.components.length > 1 || component.factor !== 1)}
        <NumberField
          label="Factor in {direction}"
          value={component.factor}
          onchange={(factor) => change(direction, { factor })}
        />
      {/if}
    {/each}
    <Select label="Scale" options={SCALINGS} value={ground.peak === undefined ? 'factor' : 'peak'} onchange={scaleBy} />
    {#if ground.peak === undefined}
      <NumberField label="Factor" step={0.1} bind:value={choices.ground.scale} />
    {:else}
      <NumberField label="Peak" unit="g" above={0} step={0.05} bind:value={choices.ground.peak} />
    {/if}
    {#if recorded}
      {@const { direction, factor } = ground.components[0]}
      <p class="hint">
        Peak along {direction}: {peakLabel(
          Math.abs(factor * (ground.peak ? ground.peak * GRAVITY : ground.scale * recorded)),
        )}
      </p>
    {/if}
  {:else}
    <p class="hint">The project has no record yet.</p>
    <button onclick={addSynthetic}>Add the synthetic record</button>
  {/if}
</Group>
