<!-- A screen's frame: settings at the left, results beside them, and a status line below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Split from './Split.svelte';

  let { sidebar, status, children }: { sidebar?: Snippet; status?: Snippet; children: Snippet } = $props();
</script>

<div class="screen">
  {#if sidebar}
    <Split id="sidebar" pixels={272} min={240}>
      {#snippet first()}<aside aria-label="Settings">{@render sidebar()}</aside>{/snippet}
      {#snippet second()}{@render children()}{/snippet}
    </Split>
  {:else}
    <div class="whole">{@render children()}</div>
  {/if}
  {#if status}<footer role="status">{@render status()}</footer>{/if}
</div>

<style>
  .screen,
  .whole {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  aside {
    overflow: hidden auto;
    background: var(--raised);
  }
  footer {
    display: flex;
    gap: 18px;
    align-items: center;
    height: 28px;
    contain: strict;
    padding: 0 12px;
    overflow: hidden;
    border-top: 1px solid var(--border);
    background: var(--raised);
    color: var(--muted);
    font-size: 11.5px;
    white-space: nowrap;
  }
</style>
