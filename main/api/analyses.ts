// Analyses run in solver processes, so a script's own thread stays free and may be on Node 20.
import { withWordedWarnings, type Worded } from '../../core/presentation/worded-result';
import type { ModesResult, SweepMethod, SweepResult } from '../../core/results/results';
import type { AnalysisInput, AnalysisName, AnalysisResults } from '../analyses/contract';
import { childProcesses } from '../solver/child-process';
import { SolverPool } from '../solver/pool';
import { parameterOf, type Change, type ModelInput } from './models';
import { solverNode } from './solver-node';

export interface AnalysisOptions {
  /** How many modes. The default is 12. */
  readonly count?: number;
  /** False neither reads nor writes the eigenpair cache. */
  readonly cache?: boolean;
  /** `fraction` runs from 0 to 1 within each stage. */
  readonly onProgress?: (progress: { readonly stage: string; readonly fraction: number }) => void;
  /** Aborting stops the solver, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export type SweepOptions = AnalysisOptions &
  Change & {
    /** In any order, each −1 or more. */
    readonly alphas: readonly number[];
    readonly method?: SweepMethod;
    /** Checks each step against a fresh solve. */
    readonly verify?: boolean;
  };

const USUAL_COUNT = 12;
/** By whether they use the cache. */
const pools = new Map<boolean, SolverPool>();

async function run<Name extends AnalysisName>(
  name: Name,
  input: AnalysisInput<Name>,
  { cache = true, onProgress, signal }: AnalysisOptions,
): Promise<Worded<AnalysisResults[Name]>> {
  const pool = pools.get(cache) ?? new SolverPool(childProcesses({ cache, execPath: solverNode() }));
  pools.set(cache, pool);
  const result = await pool.run(name, input, { onProgress, signal });
  if (result === undefined) throw signal?.reason;
  return withWordedWarnings(result);
}

/** The lowest modes, rising, with their periods and mass ratios. */
export function modes(model: ModelInput, options: AnalysisOptions = {}): Promise<Worded<ModesResult>> {
  return run('modes', { model, count: options.count ?? USUAL_COUNT }, options);
}

/** The lowest eigenvalues at each α, by exact reanalysis. */
export async function sweep(model: ModelInput, options: SweepOptions): Promise<Worded<SweepResult>> {
  const { count = USUAL_COUNT, cache, onProgress, signal, alphas, method, verify, ...change } = options;
  const input = { model, parameters: [parameterOf(change)], alphas: alphas as number[], count, method, verify };
  return run('sweep', input, { cache, onProgress, signal });
}
