// A sweep as runs of neighbouring α, one to a process. Each process prepares the study for itself.
import { totalmem } from 'node:os';
import { modelSchema } from '../../core/model/schema';
import type { SweepResult } from '../../core/model/results';
import { ANALYSIS_INPUTS, type AnalysisInput } from '../analyses/contract';

type Sweep = AnalysisInput<'sweep'>;

/** Fewer steps than these do not repay starting a process and preparing the study in it. */
const FEWEST_REANALYSED_STEPS = 500;
const FEWEST_FRESH_STEPS = 8;
/** A generous figure for a solve, so that the processes together keep within half the machine's memory. */
const BYTES_PER_DOF = 16_000;

/** Input that is not valid stays whole, for the analysis to refuse. */
export function splitSweep(sweep: Sweep, processes: number): Sweep[] {
  const { alphas = [], verify, method } = ANALYSIS_INPUTS.sweep.safeParse(sweep).data ?? {};
  const fewest = verify || method === 'fresh' || method === 'full' ? FEWEST_FRESH_STEPS : FEWEST_REANALYSED_STEPS;
  const wanted = Math.min(processes, Math.floor(alphas.length / fewest));
  const model = wanted > 1 ? modelSchema.safeParse(sweep.model).data : undefined;
  if (!model) return [sweep];

  const nodes = model.members.reduce((sum, { divisions = 1 }) => sum + divisions - 1, model.nodes.length);
  const count = Math.max(1, Math.min(wanted, Math.floor(totalmem() / 2 / (6 * nodes * BYTES_PER_DOF))));
  const start = (part: number): number => Math.round((part * alphas.length) / count);
  return Array.from({ length: count }, (_, part) => ({ ...sweep, alphas: alphas.slice(start(part), start(part + 1)) }));
}

/** The parts ran side by side, so each stage took as long as its slowest. */
export function joinSweeps(parts: SweepResult[]): SweepResult {
  const longest = (stage: keyof SweepResult['seconds']): number => Math.max(...parts.map((p) => p.seconds[stage]));
  return {
    ...parts[0],
    steps: parts.flatMap((part) => part.steps),
    cached: parts.every((part) => part.cached),
    seconds: { baseline: longest('baseline'), prepare: longest('prepare'), steps: longest('steps') },
    warnings: [...new Set(parts.flatMap((part) => part.warnings))],
  };
}
