<!-- Lies over the view of an empty model. -->
<script lang="ts">
  import { Empty } from '../controls';
  import { runCommand } from '../host/commands.svelte';
</script>

<div>
  <Empty title="Start a model">
    A template makes a regular frame from its storeys and bays. You can also paste from a spreadsheet into the tables
    below.
    {#snippet action()}
      <button class="primary" onclick={() => runCommand('file.template')}>From a template…</button>
      <button onclick={() => runCommand('model.tool.member')}>Draw members</button>
      <button onclick={() => runCommand('model.import')}>Import CSV or DXF…</button>
      <button onclick={() => runCommand('file.examples')}>Examples…</button>
    {/snippet}
  </Empty>
</div>

<style>
  div {
    position: absolute;
    inset: 35px 0 0;
    z-index: 4;
    display: grid;
    background: var(--view);
  }
</style>
