<!-- A text field with its unit, and under it the reason why its text cannot be taken. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    text: string;
    unit?: string;
    problem?: string;
    /** Shown under the field while it has no problem. */
    note?: string;
    numeric?: boolean;
    bare?: boolean;
  }

  let { label, text = $bindable(), unit, problem, note, numeric, bare, ...rest }: Props = $props();
</script>

<Field {label} {bare}>
  <span class="box" class:invalid={problem} class:disabled={rest.disabled} title={problem || undefined}>
    <input
      autocomplete="off"
      spellcheck="false"
      aria-label={label}
      aria-invalid={Boolean(problem)}
      class:numeric
      bind:value={text}
      {...rest}
    />
    {#if unit}<span class="unit">{unit}</span>{/if}
  </span>
  {#if problem && !bare}
    <span class="under problem" role="alert">{problem}</span>
  {:else if note}
    <span class="under hint">{note}</span>
  {/if}
</Field>

<style>
  .box {
    display: flex;
    align-items: center;
    min-width: 0;
    height: var(--control);
    border: 1px solid var(--outline);
    border-radius: var(--radius);
    background: var(--field);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .box.invalid {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  .disabled {
    border-color: var(--border);
  }
  input {
    flex: 1;
    width: 100%;
    height: 100%;
    border: 0;
    outline: none;
    background: none;
    text-overflow: ellipsis;
  }
  .numeric {
    text-align: right;
  }
  .unit {
    margin-left: -2px;
    padding-right: 7px;
    color: var(--muted);
    white-space: nowrap;
  }
  .under {
    grid-column: 2;
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--danger);
    font-size: 11px;
  }
</style>
