// Real buildings against a full solve by Spectra with CHOLMOD, for fifty modes.
import { withScratch } from '../../core/kernels/memory';
import { Baseline } from '../../core/reanalysis/baseline';
import type { ModesResult } from '../../core/results/results';
import { building } from '../models/buildings';
import { commandLine, writeModel } from './harness/cold';
import { against, duration, median, printTable } from './harness/measure';
import { spectra, writePencil } from './harness/peers';
import { MODES, timeSteps } from './harness/sweeps';

/** Fifth-storey columns, in rows of four from the centre. */
const columns = (count: number, centre: number): string[] =>
  Array.from({ length: count }, (_, k) => `c5-${centre + (k % 4)}-${centre + (k >> 2)}`);

const FRAMES = [
  { name: 'plane-30', model: building(30, 4), changes: [['c1-2']], target: 25, runs: 41 },
  {
    name: 'tower-20',
    model: building(20, 6, 6),
    changes: [1, 2, 4, 16].map((count) => columns(count, 3)),
    target: 75,
    runs: 7,
  },
  {
    name: 'tower-40',
    model: building(40, 10, 10),
    changes: [1, 2, 4, 16].map((count) => columns(count, 5)),
    target: 1000,
    runs: 3,
  },
];

printTable(
  'One step',
  ['DOFs', 'Columns', 'Method', 'Preparation', 'α rising', 'α shuffled', 'Spectra', 'Slower order against Spectra'],
  FRAMES.flatMap(({ name, model, changes, target, runs }) =>
    withScratch((scratch) => {
      const peer = spectra(writePencil(name, model), MODES, runs).seconds;
      const baseline = new Baseline(scratch, model, MODES);
      return changes.map((vary) => {
        const { methods, prepare, rising, random } = timeSteps(baseline, vary, 'auto');
        const ratio = against(peer / Math.max(rising, random), vary.length === 1 ? target : undefined);
        return [
          baseline.assembly.structure.size,
          vary.length,
          methods,
          ...[prepare, rising, random, peer].map(duration),
          ratio,
        ];
      });
    }),
  ),
);

const thrice = (run: () => { wall: number }): number => median([run(), run(), run()].map(({ wall }) => wall));
const row = (dofs: number, measure: string, ours: number, peer: number, target: number) => [
  dofs,
  measure,
  duration(ours),
  duration(peer),
  against(peer / ours, target),
];

function coldTower() {
  const { name, model } = FRAMES[2];
  const file = writeModel(name, model);
  const pencil = writePencil(name, model);
  const peer = thrice(() => spectra(pencil, MODES, 1));
  const modes = ['modes', file, '--count', MODES];
  return [
    row(
      29040,
      'cold 21-step sweep, against 21 solves',
      thrice(() => commandLine(['sweep', file, '--vary', 'c5-5-5', '--alpha=-1:1:0.1', '--count', MODES])),
      21 * peer,
      6,
    ),
    row(
      29040,
      'cold first solve',
      thrice(() => commandLine(modes)),
      peer,
      1,
    ),
    row(
      29040,
      'the same on two cores',
      thrice(() => commandLine(modes, { cores: 2 })),
      peer,
      1.4,
    ),
    row(
      29040,
      'modes again, from the cache',
      thrice(() => commandLine(modes, { cached: true })),
      peer,
      3,
    ),
  ];
}

function coldLargest() {
  const model = building(60, 12, 12, 2);
  const peer = spectra(writePencil('tower-60', model), MODES, 1);
  const { wall, bytes, dofs, modes, accountedFor } = commandLine<ModesResult>([
    'modes',
    writeModel('tower-60', model),
    '--count',
    MODES,
  ]);
  if (!accountedFor || Math.abs(modes[0].eigenvalue / peer.eigenvalues[0] - 1) > 1e-7)
    throw new Error('The largest model disagrees with the peer.');
  return row(dofs, `cold first solve, in ${(bytes / 2 ** 30).toFixed(2)} GiB (at most 3)`, wall, peer.wall, 0.5);
}

printTable('Whole processes', ['DOFs', 'Measure', 'Modeshift', 'Spectra', 'Ratio'], [...coldTower(), coldLargest()]);
