<!-- A ranking of members, which shows and sets the one selection. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { selection } from '../document/document.svelte';
  import { ResultsTable } from '../results';
  import type { Ranking } from './ranking';

  let { ranking }: { ranking: Ranking } = $props();

  const { table, members } = $derived(ranking);
  // A new ranking opens at its top, rather than at a member that was selected before it.
  let earlier: ReadonlySet<string> | undefined = $derived((void ranking, untrack(() => selection.members)));
  const isPicked = $derived(selection.members.size === 1 && selection.members !== earlier);
  const selected = $derived(isPicked ? members.findIndex((id) => selection.members.has(id)) : -1);

  function onselect(row: number): void {
    selection.select({ members: [members[row]] });
    earlier = undefined;
  }
</script>

<ResultsTable {table} {selected} {onselect} />
