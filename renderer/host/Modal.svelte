<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** In pixels, where the window allows. */
    width?: number;
    oncancel: () => void;
    children: Snippet;
  }

  let { title, width = 560, oncancel, children }: Props = $props();

  function show(dialog: HTMLDialogElement): () => void {
    const focused = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => {
      dialog.close();
      focused?.focus();
    };
  }
</script>

<dialog
  {@attach show}
  aria-label={title}
  style:width="min({width}px, 90vw)"
  oncancel={(event) => {
    event.preventDefault();
    oncancel();
  }}
>
  <h2>{title}</h2>
  {@render children()}
</dialog>

<style>
  dialog {
    padding: 16px 18px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
    color: var(--text);
    box-shadow: 0 12px 40px #0005;
  }
  dialog::backdrop {
    background: #0006;
  }
  h2 {
    margin: 0 0 10px;
    font-size: 14px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  dialog :global(footer) {
    display: flex;
    justify-content: flex-end;
    gap: 8px;
    margin-top: 16px;
  }
</style>
