<!-- Mounted once: shows notices and questions, and runs commands from the keyboard and the native menus. -->
<script lang="ts">
  import { worded } from '../../core/presentation/message';
  import { allCommands, dialogIsOpen, runCommand } from './commands.svelte';
  import { bridge, call, on } from './connection';
  import { menusOf } from './menus';
  import Modal from './Modal.svelte';
  import { notices, notify } from './notices.svelte';
  import { matches } from './shortcuts';
  import { isMac } from './start.svelte';
  import { isTextField } from './typing.svelte';

  const question = $derived(notices.questions[0]);
  // As text, so that the native menus are rebuilt only when they differ.
  const menus = $derived(JSON.stringify(menusOf(allCommands())));

  $effect(() => on('command', runCommand));
  $effect(() => on('notice', (message) => notify(worded(message), 'warning')));
  $effect(() => void (bridge && call('setMenus', JSON.parse(menus))));

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || dialogIsOpen()) return;
    if (event.key === 'Escape' && document.querySelector(':popover-open')) return;
    const typing = isTextField(event.target) || event.target instanceof HTMLSelectElement;
    if (typing && !event.ctrlKey && !event.metaKey && !/^F\d+$/.test(event.key)) return;
    // In a field, these act on its text.
    if (typing && !event.shiftKey && /^[acvx]$/i.test(event.key)) return;
    const command = allCommands().find(
      ({ shortcut, enabled }) => enabled !== false && shortcut && matches(shortcut, event, isMac()),
    );
    if (!command) return;
    event.preventDefault();
    runCommand(command.id);
  }
</script>

<svelte:window {onkeydown} />

<div class="notices" aria-live="polite">
  {#each notices.shown as notice (notice)}
    <div class="notice {notice.tone}" role={notice.tone === 'warning' ? 'alert' : undefined}>
      <span>{notice.message}</span>
      {#if notice.tone === 'warning'}<button onclick={() => notices.dismiss(notice)}>Dismiss</button>{/if}
    </div>
  {/each}
</div>

{#if question}
  {#key question}
    {@const { title, message, answers, answer } = question}
    <Modal {title} oncancel={() => answer(answers[answers.length - 1])}>
      <p>{message}</p>
      <footer>
        {#each answers as choice, at (choice)}
          <!-- svelte-ignore a11y_autofocus -->
          <button class:primary={at === 0} autofocus={at === 0} onclick={() => answer(choice)}>{choice}</button>
        {/each}
      </footer>
    </Modal>
  {/key}
{/if}

<style>
  .notices {
    position: fixed;
    bottom: 40px;
    left: 50%;
    z-index: 50;
    display: grid;
    gap: 6px;
    justify-items: center;
    translate: -50%;
    pointer-events: none;
  }
  .notice {
    display: flex;
    gap: 12px;
    align-items: center;
    padding: 8px 12px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--panel);
    box-shadow: 0 4px 16px #0003;
    overflow-wrap: anywhere;
  }
  .warning {
    border-left: 3px solid var(--warning);
    pointer-events: auto;
  }
  .notice button {
    flex: none;
  }
  p {
    max-height: 50vh;
    margin: 0;
    overflow-y: auto;
    overflow-wrap: anywhere;
    line-height: 1.5;
    white-space: pre-wrap;
  }
</style>
