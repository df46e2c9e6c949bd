<!-- A tick for each DOF, in one or more rows. A tick that the selection differs in shows a dash. -->
<script lang="ts">
  import { DOFS_OF_KIND, type Dof } from '../../core/model/dofs';
  import { doc } from '../document/document.svelte';

  interface Row {
    readonly label: string;
    ticked(dof: Dof): boolean | undefined;
    set(dof: Dof, ticked: boolean): void;
  }

  let { rows }: { rows: readonly Row[] } = $props();

  const dofs = $derived(DOFS_OF_KIND[doc.model.kind]);
</script>

<div class="checks">
  <span></span>
  <div class="dofs hint">
    {#each dofs as dof (dof)}<span>{dof}</span>{/each}
  </div>
  {#each rows as row (row.label)}
    <span class="label">{row.label}</span>
    <div class="dofs">
      {#each dofs as dof (dof)}
        {@const ticked = row.ticked(dof)}
        <input
          type="checkbox"
          aria-label="{row.label} {dof}"
          checked={ticked === true}
          indeterminate={ticked === undefined}
          onchange={({ currentTarget }) => row.set(dof, currentTarget.checked)}
        />
      {/each}
    </div>
  {/each}
</div>

<style>
  .checks {
    display: grid;
    grid-template-columns: minmax(0, 42fr) minmax(0, 58fr);
    gap: 3px 8px;
    align-items: center;
  }
  .dofs {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    justify-items: center;
  }
  .label {
    color: var(--muted);
  }
</style>
