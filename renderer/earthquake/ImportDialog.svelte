<!-- The preview of a record. It asks for whatever the file does not state, and guesses nothing. -->
<script lang="ts">
  import {
    previewRecord,
    recordChannels,
    UNIT_NAMES,
    usualChannel,
    type AccelerationUnit,
    type ChannelLabel,
    type RecordSettings,
  } from '../../core/formats/records';
  import { worded } from '../../core/presentation/message';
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

  let name = $derived(file.name.replace(/\.(at2|csv|txt|dat|asc|v2[ac]?|smc)$/i, ''));
  const settings = $state<{ -readonly [Key in keyof RecordSettings]: RecordSettings[Key] }>({});
  const channels = $derived(ready(() => recordChannels(file.bytes, { layout: settings.layout })).input ?? []);
  const channel = $derived(settings.channel ?? usualChannel(channels));
  const opened = $derived(ready(() => previewRecord(file.bytes, { layout: settings.layout, channel })).input);
  const asks = $derived(opened?.asks ?? (settings.layout ? ['layout'] : []));
  /** An answer about another channel is not one about this. */
  const answers: RecordSettings = $derived({
    channel,
    layout: settings.layout,
    unit: asks.includes('unit') ? settings.unit : undefined,
    dt: asks.includes('dt') ? settings.dt : undefined,
    resample: opened?.resampling && (settings.resample ?? opened.resampling.suggested),
  });
  const { input: preview, problem } = $derived(ready(() => previewRecord(file.bytes, answers)));
  const motion = $derived(preview?.motion);
  const replaces = $derived(project.records.some((record) => record.name === name.trim()));
  const raw: Plot = $derived({
    title: 'Values in the file',
    x: { label: 'Sample', min: 0, max: preview?.values.length },
    y: { label: 'Unit not yet known' },
    series: [{ label: 'Record', legend: false, width: 1, ...againstTime(preview?.values ?? [], 1) }],
  });

  const labelOf = ({ name, orientation, quantity }: ChannelLabel): string => {
    const kind = quantity ?? orientation?.axis;
    return kind && !name.toLowerCase().includes(kind) ? `${name}, ${kind}` : name;
  };

  function add(): void {
    addRecord(name.trim(), file, answers);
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
      {#if opened?.resampling}
        <NumberField
          label="Resample at"
          unit="s"
          above={0}
          value={answers.resample}
          onchange={(step) => (settings.resample = step)}
        />
        <p class="hint">{worded({ code: 'records.unevenTimes', step: opened.resampling.worst })}</p>
      {/if}
      {#if channels.length > 1}
        <Select
          label="Component"
          options={channels.map((each, at) => ({
            value: at + 1,
            label: labelOf(each),
            disabled: Boolean(each.quantity),
          }))}
          value={channel}
          onchange={(chosen) => (settings.channel = chosen)}
        />
      {/if}
      {#if channels[channel - 1]?.orientation?.axis === 'vertical'}
        <p class="hint">“{channels[channel - 1].name}” is vertical, so it will act along z.</p>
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
