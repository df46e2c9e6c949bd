// Analyses run in solver processes, so a script's own thread stays free and may be on Node 20.
import * as z from 'zod';
import { parseFields } from '../../core/model/field-problems';
import { withWordedWarnings, type Worded } from '../../core/presentation/worded-result';
import {
  withoutDrawing,
  type Descriptor,
  type DrawingOf,
  type ResultOf,
  type SettingsOf,
} from '../../core/studies/descriptor';
import type { AnalysisName } from '../analyses/contract';
import { childProcesses } from '../solver/child-process';
import { SolverPool } from '../solver/pool';
import { parameterOf, type Change, type ModelInput } from './models';
import { solverNode } from './solver-node';

export interface SolverOptions {
  /** False neither reads nor writes the eigenpair cache. */
  readonly cache?: boolean;
  /** `fraction` runs from 0 to 1 within each stage. */
  readonly onProgress?: (progress: { readonly stage: string; readonly fraction: number }) => void;
  /** Aborting stops the solver, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A script's lists may be read-only, since none is changed. */
type Frozen<Value> = Value extends ArrayBufferView ? Value : { readonly [Key in keyof Value]: Frozen<Value[Key]> };

export type OptionsOf<Of extends Descriptor> = Frozen<Omit<SettingsOf<Of>, DrawingOf<Of>>> & SolverOptions;

/** `parameters`, or the fields of a single change. */
export type ChangeOptionsOf<Of extends Descriptor> =
  OptionsOf<Of> | (Frozen<Omit<SettingsOf<Of>, DrawingOf<Of> | 'parameters'>> & SolverOptions & Change);

/** The object that the command prints with --json. */
export type AnswerOf<Of extends Descriptor> = Worded<Omit<ResultOf<Of>, DrawingOf<Of>>>;

/** They may be left out where every setting has a default. */
type OptionsArgument<Options> = Record<never, never> extends Options ? [options?: Options] : [options: Options];

/** By whether they use the cache. */
const pools = new Map<boolean, SolverPool>();

export async function solved<Of extends Descriptor>(
  descriptor: Of,
  input: object,
  { cache = true, onProgress, signal }: SolverOptions,
): Promise<AnswerOf<Of>> {
  const pool = pools.get(cache) ?? new SolverPool(childProcesses({ cache, execPath: solverNode() }));
  pools.set(cache, pool);
  const result = await pool.run(descriptor.name as AnalysisName, input as never, { onProgress, signal });
  if (result === undefined) throw signal?.reason;
  return withWordedWarnings(withoutDrawing(descriptor, result as ResultOf<Of>));
}

/** A misspelt option is refused, or its default would stand in for it. */
async function checked<Of extends Descriptor>(
  descriptor: Of,
  model: unknown,
  options: SolverOptions = {},
): Promise<AnswerOf<Of>> {
  const { cache, onProgress, signal, ...given } = options;
  const settings = parseFields(z.strictObject(descriptor.settings.shape), given);
  return solved(descriptor, { ...settings, model }, { cache, onProgress, signal });
}

export const onModel =
  <Of extends Descriptor>(descriptor: Of) =>
  (model: ModelInput, ...[options]: OptionsArgument<OptionsOf<Of>>): Promise<AnswerOf<Of>> =>
    checked(descriptor, model, options as SolverOptions);

export const withoutModel =
  <Of extends Descriptor>(descriptor: Of) =>
  (options: OptionsOf<Of>): Promise<AnswerOf<Of>> =>
    checked(descriptor, undefined, options as SolverOptions);

/** Whatever is no setting of the analysis describes the change. */
export const onChange =
  <Of extends Descriptor>(descriptor: Of) =>
  async (model: ModelInput, options: ChangeOptionsOf<Of>): Promise<AnswerOf<Of>> => {
    const given = Object.entries(options ?? {});
    if (given.some(([key]) => key === 'parameters')) return checked(descriptor, model, options as SolverOptions);
    const own = ['cache', 'onProgress', 'signal', ...Object.keys(descriptor.settings.shape)];
    const change = Object.fromEntries(given.filter(([key]) => !own.includes(key))) as Change;
    const settings = Object.fromEntries(given.filter(([key]) => own.includes(key)));
    return checked(descriptor, model, { ...settings, parameters: [parameterOf(change)] } as SolverOptions);
  };
