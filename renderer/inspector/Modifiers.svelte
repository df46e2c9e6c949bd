<!-- Fields that most parts leave empty, such as factors on stiffness, mass and weight. They are folded away under those that are set. -->
<script lang="ts">
  import FieldList from './FieldList.svelte';
  import { MIXED, type ModelField } from './fields';

  let { title, fields }: { title: string; fields: readonly ModelField[] } = $props();

  const set = $derived(
    fields
      .filter(({ text, fallback }) => text !== '' && text !== fallback)
      .map(({ label, text }) => `${label.replace(/ (modifier|tabulated)$/, '')} ${text ?? MIXED.toLowerCase()}`),
  );
</script>

<details aria-label={title}>
  <summary>
    {title}{#if set.length}: <span>{set.join(', ')}</span>{/if}
  </summary>
  <div><FieldList {fields} /></div>
</details>

<style>
  summary {
    color: var(--muted);
    user-select: none;
  }
  span {
    color: var(--text);
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-top: 6px;
  }
</style>
