<!-- A ranking of members, which shows and sets the one selection. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { selection } from '../document/document.svelte';
  import { ResultsTable } from '../results';
  import type { Ranking } from './ranking';

  let { ranking }: { ranking: Ranking } = $props();

  const { table, parts } = $derived(ranking);
  const held = $derived(selection.members.size ? selection.members : selection.areas);
  // A new ranking opens at its top, rather than at a part that was selected before it.
  let earlier: ReadonlySet<string> | undefined = $derived((void ranking, untrack(() => held)));
  const isPicked = $derived(held !== earlier && selection.members.size + selection.areas.size === 1);
  const selected = $derived(isPicked ? parts.findIndex(({ list, id }) => selection[list].has(id)) : -1);

  function onselect(row: number): void {
    selection.select({ [parts[row].list]: [parts[row].id] });
    earlier = undefined;
  }
</script>

<ResultsTable {table} {selected} {onselect} />
