<!-- The settings of the wall, slab and opening tools. -->
<script lang="ts">
  import { floorsOf } from '../../core/editing/storeys';
  import { Checkbox, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import PresetSelect from '../inspector/PresetSelect.svelte';
  import type { AreaTool } from './area-tools.svelte';
  import { drawing, drawingChoices } from './drawing.svelte';

  let { tool }: { tool: AreaTool } = $props();

  const RECTANGLE = { value: 'rectangle', label: 'Two corners' } as const;
  const CORNERS = { value: 'corners', label: 'Every corner' } as const;
  const THIS_PLAN = 'This plan';

  const { areas } = $derived(drawing);
  const isPlan = $derived(drawing.plane.axis === 2);
  const floors = $derived(
    floorsOf(doc.model)
      .map(({ z, name }, level) => ({ value: z, label: name ?? `Storey ${level}` }))
      .slice(1)
      .reverse(),
  );
  const restart = (): void => void (drawing.points = []);

  function setFirst(z: number | string): void {
    areas.range = typeof z === 'string' ? undefined : [z, Math.max(z, areas.range?.[1] ?? floors[0].value)];
  }
</script>

{#if tool === 'slab'}
  <Select
    label="Draw by"
    options={[{ value: 'bay', label: 'Bay' }, RECTANGLE, CORNERS]}
    bind:value={areas.slabFigure}
    onchange={restart}
  />
{:else if tool === 'wall' && !isPlan}
  <Select label="Draw by" options={[RECTANGLE, CORNERS]} bind:value={areas.wallFigure} onchange={restart} />
{/if}
{#if isPlan && floors.length}
  {@const { range } = areas}
  <Select
    label="From storey"
    options={[{ value: THIS_PLAN, label: THIS_PLAN }, ...floors]}
    bind:value={() => range?.[0] ?? THIS_PLAN, setFirst}
  />
  {#if range}
    <Select
      label="To storey"
      options={floors.filter(({ value }) => value >= range[0])}
      bind:value={() => range[1], (z) => (areas.range = [range[0], z])}
    />
  {/if}
{/if}
{#if tool !== 'opening'}
  {@const drawn = tool}
  {#each [['areaSection', 'Section'], ['material', 'Material']] as const as [property, title] (property)}
    <PresetSelect
      label={title}
      {property}
      own={doc.model[`${property}s`].map(({ id }) => id)}
      value={areas.property(drawn, property)}
      onchange={(id) => (areas.chosen[drawn][property] = id)}
    />
  {/each}
{/if}
{#if tool === 'wall'}<Checkbox label="Fix walls on the base" bind:checked={drawingChoices.fixesBase} />{/if}
