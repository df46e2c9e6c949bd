<!-- Commits on Enter or on leaving, as one undoable edit. What the model cannot take stays in the field with the reason. -->
<script lang="ts">
  import { inputProblem } from '../../core/model/problems';
  import { roundedText } from '../../core/model/typed-values';
  import { Select, TextBox } from '../controls';
  import { doc } from '../document/document.svelte';
  import { MIXED, type ModelField } from './fields';

  let { field }: { field: ModelField } = $props();

  const { label, unit, hint, numeric, choices } = $derived(field);
  const written = $derived(numeric ? roundedText(field.text ?? '') : (field.text ?? ''));
  // Typing overrides these until the model or the selection changes.
  let text = $derived.by(() => (void field, written));
  let problem = $derived.by((): string | undefined => void field);

  function enter(typed: string): void {
    const refusal = inputProblem(() => doc.edit(field.action ?? `Set ${label}`, (model) => field.set(model, typed)));
    problem = refusal;
    text = refusal ? typed : written;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape') [text, problem] = [written, undefined];
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    // Enter in an empty field clears values that differ; leaving it does not.
    if (text !== written || field.text === undefined) enter(text);
  }

  function onblur(): void {
    if (text === written) problem = undefined;
    else enter(text);
  }
</script>

<div title={hint}>
  {#if choices}
    {@const value = field.text ?? MIXED}
    {@const options = choices.includes(value) ? choices : [{ value, label: value, disabled: true }, ...choices]}
    <Select {label} {options} bind:value={() => value, enter} />
  {:else if field.lines}
    <label>{label}<textarea rows={field.lines} bind:value={text} {onkeydown} {onblur}></textarea></label>
  {:else}
    <TextBox
      {label}
      {unit}
      {numeric}
      {problem}
      bind:text
      placeholder={field.text === undefined ? MIXED : field.fallback}
      {onkeydown}
      {onblur}
    />
  {/if}
</div>

<style>
  label {
    display: grid;
    gap: 3px;
    color: var(--muted);
  }
  textarea {
    color: var(--text);
    resize: none;
  }
</style>
