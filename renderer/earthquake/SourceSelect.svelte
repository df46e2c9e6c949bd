<!-- Picks one channel of one of the project's records. -->
<script lang="ts">
  import { sourcesOf } from '../../core/studies/earthquake/motions';
  import type { RecordSource } from '../../core/studies/earthquake/settings';
  import { Select } from '../controls';
  import { earthquake } from './state.svelte';

  interface Props {
    label: string;
    source: RecordSource | undefined;
    /** Offers "None". */
    optional?: boolean;
    onchange: (source: RecordSource | undefined) => void;
  }

  let { label, source, optional = false, onchange }: Props = $props();

  const sources = $derived(sourcesOf(earthquake.records));
  const options = $derived([
    ...(optional ? [{ value: -1, label: 'None' }] : []),
    ...sources.map(({ label }, value) => ({ value, label })),
  ]);
  const chosen = $derived(
    sources.findIndex((each) => each.source.record === source?.record && each.source.channel === source.channel),
  );
</script>

<Select {label} {options} value={chosen} onchange={(at) => onchange(sources[at]?.source)} />
