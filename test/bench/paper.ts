// The experiment of Kashiwagi et al.: three frames, one or two columns, twenty values of α, fifty eigenvalues.
import { withScratch } from '../../core/kernels/memory';
import { Baseline } from '../../core/reanalysis/baseline';
import { building } from '../models/buildings';
import { against, duration, printTable } from './harness/measure';
import { eigsh, spectra, writePencil } from './harness/peers';
import { MODES, timeSteps } from './harness/sweeps';

const rows = [10, 20, 30].flatMap((storeys) =>
  withScratch((scratch) => {
    const model = building(storeys, 4);
    const pencil = writePencil(`plane-${storeys}`, model);
    const peers = [eigsh, spectra].map((peer) => peer(pencil, MODES, 41).seconds);
    const baseline = new Baseline(scratch, model, MODES);
    return [['c1-2'], ['c1-2', 'c1-3']].map((vary) => {
      const [rational, bisection, full] = (['rational', 'bisection', 'full'] as const).map((method) =>
        timeSteps(baseline, vary, method),
      );
      const hasTarget = storeys === 30 && vary.length === 1;
      return [
        baseline.assembly.structure.size,
        rational.changedDofs,
        ...[rational.rising, bisection.rising, full.rising, ...peers].map(duration),
        `${rational.evaluations.toFixed(1)} / ${bisection.evaluations.toFixed(1)}`,
        against(bisection.rising / rational.rising, hasTarget ? 3 : undefined),
        against(Math.min(...peers) / rational.rising, hasTarget ? 10 : undefined),
      ];
    });
  }),
);
printTable(
  `The paper's experiment: time for one step of ${MODES} eigenvalues`,
  [
    'DOFs',
    'Changed',
    'rational',
    'bisection',
    'full',
    'eigsh',
    'Spectra',
    'Evaluations a root',
    'Against bisection',
    'Against the faster peer',
  ],
  rows,
);
