<!-- A button that opens a small panel of choices under it. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    icon: Component<{ size?: number }>;
    /** Shows the label beside the icon. */
    text?: boolean;
    children: Snippet<[close: () => void]>;
  }

  let { label, icon: Icon, text = false, children }: Props = $props();

  const MARGIN = 6;
  const id = $props.id();
  let panel: HTMLElement;
  let open = $state(false);

  function place(content: HTMLElement): void {
    const button = panel.previousElementSibling!.getBoundingClientRect();
    const { width, height } = content.getBoundingClientRect();
    panel.style.left = `${Math.max(MARGIN, Math.min(button.left, innerWidth - width - MARGIN))}px`;
    panel.style.top = `${Math.max(MARGIN, Math.min(button.bottom + 2, innerHeight - height - MARGIN))}px`;
  }
</script>

{#if text}
  <button popovertarget={id} aria-expanded={open}><Icon size={14} />{label}</button>
{:else}
  <IconButton icon={Icon} {label} popovertarget={id} aria-expanded={open} />
{/if}
<div {id} popover="auto" bind:this={panel} ontoggle={({ newState }) => (open = newState === 'open')}>
  {#if open}
    <div class="content" role="group" aria-label={label} {@attach place}>
      {@render children(() => panel.hidePopover())}
    </div>
  {/if}
</div>

<style>
  [popover] {
    inset: auto;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: var(--text);
  }
  .content {
    display: grid;
    gap: 4px;
    width: max-content;
    min-width: 170px;
    max-width: 320px;
    max-height: 80vh;
    padding: 8px 10px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--panel);
    box-shadow: 0 6px 24px #0003;
    white-space: normal;
  }
</style>
