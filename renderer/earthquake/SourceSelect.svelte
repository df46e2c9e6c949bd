<!-- Picks one channel of one of the project's records. -->
<script lang="ts">
  import { motionOf, sourceLabel, usualSource } from '../../core/studies/earthquake/motions';
  import type { RecordSource } from '../../core/studies/earthquake/settings';
  import { Select } from '../controls';
  import { ready } from '../results/study-run.svelte';
  import { earthquake } from './state.svelte';

  interface Props {
    label: string;
    source: RecordSource | undefined;
    /** Offers "None". */
    optional?: boolean;
    onchange: (source: RecordSource | undefined) => void;
  }

  let { label, source, optional = false, onchange }: Props = $props();

  const sources = $derived(
    earthquake.records.flatMap((record) => {
      const { input: motion } = ready(() => motionOf(earthquake.records, usualSource(record)));
      return Array.from({ length: motion?.channels.length || 1 }, (_, at) => ({
        source: { record: record.name, channel: at + 1 },
        label: motion ? sourceLabel(record.name, motion, at + 1) : record.name,
      }));
    }),
  );
  const options = $derived([
    ...(optional ? [{ value: -1, label: 'None' }] : []),
    ...sources.map(({ label }, value) => ({ value, label })),
  ]);
  const chosen = $derived(
    sources.findIndex((each) => each.source.record === source?.record && each.source.channel === source.channel),
  );
</script>

<Select {label} {options} value={chosen} onchange={(at) => onchange(sources[at]?.source)} />
