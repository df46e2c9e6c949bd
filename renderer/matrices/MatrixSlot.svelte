<!-- One matrix of a problem: chosen among the project's, opened from a file, or pasted. -->
<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ImportedRecord } from '../../core/model/project';
  import { IconButton, Select } from '../controls';
  import { analyse, ask, attempt } from '../host';
  import { project } from '../project';
  import { counted } from '../results';
  import { matrices, openMatrix } from './library';
  import PasteDialog from './PasteDialog.svelte';

  interface Props {
    label: string;
    record?: ImportedRecord;
    /** What no matrix means. */
    none: string;
    onchange: (name: string) => void;
  }

  let { label, record, none, onchange }: Props = $props();

  let pasting = $state(false);
  const options = $derived([
    { value: '', label: none },
    ...matrices().map(({ name }) => ({ value: name, label: name })),
  ]);
  const description = $derived(record && analyse('describeMatrix', { name: record.name, content: record.bytes }));

  async function open(): Promise<void> {
    const name = await openMatrix();
    if (name) onchange(name);
  }

  async function remove(name: string): Promise<void> {
    if ((await ask(`Remove “${name}”?`, 'The matrix leaves the project.', ['Remove', 'Cancel'])) === 'Remove')
      project.removeRecord(name);
  }
</script>

<div class="slot">
  <strong>{label}</strong>
  <Select bare label="Matrix {label}" {options} value={record?.name ?? ''} {onchange} />
  <IconButton icon={FolderOpen} label="Open {label}…" onclick={() => attempt('The matrix was not opened', open)} />
  <IconButton icon={ClipboardPaste} label="Paste {label}…" onclick={() => (pasting = true)} />
  {#if record}
    <span class="hint">
      {#await description then found}
        {#if found}{found.size} × {found.size}, {found.symmetric ? 'symmetric, ' : ''}{counted(
            found.entries,
            'entry',
            'entries',
          )}{/if}
      {:catch}Cannot be read{/await}
    </span>
    <IconButton icon={Trash} label="Remove {label} from the project" onclick={() => remove(record.name)} />
  {/if}
</div>

{#if pasting}
  <PasteDialog
    {label}
    onclose={(name) => {
      pasting = false;
      if (name) onchange(name);
    }}
  />
{/if}

<style>
  .slot {
    display: grid;
    grid-template-columns: 20px minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 0 4px;
  }

  .hint {
    grid-column: 2 / 4;
  }
</style>
