<script lang="ts">
  import { withDivisions } from '../../core/editing/edits/divisions';
  import { loadCaseIds } from '../../core/model/load-cases';
  import { BUCKLING } from '../../core/studies/buckling';
  import { Checkbox, Empty, Group, NumberField, Screen, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { counted, RunButton, RunResults, SavedStudies, significant, StatusEvidence } from '../results';
  import { showScreen } from '../shell/navigation.svelte';
  import { chooseCase, loadCase } from '../statics/statics.svelte';
  import { buckling, choices, MOST_FACTORS, shown } from './buckling.svelte';
  import BucklingResults from './BucklingResults.svelte';

  const cases = $derived(loadCaseIds(doc.model));
  const advised = $derived(buckling.current?.advisedDivisions ?? []);

  buckling.auto();
</script>

{#if cases.length}
  <Screen>
    {#snippet sidebar()}
      <Group title="Linear buckling">
        <Select label="Load case" options={cases} value={loadCase()!} onchange={chooseCase} />
        <NumberField label="Factors" bind:value={choices.count} min={1} max={MOST_FACTORS} integer />
        <RunButton run={buckling} label="Solve" />
        <p class="hint">
          A factor is the multiple of the whole load case at which the straight, elastic frame buckles.
        </p>
      </Group>
      {#if advised.length}
        <Group title="Divisions">
          <p class="hint">These factors are too high, because some members have too few elements to bow freely.</p>
          <button onclick={() => doc.edit('Divide members', (model) => withDivisions(model, advised))}>
            Divide {counted(advised.length, 'member')}
          </button>
        </Group>
      {/if}
      <Group title="View">
        <Checkbox label="Colour by axial force" bind:checked={shown.coloured} />
      </Group>
      <SavedStudies
        study={BUCKLING.study}
        settings={{ case: loadCase()!, count: choices.count }}
        onrecall={(saved) => {
          chooseCase(saved.case);
          choices.count = Math.min(saved.count, MOST_FACTORS);
        }}
      />
    {/snippet}
    <RunResults run={buckling} empty="Choose a load case and press Solve.">
      {#snippet children(result, { model })}<BucklingResults {model} {result} />{/snippet}
    </RunResults>
    {#snippet status()}<StatusEvidence evidence={buckling.current && BUCKLING.evidence(buckling.current)} />
      {#if buckling.current?.factors.length}<span>
          First factor {significant(buckling.current.factors[0])}
        </span>{/if}{/snippet}
  </Screen>
{:else}
  <Empty title="This model has no loads">
    Add a load case, with self-weight or with loads on nodes and members, to see how far it is from buckling the frame.
    {#snippet action()}<button onclick={() => showScreen('model')}>Go to the model</button>{/snippet}
  </Empty>
{/if}
