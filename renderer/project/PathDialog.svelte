<!-- Open and Save As in a browser, over the folders of the machine that serves it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Folder } from '../../main/service/contract';
  import { ask, call } from '../host';
  import Modal from '../host/Modal.svelte';
  import type { PathRequest } from './path-dialog.svelte';

  let { action, title, suggestion, filters, answer }: PathRequest & { answer(path?: string): void } = $props();

  let folder = $state.raw<Folder>();
  let name = $state('');
  let trouble = $state('');

  const extensions = $derived(filters[0].extensions);
  const fits = (file: string): boolean => extensions.some((extension) => file.toLowerCase().endsWith(`.${extension}`));
  const entries = $derived(folder?.entries.filter((entry) => entry.folder || fits(entry.name)) ?? []);

  async function enter(path: string): Promise<void> {
    try {
      folder = await call('listFolder', path, folder?.path);
      trouble = '';
    } catch (error) {
      trouble = (error as Error).message;
    }
  }

  async function choose(): Promise<void> {
    const base = folder?.path ?? '.';
    const typed = await call('resolvePath', name.trim(), base);
    if (typed.is === 'folder') {
      name = '';
      return enter(typed.path);
    }
    if (action === 'Open')
      return typed.is === 'file' ? answer(typed.path) : void (trouble = `There is no “${typed.path}”.`);
    const { path, is } = fits(typed.path) ? typed : await call('resolvePath', `${typed.path}.${extensions[0]}`, base);
    const replace = (): Promise<string> => ask('Replace the file?', `“${path}” already exists.`, ['Replace', 'Cancel']);
    if (is === 'absent' || (await replace()) === 'Replace') answer(path);
  }

  onMount(() => {
    if (action === 'Save') name = suggestion.split(/[\\/]/).at(-1)!;
    void enter(suggestion);
  });
</script>

<Modal {title} oncancel={() => answer()}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      void choose();
    }}
  >
    <div class="row">
      <button type="button" disabled={!folder?.parent} onclick={() => enter(folder!.parent!)}>Up</button>
      <span class="path" title={folder?.path}>{folder?.path}</span>
    </div>
    <div class="entries" role="group" aria-label="Folders and files">
      {#each entries as entry (entry.path)}
        <button
          type="button"
          class:chosen={entry.name === name}
          onclick={({ detail }) => (entry.folder ? detail < 2 && enter(entry.path) : (name = entry.name))}
          ondblclick={() => !entry.folder && entry.name === name && choose()}
        >
          <span class="path">{entry.name}</span>
          {#if entry.folder}<span class="kind">Folder</span>{/if}
        </button>
      {:else}
        {#if folder}<p>No folders or {filters[0].name.toLowerCase()} here.</p>{/if}
      {/each}
    </div>
    <label class="row">
      File name
      <!-- svelte-ignore a11y_autofocus -->
      <input type="text" bind:value={name} autofocus placeholder="A name, or a whole path" />
    </label>
    {#if trouble}<div class="trouble" role="alert">{trouble}</div>{/if}
    <footer>
      <button class="primary" disabled={!name.trim()}>{action}</button>
      <button type="button" onclick={() => answer()}>Cancel</button>
    </footer>
  </form>
</Modal>

<style>
  .row {
    display: flex;
    gap: 10px;
    align-items: center;
  }
  input {
    flex: 1;
  }
  .path {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .entries {
    height: min(280px, 45vh);
    margin: 8px 0;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: 4px;
  }
  .entries button {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    height: 24px;
    padding: 0 8px;
    border: 0;
    border-radius: 0;
    background: none;
  }
  .entries button:hover,
  .entries .chosen {
    background: var(--hover);
  }
  .kind,
  p {
    color: var(--muted);
  }
  p {
    margin: 8px;
  }
  .trouble {
    margin-top: 8px;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
