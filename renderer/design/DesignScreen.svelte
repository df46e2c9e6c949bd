<!-- The frame of every design study: its settings and saved studies, the model, its results, and the evidence for them. -->
<script lang="ts" generics="Name extends keyof DesignResults, Settings extends object">
  import type { Snippet } from 'svelte';
  import type { Model } from '../../core/model/schema';
  import type { AnalysisInput, AnalysisResults } from '../../main/analyses/contract';
  import type { DesignResults } from '../../main/analyses/design-contract';
  import { Screen, Split } from '../controls';
  import { duration, RunResults, SavedStudies, Verdict } from '../results';
  import { boundText } from '../study/evidence';
  import type { OpenStudy } from './design.svelte';

  interface Props {
    open: OpenStudy<Name, Settings>;
    /** What to do to get a result. */
    empty: string;
    /** What a result took: "49 removals". */
    work: (result: AnalysisResults[Name]) => string;
    settings: Snippet;
    view: Snippet;
    results: Snippet<[result: AnalysisResults[Name], input: AnalysisInput<Name> & { model: Model }]>;
  }

  let { open, empty, work, settings, view, results }: Props = $props();

  const { kind, run } = $derived(open);
</script>

<Screen>
  {#snippet sidebar()}
    {@render settings()}
    <SavedStudies
      kind={kind.name}
      schema={kind.schema}
      settings={open.settings()}
      onrecall={(saved) => open.recall(saved)}
    />
  {/snippet}
  <Split id="design.view" fraction={0.38} min={220} first={view}>
    {#snippet second()}<RunResults {run} {empty} children={results} />{/snippet}
  </Split>
  {#snippet status()}
    {#if run.current}
      <Verdict good={run.current.accountedFor}>
        {run.current.accountedFor ? 'every mode accounted for' : 'not confirmed by the inertia count'}
      </Verdict>
      <span>{work(run.current)} in {duration(run.current.seconds)}</span>
      <span>error ≤ {boundText(run.current)}</span>
    {/if}
  {/snippet}
</Screen>
