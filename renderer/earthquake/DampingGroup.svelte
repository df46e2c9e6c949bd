<!-- The model's own damping, to edit where it matters most. -->
<script lang="ts">
  import { Group } from '../controls';
  import { doc } from '../document/document.svelte';
  import { dampingFields } from '../inspector/damping-fields';
  import FieldList from '../inspector/FieldList.svelte';

  const isUndamped = $derived(!doc.model.damping && !doc.model.links.some(({ c }) => c));
</script>

<Group title="Damping of the model">
  <FieldList fields={dampingFields(doc.model)} />
  {#if isUndamped}<p class="hint">With none, the frame rings on for ever. Buildings have 2% to 5%.</p>{/if}
</Group>
