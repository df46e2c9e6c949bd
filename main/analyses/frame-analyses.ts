import { staticsResult } from '../../core/frame/forces';
import { tabulate } from '../../core/frame/mode-report';
import { totalMass } from '../../core/frame/participation';
import { meshOf, shapeOf } from '../../core/frame/shapes';
import { solveStatics } from '../../core/frame/statics';
import { parseModel } from '../../core/model/parse';
import type { ModesResult } from '../../core/model/results';
import type { Baseline } from '../../core/reanalysis/baseline';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

export function modesResult(baseline: Baseline, cached: boolean, seconds: number): ModesResult {
  const { frame, modes, count } = baseline;
  const { accountedFor, errorBound, warnings } = baseline.solution();
  const { structure } = frame;
  return {
    ...tabulate(frame, modes, count),
    totalMass: totalMass(structure),
    dofs: structure.size,
    accountedFor,
    errorBound,
    cached,
    seconds,
    warnings,
  };
}

export const modes: Analysis<'modes'> = ({ model, count }, { held, report }) => {
  const lap = stopwatch();
  const { baseline, cached } = held.baseline(model, count, report);
  return modesResult(baseline, cached, lap());
};

export const statics: Analysis<'statics'> = (input, { report }) => {
  report('Solving statics', 0);
  const deflection = solveStatics(parseModel(input.model, { needsMass: false }), input.case);
  const { structure, displacements } = deflection;
  return { ...staticsResult(deflection), mesh: meshOf(structure), shape: shapeOf(structure, displacements) };
};
