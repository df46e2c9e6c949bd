<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy-plus';
  import Examples from '@lucide/svelte/icons/images';
  import Template from '@lucide/svelte/icons/layout-template';
  import Filter from '@lucide/svelte/icons/list-filter';
  import Merge from '@lucide/svelte/icons/merge';
  import Move from '@lucide/svelte/icons/move';
  import Scissors from '@lucide/svelte/icons/scissors';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { Popover } from '../controls';
  import { doc } from '../document/document.svelte';
  import { drawing } from '../drawing/drawing.svelte';
  import { isOffered, TOOLS } from '../drawing/tools';
  import { allCommands, runCommand } from '../host/commands.svelte';
  import { showScreen } from '../shell/navigation.svelte';
  import SelectBy from './SelectBy.svelte';

  const EDITS = Object.entries({
    'model.move': Move,
    'model.copy': Copy,
    'model.split': Scissors,
    'model.merge': Merge,
    'edit.delete': Trash,
  });

  const commands = $derived(allCommands());
</script>

<div class="row bar" role="toolbar" aria-label="Modelling">
  <button onclick={() => runCommand('file.template')}><Template size={14} />Template…</button>
  <button class="quiet minor" aria-label="Examples…" title="Examples" onclick={() => runCommand('file.examples')}>
    <Examples size={15} /><span>Examples…</span>
  </button>
  <hr />
  {#each TOOLS as { tool, label, key, icon: Icon, help } (tool)}
    {#if isOffered(tool, doc.model.kind)}
      <button
        class="quiet"
        aria-label={label}
        aria-pressed={drawing.tool === tool}
        title="{help} ({key})"
        onclick={() => (drawing.tool = tool)}
      >
        <Icon size={14} /><span>{label}</span>
      </button>
    {/if}
  {/each}
  <hr />
  <Popover text icon={Filter} label="Select by"><SelectBy /></Popover>
  <hr />
  {#each EDITS as [id, Icon] (id)}
    {@const { label = '', shortcut, enabled } = commands.find((command) => command.id === id) ?? {}}
    {@const name = label.replace('…', '')}
    <button
      class="quiet minor"
      aria-label={name}
      title={shortcut ? `${name} (${shortcut})` : name}
      disabled={!enabled}
      onclick={() => runCommand(id)}
    >
      <Icon size={15} /><span>{name.split(' ')[0]}</span>
    </button>
  {/each}
  <button
    class="primary"
    title="Vary the selected members and watch the modes"
    disabled={doc.problems.length > 0}
    onclick={() => showScreen('study')}
  >
    Study
  </button>
</div>

<style>
  .bar {
    container-type: inline-size;
    gap: 2px;
    height: 35px;
    padding: 0 6px;
    overflow: hidden;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  hr {
    height: 18px;
    margin: 0 5px;
    border: 0;
    border-left: 1px solid var(--border);
  }
  .primary {
    margin-left: auto;
  }
  @container (width < 1400px) {
    .minor span {
      display: none;
    }
  }
  @container (width < 1080px) {
    span {
      display: none;
    }
  }
</style>
