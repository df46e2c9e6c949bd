<!--
  The field over the anchor cell. It keeps the focus, unseen, while the cursor moves, so that an IME composes in it
  from the first key and the clipboard's events reach it.
-->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  interface Props {
    label: string;
    /** The cell's text. */
    text: string;
    numeric: boolean;
    choices: readonly string[];
    onenter: (text: string) => void;
    /** A key that is not for the text. */
    onkey: (event: KeyboardEvent) => void;
    onclipboard: (event: ClipboardEvent) => void;
  }
  let { label, text, numeric, choices, onenter, onkey, onclipboard }: Props = $props();

  const MOST_CHOICES = 200;

  let input: HTMLInputElement;
  /** As in a spreadsheet, the arrows leave a cell that is being typed over, and move the caret in one that was opened. */
  let mode = $state<'typing' | 'opened'>();

  export function focus(): void {
    input.focus({ preventScroll: true });
  }

  export function open(): void {
    input.value = text;
    mode = 'opened';
    focus();
  }

  export function finish(keep = true): void {
    const typed = input.value;
    const wasEditing = mode !== undefined;
    input.value = '';
    mode = undefined;
    if (wasEditing && keep) onenter(typed);
  }

  /** Losing the focus commits, and tells the Undo command that the typing is over. */
  export function commit(): void {
    if (mode) input.blur();
    finish();
    focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing) return;
    if (!mode) return key === 'F2' ? open() : onkey(event);
    if (key === 'Escape') {
      event.preventDefault();
      finish(false);
    } else if (key === 'Enter' || key === 'Tab' || (mode === 'typing' && key.startsWith('Arrow'))) {
      commit();
      onkey(event);
    }
  }

  const clipboard = (event: ClipboardEvent): void => void (mode || onclipboard(event));
</script>

<input
  bind:this={input}
  class:editing={mode}
  class:numeric
  aria-label={label}
  placeholder={mode ? '' : text}
  autocomplete="off"
  spellcheck="false"
  oninput={() => (mode ??= 'typing')}
  onblur={() => finish()}
  {onkeydown}
  oncopy={clipboard}
  oncut={clipboard}
  onpaste={clipboard}
/>
{#if !mode && choices.length > 0 && choices.length <= MOST_CHOICES}
  <span class="choices">
    <ChevronDown size={12} />
    <select
      tabindex="-1"
      aria-label="Choices for {label}"
      value={text}
      onchange={({ currentTarget }) => {
        onenter(currentTarget.value);
        focus();
      }}
    >
      {#each new Set(choices) as choice (choice)}<option>{choice}</option>{/each}
    </select>
  </span>
{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-width: 0;
    height: 100%;
    padding: 0 6px;
    border: 2px solid var(--accent);
    border-radius: 0;
    outline: none;
    opacity: 0;
  }
  .editing {
    opacity: 1;
    pointer-events: auto;
  }
  .numeric {
    text-align: right;
  }
  .choices {
    position: absolute;
    inset: 2px 2px 2px auto;
    display: grid;
    place-items: center;
    width: 18px;
    background: var(--panel);
    color: var(--muted);
    pointer-events: auto;
  }
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    min-width: 0;
    height: 100%;
    padding: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
