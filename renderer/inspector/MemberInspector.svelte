<script lang="ts">
  import type { LoadAxes } from '../../core/editing/edits/assign';
  import { setRelease, type End } from '../../core/editing/edits/properties';
  import type { Dof } from '../../core/model/dofs';
  import { Group, Select } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import DofChecks from './DofChecks.svelte';
  import FieldList from './FieldList.svelte';
  import { partFields, shared } from './fields';
  import { loadCase } from './load-case.svelte';
  import { uniformLoadFields } from './load-fields';
  import LoadGroup from './LoadGroup.svelte';
  import PropertyGroup from './PropertyGroup.svelte';

  const AXES = [
    { value: 'global', label: 'Global' },
    { value: 'local', label: 'Local' },
  ] as const;

  let axes = $state<LoadAxes>('global');
  const members = $derived(doc.model.members.filter(({ id }) => selection.members.has(id)));
  const fields = (...keys: string[]) => partFields(doc.model, 'members', selection.members, keys);
  const releases = (end: End) => ({
    label: `Release ${end}`,
    ticked: (dof: Dof) => shared(members, (member) => member.releases?.[end]?.includes(dof) ?? false),
    set: (dof: Dof, released: boolean) =>
      doc.edit('Set Release', (model) => setRelease(model, selection.members, end, dof, released)),
  });
</script>

<PropertyGroup property="section" title="Section" />
<Group title="Member">
  <FieldList fields={fields('id', 'from', 'to', 'type', 'roll', 'divisions', 'addedMass')} />
</Group>
{#if members.some(({ type }) => type !== 'truss')}
  <Group title="Ends, in local axes">
    <DofChecks rows={[releases('from'), releases('to')]} />
    <FieldList fields={fields('offsets.from', 'offsets.to')} />
  </Group>
{/if}
<PropertyGroup property="material" title="Material" />
<LoadGroup title="Uniform load">
  <Select label="Axes" options={AXES} bind:value={axes} />
  <FieldList fields={uniformLoadFields(doc.model, selection.members, loadCase.id, axes)} />
</LoadGroup>
