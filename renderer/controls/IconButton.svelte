<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: Component<{ size?: number }>;
    /** Its name and its tooltip. */
    label: string;
    pressed?: boolean;
  }

  let { icon: Icon, label, pressed, ...rest }: Props = $props();
</script>

<button type="button" class="quiet" aria-label={label} title={label} aria-pressed={pressed} {...rest}>
  <Icon size={15} />
</button>

<style>
  button.quiet {
    flex: none;
    width: var(--control);
    padding: 0;
  }
</style>
