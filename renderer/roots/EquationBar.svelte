<!-- The equation, and under it a copy with the part at fault marked. -->
<script lang="ts">
  import { editing, search, settings } from './roots.svelte';

  /** Characters shown on each side of a fault. */
  const CONTEXT = 60;

  const fault = $derived(search.error !== undefined && editing.fault?.[0] === 'equation' ? editing.fault : undefined);
</script>

<div class="bar">
  <input
    aria-label="Equation"
    aria-invalid={Boolean(fault)}
    placeholder="An equation in z, such as tan(z) = z"
    autocomplete="off"
    spellcheck="false"
    bind:value={settings.equation}
  />
  {#if fault}
    {@const [[, start, end], text] = [fault, settings.equation]}
    <code>
      {start > CONTEXT ? '…' : ''}{text.slice(Math.max(0, start - CONTEXT), start)}<mark>
        {text.slice(start, end) || '\u00a0'}
      </mark>{text.slice(end, end + CONTEXT)}
    </code>
  {/if}
</div>

<style>
  .bar {
    display: grid;
    gap: 4px;
    padding: 8px 10px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  input,
  code {
    padding: 0 9px;
    font: 14px var(--mono);
  }
  input {
    height: 32px;
  }
  input[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  code {
    overflow: hidden;
    border: 1px solid transparent;
    color: var(--muted);
    white-space: pre;
  }
  mark {
    border-bottom: 2px solid var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
