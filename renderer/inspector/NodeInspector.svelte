<script lang="ts">
  import { addLinks, restraints, setRestraints } from '../../core/editing/edits/assign';
  import type { Dof } from '../../core/model/dofs';
  import { distance, position } from '../../core/model/geometry';
  import type { Link } from '../../core/model/schema';
  import { Group } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import DofChecks from './DofChecks.svelte';
  import FieldList from './FieldList.svelte';
  import { partFields, shared } from './fields';
  import { loadCase } from './load-case.svelte';
  import { nodalLoadFields } from './load-fields';
  import LoadGroup from './LoadGroup.svelte';
  import { diaphragmField, edgeSupportField, massFields, supportField } from './node-fields';

  const { model } = $derived(doc);
  const { nodes } = $derived(selection);
  const fixed = $derived(restraints(model));
  const restrained = {
    label: 'Fixed in',
    ticked: (dof: Dof) => shared(nodes, (node) => fixed.get(node)?.includes(dof) ?? false),
    set: (dof: Dof, ticked: boolean) =>
      doc.edit('Set Support', (current) =>
        setRestraints(current, nodes, (fix) => (ticked ? [...fix, dof] : fix.filter((other) => other !== dof))),
      ),
  };

  function link(links: Omit<Link, 'id'>[]): void {
    const added = addLinks(model, links);
    doc.edit('Add Link', () => added.model);
    selection.select({ links: added.ids });
  }

  function linkPair(): void {
    const [from, to] = model.nodes.filter(({ id }) => nodes.has(id));
    link([{ from: from.id, to: to.id, dof: distance(position(from), position(to)) > 0 ? 'axial' : 'ux' }]);
  }
</script>

<Group title="Node">
  <FieldList
    fields={partFields(model, 'nodes', nodes, model.kind === 'plane' ? ['id', 'x', 'z'] : ['id', 'x', 'y', 'z'])}
  />
</Group>
<Group title="Restraint">
  <FieldList fields={[supportField(model, nodes)]} />
  <DofChecks rows={[restrained]} />
  {#if nodes.size === 2 && model.areas.length}
    {@const [from, to] = nodes}
    <FieldList fields={[edgeSupportField(model, 'Line between', [{ from, to }])]} />
  {/if}
  <FieldList fields={[diaphragmField(model, nodes)]} />
</Group>
<Group title="Mass"><FieldList fields={massFields(model, nodes)} /></Group>
<Group title="Add a spring or dashpot">
  <div class="row">
    <button onclick={() => link([...nodes].map((from) => ({ from, dof: 'ux' })))}>To the ground</button>
    <button disabled={nodes.size !== 2} title="Select two nodes" onclick={linkPair}>Between the two</button>
  </div>
</Group>
<LoadGroup title="Nodal load"><FieldList fields={nodalLoadFields(model, nodes, loadCase.id)} /></LoadGroup>

<style>
  button {
    flex: 1;
  }
</style>
