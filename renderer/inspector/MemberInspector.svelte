<script lang="ts">
  import { setRelease, type End } from '../../core/editing/edits/properties';
  import type { Column } from '../../core/editing/sheets/column';
  import {
    END_SPRING_COLUMNS,
    END_ZONE_COLUMNS,
    INSERTION_COLUMNS,
    TAPER_PART_COLUMNS,
  } from '../../core/editing/sheets/detail-columns';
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
  const details = (columns: readonly Column[]) =>
    fields(...columns.filter(({ spaceOnly }) => doc.model.kind === 'space' || !spaceOnly).map(({ key }) => key));
  const springs = $derived(
    END_SPRING_COLUMNS.filter(({ key }) => {
      const [, end, dof] = key.split('.') as [string, End, Dof];
      return members.some((member) => member.releases?.[end]?.includes(dof) || member.endSprings?.[end]?.[dof]);
    }),
  );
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
  {#if members.some(({ taperPart }) => taperPart)}<FieldList fields={details(TAPER_PART_COLUMNS)} />{/if}
  <Modifiers title="Insertion" fields={details(INSERTION_COLUMNS)} />
  <Modifiers
    title="Member modifiers"
    fields={modifierFields(doc.model, 'members', indicesOf(doc.model, 'members', selection.members))}
  />
</Group>
{#if members.some(({ type }) => type !== 'truss')}
  <Group title="Ends, in local axes">
    <DofChecks rows={[releases('from'), releases('to')]} />
    <FieldList fields={fields('offsets.from', 'offsets.to')} />
    <Modifiers title="End zones" fields={details(END_ZONE_COLUMNS)} />
    {#if springs.length}<Modifiers title="Partial fixity" fields={details(springs)} />{/if}
  </Group>
{/if}
<PropertyGroup property="material" title="Material" users="members" />
<MemberLoads />
