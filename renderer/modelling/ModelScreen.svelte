<script lang="ts" module>
  import { doc, selection } from '../document/document.svelte';
  import { analyse } from '../host';
  import { counted, Run, significant } from '../results';

  /** The first modes of a small model follow each edit, and so does a solver's reason to refuse it. */
  const periods = new Run(
    () => (doc.problems.length ? undefined : { model: doc.model, count: 3 }),
    (input, options) => analyse('modes', input, options),
  );
</script>

<script lang="ts">
  import { describeParts } from '../../core/editing/selection';
  import { hasCode, worded } from '../../core/presentation/message';
  import { isShortOfModes } from '../../core/studies/evidence';
  import { Screen, Split } from '../controls';
  import { drawing } from '../drawing/drawing.svelte';
  import DrawingOptions from '../drawing/DrawingOptions.svelte';
  import DrawingView from '../drawing/DrawingView.svelte';
  import { runCommand } from '../host/commands.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Tables from '../tables/Tables.svelte';
  import ProblemList from './ProblemList.svelte';
  import Start from './Start.svelte';
  import Toolbar from './Toolbar.svelte';

  const { nodes, members, areas, links } = $derived(doc.model);
  const placeless = (message: string) => ({ path: [], message });
  const problems = $derived([...doc.problems, ...(periods.error ? [placeless(periods.error)] : [])]);
  const warnings = $derived(
    periods.current?.warnings.filter((warning) => !isShortOfModes(warning) && !hasCode(warning, 'model.caution')) ?? [],
  );
  const cautions = $derived([...doc.cautions, ...warnings.map(worded).map(placeless)]);

  periods.auto();
</script>

<Screen>
  {#snippet sidebar()}
    <div class="side">
      {#if drawing.tool === 'select'}<Inspector />{:else}<DrawingOptions />{/if}
      {#if nodes.length + members.length > 0}<ProblemList {problems} {cautions} />{/if}
    </div>
  {/snippet}
  <Split id="tables" stacked fraction={0.64}>
    {#snippet first()}
      <div class="view">
        <Toolbar />
        <DrawingView />
        {#if nodes.length === 0 && drawing.tool === 'select'}<Start />{/if}
      </div>
    {/snippet}
    {#snippet second()}<Tables />{/snippet}
  </Split>
  {#snippet status()}
    <span>
      {[
        counted(nodes.length, 'node'),
        counted(members.length, 'member'),
        ...(areas.length ? [counted(areas.length, 'area')] : []),
        ...(links.length ? [counted(links.length, 'link')] : []),
      ].join(', ')}
    </span>
    <span>Selected: {describeParts(selection) || 'nothing'}</span>
    <span class="help">
      {drawing.tool === 'select' ? 'Drag selects · right-drag' : 'Drag'}
      {doc.model.kind === 'space' ? 'turns · middle-drag pans' : 'pans'} · wheel zooms
    </span>
    {#if periods.current}
      <output aria-label="Periods">
        {periods.current.modes
          .map(({ period }, at) => `T${'₁₂₃'[at]} = ${period === null ? '∞' : `${significant(period)} s`}`)
          .join('   ')}
      </output>
    {/if}
    {#if doc.model.areas.length}
      <button class="check" onclick={() => runCommand('model.meshCheck')}>Check the mesh</button>
    {/if}
  {/snippet}
</Screen>

<style>
  .side {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .view {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .help {
    overflow: hidden;
    opacity: 0.8;
    text-overflow: ellipsis;
  }
  .check {
    flex: none;
    height: 21px;
    font-size: inherit;
  }
  .help + .check {
    margin-left: auto;
  }
  output {
    margin-left: auto;
    white-space: pre;
  }
</style>
