<script lang="ts">
  import Remove from '@lucide/svelte/icons/x';
  import { designText } from '../../core/studies/sweep/step-tables';
  import { Group, IconButton } from '../controls';
  import { solving, study } from './state.svelte';
  import { unpin } from './variants.svelte';
</script>

<Group title="Pinned variants">
  {#each solving.variants as variant (variant)}
    <div class="row">
      <button class="quiet" title="Set the sliders to this variant" onclick={() => study.recallSliders(variant)}>
        <b>{variant.name}</b>{designText(variant.parameters, variant.setting)}
      </button>
      <IconButton icon={Remove} label="Unpin {variant.name}" onclick={() => unpin(variant)} />
    </div>
  {/each}
</Group>

<style>
  .row {
    gap: 0;
    align-items: start;
    margin: 0 -4px -4px -6px;
  }
  button.quiet {
    flex: 1;
    gap: 8px;
    align-items: baseline;
    justify-content: start;
    padding-block: 4px;
    height: auto;
    min-height: var(--control);
    text-align: left;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  b {
    flex: none;
    color: var(--text);
  }
</style>
