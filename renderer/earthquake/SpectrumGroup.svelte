<!-- The spectrum of a response-spectrum analysis, and how its modal peaks combine. -->
<script lang="ts">
  import Open from '@lucide/svelte/icons/folder-open';
  import { MissingSettings, readSpectrum, type AccelerationUnit, type SpectrumFile } from '../../core/formats/records';
  import { GRAVITY } from '../../core/model/units';
  import { worded } from '../../core/presentation/message';
  import { DIRECTIONS } from '../../core/results/response';
  import { EXAMPLE_SPECTRUM } from '../../core/studies/earthquake/settings';
  import { Group, IconButton, NumberField, Select } from '../controls';
  import { doc } from '../document/document.svelte';
  import { ask, attempt, notify, pickFiles } from '../host';
  import GroundGroup from './GroundGroup.svelte';
  import { choices } from './state.svelte';

  const sources = $derived([
    { value: 'typed', label: choices.spectral.text === EXAMPLE_SPECTRUM ? 'An example' : 'Typed' },
    { value: 'record', label: 'Of the record' },
  ] as const);
  const COMBINATIONS = [
    { value: 'cqc', label: 'CQC' },
    { value: 'srss', label: 'SRSS' },
  ] as const;

  const { spectral } = choices;
  const short = (value: number): number => Number(value.toPrecision(8));

  async function read(bytes: Uint8Array): Promise<SpectrumFile | undefined> {
    try {
      return readSpectrum(bytes);
    } catch (error) {
      if (!(error instanceof MissingSettings)) throw error;
      const unit = await ask('Which unit are the accelerations in?', error.message, ['g', 'gal', 'm/s2', 'Cancel']);
      return unit === 'Cancel' ? undefined : readSpectrum(bytes, { unit: unit as AccelerationUnit });
    }
  }

  async function open(): Promise<void> {
    const [file] = await pickFiles('Open Spectrum', [{ name: 'All files', extensions: ['*'] }]);
    const spectrum = file && (await read(file.bytes));
    if (!spectrum) return;
    spectral.text = Array.from(
      spectrum.periods,
      (period, i) => `${period} ${short(spectrum.accelerations[i] / GRAVITY)}`,
    ).join('\n');
    spectral.source = 'typed';
    if (spectrum.channels.length > 1)
      notify(worded({ code: 'studies.firstSpectrumTaken', name: spectrum.channels[0] }), 'warning');
    for (const warning of spectrum.warnings) notify(worded(warning), 'warning');
  }
</script>

<Group title="Spectrum">
  {#snippet actions()}
    <IconButton
      icon={Open}
      label="Open a spectrum file"
      onclick={() => attempt('The spectrum could not be read', open)}
    />
  {/snippet}
  <Select label="Spectrum" options={sources} bind:value={spectral.source} />
  {#if spectral.source === 'typed'}
    <p class="hint">On each line, a period (s) and its pseudo-acceleration (g).</p>
    <textarea aria-label="Periods and accelerations" rows="5" spellcheck="false" bind:value={spectral.text}></textarea>
    {#each DIRECTIONS.filter((direction) => direction !== 'y' || doc.model.kind === 'space') as direction (direction)}
      <NumberField
        label="Factor in {direction}"
        min={0}
        step={0.1}
        value={spectral.factors[direction]}
        onchange={(factor) => (spectral.factors = { ...spectral.factors, [direction]: factor })}
      />
    {/each}
  {/if}
  <Select label="Combination" options={COMBINATIONS} bind:value={spectral.combination} />
  <NumberField
    label="Damping"
    unit="%"
    optional
    min={0}
    max={99}
    placeholder={doc.model.damping || spectral.source === 'record' ? "the model's" : '5'}
    value={spectral.dampingRatio === undefined ? undefined : short(100 * spectral.dampingRatio)}
    onchange={(percent) => (spectral.dampingRatio = percent === undefined ? undefined : short(percent / 100))}
  />
</Group>
{#if spectral.source === 'record'}<GroundGroup />{/if}

<style>
  textarea {
    font-family: var(--mono);
    resize: vertical;
  }
</style>
