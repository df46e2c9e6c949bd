<script lang="ts">
  import { setRelease, type End } from '../../core/editing/edits/properties';
  import type { Dof } from '../../core/model/dofs';
  import { Group } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import DofChecks from './DofChecks.svelte';
  import FieldList from './FieldList.svelte';
  import { indicesOf, modifierFields, partFields, shared } from './fields';
  import MemberLoads from './MemberLoads.svelte';
  import Modifiers from './Modifiers.svelte';
  import PropertyGroup from './PropertyGroup.svelte';

  const members = $derived(doc.model.members.filter(({ id }) => selection.members.has(id)));
  const fields = (...keys: string[]) => partFields(doc.model, 'members', selection.members, keys);
  const releases = (end: End) => ({
    label: `Release ${end}`,
    ticked: (dof: Dof) => shared(members, (member) => member.releases?.[end]?.includes(dof) ?? false),
    set: (dof: Dof, released: boolean) =>
      doc.edit('Set Release', (model) => setRelease(model, selection.members, end, dof, released)),
  });
</script>

<PropertyGroup property="section" title="Section" users="members" />
<Group title="Member">
  <FieldList fields={fields('id', 'from', 'to', 'type', 'roll', 'divisions', 'addedMass')} />
  <Modifiers
    title="Member modifiers"
    fields={modifierFields(doc.model, 'members', indicesOf(doc.model, 'members', selection.members))}
  />
</Group>
{#if members.some(({ type }) => type !== 'truss')}
  <Group title="Ends, in local axes">
    <DofChecks rows={[releases('from'), releases('to')]} />
    <FieldList fields={fields('offsets.from', 'offsets.to')} />
  </Group>
{/if}
<PropertyGroup property="material" title="Material" users="members" />
<MemberLoads />
