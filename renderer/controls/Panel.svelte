<!-- A titled pane. Its content fills it, or with `padded` flows and scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Shown in place of the title: tabs, as a rule. */
    heading?: Snippet;
    actions?: Snippet;
    padded?: boolean;
    children: Snippet;
  }

  let { title, heading, actions, padded = false, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    {#if heading}{@render heading()}{:else}<h2 {title}>{title}</h2>{/if}
    <div class="actions">{@render actions?.()}</div>
  </header>
  <div class="body" class:padded>{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template: 34px minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
    background: var(--panel);
  }
  header {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 0 6px 0 12px;
    border-bottom: 1px solid var(--border);
  }
  header > :global([role='tablist']:first-child) {
    margin-left: -6px;
  }
  h2 {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .actions {
    display: flex;
    flex: none;
    gap: 2px;
    align-items: center;
    margin-left: auto;
  }
  .body {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .padded {
    grid-template-rows: none;
    gap: 8px;
    align-content: start;
    padding: 12px;
    overflow: auto;
  }
</style>
