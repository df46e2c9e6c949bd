// A sweep as runs of neighbouring α, one to a process. Each process prepares the study for itself, so splitting pays
// only where the steps outweigh that. What a step costs is found by timing the first few.
import { totalmem } from 'node:os';
import { distinct } from '../../core/presentation/message';
import type { SweepResult } from '../../core/results/results';
import type { AnalysisInput, Progress } from '../analyses/contract';

type Sweep = AnalysisInput<'sweep'>;

/** The stages that go through the steps one by one. */
const STEP_STAGES = ['Sweeping', 'Verifying'];
/** Steps are timed for this long, after as long again for the compiler to warm up. */
const TRIAL_SECONDS = 0.1;
/** To start a process, load the program and warm it up. */
const START_SECONDS = 0.4;
/** Processes share the memory's bandwidth and may share a core's two threads, so a narrow gain is none. */
const MARGIN = 0.8;

export interface Machine {
  readonly processes: number;
  seconds(): number;
  /** How many processes of this one's size keep within half the memory. */
  room(): number;
}

export const thisMachine = (processes: number): Machine => ({
  processes,
  seconds: () => performance.now() / 1000,
  room: () => Math.floor(totalmem() / 2 / process.memoryUsage.rss()),
});

/** Thrown out of a sweep that would end sooner if it started again in this many parts. */
export class WorthSplitting {
  constructor(readonly parts: number) {}
}

/** What a solver answers in place of such a sweep's result. */
export interface Split {
  readonly splitInto: number;
}

export const isSplit = (answer: unknown): answer is Split => Object.hasOwn(Object(answer), 'splitInto');

/** Hears a sweep's progress, and throws WorthSplitting at the start of a stage if that pays. */
export function watchSweep(sweep: Sweep, machine: Machine): (progress: Progress) => void {
  const started = machine.seconds();
  let trial: { stage: string; from: number; warm?: { at: number; fraction: number }; over?: boolean } | undefined;
  let setup: number | undefined;
  return ({ stage, fraction }) => {
    if (!STEP_STAGES.includes(stage) || (trial?.stage === stage && trial.over)) return;
    const now = machine.seconds();
    setup ??= now - started;
    if (trial?.stage !== stage) trial = { stage, from: now };
    if (!trial.warm) {
      // One step that fills the warm-up by itself is too long for warming up to matter.
      if (now - trial.from < TRIAL_SECONDS) return;
      trial.warm = fraction * sweep.alphas.length < 1.5 ? { at: trial.from, fraction: 0 } : { at: now, fraction };
    }
    if (now - trial.warm.at < TRIAL_SECONDS) return;
    trial.over = true;

    const steps = sweep.alphas.length;
    const wholeStage = (now - trial.warm.at) / (fraction - trial.warm.fraction);
    const parts = Math.min(machine.processes, steps, machine.room());
    const allSteps = trial.from - started - setup + wholeStage;
    const split = START_SECONDS + setup + (allSteps * Math.ceil(steps / parts)) / steps;
    if (parts > 1 && split < MARGIN * wholeStage * (1 - fraction)) throw new WorthSplitting(parts);
  };
}

export function splitSweep(sweep: Sweep, parts: number): Sweep[] {
  const { alphas } = sweep;
  const start = (part: number): number => Math.round((part * alphas.length) / parts);
  return Array.from({ length: parts }, (_, part) => ({ ...sweep, alphas: alphas.slice(start(part), start(part + 1)) }));
}

/** The parts ran side by side, so each stage took as long as its slowest. */
export function joinSweeps(parts: SweepResult[]): SweepResult {
  const longest = (stage: keyof SweepResult['seconds']): number => Math.max(...parts.map((p) => p.seconds[stage]));
  return {
    ...parts[0],
    steps: parts.flatMap((part) => part.steps),
    cached: parts.every((part) => part.cached),
    seconds: { baseline: longest('baseline'), prepare: longest('prepare'), steps: longest('steps') },
    warnings: distinct(parts.flatMap((part) => part.warnings)),
  };
}
