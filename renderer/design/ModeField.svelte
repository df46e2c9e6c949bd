<script lang="ts">
  import { LIMITS } from '../../core/model/limits';
  import { NumberField } from '../controls';
  import { solving, study } from '../study/state.svelte';

  function onchange(mode: number): void {
    study.mode = mode;
    if (mode > solving.count) solving.count = mode;
  }
</script>

<NumberField label="Mode" integer min={1} max={LIMITS.modes} value={study.mode} {onchange} />
