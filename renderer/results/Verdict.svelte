<!-- A check that passed or failed, for a status line. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/circle-check';
  import Alert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  let { good, children }: { good: boolean; children: Snippet } = $props();
</script>

<span class="row" style:color={good ? 'var(--success)' : 'var(--danger)'}>
  {#if good}<Check size={13} />{:else}<Alert size={13} />{/if}
  {@render children()}
</span>

<style>
  span {
    flex: none;
    gap: 5px;
    font-weight: 550;
  }
</style>
