// Changes to whole groups, for twelve modes at 1e-6, against a full solve by Spectra with CHOLMOD.
import { existsSync, readFileSync } from 'node:fs';
import { importModel } from '../../core/formats/import-model';
import { withScratch } from '../../core/kernels/memory';
import { Random } from '../../core/linalg/random';
import type { Model } from '../../core/model/schema';
import type { Parameter } from '../../core/parameters/parameters';
import { Baseline } from '../../core/reanalysis/baseline';
import { ParameterStudy } from '../../core/reanalysis/parameter-study';
import type { SweepResult } from '../../core/results/results';
import { building } from '../models/buildings';
import { commandLine, writeModel } from './harness/cold';
import { against, duration, printTable, timed } from './harness/measure';
import { spectra, writePencil } from './harness/peers';

const COUNT = 12;
const TOLERANCE = 1e-6;
const WALLS = '../shared/data/csi/walls-12-v9.e2k';

const random = new Random();
const PLANNED = Array.from({ length: 101 }, (_, i) => -0.5 + 0.015 * i);
/** None of them is among those that the study was prepared for. */
const TIMED = Array.from({ length: 50 }, () => 0.25 + 0.75 * random.next());

const named = ({ members }: Model, pattern: RegExp): string[] =>
  members.map(({ id }) => id).filter((id) => pattern.test(id));
const LOW_COLUMNS = /^c[1-5]-/;

function stepRow(name: string, model: Model, change: string, parameter: Parameter, target: number) {
  return withScratch((scratch) => {
    const baseline = new Baseline(scratch, model, COUNT);
    const { size } = baseline.assembly.structure;
    const peer = spectra(writePencil(name, model), COUNT, size > 10_000 ? 3 : 7).seconds;
    const start = performance.now();
    const study = new ParameterStudy(scratch, baseline, {
      parameters: [parameter],
      method: 'auto',
      alphas: [PLANNED],
      expectedSteps: PLANNED.length,
      withShapes: false,
      tolerance: TOLERANCE,
    });
    const steps = TIMED.map((alpha) => study.step(alpha));
    const prepare = (performance.now() - start) / 1000;
    const { agrees, difference } = study.verify(study.changesAt([TIMED[0]]), steps[0]);
    if (!agrees) throw new Error(`${change} differs from a fresh solve by ${difference}.`);
    const step = timed(() => TIMED.forEach((alpha) => study.step(alpha))) / TIMED.length;
    return [
      size,
      change,
      [...new Set(steps.map(({ method }) => method))].join(', '),
      study.wide?.sizes.map(({ vectors, anchors }) => `${vectors} from ${anchors}`).join(', ') ?? '',
      Math.max(...steps.map(({ errorBound }) => errorBound)).toExponential(1),
      ...[prepare, step, peer].map(duration),
      against(peer / step, target),
    ];
  });
}

function wallRows() {
  if (!existsSync(WALLS)) {
    console.log(`SKIPPED: the walls of ${WALLS}, which is not here.`);
    return [];
  }
  const { model } = importModel(WALLS, readFileSync(WALLS))!;
  return [stepRow('walls-12', model, 'thickness of WALL1', { property: 'thickness', vary: ['section:WALL1'] }, 50)];
}

const small = building(20, 6, 6);
const large = building(40, 10, 10);
const depth = (model: Model, pattern: RegExp): Parameter => ({ property: 'depth', vary: named(model, pattern) });

printTable(
  'One wide step, with α from −0.5 to 1 in random order',
  ['DOFs', 'Change', 'Method', 'Vectors, anchors', 'Bound', 'Preparation', 'Step', 'Spectra', 'Ratio'],
  [
    stepRow('tower-20', small, 'columns of storeys 1 to 5', depth(small, LOW_COLUMNS), 15),
    stepRow('tower-20', small, 'all beams', { property: 'depth', vary: ['section:beam'] }, 15),
    stepRow('tower-40', large, 'columns of storeys 1 to 5', depth(large, LOW_COLUMNS), 200),
    ...wallRows(),
  ],
);

const peer = PLANNED.length * spectra(writePencil('tower-40', large), COUNT, 1).wall;
const flags = ['--vary', named(large, LOW_COLUMNS).join(), '--alpha=-0.5:1:0.015', '--count', COUNT];
const cold = commandLine<SweepResult>(['sweep', writeModel('tower-40', large), ...flags, '--tolerance', TOLERANCE]);
if (cold.steps.length !== PLANNED.length || cold.steps.some(({ accountedFor }) => !accountedFor))
  throw new Error('The cold sweep is incomplete.');
printTable(
  'A cold 101-step sweep of those columns, whole process, against 101 solves',
  ['DOFs', 'Memory', 'Modeshift', 'Spectra', 'Ratio'],
  [
    [
      cold.dofs,
      `${(cold.bytes / 2 ** 30).toFixed(2)} GiB`,
      duration(cold.wall),
      duration(peer),
      against(peer / cold.wall, 4),
    ],
  ],
);
