<script lang="ts">
  import { DAMPED, dampingInWords } from '../../core/studies/damping/damped';
  import { fieldLimits } from '../../core/studies/fields';
  import { Group, NumberField, Screen } from '../controls';
  import { doc } from '../document/document.svelte';
  import { RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import { showScreen } from '../shell/navigation.svelte';
  import { choices, damped } from './damped.svelte';
  import DampedResults from './DampedResults.svelte';

  damped.auto();
</script>

<Screen>
  {#snippet sidebar()}
    <Group title="Damped modes">
      <NumberField label="Modes" bind:value={choices.count} {...fieldLimits(DAMPED.settings.shape.count)} />
      <RunButton run={damped} label="Solve" />
    </Group>
    <Group title="Damping">
      <p>{dampingInWords(doc.model)}</p>
      <button onclick={() => showScreen('model')}>Change it in the model</button>
      <p class="hint">
        Dashpots make the parts of a frame reach their peaks at different times. Complexity is 0 when all move in step,
        and 1 for a travelling wave.
      </p>
    </Group>
    <SavedStudies
      study={DAMPED.study}
      settings={{ count: choices.count }}
      onrecall={({ count }) => (choices.count = count)}
    />
  {/snippet}
  <RunResults run={damped} empty="Press Solve for the damped modes of this model.">
    {#snippet children(result, { model })}<DampedResults {model} {result} />{/snippet}
  </RunResults>
  {#snippet status()}<StatusEvidence evidence={damped.current && DAMPED.evidence(damped.current)} />{/snippet}
</Screen>
