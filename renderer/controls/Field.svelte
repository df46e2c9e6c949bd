<!-- A label beside its control, in line with the other fields. `bare` shows the control alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, bare = false, children }: { label: string; bare?: boolean; children: Snippet } = $props();
</script>

{#if bare}
  {@render children()}
{:else}
  <label><span>{label}</span>{@render children()}</label>
{/if}

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 42fr) minmax(0, 58fr);
    gap: 2px 8px;
    align-items: center;
  }
  span {
    color: var(--muted);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
</style>
