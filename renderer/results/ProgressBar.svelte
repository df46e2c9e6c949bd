<script lang="ts">
  import type { Progress } from '../../main/analyses/contract';

  let { progress, oncancel }: { progress?: Progress; oncancel?: () => void } = $props();

  const stage = $derived(progress?.stage ?? 'Starting');
</script>

<div class="row">
  <span>{stage}…</span>
  <progress aria-label={stage} value={progress?.fraction ?? 0}></progress>
  {#if oncancel}<button onclick={oncancel}>Cancel</button>{/if}
</div>

<style>
  span {
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  progress {
    flex: 1 0 60px;
    width: 140px;
    height: 4px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    border-radius: 2px;
    background: var(--border);
  }
  progress::-webkit-progress-value {
    border-radius: 2px;
    background: var(--accent);
  }
  button {
    height: 22px;
  }
</style>
