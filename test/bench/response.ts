// An 8,000-sample record on the 5,880-DOF tower, against a SciPy Newmark loop; and its sweep over α, against Spectra.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readRecord } from '../../core/formats/records';
import { syntheticRecord } from '../../core/formats/records/synthetic';
import { withScratch } from '../../core/kernels/memory';
import type { Damping } from '../../core/model/schema';
import { depthOf } from '../../core/parameters/parameters';
import { Baseline } from '../../core/reanalysis/baseline';
import { frameSystem } from '../../core/response/system';
import type { HistoryResult } from '../../core/results/response';
import { SolverSession } from '../../main/analyses/session';
import { building } from '../models/buildings';
import { commandLine, writeModel } from './harness/cold';
import { against, duration, median, printTable } from './harness/measure';
import { python, spectra, WORK, writePencil } from './harness/peers';
import { MODES } from './harness/sweeps';

const SAMPLES = 8000;
const ROOF = 'n20-6-6';
const DAMPINGS: [string, Damping][] = [
  ['Rayleigh 5%', { type: 'rayleigh', ratio: 0.05, modes: [1, 4] }],
  ['modal 5%', { type: 'modal', ratio: 0.05 }],
];

const tower = building(20, 6, 6);
const pencil = writePencil('tower-20', tower);
const towerWith = (damping?: Damping) => ({ ...tower, damping });

/** The synthetic record's three components, end to end. */
const components = [1, 2, 3].map((channel) => readRecord(syntheticRecord().bytes, { channel }));
const { dt } = components[0];
const acceleration = Float64Array.from(components.flatMap((each) => [...each.acceleration]).slice(0, SAMPLES));
const recordFile = `${WORK}/record.txt`;
writeFileSync(recordFile, acceleration.join('\n'));

/** With Rayleigh damping, at the record's own step, and reading one displacement. */
function sciPyNewmark() {
  return withScratch((scratch) => {
    const { assembly, modes } = new Baseline(scratch, towerWith(DAMPINGS[0][1]), 4);
    const { loads, damping } = frameSystem(scratch, assembly, modes, 4);
    const { unknowns } = assembly.structure;
    const roof = unknowns.point.findIndex(({ id }, i) => id === ROOF && unknowns.dof[i] === 0);
    writeFileSync(`${WORK}/loading`, Float64Array.from([...loads.column(0), ...acceleration]));
    const { a0, a1 } = damping.rayleigh!;
    return python<{ seconds: number; peak: number }>('newmark.py', pencil, `${WORK}/loading`, dt, a0, a1, roof);
  });
}

/** Each run starts from the model and a cache that holds its modes alone. */
function withCachedModes<Result extends { seconds: number }>(
  runs: number,
  work: (session: SolverSession) => Result,
): Result {
  const results = Array.from({ length: runs }, () => {
    const folder = (process.env.MODESHIFT_CACHE_DIR = mkdtempSync(`${WORK}/response-`));
    const session = new SolverSession({ cache: true });
    session.run('modes', { model: tower, count: 12 });
    session.close();
    const result = work(session);
    session.close();
    rmSync(folder, { recursive: true });
    return result;
  });
  return { ...results[0], seconds: median(results.map(({ seconds }) => seconds)) };
}

const percent = ({ displacement, acceleration }: HistoryResult['estimatedError']): string =>
  `${(100 * Math.max(displacement, acceleration)).toFixed(2)}%`;
const motions = [{ direction: 'x' as const, dt, acceleration }];
const peer = sciPyNewmark();

printTable(
  `${SAMPLES} samples on 5,880 DOFs by auto, with every storey's results; SciPy's Newmark loop takes ${duration(peer.seconds)}`,
  ['Damping', 'Vectors', 'Error', 'Time', 'Against SciPy', 'Whole process', 'Against SciPy', 'Memory'],
  // The peer solves the first. Modal damping has no sparse form, and with none, hundreds of modes ring on.
  [...DAMPINGS, ['none', undefined] as const].map(([name, damping], index) => {
    const model = towerWith(damping);
    const result = withCachedModes(damping ? 3 : 1, (session) =>
      session.run('history', { model, motions, watch: [{ node: ROOF, dof: 'ux' }] }),
    );
    if (index === 0 && Math.abs(result.peaks[0].displacement! / peer.peak - 1) > 0.01)
      throw new Error('The peak disagrees with the peer.');
    const args = [
      'history',
      writeModel('tower-20-damped', model),
      '--record',
      recordFile,
      '--unit',
      'm/s2',
      '--dt',
      dt,
      '--watch',
      `${ROOF}:ux`,
    ];
    commandLine(['modes', args[1], '--count', 12]);
    const { wall, bytes } = commandLine(args, { cached: true });
    return [
      name,
      result.modes.length + result.residualVectors,
      percent(result.estimatedError),
      duration(result.seconds),
      against(peer.seconds / result.seconds, damping ? 20 : undefined),
      duration(wall),
      against(peer.wall / wall),
      `${Math.round(bytes / 2 ** 20)} MiB`,
    ];
  }),
);

const solve = spectra(pencil, MODES, 7).seconds;
const alphas = Array.from({ length: 21 }, (_, i) => (i - 10) / 10);
printTable(
  `Response against α in 21 steps; one Spectra solve takes ${duration(solve)}`,
  ['Damping', 'Error', 'Time', 'Solves', 'Target'],
  DAMPINGS.map(([name, damping]) => {
    const input = { model: towerWith(damping), parameters: [depthOf('c5-3-3')], alphas, loading: { motions } };
    const { seconds, estimatedError } = withCachedModes(3, (session) => session.run('responseSweep', input));
    const solves = seconds / solve;
    return [
      name,
      percent(estimatedError),
      duration(seconds),
      solves.toPrecision(3),
      `within 20: ${solves <= 20 ? 'met' : 'MISSED'}`,
    ];
  }),
);
