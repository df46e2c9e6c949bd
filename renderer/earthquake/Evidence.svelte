<!-- For the status line: how close the peaks are, and how they were found. -->
<script lang="ts">
  import { PEAK_TOLERANCE, type PeakError } from '../../core/results/response';
  import { accuracyLabel } from '../../core/studies/earthquake/labels';
  import { duration, Verdict } from '../results';

  let { result, method }: { result: { estimatedError: PeakError; seconds: number }; method: string } = $props();

  const { displacement, acceleration } = $derived(result.estimatedError);
</script>

<Verdict good={Math.max(displacement, acceleration) <= PEAK_TOLERANCE}>{accuracyLabel(result)}</Verdict>
<span>{method}</span>
<span>{duration(result.seconds)}</span>
