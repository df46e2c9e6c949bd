<script lang="ts">
  import { MOST_NODES } from '../../core/studies/earthquake/settings';
  import { Checkbox, Group } from '../controls';
  import { selection } from '../document/document.svelte';

  let { allMembers = $bindable() }: { allMembers: boolean } = $props();
</script>

<Group title="Nodes and members">
  <Checkbox label="End forces of every member" bind:checked={allMembers} />
  <p class="hint">
    {#if selection.nodes.size > MOST_NODES}
      Only the first {MOST_NODES} of the selected nodes are read.
    {:else}
      Select nodes and members in the view to read their motion and end forces.
    {/if}
  </p>
</Group>
