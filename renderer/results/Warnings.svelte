<script lang="ts">
  import Alert from '@lucide/svelte/icons/triangle-alert';
  import { worded, type Message } from '../../core/presentation/message';

  let { warnings }: { warnings: readonly Message[] } = $props();
</script>

{#if warnings.length}
  <ul aria-label="Warnings">
    {#each new Set(warnings.map(worded)) as warning (warning)}<li><Alert size={14} /><span>{warning}</span></li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 3px;
    max-height: 84px;
    margin: 0;
    padding: 6px 12px;
    overflow-y: auto;
    background: var(--warning-soft);
  }
  li {
    display: flex;
    gap: 7px;
    overflow-wrap: anywhere;
  }
  li :global(svg) {
    margin-top: 1px;
    color: var(--warning);
  }
</style>
