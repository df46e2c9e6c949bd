<!-- What an import assumed. Changing the unit or the tolerance imports the file again. -->
<script lang="ts">
  import { LENGTH_UNITS, type ImportOptions } from '../../core/formats/import-options';
  import { Select, TextBox } from '../controls';
  import Modal from '../host/Modal.svelte';
  import type { ImportReview } from './import-review.svelte';

  let { review, onclose }: { review: ImportReview; onclose: () => void } = $props();

  const UNITS = [{ value: '', label: 'From the file' }, ...LENGTH_UNITS.map((value) => ({ value, label: value }))];

  let notes = $derived(review.notes);
  let unit = $state('');
  let join = $state('');
  let refusal = $state<string>();
  let queue = Promise.resolve();

  function importAgain(): void {
    const options = { unit: unit || undefined, join: join.trim() || undefined } as ImportOptions;
    queue = queue.then(async () => {
      try {
        notes = await review.again(options);
        refusal = undefined;
      } catch (error) {
        refusal = (error as Error).message;
      }
    });
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await queue;
    if (!refusal) onclose();
  }
</script>

<Modal title={review.title} oncancel={onclose}>
  <form {onsubmit}>
    <ul aria-live="polite">
      {#each notes as note, at (at)}<li>{note}</li>{/each}
    </ul>
    <div class="options">
      <Select label="Coordinates in" options={UNITS} bind:value={unit} onchange={importAgain} />
      <TextBox
        label="Join ends within"
        placeholder="such as 5 mm"
        problem={refusal}
        bind:text={join}
        onchange={importAgain}
      />
    </div>
    <!-- svelte-ignore a11y_autofocus -->
    <footer><button class="primary" autofocus>OK</button></footer>
  </form>
</Modal>

<style>
  ul {
    max-height: 45vh;
    margin: 0 0 12px;
    padding-left: 18px;
    overflow-y: auto;
    overflow-wrap: anywhere;
    line-height: 1.5;
  }
  .options {
    display: grid;
    gap: 6px;
    max-width: 340px;
  }
</style>
