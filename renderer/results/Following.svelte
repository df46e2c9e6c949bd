<!-- What a FollowingRun gives. While it lags its input for long enough to see, it is greyed and says so. -->
<script lang="ts" generics="Input, Result">
  import type { Snippet } from 'svelte';
  import type { FollowingRun } from './following-run.svelte';
  import ProgressBar from './ProgressBar.svelte';

  let { follower, children }: { follower: FollowingRun<Input, Result>; children: Snippet } = $props();

  /** Greying any sooner would make every tick of a drag flicker. */
  const LAG_MILLISECONDS = 200;

  const behind = $derived(follower.wanted !== undefined && follower.current === undefined);
  let lagging = $state(false);

  $effect(() => {
    if (!behind) return;
    const timer = setTimeout(() => (lagging = true), LAG_MILLISECONDS);
    return () => (clearTimeout(timer), (lagging = false));
  });
</script>

<div class="following" aria-busy={behind}>
  <div class="body" class:lagging>{@render children()}</div>
  {#if follower.stopped}
    <div class="banner row">
      <span role="alert">{follower.error ?? 'Stopped before it was up to date.'}</span>
      <button onclick={() => follower.retry()}>Try again</button>
    </div>
  {:else if lagging}
    <div class="banner">
      <ProgressBar
        progress={follower.progress ?? { stage: 'Solving', fraction: 0 }}
        oncancel={() => follower.cancel()}
      />
    </div>
  {/if}
</div>

<style>
  .following,
  .body {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .lagging {
    opacity: 0.45;
  }
  span {
    white-space: pre-wrap;
  }
</style>
