<script lang="ts">
  import Modal from '../host/Modal.svelte';
  import { addText } from './library';

  /** `onclose` gets the matrix's name in the project, unless the user cancels. */
  let { label, onclose }: { label: string; onclose: (name?: string) => void } = $props();

  let text = $state('');
  let problem = $state('');

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      onclose(await addText(`Pasted ${label}`, text, true));
    } catch (error) {
      problem = (error as Error).message;
    }
  }
</script>

<Modal title="Paste {label}" width={560} oncancel={() => onclose()}>
  <form onsubmit={add}>
    <p class="hint">One row on each line: cells from a spreadsheet, CSV, [1 2; 3 4], or Matrix Market text.</p>
    <textarea
      aria-label="Matrix"
      rows="12"
      wrap="off"
      spellcheck="false"
      placeholder="[2 -1; -1 2]"
      bind:value={text}
      oninput={() => (problem = '')}></textarea>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    <div class="row">
      <button type="button" onclick={() => onclose()}>Cancel</button>
      <button class="primary" disabled={!text.trim()}>Use this matrix</button>
    </div>
  </form>
</Modal>

<style>
  form {
    display: grid;
    gap: 10px;
  }

  textarea {
    height: auto;
    font-family: var(--mono);
  }

  .problem {
    color: var(--danger);
  }

  .row {
    justify-content: flex-end;
  }
</style>
