<!-- The named groups that the selected nodes, members and areas are in. -->
<script lang="ts">
  import { setGroupMembership } from '../../core/editing/edits/assign';
  import { partCount, partsAmong, toParts } from '../../core/editing/selection';
  import type { Model } from '../../core/model/schema';
  import { trimmed } from '../../core/model/typed-values';
  import { Group } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import FieldEditor from './FieldEditor.svelte';

  function inside(group: Model['groups'][number]): boolean | undefined {
    const count = partCount(partsAmong(toParts(group), selection, true));
    return count === 0 ? false : count >= selection.size - selection.links.size || undefined;
  }

  const newGroup = {
    label: 'New group',
    action: 'Add Group',
    fallback: 'Name',
    text: '',
    set: (model: Model, name: string) =>
      trimmed(name) ? setGroupMembership(model, trimmed(name), selection, true) : model,
  };
</script>

<Group title="Groups">
  {#each doc.model.groups as group, at (at)}
    {@const ticked = inside(group)}
    <label class="row">
      <input
        type="checkbox"
        checked={ticked === true}
        indeterminate={ticked === undefined}
        onchange={({ currentTarget: { checked } }) =>
          doc.edit('Change Group', (model) => setGroupMembership(model, group.id, selection, checked))}
      />
      {group.id}
    </label>
  {/each}
  <FieldEditor field={newGroup} />
</Group>

<style>
  label {
    overflow-wrap: anywhere;
  }
</style>
