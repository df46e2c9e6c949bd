<script lang="ts">
  import { EQUATION_KINDS, EQUATION_PRESETS, ROOT_METHODS } from '../../core/studies/roots/equations';
  import { countEvidence, iterationEvidence } from '../../core/studies/roots/evidence';
  import { Field, Group, Screen, Select, TextBox } from '../controls';
  import { counted, duration, RunButton, RunResults, SavedStudies, Verdict } from '../results';
  import EquationBar from './EquationBar.svelte';
  import { editing, recall, search, settings, usePreset } from './roots.svelte';
  import RootsResults from './RootsResults.svelte';
  import { METHOD_NAMES, presetOf, rootsSchema } from './settings';

  const METHODS = ROOT_METHODS.map((value) => ({ value, label: METHOD_NAMES[value] }));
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
    <SavedStudies kind="roots" schema={rootsSchema} {settings} onrecall={recall} />
  {/snippet}
  <div class="roots">
    <div {...typing}><EquationBar /></div>
    <RunResults run={search} empty="Type an equation and press Enter, or choose a preset.">
      {#snippet children(result, input)}<RootsResults {result} preset={presetOf(input)} />{/snippet}
    </RunResults>
  </div>
  {#snippet status()}
    {@const result = search.current}
    {#if result}
      <Verdict good>{counted(result.count, 'root')}, {result.roots.length} distinct</Verdict>
      <span>{countEvidence(result)}</span>
      <span>{iterationEvidence(result)}, {duration(result.seconds)}</span>
    {/if}
  {/snippet}
</Screen>

<style>
  .roots {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
