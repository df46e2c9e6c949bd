<!-- What a Follower gives. While it lags its input for long enough to see, it is greyed and says so. -->
<script lang="ts" generics="Input, Result">
  import type { Snippet } from 'svelte';
  import type { Follower } from './follower.svelte';
  import ProgressBar from './ProgressBar.svelte';

  let { follower, children }: { follower: Follower<Input, Result>; children: Snippet } = $props();

  const behind = $derived(follower.wanted !== undefined && follower.current === undefined);
</script>

<div class="following" class:behind aria-busy={behind}>
  <div class="body">{@render children()}</div>
  <div class="banner row">
    {#if follower.stopped}
      <span role="alert">{follower.error ?? 'Stopped before it was up to date.'}</span>
      <button onclick={() => follower.retry()}>Try again</button>
    {:else}
      <ProgressBar
        progress={follower.progress ?? { stage: 'Solving', fraction: 0 }}
        oncancel={() => follower.cancel()}
      />
    {/if}
  </div>
</div>

<style>
  .following,
  .body {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .behind > .body {
    opacity: 0.45;
    transition: opacity 0s 0.2s;
  }
  .banner {
    visibility: hidden;
  }
  .behind > .banner {
    visibility: visible;
    transition: visibility 0s 0.2s;
  }
  span {
    white-space: pre-wrap;
  }
</style>
