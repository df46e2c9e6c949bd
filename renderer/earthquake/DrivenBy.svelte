<!-- Results under a line that names the channels that drove them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { channelFacts, type UsedChannel } from '../../core/studies/earthquake/channels';

  let { channels, children }: { channels: readonly UsedChannel[]; children: Snippet } = $props();
</script>

<div class="driven">
  {#if channels.length}
    <ul aria-label="Channels used">
      {#each channelFacts(channels) as [direction, channel], at (at)}
        <li><span>{direction}:</span> {channel}</li>
      {/each}
    </ul>
  {/if}
  <div class="body">{@render children()}</div>
</div>

<style>
  .driven {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .body {
    grid-row: 2;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 20px;
    margin: 0;
    padding: 4px 10px;
    border-bottom: 1px solid var(--border);
    list-style: none;
    overflow-wrap: anywhere;
  }
  span {
    color: var(--muted);
  }
</style>
