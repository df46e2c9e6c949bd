import { parseModel } from '../../core/model/parse';
import type { Baseline } from '../../core/reanalysis/baseline';
import type { ModesResult } from '../../core/results/results';
import { deflectedShape } from '../../core/structure/deflected-shape';
import { staticsResult } from '../../core/structure/forces';
import { cutWarnings, tabulate } from '../../core/structure/mode-report';
import { totalMass } from '../../core/structure/participation';
import { solveStatics } from '../../core/structure/statics';
import { SOLVER_VERSION, type StoredArrays } from '../../core/structure/store';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

export function modesResult(baseline: Baseline, cached: boolean, seconds: number): ModesResult {
  const { assembly, modes, count } = baseline;
  const { accountedFor, errorBound, warnings } = baseline.solution();
  const { structure } = assembly;
  return {
    ...tabulate(assembly, modes, count),
    totalMass: totalMass(structure),
    dofs: structure.size,
    accountedFor,
    errorBound,
    cached,
    seconds,
    warnings: [...warnings, ...cutWarnings(modes.eigenvalues, count)],
  };
}

/** The store holds doubles, so the text is padded to a whole number of them. */
function packJson(value: unknown): StoredArrays {
  const text = Buffer.from(JSON.stringify(value));
  const json = new Float64Array(Math.ceil(text.length / 8));
  text.copy(Buffer.from(json.buffer).fill(' '));
  return { json };
}

const unpackJson = ({ json }: StoredArrays): unknown =>
  JSON.parse(Buffer.from(json.buffer, json.byteOffset, json.byteLength).toString());

export const modes: Analysis<'modes'> = ({ model, count }, { held, report }) => {
  const lap = stopwatch();
  // The very same model needs no assembly either. Any other with the same K and M still finds its eigenpairs.
  const key = held.store?.key(['mode table', SOLVER_VERSION, String(count), JSON.stringify(model) ?? '']) ?? '';
  const stored = held.store?.load(key);
  if (stored) return { ...(unpackJson(stored) as ModesResult), cached: true, seconds: lap() };
  const { baseline, cached } = held.baseline(model, count, report);
  const result = modesResult(baseline, cached, lap());
  if (result.accountedFor) held.store?.save(key, packJson(result));
  return result;
};

export const statics: Analysis<'statics'> = (input, { report }) => {
  report('Solving statics', 0);
  const deflection = solveStatics(parseModel(input.model, { needsMass: false }), input.case);
  return { ...staticsResult(deflection), ...deflectedShape(deflection) };
};
