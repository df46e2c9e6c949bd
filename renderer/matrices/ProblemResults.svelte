<script lang="ts">
  import { eigenvalueTable, vectorTable, type MatrixEigenResult } from '../../core/studies/matrices/eigen';
  import { Split, Tabs } from '../controls';
  import { PlotPanel } from '../plot';
  import { ResultsTable } from '../results';
  import { spectrumPlot, vectorPlot } from './plots';
  import type { MatrixProblem } from './problem.svelte';

  let { problem, result }: { problem: MatrixProblem; result: MatrixEigenResult } = $props();

  const index = $derived(Math.max(0, Math.min(problem.shown.selected, result.eigenvalues.length - 1)));
  const spectrum = $derived(spectrumPlot(result));
  const [point] = $derived(spectrum.series);
  const isValues = $derived(problem.shown.table === 'values');
  const tables = $derived([
    { value: 'values', label: 'Eigenvalues' },
    { value: 'vector', label: `Eigenvector ${index + 1}` },
  ] as const);
</script>

<Split id="matrices" stacked fraction={0.46}>
  {#snippet first()}
    <ResultsTable
      table={isValues ? eigenvalueTable(result) : vectorTable(result, index)}
      selected={isValues ? index : undefined}
      onselect={isValues ? (row) => problem.show(row) : undefined}
    >
      {#snippet heading()}<Tabs
          label="Results"
          options={tables}
          value={problem.shown.table}
          onchange={(table) => problem.show(index, table)}
        />{/snippet}
    </ResultsTable>
  {/snippet}
  {#snippet second()}
    <Split id="matrices-plots" fraction={0.45}>
      {#snippet first()}
        <PlotPanel
          plot={spectrum}
          marks={point.x.length
            ? [{ x: point.x[index], y: point.y[index], label: `${index + 1}`, colour: 'selected' }]
            : []}
          onpick={(at) => at.index !== undefined && problem.show(at.index)}
        />
      {/snippet}
      {#snippet second()}<PlotPanel plot={vectorPlot(result, index)} />{/snippet}
    </Split>
  {/snippet}
</Split>
