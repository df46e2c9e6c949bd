<script lang="ts" generics="Value extends string | number">
  import Field from './Field.svelte';
  import { labelled, type Options } from './options';

  interface Props {
    label: string;
    value: Value;
    options: Options<Value>;
    bare?: boolean;
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, bare, disabled, onchange }: Props = $props();

  /** The tooltip, since a user's own name may be too long for the box. */
  const chosen = $derived(labelled(options).find((option) => option.value === value)?.label);
</script>

<Field {label} {bare}>
  <select
    aria-label={label}
    title={chosen}
    {disabled}
    bind:value={() => value, (next) => ((value = next), onchange?.(next))}
  >
    {#each labelled(options) as option, at (at)}
      <option value={option.value} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
</Field>
