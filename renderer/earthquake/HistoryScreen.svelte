<script lang="ts">
  import { LIMITS } from '../../core/model/limits';
  import { HISTORY, overlaidWarnings, type HistorySettings } from '../../core/studies/earthquake/history';
  import { METHOD_LABELS } from '../../core/studies/earthquake/labels';
  import { Group, NumberField, Screen, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { isSmall, RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import DampingGroup from './DampingGroup.svelte';
  import GroundGroup from './GroundGroup.svelte';
  import HistoryResults from './HistoryResults.svelte';
  import NoRecord from './NoRecord.svelte';
  import ReadingsGroup from './ReadingsGroup.svelte';
  import { earthquake, historyRun as run } from './state.svelte';

  const METHODS = [
    { value: 'auto', label: 'Automatic' },
    ...(['modal', 'frequency', 'newmark'] as const).map((value) => ({ value, label: METHOD_LABELS[value] })),
    { value: 'compare', label: 'All three, overlaid' },
  ] as const;
  /** Up to this many nodes, even the slow methods run unasked. */
  const TINY = 30;

  const chosen = $derived(earthquake.choices.method);
  const uses = (...methods: string[]): boolean => chosen.method === 'compare' || methods.includes(chosen.method);
  const results = $derived(run.current ?? []);
  const errorOf = ({ estimatedError }: (typeof results)[number]): number =>
    Math.max(estimatedError.displacement, estimatedError.acceleration);
  const worst = $derived([...results].sort((a, b) => errorOf(b) - errorOf(a))[0]);
  const seconds = $derived(results.reduce((sum, result) => sum + result.seconds, 0));
  const warnings = $derived(overlaidWarnings(results));

  function recall({ method, modes, substeps, padding, gamma, beta, ...others }: HistorySettings): void {
    earthquake.choices.method = { method, modes, substeps, padding, gamma, beta };
    earthquake.recall(others);
  }

  run.auto(() => (uses('frequency', 'newmark') ? doc.model.nodes.length <= TINY : isSmall(doc.model)));
</script>

{#if earthquake.records.length}
  <Screen>
    {#snippet sidebar()}
      <GroundGroup />
      <DampingGroup />
      <Group title="Method">
        <Select label="Method" options={METHODS} bind:value={chosen.method} />
        {#if uses('modal', 'frequency')}
          <NumberField
            label="Modes"
            optional
            integer
            min={1}
            max={LIMITS.modes}
            placeholder="automatic"
            bind:value={chosen.modes}
          />
        {/if}
        {#if uses('frequency')}
          <NumberField
            label="Padding"
            unit="×"
            optional
            min={1}
            max={LIMITS.padding}
            placeholder="automatic"
            bind:value={chosen.padding}
          />
        {/if}
        {#if uses('frequency', 'newmark')}
          <NumberField
            label="Sub-steps"
            optional
            integer
            min={1}
            max={LIMITS.substeps}
            placeholder="automatic"
            bind:value={chosen.substeps}
          />
        {/if}
        {#if uses('newmark')}
          <NumberField label="Newmark γ" optional min={0} max={1} placeholder="0.5" bind:value={chosen.gamma} />
          <NumberField
            label="Newmark β"
            optional
            min={0}
            max={1}
            placeholder={chosen.gamma ? 'automatic' : '0.25'}
            bind:value={chosen.beta}
          />
        {/if}
        {#if chosen.method === 'compare'}<p class="hint">
            Set Newmark's sub-steps to 1 to see its phase lag. β = 0.1667 is linear acceleration.
          </p>{/if}
        <RunButton {run} label="Run" />
      </Group>
      <ReadingsGroup />
      <SavedStudies study={HISTORY.study} settings={earthquake.historySettings} onrecall={recall} />
    {/snippet}
    <RunResults {run} {warnings} empty={earthquake.history.problem ?? 'Press Run.'}>
      {#snippet children(results, [{ model, motions }])}
        <HistoryResults {model} {results} directions={motions.map(({ direction }) => direction)} />
      {/snippet}
    </RunResults>
    {#snippet status()}<StatusEvidence evidence={worst && HISTORY.evidence({ ...worst, seconds })} />{/snippet}
  </Screen>
{:else}
  <NoRecord />
{/if}
