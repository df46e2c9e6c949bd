// The matrix solvers against SciPy, and damped modes against one undamped solve by Spectra.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { generalEigenpairs } from '../../core/eigen/general';
import { jacobiEigenpairs } from '../../core/eigen/jacobi';
import { solvePencil } from '../../core/eigen/matrices/solve';
import { symmetricEigenpairs } from '../../core/eigen/symmetric';
import { readMatrix } from '../../core/formats/matrices';
import { withScratch } from '../../core/kernels/memory';
import { modulus } from '../../core/linalg/complex';
import { Matrix } from '../../core/linalg/matrix';
import { Random } from '../../core/linalg/random';
import { SolverSession } from '../../main/analyses/session';
import { building } from '../models/buildings';
import { against, duration, printTable, timed } from './harness/measure';
import { python, spectra, WORK, writePencil, type PeerSolve } from './harness/peers';

const ORDER = 500;
const MATRICES = '../shared/data/matrices';

function agree(ours: number, peer: number) {
  if (!(Math.abs(ours / peer - 1) < 1e-7)) throw new Error(`Modeshift gives ${ours}, and the peer ${peer}.`);
}

function dense() {
  const random = new Random();
  const general = Float64Array.from({ length: ORDER ** 2 }, () => random.next());
  const symmetric = general.map((value, at) => (value + general[Math.floor(at / ORDER) + (at % ORDER) * ORDER]) / 2);
  mkdirSync(WORK, { recursive: true });
  writeFileSync(`${WORK}/dense.bin`, general);
  const peer = python<Record<string, { seconds: number; largest: number }>>('lapack.py', `${WORK}/dense.bin`, ORDER, 7);
  const withVectors = (scratch, a) => generalEigenpairs(scratch, a).map((pair) => (pair.vector(), modulus(pair)));
  const solvers = [
    [
      'symmetric, Householder and QL',
      symmetric,
      (scratch, a) => symmetricEigenpairs(scratch, a).values,
      peer.symmetric,
      0.333,
    ],
    ['nonsymmetric, Householder and QR', general, withVectors, peer.general, 0.333],
    ['symmetric, Jacobi', symmetric, (scratch, a) => jacobiEigenpairs(scratch, a).values, peer.symmetric, undefined],
  ] as const;
  return solvers.map(([name, entries, solver, { seconds, largest }, target]) => {
    const solve = () => withScratch((scratch) => solver(scratch, Matrix.of(scratch, ORDER, ORDER, entries)));
    agree(Math.max(...solve().map(Math.abs)), largest);
    const ours = timed(solve);
    return [`order ${ORDER}, ${name}`, duration(ours), duration(seconds), against(seconds / ours, target)];
  });
}

function sparse(count: number) {
  const paths = ['bcsstk13', 'bcsstm13'].map((name) => `${MATRICES}/${name}.mtx`);
  if (!paths.every(existsSync)) return [`bcsstk13: SKIPPED, it is not in ${MATRICES}`, '', '', ''];
  const peer = python<PeerSolve>('eigsh_files.py', ...paths, count, 15);
  const [k, m] = paths.map((path) => readMatrix(readFileSync(path)).entries);
  const solve = () => solvePencil(k, m, { count, which: 'smallest', method: 'auto', denseLimit: 0 });
  agree(solve().pairs[count - 1].re, peer.eigenvalues[count - 1]);
  const ours = timed(solve, { runs: 15 });
  return [
    `bcsstk13, lowest ${count}, against eigsh`,
    duration(ours),
    duration(peer.seconds),
    against(peer.seconds / ours, 1),
  ];
}

printTable(
  'Matrices: eigenvalues and vectors',
  ['Problem', 'Modeshift', 'SciPy', 'Ratio'],
  [...dense(), sparse(10), sparse(50)],
);

const tower = { ...building(40, 10, 10), damping: { type: 'rayleigh', ratio: 0.02, modes: [1, 4] } };
/** Diagonal dashpots in the middle bay of each face, in the lowest storeys. */
const withDashpots = (storeys: number, faces: number) => ({
  ...tower,
  links: Array.from({ length: storeys }, (_, level) =>
    [
      ['4-0', '5-0'],
      ['0-4', '0-5'],
      ['4-10', '5-10'],
      ['10-4', '10-5'],
    ]
      .slice(0, faces)
      .map(([from, to], face) => ({
        id: `d${level}-${face}`,
        from: `n${level}-${from}`,
        to: `n${level + 1}-${to}`,
        dof: 'axial',
        c: 2e7,
      })),
  ).flat(),
});

const peer = spectra(writePencil('tower-40', building(40, 10, 10)), 20, 3).seconds;
const session = new SolverSession({ cache: false });
const runs = [
  ['20 damped modes', 'damped', { model: withDashpots(4, 2), count: 20 }],
  ['20 damped modes', 'damped', { model: withDashpots(40, 4), count: 20 }],
  ['sizing: 61 values of c, 6 modes', 'damper', { model: withDashpots(1, 1), vary: ['d0-0'], count: 6 }],
  [
    'sizing: 61 values of c, 6 modes',
    'damper',
    { model: withDashpots(4, 2), vary: withDashpots(4, 2).links.map(({ id }) => id), count: 6 },
  ],
] as const;
printTable(
  'Dashpots on 29,040 DOFs, against 20 undamped modes by Spectra',
  [
    'Analysis',
    'Dashpots',
    'Shapes',
    'From the model',
    'With the modes held',
    'Spectra',
    'From the model, in Spectra solves',
  ],
  runs.map(([label, name, input]) => {
    const [cold, warm] = [0, 1].map(() => session.run(name, input as never));
    if (!(cold.errorBound < 1e-7)) throw new Error(`The estimated error is ${cold.errorBound}.`);
    return [
      label,
      input.model.links.length,
      cold.basisSize,
      ...[cold.seconds, warm.seconds, peer].map(duration),
      (cold.seconds / peer).toFixed(2),
    ];
  }),
);
