<!-- A titled group of settings in a side bar. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, actions, children }: { title?: string; actions?: Snippet; children: Snippet } = $props();
</script>

<div class="group" role="group" aria-label={title}>
  {#if title}
    <header>
      <h2>{title}</h2>
      {@render actions?.()}
    </header>
  {/if}
  {@render children()}
</div>

<style>
  .group {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 10px 12px 12px;
    border-bottom: 1px solid var(--border);
  }
  header {
    display: flex;
    align-items: center;
    height: 18px;
  }
  h2 {
    flex: 1;
    font-weight: 600;
  }
</style>
