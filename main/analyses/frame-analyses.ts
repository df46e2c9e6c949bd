import { weightOf } from '../../core/model/quantities';
import type { Baseline } from '../../core/reanalysis/baseline';
import type { ModesResult } from '../../core/results/results';
import { checkMesh } from '../../core/structure/mesh-check';
import { cutWarnings, tabulate } from '../../core/structure/mode-report';
import { totalMass } from '../../core/structure/participation';
import { drawnStatics } from '../../core/structure/static-envelope';
import { SOLVER_VERSION } from '../../core/structure/store';
import { version } from '../../package.json';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

export function modesResult(baseline: Baseline, cached: boolean, seconds: number): ModesResult {
  const { assembly, modes, count } = baseline;
  const { accountedFor, errorBound, warnings } = baseline.solution();
  const { structure } = assembly;
  const total = totalMass(structure);
  return {
    ...tabulate(assembly, modes, count),
    totalMass: total,
    totalWeight: weightOf(Math.max(total.x, total.y, total.z), structure.model.units),
    dofs: structure.size,
    accountedFor,
    errorBound,
    cached,
    seconds,
    warnings: [...warnings, ...cutWarnings(modes.eigenvalues, count)],
  };
}

export const modes: Analysis<'modes'> = ({ model, count }, { held, report }) => {
  const lap = stopwatch();
  // The very same model needs no assembly either. Any other with the same K and M still finds its eigenpairs.
  // A result's fields and the codes of its warnings belong to one release.
  const key = held.store?.key(['modes result', version, SOLVER_VERSION, String(count), held.textOf(model)]) ?? '';
  const stored = held.store?.loadJson(key) as ModesResult | undefined;
  if (stored) return { ...stored, cached: true, seconds: lap() };
  const { baseline, cached } = held.baseline(model, count, report);
  const result = modesResult(baseline, cached, lap());
  if (result.accountedFor) held.store?.saveJson(key, result);
  return result;
};

export const statics: Analysis<'statics'> = (input, { report }) => {
  report('Solving statics', 0);
  return drawnStatics(input.model, input.case, input.secondOrder);
};

export const meshCheck: Analysis<'meshCheck'> = ({ model, count }, { report }) => checkMesh(model, count, report);
