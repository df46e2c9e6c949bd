<!-- Fields that belong to one load case, under the choice of it. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { onDestroy, type Snippet } from 'svelte';
  import { Group, IconButton, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { addLoadCase, loadCase, loadFields } from './load-case.svelte';

  let { title, children }: { title: string; children: Snippet } = $props();

  const cases = $derived(doc.model.loadCases.map(({ id }) => id));

  onDestroy(() => (loadFields.inUse = false));
</script>

<div onfocusin={() => (loadFields.inUse = true)}>
  <Group {title}>
    {#snippet actions()}<IconButton icon={Plus} label="New load case" onclick={addLoadCase} />{/snippet}
    {#if cases.length}<Select label="Load case" options={cases} bind:value={loadCase.id} />{/if}
    {@render children()}
  </Group>
</div>
