<script lang="ts">
  import { navigation, sections, showSection } from './navigation.svelte';
</script>

<nav aria-label="Screens">
  {#each sections as section (section)}
    {#if section.startsGroup}<hr />{/if}
    <button aria-current={section === navigation.section ? 'page' : undefined} onclick={() => showSection(section)}>
      <section.icon size={18} strokeWidth={1.7} />
      {section.label}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 0 4px 4px;
    overflow: hidden auto;
  }
  button {
    flex: 0 1 50px;
    flex-direction: column;
    gap: 3px;
    min-height: 40px;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    font-size: 10.5px;
  }
  button:hover {
    color: var(--text);
  }
  [aria-current],
  [aria-current]:hover {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 550;
  }
  hr {
    margin: 3px 12px;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
