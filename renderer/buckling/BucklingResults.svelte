<script lang="ts">
  import type { Model } from '../../core/model/schema';
  import { compressionTable, factorsTable, type BucklingResult } from '../../core/studies/buckling';
  import { Empty, Panel, Split } from '../controls';
  import { selection } from '../document/document.svelte';
  import { ResultsTable, significant } from '../results';
  import { ModelView } from '../view';
  import { shown } from './buckling.svelte';
  import { forceColours } from './force-colours';

  let { model, result }: { model: Model; result: BucklingResult } = $props();

  const mode = $derived(Math.min(shown.mode, result.shapes.length));
  const compression = $derived(compressionTable(model, result, mode));
  const colours = $derived(shown.coloured || !mode ? forceColours(model, result) : undefined);
</script>

<Split id="buckling" fraction={0.5} min={260}>
  {#snippet first()}
    <Panel title={mode ? 'Buckled shape' : 'Axial forces'}>
      <ModelView
        id="buckling"
        show={{ masses: false }}
        {model}
        mesh={result.mesh}
        shape={result.shapes[mode - 1]}
        {colours}
        loadCase={result.case}
        still
      >
        {#snippet caption()}
          {#if mode}Mode {mode}, at {significant(result.factors[mode - 1])} × {result.case}{/if}
        {/snippet}
      </ModelView>
    </Panel>
  {/snippet}
  {#snippet second()}
    {#if mode}
      <Split id="buckling-tables" stacked fraction={0.42}>
        {#snippet first()}
          <ResultsTable table={factorsTable(result)} selected={mode - 1} onselect={(row) => (shown.mode = row + 1)} />
        {/snippet}
        {#snippet second()}
          <ResultsTable
            table={compression}
            selected={compression.rows.findIndex(([member]) => selection.members.has(member as string))}
            onselect={(row) => selection.select({ members: [compression.rows[row][0] as string] })}
          />
        {/snippet}
      </Split>
    {:else}
      <Empty title="No positive buckling factor">The warnings say why.</Empty>
    {/if}
  {/snippet}
</Split>
