<!-- Mounted once: opens the first project, keeps unsaved work safe, and takes dropped files. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { patchBetween } from '../../core/formats/patch';
  import { worded } from '../../core/presentation/message';
  import type { OpenedProject } from '../../main/service/contract';
  import { addCommands, call, notify, on } from '../host';
  import { bridge } from '../host/connection';
  import { readFile } from '../host/files';
  import { isTyping, watchTyping } from '../host/typing.svelte';
  import { original, originalCommands } from '../original/original.svelte';
  import { confirmDiscard, openSource } from './actions.svelte';
  import { projectCommands } from './commands';
  import { lastProject, openFirstProject } from './first-project';
  import { pathDialog } from './path-dialog.svelte';
  import PathDialog from './PathDialog.svelte';
  import { project } from './project.svelte';

  /** The most editing that a crash can lose. */
  const KEEP_MILLISECONDS = 1000;

  const dirty = $derived(project.dirty);
  const path = $derived(project.file?.path);
  let keeping: ReturnType<typeof setTimeout> | undefined;
  /** What the host holds. Sending a large model whole would hold up typing. */
  let kept: OpenedProject | null = null;
  let keepFailed = false;
  let closing = false;

  async function keep(work: OpenedProject | null): Promise<void> {
    clearTimeout(keeping);
    keeping = undefined;
    const patch = kept && work && patchBetween(kept, work);
    kept = work;
    try {
      await (patch ? call('keepUnsavedChange', patch) : call('keepUnsaved', work));
      keepFailed = false;
    } catch (error) {
      if (!keepFailed) notify(worded({ code: 'hosts.noRecoveryCopy', cause: (error as Error).message }), 'warning');
      keepFailed = true;
      kept = null;
    }
  }

  async function closeIfAllowed(): Promise<void> {
    if (closing) return;
    closing = true;
    const close = await confirmDiscard();
    if (close) await keep(null);
    closing = false;
    await call('answerClose', close);
  }

  /** A drop that a screen has taken for itself, such as a record, is left to it. */
  async function ondrop(event: DragEvent): Promise<void> {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    const dropped = bridge?.pathOf(file);
    const source = dropped ? { path: dropped } : await readFile(file).catch(() => undefined);
    if (source) await openSource(source);
    else notify(worded({ code: 'screens.unreadableDrop', name: file.name }), 'warning');
  }

  onMount(() => {
    void openFirstProject();
    const stops = [
      addCommands(projectCommands),
      addCommands(originalCommands),
      watchTyping(),
      on('closeRequested', closeIfAllowed),
      on('openPath', (path) => openSource({ path })),
    ];
    return () => stops.forEach((stop) => stop());
  });

  $effect(() => {
    const work = (): OpenedProject => ({
      project: project.content,
      name: project.name,
      file: project.file,
      warnings: [],
    });
    if (!dirty) return void keep(null);
    // Reading the work here makes each change start the timer.
    const { model, studies, records } = work().project;
    const held = kept?.project;
    // An edit leaves it running. A setting puts it off, since writing a large copy would hold up a slider's drag.
    if (model === held?.model && studies === held.studies && records === held.records) {
      clearTimeout(keeping);
      keeping = undefined;
    }
    keeping ??= setTimeout(() => keep(work()), KEEP_MILLISECONDS);
  });

  // Text that is still being typed becomes an edit when the window is asked to close.
  const mayLoseWork = $derived(dirty || isTyping());
  $effect(() => void (bridge && call('setWindowState', { dirty: mayLoseWork, path })));

  $effect(() => {
    if (project.loads > 0) lastProject.value = path ?? '';
  });
</script>

<svelte:head><title>{dirty ? '• ' : ''}{project.name} — Modeshift</title></svelte:head>

<svelte:window
  {ondrop}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  onbeforeunload={(event) => !bridge && mayLoseWork && event.preventDefault()}
/>

{#if pathDialog.request}<PathDialog {...pathDialog.request} />{/if}
{#if original.showsSummary}
  {#await import('../original/SummaryDialog.svelte') then { default: SummaryDialog }}
    <SummaryDialog onclose={() => (original.showsSummary = false)} />
  {/await}
{/if}
