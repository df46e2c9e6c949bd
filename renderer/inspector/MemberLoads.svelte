<!-- A member has one uniform load in a case, which is set, and any number of point and trapezoid loads, which are added. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { LoadAxes } from '../../core/editing/edits/assign';
  import { columnUnit } from '../../core/editing/sheets/column';
  import { deleteRows } from '../../core/editing/sheets/edit-cells';
  import { inputProblem } from '../../core/model/problems';
  import { counted } from '../../core/presentation/numbers';
  import { capitalised } from '../../core/presentation/phrases';
  import { IconButton, Select, Tabs, TextBox } from '../controls';
  import { doc, selection } from '../document/document.svelte';
  import FieldList from './FieldList.svelte';
  import { loadCase } from './load-case.svelte';
  import { uniformLoadFields } from './load-fields';
  import LoadGroup from './LoadGroup.svelte';
  import { addMemberLoads, loadColumns, loadsOn, type PlacedLoadList } from './member-loads';

  const AXES = [
    { value: 'global', label: 'Global' },
    { value: 'local', label: 'Local' },
  ] as const;
  const KINDS = [
    { value: 'uniform', label: 'Uniform' },
    { value: 'point', label: 'Point' },
    { value: 'trapezoid', label: 'Trapezoid' },
  ] as const;

  let axes = $state<LoadAxes>('global');
  let kind = $state<(typeof KINDS)[number]['value']>('uniform');
  let refusal = $state<string>();
  const typed = $state<Record<string, string>>({ at: '0.5' });

  function add(event: SubmitEvent, list: PlacedLoadList): void {
    event.preventDefault();
    refusal = inputProblem(() =>
      doc.edit(`Add ${capitalised(list)} Load`, (model) =>
        addMemberLoads(model, list, loadCase.id, selection.members, { ...typed, axes }),
      ),
    );
  }
</script>

<LoadGroup title="Member loads">
  <Tabs label="Kind of load" options={KINDS} bind:value={kind} onchange={() => (refusal = undefined)} />
  <Select label="Axes" options={AXES} bind:value={axes} />
  {#if kind === 'uniform'}
    <FieldList fields={uniformLoadFields(doc.model, selection.members, loadCase.id, axes)} />
  {:else}
    {@const list = kind}
    <form onsubmit={(event) => add(event, list)} oninput={() => (refusal = undefined)}>
      {#each loadColumns(doc.model, list) as column (column.key)}
        <div title={column.hint}>
          <TextBox
            label={column.title}
            unit={columnUnit(column, doc.model) || '× length'}
            numeric
            placeholder={column.fallback ?? '0'}
            bind:text={() => typed[column.key] ?? '', (text) => (typed[column.key] = text)}
          />
        </div>
      {/each}
      {#if refusal}<p role="alert">{refusal}</p>{/if}
      <button>Add to {counted(selection.members.size, 'member')}</button>
    </form>
    {#each loadsOn(doc.model, list, loadCase.id, selection.members) as { text, rows } (text)}
      <div class="row">
        <span>
          {text}
          {#if selection.members.size > 1}<span class="hint">({rows.length}×)</span>{/if}
        </span>
        <IconButton
          icon={Trash}
          label="Remove {text}"
          onclick={() => doc.edit('Remove Load', (model) => deleteRows(model, list, rows))}
        />
      </div>
    {/each}
  {/if}
</LoadGroup>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .row {
    justify-content: space-between;
  }
  [role='alert'] {
    color: var(--danger);
  }
</style>
