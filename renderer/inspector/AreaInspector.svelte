<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { lowestBases } from '../../core/editing/edits/edge-supports';
  import { addOpening, removeOpening, type OpeningKind } from '../../core/editing/edits/openings';
  import { placedAreas } from '../../core/model/placed-areas';
  import { inputProblem } from '../../core/model/problems';
  import { unitLabel } from '../../core/model/quantities';
  import { brief } from '../../core/presentation/numbers';
  import { capitalised } from '../../core/presentation/phrases';
  import { Group, IconButton } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import { notify } from '../host';
  import FieldList from './FieldList.svelte';
  import { indicesOf, modifierFields, partFields } from './fields';
  import { loadCase } from './load-case.svelte';
  import { pressureFields } from './load-fields';
  import LoadGroup from './LoadGroup.svelte';
  import Modifiers from './Modifiers.svelte';
  import { edgeSupportField } from './node-fields';
  import { openingFields } from './opening-fields';
  import PropertyGroup from './PropertyGroup.svelte';

  const { model } = $derived(doc);
  const ids = $derived(selection.areas);
  const areas = $derived(placedAreas(model).filter(({ area }) => ids.has(area.id)));
  const areWalls = $derived(areas.every(({ shape }) => shape.isUpright));
  const bases = $derived(lowestBases(areas));
  const openings = $derived(areas.reduce((most, { shape }) => Math.max(most, shape.openings.length), 0));
  const size = $derived(areas.reduce((sum, { shape }) => sum + shape.area, 0));
  const shells = $derived(
    model.areaSections.filter(({ behaviour = 'shell' }) => behaviour === 'shell').map(({ id }) => id),
  );
  const spans = $derived(
    areas.some(({ area }) => area.span !== undefined || (model.kind === 'space' && !shells.includes(area.section))),
  );
  const kinds: OpeningKind[] = $derived(areWalls ? ['door', 'window'] : ['hole']);

  function add(kind: OpeningKind): void {
    const refusal = inputProblem(() =>
      doc.edit(`Add ${capitalised(kind)}`, (current) => addOpening(current, ids, kind)),
    );
    if (refusal) notify(refusal);
  }
</script>

<PropertyGroup property="areaSection" title="Section" users="areas" />
<Group title="Area">
  <FieldList
    fields={partFields(model, 'areas', ids, [
      'id',
      'nodes',
      'addedMass',
      'meshSize',
      'divisions',
      'axisAngle',
      ...(spans ? ['span'] : []),
    ])}
  />
  {#if bases.length}<FieldList fields={[edgeSupportField(model, 'Base support', bases)]} />{/if}
  <Modifiers title="Area modifiers" fields={modifierFields(model, 'areas', indicesOf(model, 'areas', ids))} />
  {#if Number.isFinite(size)}
    <p class="hint">{brief(size, 5)} {unitLabel('area', model.units)}{openings ? ', net of openings' : ''}</p>
  {/if}
</Group>
<LoadGroup title="Pressure"><FieldList fields={pressureFields(model, ids, loadCase.id)} /></LoadGroup>
{#each { length: openings }, opening (opening)}
  <Group title="Opening {opening + 1}">
    {#snippet actions()}
      <IconButton
        icon={Trash}
        label="Remove opening {opening + 1}"
        onclick={() => doc.edit('Remove Opening', (current) => removeOpening(current, ids, opening))}
      />
    {/snippet}
    <FieldList fields={openingFields(model, areas, opening)} />
  </Group>
{/each}
<Group title="Add an opening">
  <div class="row">
    {#each kinds as kind (kind)}<button onclick={() => add(kind)}>{capitalised(kind)}</button>{/each}
  </div>
</Group>
<PropertyGroup property="material" title="Material" users="areas" />

<style>
  .row button {
    flex: 1;
  }
</style>
