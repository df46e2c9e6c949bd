<!-- The spectrum of a response-spectrum analysis, and how its modal peaks combine. -->
<script lang="ts">
  import Open from '@lucide/svelte/icons/folder-open';
  import {
    MissingSettings,
    originOf,
    readSpectrum,
    type AccelerationUnit,
    type SpectrumFile,
  } from '../../core/formats/records';
  import type { ModelSpectrum } from '../../core/model/schema';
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

  const textOf = ({ periods, accelerations }: ModelSpectrum): string =>
    periods.map((period, at) => `${period} ${accelerations[at]}`).join('\n');
  const listed = $derived(doc.model.spectra.find((spectrum) => textOf(spectrum) === spectral.text)?.id ?? '');

  function pick(id: string): void {
    const spectrum = doc.model.spectra.find((each) => each.id === id);
    if (!spectrum) return;
    spectral.text = textOf(spectrum);
    spectral.dampingRatio = spectrum.damping ?? 0.05;
    spectral.source = 'typed';
  }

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
    const { name, orientation } = originOf(file.name, spectrum);
    if (orientation?.axis === 'vertical') {
      const message = worded({ code: 'records.verticalSpectrum', name });
      const answer = await ask('Along which direction?', message, ['Along z alone', 'Keep the factors', 'Cancel']);
      if (answer === 'Cancel') return;
      if (answer === 'Along z alone') spectral.factors = { x: 0, y: 0, z: 1 };
    }
    const rows = Array.from(spectrum.periods, (period, i) => `${period} ${short(spectrum.accelerations[i] / GRAVITY)}`);
    // The heading lets results name the column.
    const heading = `Period (s)\t${name.replace(/ ?[([].*?[)\]]/g, '')} (g)`;
    spectral.text = (orientation || spectrum.channels.length > 1 ? [heading, ...rows] : rows).join('\n');
    spectral.source = 'typed';
    if (spectrum.channels.length > 1) notify(worded({ code: 'studies.firstSpectrumTaken', name }), 'warning');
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
  {#if doc.model.spectra.length}
    <Select
      label="From the model"
      options={[{ value: '', label: '(none)' }, ...doc.model.spectra.map(({ id }) => ({ value: id, label: id }))]}
      value={spectral.source === 'typed' ? listed : ''}
      onchange={pick}
    />
  {/if}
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
