// Each analysis's input and result, declared once for the desktop, the browser and the command line.
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { parameterSchema, type Setting } from '../../core/parameters/parameters';
import type { Message } from '../../core/presentation/message';
import {
  SWEEP_METHODS,
  type DeterminantCurve,
  type Mesh,
  type Mode,
  type ModesResult,
  type Shape,
  type StaticsResult,
  type Step,
  type SweepResult,
  type Verification,
} from '../../core/results/results';
import { BUCKLING_INPUTS, type BucklingResults } from './buckling-contract';
import { DAMPED_INPUTS, type DampedResults } from './damped-contract';
import { DESIGN_INPUTS, type DesignResults } from './design-contract';
import { MATRIX_INPUTS, type MatrixResults } from './matrix-contract';
import { RESPONSE_INPUTS, type ResponseResults } from './response-contract';
import { ROOTS_INPUTS, type RootsResults } from './roots-contract';

/** A model document. The analysis checks it, and reports all its problems at once. */
const model = z.unknown();
const count = z.int().min(1).max(LIMITS.modes);
const alpha = z.number().min(-1).max(LIMITS.alpha);

const alphas = z.array(alpha).min(1).max(LIMITS.sweepSteps);
/** One α for each of the study's parameters. */
const setting = z.array(alpha);
/** Adds `followed` to each step. */
const follow = z.boolean().default(false);

const study = z.object({
  model,
  /** With none, every step is the unmodified frame. */
  parameters: z.array(parameterSchema).max(LIMITS.parameters),
  count,
  method: z.enum(SWEEP_METHODS).default('auto'),
});

export const ANALYSIS_INPUTS = {
  ...BUCKLING_INPUTS,
  ...ROOTS_INPUTS,
  ...DAMPED_INPUTS,
  ...MATRIX_INPUTS,
  ...DESIGN_INPUTS,
  ...RESPONSE_INPUTS,
  modes: z.object({ model, count }),
  statics: z.object({ model, case: z.string() }),
  /** Stands alone, so a long one can be split over solver processes. The first parameter moves; `held` fixes the others, or with null moves them too. */
  sweep: study.extend({
    alphas,
    held: z.array(alpha.nullable()).optional(),
    follow,
    verify: z.boolean().default(false),
  }),
  /** Prepares a study and keeps it in this solver process for the analyses below. */
  openStudy: study,
  /** `mode` counts from 1 and picks the shape that comes back: by rank, or with `follow` by its number in the unmodified frame. */
  step: z.object({ setting, mode: count, follow }),
  /** Eigenvalues alone as one parameter (from 0) moves and the others keep their setting: the plot of frequency against α. */
  trace: z.object({ setting, parameter: z.int().min(0), alphas, follow }),
  /** det Q(λ) from just below one mode to just above another. */
  determinant: z.object({ setting, fromMode: count, toMode: count }),
  verify: z.object({ setting }),
  /** Prepares a study and runs one analysis on it, so that any solver process can answer. */
  inStudy: z.object({ study, name: z.string(), input: z.unknown() }),
} as const;

export interface OpenedStudy {
  readonly baseline: ModesResult;
  /** Braces that are not there yet come after the model's members. */
  readonly mesh: Mesh;
  readonly changedDofs: number;
  /** How steps will be solved. With `fresh` or `full`, each costs as much as the baseline. */
  readonly method: Step['method'];
  readonly seconds: { readonly baseline: number; readonly prepare: number };
  readonly warnings: Message[];
}

export interface SliderStep extends Omit<Step, 'alpha'> {
  readonly setting: Setting;
  readonly modes: Mode[];
  /** Of the mode asked for, its sign kept in step with the last one sent; null if there is no such mode. */
  readonly shape: Shape | null;
  readonly seconds: number;
}

export interface AnalysisResults
  extends BucklingResults, RootsResults, DampedResults, MatrixResults, DesignResults, ResponseResults {
  modes: ModesResult;
  statics: StaticsResult & { readonly mesh: Mesh; readonly shape: Shape };
  sweep: SweepResult;
  openStudy: OpenedStudy;
  step: SliderStep;
  trace: { readonly steps: Step[] };
  /** Null where the study is solved afresh, and so has no condensed equation. */
  determinant: DeterminantCurve | null;
  verify: Verification;
  /** That of the analysis named. */
  inStudy: unknown;
}

export type AnalysisName = keyof typeof ANALYSIS_INPUTS;
export type AnalysisInput<Name extends AnalysisName> = z.input<(typeof ANALYSIS_INPUTS)[Name]>;

export interface Progress {
  /** In the user's words: "Solving modes". */
  readonly stage: string;
  /** 0 to 1, within the stage. */
  readonly fraction: number;
}
