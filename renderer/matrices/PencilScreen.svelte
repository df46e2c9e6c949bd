<script lang="ts">
  import { pencil } from './problem.svelte';
  import ProblemScreen from './ProblemScreen.svelte';
</script>

<ProblemScreen problem={pencil} />
