<!-- The section or the material of the selected members: which one, and its own values. -->
<script lang="ts">
  import { assignCopy, assignProperty, type Property } from '../../core/editing/edits/properties';
  import { SHEETS } from '../../core/editing/sheets/sheets';
  import { counted } from '../../core/presentation/numbers';
  import { Group } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import FieldList from './FieldList.svelte';
  import { columnField, MIXED, shared } from './fields';
  import PresetSelect from './PresetSelect.svelte';
  import SectionPreview from './SectionPreview.svelte';

  let { property, title }: { property: Property; title: string } = $props();

  const SIZE_NAMES: Record<string, string> = {
    b: 'Width',
    h: 'Depth',
    d: 'Diameter',
    t: 'Wall',
    tw: 'Web',
    tf: 'Flange',
  };

  const { model } = $derived(doc);
  const list = $derived(`${property}s` as const);
  const members = $derived(model.members.filter(({ id }) => selection.members.has(id)));
  const id = $derived(shared(members, (member) => member[property]));
  const index = $derived(model[list].findIndex((entry) => entry.id === id));
  const entry = $derived(model[list][index]);
  const others = $derived(model.members.filter((member) => member[property] === id).length - members.length);
  const fields = $derived(
    SHEETS[list].columns
      .filter(({ applies }) => entry && (applies?.(entry) ?? true))
      .map(({ key, title: heading }) => ({
        ...columnField(model, list, key, [index]),
        label: key === 'id' ? `${title} name` : `${SIZE_NAMES[key] ?? ''} ${heading}`.trim(),
      })),
  );
</script>

<Group {title}>
  <PresetSelect
    label={title}
    {property}
    value={id}
    own={model[list].map((other) => other.id)}
    placeholder={MIXED}
    onchange={(chosen) =>
      doc.edit(`Assign ${title}`, (current) => assignProperty(current, selection.members, property, chosen))}
  />
  {#if entry}
    {#if 'shape' in entry}<SectionPreview section={entry} units={model.units} />{/if}
    <FieldList {fields} />
    {#if others > 0}
      <div class="row">
        <span class="hint">Shared with {counted(others, 'other member')}.</span>
        <button
          title="Gives the selection a copy, so that it can change alone"
          onclick={() =>
            doc.edit(`Copy ${title}`, (current) => assignCopy(current, selection.members, property, entry.id))}
        >
          Make unique
        </button>
      </div>
    {/if}
  {/if}
</Group>

<style>
  .row {
    justify-content: space-between;
  }
</style>
