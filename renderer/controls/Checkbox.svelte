<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, checked = $bindable(), disabled, onchange }: Props = $props();
</script>

<label>
  <input type="checkbox" {disabled} bind:checked={() => checked, (next) => ((checked = next), onchange?.(next))} />
  {label}
</label>

<style>
  label {
    display: flex;
    gap: 7px;
    align-items: center;
    min-height: 20px;
    user-select: none;
  }
</style>
