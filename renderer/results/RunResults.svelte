<!-- A run's results, or in their place its progress, its failure, or why there are none. Stale results are greyed. -->
<script lang="ts" generics="Input, Result">
  import type { Snippet } from 'svelte';
  import type { Message } from '../../core/presentation/message';
  import { Empty } from '../controls';
  import ProgressBar from './ProgressBar.svelte';
  import type { Run } from './run.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    run: Run<Input, Result>;
    /** What to do to get a result. */
    empty: string;
    /** By default, the result's own. */
    warnings?: readonly Message[];
    children: Snippet<[result: Result, input: Input]>;
  }

  let { run, empty, warnings, children }: Props = $props();

  const shown = $derived(run.error === undefined && run.wanted !== undefined && run.result !== undefined);
</script>

<div class="results" aria-busy={run.running} data-stale={run.stale}>
  {#if shown}
    <div class="body" class:stale={run.stale}>{@render children(run.result!, run.input!)}</div>
    <div class="warnings">
      <Warnings warnings={warnings ?? (run.current as { warnings?: Message[] } | undefined)?.warnings ?? []} />
    </div>
    {#if run.stale || run.running}
      <div class="banner row">
        {#if run.stale}<strong>Out of date</strong>{/if}
        {#if run.running}
          <ProgressBar progress={run.progress} oncancel={() => run.cancel()} />
        {:else}
          The model or a setting has changed.
          <button class="primary" onclick={() => run.start()}>Update</button>
        {/if}
      </div>
    {/if}
  {:else if run.running}
    <Empty title="Working">
      {#snippet action()}<ProgressBar progress={run.progress} oncancel={() => run.cancel()} />{/snippet}
    </Empty>
  {:else if run.error !== undefined}
    <Empty title="No result">
      <span class="error" role="alert">{run.error}</span>
      {#snippet action()}<button onclick={() => run.start()}>Try again</button>{/snippet}
    </Empty>
  {:else}
    <Empty title="No results yet">{empty}</Empty>
  {/if}
</div>

<style>
  .results,
  .body {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .stale {
    opacity: 0.45;
    transition: opacity 0.25s ease-in;
  }
  strong {
    color: var(--warning);
    font-weight: 600;
  }
  .error {
    display: block;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--danger-soft);
    color: var(--text);
    text-align: left;
    white-space: pre-wrap;
  }
</style>
