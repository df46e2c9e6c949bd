import { withScratch } from '../../../core/kernels/memory';
import { Random } from '../../../core/linalg/random';
import { depthOf } from '../../../core/parameters/parameters';
import type { Baseline } from '../../../core/reanalysis/baseline';
import { ParameterStudy } from '../../../core/reanalysis/parameter-study';
import type { SweepMethod } from '../../../core/results/results';
import { timed } from './measure';

export const MODES = 50;
/** The paper's twenty values: −1 to 1 by 0.1, without the unmodified frame. */
export const ALPHAS = Array.from({ length: 21 }, (_, i) => (i - 10) / 10).filter((alpha) => alpha !== 0);

function shuffled(values: number[]): number[] {
  const random = new Random();
  return values
    .map((value) => [random.next(), value])
    .sort(([a], [b]) => a - b)
    .map(([, value]) => value);
}

/** Seconds for one step, from α to its enclosed eigenvalues. A step is checked against a fresh solve first. */
export function timeSteps(baseline: Baseline, vary: string[], method: SweepMethod) {
  return withScratch((scratch) => {
    const start = performance.now();
    const study = new ParameterStudy(scratch, baseline, {
      parameters: [depthOf(...vary)],
      method,
      alphas: [ALPHAS],
      expectedSteps: ALPHAS.length,
      withShapes: false,
    });
    const prepare = (performance.now() - start) / 1000;
    const { agrees, difference } = study.verify(study.changesAt([0.7]), study.step(0.7));
    if (!agrees) throw new Error(`${method} differs from a fresh solve by ${difference}.`);
    const isSlow = study.method === 'fresh' || study.method === 'full';
    const sweep = (alphas: number[]): number =>
      timed(() => alphas.forEach((alpha) => study.step(alpha)), { runs: isSlow ? 1 : 3 }) / alphas.length;
    if (!isSlow) for (const alpha of ALPHAS) study.step(alpha);
    const before = study.reanalysis?.equation.evaluations ?? NaN;
    const methods = isSlow ? study.method : [...new Set(ALPHAS.map((alpha) => study.step(alpha).method))].join(', ');
    const evaluations = ((study.reanalysis?.equation.evaluations ?? NaN) - before) / (ALPHAS.length * baseline.count);
    const rising = sweep(ALPHAS);
    return {
      rising,
      random: isSlow ? rising : sweep(shuffled(ALPHAS)),
      prepare,
      methods,
      evaluations,
      changedDofs: study.changedDofs,
    };
  });
}
