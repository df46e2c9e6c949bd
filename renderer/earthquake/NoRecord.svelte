<script lang="ts">
  import { Empty } from '../controls';
  import { addSynthetic, importing } from './importing.svelte';
</script>

<Empty title="This project has no ground motion">
  Import a PEER AT2, K-NET, KiK-net, JMA, ESM or CSMIP file, or plain text or CSV. The synthetic record is generated,
  and is only for trying things out.
  {#snippet action()}
    <div class="row">
      <button class="primary" onclick={() => importing.pick()}>Import a record…</button>
      <button onclick={addSynthetic}>Use the synthetic record</button>
    </div>
  {/snippet}
</Empty>
