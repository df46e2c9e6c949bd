<script lang="ts">
  import { EQUATION_KINDS, EQUATION_PRESETS, ROOT_METHODS } from '../../core/studies/roots/equations';
  import { ITERATION_NAMES, presetOf, ROOTS_IN_CIRCLE } from '../../core/studies/roots/roots';
  import { Field, Group, Screen, Select, TextBox } from '../controls';
  import { RunButton, RunResults, SavedStudies, StatusEvidence } from '../results';
  import EquationBar from './EquationBar.svelte';
  import { editing, recall, search, settings, usePreset } from './roots.svelte';
  import RootsResults from './RootsResults.svelte';

  const METHODS = ROOT_METHODS.map((value) => ({ value, label: ITERATION_NAMES[value] }));
  const typing = {
    oninput: () => (editing.isTyping = true),
    onchange: () => (editing.isTyping = false),
    onfocusout: () => (editing.isTyping = false),
  };

  const preset = $derived(presetOf(settings));

  search.auto(() => !editing.isTyping);
</script>

<Screen>
  {#snippet sidebar()}
    <Group title="Equation">
      <Field label="Preset" bare>
        <select aria-label="Preset" bind:value={() => preset?.id ?? '', usePreset}>
          <option value="" disabled>Your own equation</option>
          {#each Object.entries(EQUATION_KINDS) as [kind, { title }] (kind)}
            <optgroup label={title}>
              {#each EQUATION_PRESETS.filter((entry) => entry.kind === kind) as { id, title } (id)}
                <option value={id}>{title}</option>
              {/each}
            </optgroup>
          {/each}
        </select>
      </Field>
      <p class="hint">
        {(preset && EQUATION_KINDS[preset.kind].meaning) ||
          'Type it in z, with + − * / ^ =, sin, cos, tan, sinh, cosh, tanh and exp, and constants such as 2i, pi and sqrt(2). Press Enter to solve.'}
      </p>
    </Group>
    <Group title="Circle">
      <TextBox label="Radius" bind:text={settings.radius} numeric {...typing} />
      <TextBox label="Centre" bind:text={settings.center} numeric placeholder="2+3i" {...typing} />
      <Select label="Iteration" options={METHODS} bind:value={settings.method} />
      <RunButton run={search} label="Find roots" />
    </Group>
    <SavedStudies study={ROOTS_IN_CIRCLE.study} {settings} onrecall={recall} />
  {/snippet}
  <div class="roots">
    <div {...typing}><EquationBar /></div>
    <RunResults run={search} empty="Type an equation and press Enter, or choose a preset.">
      {#snippet children(result, input)}<RootsResults {result} preset={presetOf(input)} />{/snippet}
    </RunResults>
  </div>
  {#snippet status()}<StatusEvidence evidence={search.current && ROOTS_IN_CIRCLE.evidence(search.current)} />{/snippet}
</Screen>

<style>
  .roots {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
