// The package's scripting API. docs/scripting.md describes it, and what is named here must keep working.
export { frequencyOf, periodOf } from '../../core/results/frequency';
export { InputError, type Problem } from '../../core/model/problems';
export type { Mode, ModesResult, Step, SweepMethod, SweepResult } from '../../core/results/results';
export type { Model } from '../../core/model/schema';
export { modes, sweep, type AnalysisOptions, type SweepOptions } from './analyses';
export { readModel, writeModel } from './files';
export { applyAlpha, checkModel, type Change, type ModelInput } from './models';
