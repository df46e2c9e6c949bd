<script lang="ts">
  import { polynomial } from './problem.svelte';
  import ProblemScreen from './ProblemScreen.svelte';
</script>

<ProblemScreen problem={polynomial} />
