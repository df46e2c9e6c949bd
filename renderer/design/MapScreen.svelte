<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { inFollowedOrder } from '../../core/results/following';
  import { MAP, MAP_UNITS, mapTable, mapValue } from '../../core/studies/design/map';
  import { fieldLimits } from '../../core/studies/fields';
  import { Checkbox, Group, IconButton, NumberField, Tabs } from '../controls';
  import { attempt, saveExport } from '../host';
  import { PlotPanel, type Mark } from '../plot';
  import { exportName, isSmall, RunButton, significant, tableCsv, type Table } from '../results';
  import { live } from '../study/live.svelte';
  import ShapePanel from '../study/ShapePanel.svelte';
  import Sliders from '../study/Sliders.svelte';
  import { solving, study } from '../study/state.svelte';
  import { map } from './design.svelte';
  import DesignScreen from './DesignScreen.svelte';
  import { mapPlot } from './map-plot';
  import ModeField from './ModeField.svelte';
  import SliderSelect from './SliderSelect.svelte';

  const QUANTITIES = [
    { value: 'period', label: 'Period' },
    { value: 'frequency', label: 'Frequency' },
  ] as const;
  /** With more changed DOFs than this, a map takes long enough to be asked for. */
  const QUICK_DOFS = 48;

  const { run, choices } = map;
  const { x, y } = $derived(map.settings());
  const shown = $derived({ mode: study.mode, quantity: choices.quantity });
  const marks: Mark[] = $derived.by(() => {
    if (!run.current) return [];
    const across = study.setting[x];
    const up = study.setting[y];
    const step = live.step.proven;
    const value = mapValue(step && inFollowedOrder(step.eigenvalues, step.followed)[shown.mode - 1], shown.quantity);
    const label = Number.isFinite(value) ? `${significant(value)} ${MAP_UNITS[shown.quantity]}` : undefined;
    const colour = 'selected';
    return [
      { x: across, colour, dashed: true },
      { y: up, colour, dashed: true },
      { x: across, y: up, colour, label },
    ];
  });

  function pick(at: { x: number; y: number }): void {
    if (!run.current) return;
    study.move(study.sliders[y], study.sliders[y].snapped(at.y));
    study.move(study.sliders[x], study.sliders[x].snapped(at.x));
  }

  const exportCsv = (table: Table): unknown =>
    attempt('The map was not exported', () => saveExport(exportName(table.title, 'csv'), tableCsv(table)));

  live.keepPrepared();
  live.step.follow();
  run.auto(() => !!live.prepared && isSmall(live.prepared.model) && live.prepared.opened.changedDofs <= QUICK_DOFS);
</script>

<DesignScreen
  open={map}
  empty={run.wanted
    ? 'Press Draw the map.'
    : 'A map needs two sliders. Click a member, press + above the sliders to add another, and click a second member.'}
>
  {#snippet settings()}
    <Sliders />
    <Group title="Map">
      <ModeField />
      {#if study.sliders.length > 2}
        <SliderSelect label="Across" value={x} onchange={(at) => ([choices.x, choices.y] = [at, at === y ? x : y])} />
        <SliderSelect label="Up" value={y} onchange={(at) => ([choices.x, choices.y] = [at === x ? y : x, at])} />
      {/if}
      <NumberField
        label="Points a side"
        {...fieldLimits(MAP.study.settings.shape.points)}
        bind:value={choices.points}
      />
      <Checkbox label="Follow modes by shape" bind:checked={solving.follow} />
      <RunButton {run} label="Draw the map" />
    </Group>
  {/snippet}
  {#snippet view()}<ShapePanel />{/snippet}
  {#snippet results(result, input)}
    {@const axes = [input.x, input.y].map(({ parameter }) => input.parameters[parameter])}
    <PlotPanel plot={mapPlot(result, axes, shown)} {marks} onpick={pick}>
      {#snippet actions()}
        <Tabs label="Quantity" options={QUANTITIES} bind:value={choices.quantity} />
        <IconButton icon={Download} label="Export CSV" onclick={() => exportCsv(mapTable(result, axes, shown))} />
      {/snippet}
    </PlotPanel>
  {/snippet}
</DesignScreen>
