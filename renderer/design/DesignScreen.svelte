<!-- The frame of every design study: its settings and saved studies, the model, its results, and the evidence for them. -->
<script lang="ts" generics="Of extends StudyDescriptor">
  import type { Snippet } from 'svelte';
  import type { ResultOf, SavedOf, StudyDescriptor } from '../../core/studies/descriptor';
  import { Screen, Split } from '../controls';
  import { RunResults, SavedStudies, StatusEvidence } from '../results';
  import type { StudyInput } from '../results/study-run.svelte';
  import type { OpenStudy } from './design.svelte';

  interface Props {
    open: OpenStudy<Of>;
    /** What to do to get a result. */
    empty: string;
    settings: Snippet;
    view: Snippet;
    results: Snippet<[result: ResultOf<Of>, input: StudyInput<Of>]>;
  }

  let { open, empty, settings, view, results }: Props = $props();

  const { descriptor, run } = $derived(open);
</script>

<Screen>
  {#snippet sidebar()}
    {@render settings()}
    <SavedStudies
      study={descriptor.study}
      settings={open.settings()}
      onrecall={(saved) => open.recall(saved as SavedOf<Of>)}
    />
  {/snippet}
  <Split id="design.view" fraction={0.38} min={220} first={view}>
    {#snippet second()}<RunResults {run} {empty} children={results} />{/snippet}
  </Split>
  {#snippet status()}<StatusEvidence evidence={run.current && descriptor.evidence(run.current)} />{/snippet}
</Screen>
