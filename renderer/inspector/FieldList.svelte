<script lang="ts">
  import FieldEditor from './FieldEditor.svelte';
  import type { ModelField } from './fields';

  let { fields }: { fields: readonly ModelField[] } = $props();
</script>

{#each fields as field (field.label)}<FieldEditor {field} />{/each}
