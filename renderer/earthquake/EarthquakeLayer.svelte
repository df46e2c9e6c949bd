<script lang="ts">
  import { onMount } from 'svelte';
  import { addCommands } from '../host';
  import ImportDialog from './ImportDialog.svelte';
  import { importing } from './importing.svelte';

  onMount(() =>
    addCommands(() => [
      { id: 'earthquake.import', menu: 'File', label: 'Import Ground Motion…', run: () => importing.pick() },
    ]),
  );
</script>

{#each importing.files.slice(0, 1) as file (file)}<ImportDialog {file} />{/each}
