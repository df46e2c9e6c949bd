<script lang="ts">
  import { HISTORY, overlaidWarnings } from '../../core/studies/earthquake/history';
  import { METHOD_LABELS } from '../../core/studies/earthquake/labels';
  import { fieldLimits } from '../../core/studies/fields';
  import { Group, NumberField, Screen, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { isSmall, RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import DampingGroup from './DampingGroup.svelte';
  import DrivenBy from './DrivenBy.svelte';
  import GroundGroup from './GroundGroup.svelte';
  import HistoryResults from './HistoryResults.svelte';
  import NoRecord from './NoRecord.svelte';
  import ReadingsGroup from './ReadingsGroup.svelte';
  import { choices, earthquake, groundCautions, historyRun as run } from './state.svelte';

  const METHODS = [
    { value: 'auto', label: 'Automatic' },
    ...(['modal', 'frequency', 'newmark'] as const).map((value) => ({ value, label: METHOD_LABELS[value] })),
    { value: 'compare', label: 'All three, overlaid' },
  ] as const;
  /** Up to this many nodes, even the slow methods run unasked. */
  const TINY = 30;

  const fields = HISTORY.settings.shape;
  const chosen = choices.history;
  const uses = (...methods: string[]): boolean => chosen.method === 'compare' || methods.includes(chosen.method);
  const results = $derived(run.current ?? []);
  const errorOf = ({ estimatedError }: (typeof results)[number]): number =>
    Math.max(estimatedError.displacement, estimatedError.acceleration);
  const worst = $derived([...results].sort((a, b) => errorOf(b) - errorOf(a))[0]);
  const seconds = $derived(results.reduce((sum, result) => sum + result.seconds, 0));
  const warnings = $derived([...groundCautions(), ...overlaidWarnings(results)]);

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
            {...fieldLimits(fields.modes)}
            placeholder="automatic"
            bind:value={chosen.modes}
          />
        {/if}
        {#if uses('frequency')}
          <NumberField
            label="Padding"
            unit="×"
            optional
            {...fieldLimits(fields.padding)}
            placeholder="automatic"
            bind:value={chosen.padding}
          />
        {/if}
        {#if uses('frequency', 'newmark')}
          <NumberField
            label="Sub-steps"
            optional
            {...fieldLimits(fields.substeps)}
            placeholder="automatic"
            bind:value={chosen.substeps}
          />
        {/if}
        {#if uses('newmark')}
          <NumberField
            label="Newmark γ"
            optional
            {...fieldLimits(fields.gamma)}
            placeholder="0.5"
            bind:value={chosen.gamma}
          />
          <NumberField
            label="Newmark β"
            optional
            {...fieldLimits(fields.beta)}
            placeholder={chosen.gamma ? 'automatic' : '0.25'}
            bind:value={chosen.beta}
          />
        {/if}
        {#if chosen.method === 'compare'}<p class="hint">
            Set Newmark's sub-steps to 1 to see its phase lag. β = 0.1667 is linear acceleration.
          </p>{/if}
        <RunButton {run} label="Run" />
      </Group>
      <ReadingsGroup bind:allMembers={chosen.allMembers} />
      <SavedStudies
        study={HISTORY.study}
        settings={earthquake.historySettings}
        onrecall={(saved) => earthquake.recall(chosen, saved)}
      />
    {/snippet}
    <RunResults {run} {warnings} empty={earthquake.history.problem ?? 'Press Run.'}>
      {#snippet children(results, [{ model, motions }])}
        <DrivenBy channels={results[0].channels}>
          <HistoryResults {model} {results} directions={motions.map(({ direction }) => direction)} />
        </DrivenBy>
      {/snippet}
    </RunResults>
    {#snippet status()}<StatusEvidence evidence={worst && HISTORY.evidence({ ...worst, seconds })} />{/snippet}
  </Screen>
{:else}
  <NoRecord />
{/if}
