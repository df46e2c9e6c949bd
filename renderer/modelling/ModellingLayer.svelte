<!-- Mounted on every screen: the commands of modelling and the dialogs that they open. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { doc } from '../document/document.svelte';
  import { drawing } from '../drawing/drawing.svelte';
  import { addCommands } from '../host';
  import { showScreen } from '../shell/navigation.svelte';
  import { modellingCommands } from './commands';
  import { modelling } from './dialogs.svelte';
  import { importing } from './import-review.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import MeshCheckDialog from './MeshCheckDialog.svelte';
  import OperationDialog from './OperationDialog.svelte';
  import { OPERATIONS } from './operations';

  const onclose = (): void => void (modelling.dialog = undefined);

  onMount(() => addCommands(modellingCommands));
  $effect.pre(() => drawing.follow(doc.model, doc.loads));
  // A new project has nothing to analyse yet.
  $effect(() => {
    if (doc.loads > 0) untrack(() => doc.model.nodes.length === 0 && showScreen('model'));
  });
</script>

{#if modelling.dialog === 'template'}
  {#await import('../templates/TemplateDialog.svelte') then { default: TemplateDialog }}<TemplateDialog
      {onclose}
    />{/await}
{:else if modelling.dialog === 'examples'}
  {#await import('../templates/Gallery.svelte') then { default: Gallery }}<Gallery {onclose} />{/await}
{:else if modelling.dialog === 'meshCheck'}
  <MeshCheckDialog {onclose} />
{:else if modelling.dialog}
  <OperationDialog operation={OPERATIONS[modelling.dialog]} {onclose} />
{/if}
{#if importing.review}
  {#key importing.review}<ImportDialog review={importing.review} onclose={() => (importing.review = undefined)} />{/key}
{/if}
