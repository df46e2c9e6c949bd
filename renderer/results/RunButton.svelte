<script lang="ts" generics="Input, Result">
  import Play from '@lucide/svelte/icons/play';
  import type { Run } from './run.svelte';

  let { run, label = 'Run' }: { run: Run<Input, Result>; label?: string } = $props();
</script>

<button class:primary={!run.current} disabled={run.running || run.wanted === undefined} onclick={() => run.start()}>
  <Play size={13} />{label}
</button>
