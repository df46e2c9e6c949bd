<script lang="ts">
  import type { Model } from '../../core/model/schema';
  import { staticsTables } from '../../core/studies/statics';
  import type { AnalysisResults } from '../../main/analyses/contract';
  import { Panel, Split, Tabs } from '../controls';
  import { selection } from '../document/document.svelte';
  import { brief, ResultsTable } from '../results';
  import { drawingScale, ModelView, viewSettings } from '../view';
  import { memberColours } from './member-colours';
  import { shown } from './statics.svelte';

  let { model, result }: { model: Model; result: AnalysisResults['statics'] } = $props();

  const tables = $derived(staticsTables(model, result));
  const table = $derived(tables[shown.table]);
  const TABS = [
    { value: 'displacements', label: 'Displacements' },
    { value: 'reactions', label: 'Reactions' },
    { value: 'memberForces', label: 'End forces' },
  ] as const;
  const scale = $derived(Number(drawingScale(model, result.shape).toPrecision(2)));
  const colours = $derived(memberColours(model, result, shown.colours));
  // An envelope's table is twice as wide.
  const fraction = $derived((model.kind === 'plane' ? 0.55 : 0.37) - (result.envelope ? 0.08 : 0));
  const list = $derived(shown.table === 'memberForces' ? 'members' : 'nodes');

  // A part may have several rows, so the one that was clicked is remembered.
  let clicked = $state(-1);
  const isSelected = (row: number): boolean => selection[list].has(table.rows[row]?.[0] as string);
  const selected = $derived(isSelected(clicked) ? clicked : table.rows.findIndex((_, row) => isSelected(row)));

  function onselect(row: number): void {
    clicked = row;
    selection.select({ [list]: [table.rows[row][0] as string] });
  }
</script>

<Split id="statics" {fraction} min={260}>
  {#snippet first()}
    <Panel title={result.envelope ? `Deflected shape under ${result.envelope.drawnCase}` : 'Deflected shape'}>
      {@const { mesh, shape } = result}
      <ModelView
        id="statics"
        show={{ loads: model.kind === 'plane', masses: false }}
        {model}
        {mesh}
        {shape}
        {scale}
        {colours}
        loadCase={result.envelope?.drawnCase ?? result.case}
        still
      >
        {#snippet caption()}Displacements drawn {brief(scale * viewSettings.gain, 3)} times their size{/snippet}
      </ModelView>
    </Panel>
  {/snippet}
  {#snippet second()}
    <ResultsTable {table} {selected} {onselect}>
      {#snippet heading()}<Tabs label="Results" options={TABS} bind:value={shown.table} />{/snippet}
    </ResultsTable>
  {/snippet}
</Split>
