<!-- What a pane shows while it has nothing: why, and what to do. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children, action }: { title: string; children?: Snippet; action?: Snippet } = $props();
</script>

<div class="empty">
  <h3>{title}</h3>
  {#if children}<p>{@render children()}</p>{/if}
  {#if action}<div class="row">{@render action()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex-direction: column;
    gap: 6px;
    align-items: center;
    padding: 16px;
    overflow: auto;
    text-align: center;
  }
  /* Centres the content, yet lets a long message scroll from its top. */
  .empty::before,
  .empty::after {
    margin: auto;
    content: '';
  }
  h3 {
    font-size: 13px;
    font-weight: 600;
  }
  p {
    max-width: 460px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  .row {
    margin-top: 6px;
  }
</style>
