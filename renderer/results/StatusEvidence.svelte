<!-- For a status line: how far a result can be trusted, and how it was found. -->
<script lang="ts">
  import type { Evidence } from '../../core/studies/evidence';
  import Verdict from './Verdict.svelte';

  let { evidence }: { evidence: Evidence | undefined } = $props();
</script>

{#if evidence?.verdict}<Verdict good={evidence.verdict.good}>{evidence.verdict.text}</Verdict>{/if}
{#each evidence?.remarks ?? [] as remark, at (at)}<span title={remark}>{remark}</span>{/each}
