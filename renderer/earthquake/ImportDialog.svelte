<!-- The preview of a record. It asks for whatever the file does not state, and guesses nothing. -->
<script lang="ts">
  import { previewRecord, UNIT_NAMES, type AccelerationUnit, type RecordSettings } from '../../core/formats/records';
  import { recordFacts } from '../../core/studies/earthquake/motions';
  import type { NamedBytes } from '../../main/service/contract';
  import { NumberField, Select, TextBox } from '../controls';
  import Modal from '../host/Modal.svelte';
  import { PlotPanel, type Plot } from '../plot';
  import { project } from '../project';
  import { Warnings } from '../results';
  import { ready } from '../results/study-run.svelte';
  import Facts from './Facts.svelte';
  import { addRecord, importing } from './importing.svelte';
  import { againstTime } from './plots';
  import { tracePlot } from './record-plots';

  let { file }: { file: NamedBytes } = $props();

  const ASK = { value: '', label: 'Choose…', disabled: true };
  const UNITS = [ASK, ...UNIT_NAMES.map((value) => ({ value, label: value.replace('2', '²') }))];
  const LAYOUTS = [
    ASK,
    { value: 'columns', label: 'A component in each column' },
    { value: 'rows', label: 'One component, row by row' },
  ];

  let name = $derived(file.name.replace(/\.(at2|csv|txt|dat|asc|v2)$/i, ''));
  const settings = $state<{ -readonly [Key in keyof RecordSettings]: RecordSettings[Key] }>({});
  const asks = $derived(previewRecord(file.bytes).asks);
  const { input: preview, problem } = $derived(ready(() => previewRecord(file.bytes, { ...settings })));
  const motion = $derived(preview?.motion);
  const replaces = $derived(project.records.some((record) => record.name === name.trim()));
  const raw: Plot = $derived({
    title: 'Values in the file',
    x: { label: 'Sample', min: 0, max: preview?.values.length },
    y: { label: 'Unit not yet known' },
    series: [{ label: 'Record', legend: false, width: 1, ...againstTime(preview?.values ?? [], 1) }],
  });

  function add(): void {
    addRecord(name.trim(), file, settings);
    importing.next();
  }
</script>

<Modal title="Import “{file.name}”" width={820} oncancel={() => importing.next()}>
  <div class="columns">
    <div class="fields">
      <TextBox label="Name" bind:text={name} note={replaces ? 'It replaces the record of this name.' : undefined} />
      {#if asks.includes('layout')}
        <Select
          label="Layout"
          options={LAYOUTS}
          value={settings.layout ?? ''}
          onchange={(layout) => Object.assign(settings, { layout, channel: undefined })}
        />
      {/if}
      {#if asks.includes('unit')}
        <Select
          label="Unit"
          options={UNITS}
          value={settings.unit ?? ''}
          onchange={(unit) => (settings.unit = unit as AccelerationUnit)}
        />
      {/if}
      {#if asks.includes('dt')}<NumberField
          label="Time step"
          unit="s"
          above={0}
          optional
          bind:value={settings.dt}
        />{/if}
      {#if preview && preview.channels.length > 1}
        <Select
          label="Component"
          options={preview.channels.map((label, at) => ({ value: at + 1, label }))}
          value={settings.channel ?? 1}
          onchange={(channel) => (settings.channel = channel)}
        />
      {/if}
      {#if problem}
        <p class="problem" role="alert">{problem}</p>
      {:else if motion}
        <Facts facts={recordFacts(motion)} />
      {:else}
        <p class="hint">The file does not state these, and a guess could be wrong by a factor of a thousand.</p>
      {/if}
    </div>
    <div class="plot"><PlotPanel plot={motion ? tracePlot(motion) : raw} /></div>
  </div>
  <Warnings warnings={preview?.warnings ?? []} />
  <footer>
    <button class="primary" disabled={!motion || !name.trim()} onclick={add}>Import</button>
    <button onclick={() => importing.next()}>Cancel</button>
  </footer>
</Modal>

<style>
  .columns {
    display: grid;
    grid-template-columns: 290px minmax(0, 1fr);
    gap: 16px;
  }
  .fields {
    display: grid;
    gap: 8px;
    align-content: start;
  }
  .plot {
    display: grid;
    height: 290px;
    border: 1px solid var(--border);
  }
  .problem {
    color: var(--danger);
  }
</style>
