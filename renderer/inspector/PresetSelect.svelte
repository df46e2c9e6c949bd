<!-- Chooses a section or a material: one of the model's own, or a preset. -->
<script lang="ts">
  import { PRESETS, type Property } from '../../core/editing/edits/properties';
  import { Field } from '../controls';

  interface Props {
    label: string;
    property: Property;
    value: string | undefined;
    /** Listed above the presets. */
    own?: readonly string[];
    /** Shown for a value that is none of the choices. */
    placeholder?: string;
    bare?: boolean;
    onchange: (id: string) => void;
  }

  let { label, property, value, own = [], placeholder, bare, onchange }: Props = $props();

  const presets = $derived(
    PRESETS[property]({ length: 'm', force: 'N' }).filter(({ entry }) => !own.includes(entry.id)),
  );
  const listed = $derived(own.includes(value ?? '') || presets.some(({ entry }) => entry.id === value));

  function choose(select: HTMLSelectElement): void {
    onchange(select.value);
    select.value = value ?? '';
  }
</script>

<Field {label} {bare}>
  <select aria-label={label} value={value ?? ''} onchange={({ currentTarget }) => choose(currentTarget)}>
    {#if !listed}<option value={value ?? ''} disabled>{value ?? placeholder}</option>{/if}
    {#each new Set(own) as id (id)}<option value={id}>{id}</option>{/each}
    {#each new Set(presets.map(({ family }) => family)) as family (family)}
      <optgroup label={family}>
        {#each presets.filter((preset) => preset.family === family) as { entry } (entry.id)}
          <option value={entry.id}>{entry.id}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
</Field>
