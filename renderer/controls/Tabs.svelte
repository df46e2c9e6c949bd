<script lang="ts" generics="Value extends string | number">
  import { labelled, type Options } from './options';

  interface Props {
    label: string;
    value: Value;
    options: Options<Value>;
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();

  function choose(next: Value): void {
    value = next;
    onchange?.(next);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const next = tabs.at((tabs.indexOf(event.target as HTMLElement) + step) % tabs.length);
    next?.focus();
    next?.click();
  }
</script>

<div role="tablist" aria-label={label} tabindex="-1" {onkeydown}>
  {#each labelled(options) as option (option.value)}
    <button
      role="tab"
      aria-selected={option.value === value}
      tabindex={option.value === value ? 0 : -1}
      disabled={option.disabled}
      onclick={() => choose(option.value)}
    >
      {option.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
    min-width: 0;
    overflow-x: auto;
    outline: none;
  }
  div::-webkit-scrollbar {
    height: 0;
  }
  button {
    height: 24px;
    padding: 0 8px;
    border: 0;
    background: none;
    color: var(--muted);
    font-weight: 550;
  }
  button:enabled:hover {
    color: var(--text);
  }
  button[aria-selected='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
