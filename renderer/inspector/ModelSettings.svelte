<script lang="ts">
  import { deleteRows } from '../../core/editing/sheets/edit-cells';
  import { Group } from '../controls';
  import { doc } from '../document/document.svelte';
  import { dampingFields } from './damping-fields';
  import FieldList from './FieldList.svelte';
  import { loadCase } from './load-case.svelte';
  import { caseFields } from './load-fields';
  import LoadGroup from './LoadGroup.svelte';
  import {
    activeDofsField,
    analysisFields,
    identityFields,
    massOptionFields,
    meshFields,
    unitFields,
  } from './model-fields';

  const { model } = $derived(doc);
</script>

<Group title="Model"><FieldList fields={identityFields(model)} /></Group>
<Group title="Units">
  <FieldList fields={unitFields(model)} />
  <p class="hint">Changing a unit converts every number.</p>
</Group>
<Group title="Analysis">
  <FieldList
    fields={[...analysisFields(model), activeDofsField(model), ...meshFields(model), ...dampingFields(model)]}
  />
</Group>
<Group title="Mass"><FieldList fields={massOptionFields(model)} /></Group>
<LoadGroup title="Load cases">
  {#if model.loadCases.length}
    <FieldList fields={caseFields(model, loadCase.index)} />
    <button onclick={() => doc.edit('Delete Load Case', () => deleteRows(model, 'loadCases', [loadCase.index]))}>
      Delete the case and its loads
    </button>
  {:else}
    <p class="hint">None yet. Loads are given on selected nodes, members and areas.</p>
  {/if}
</LoadGroup>
