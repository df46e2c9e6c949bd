<!-- Picks one of the sliders. -->
<script lang="ts">
  import { parameterName } from '../../core/parameters/parameters';
  import { Select } from '../controls';
  import { study } from '../study/state.svelte';

  let { label, value, onchange }: { label: string; value: number; onchange: (slider: number) => void } = $props();

  const options = $derived(study.parameters.map((parameter, at) => ({ value: at, label: parameterName(parameter) })));
</script>

<Select {label} {options} {value} {onchange} />
