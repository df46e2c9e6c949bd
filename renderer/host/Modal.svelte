<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, oncancel, children }: { title: string; oncancel: () => void; children: Snippet } = $props();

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
    width: min(560px, 90vw);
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
