<!-- Factors on stiffness, mass and weight. Most parts have none, so they are folded away under those that are set. -->
<script lang="ts">
  import FieldList from './FieldList.svelte';
  import { MIXED, type ModelField } from './fields';

  let { title, fields }: { title: string; fields: readonly ModelField[] } = $props();

  const set = $derived(
    fields
      .filter(({ text }) => text !== '' && text !== '1')
      .map(({ label, text }) => `${label.split(' ')[0]} ${text ?? MIXED.toLowerCase()}`),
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
