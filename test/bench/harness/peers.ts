// The programs that Modeshift is timed against.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { withScratch } from '../../../core/kernels/memory';
import type { SparseMatrix } from '../../../core/linalg/sparse';
import type { Model } from '../../../core/model/schema';
import { Assembly } from '../../../core/structure/assembly';

export const WORK = 'test/bench/.work';
const PEERS = 'test/bench/peers';
const INSTALL = 'On Debian: apt-get install g++ libspectra-dev libsuitesparse-dev libopenblas-dev python3-scipy time';

export interface PeerSolve {
  /** The median of the runs, from matrices in memory to eigenvalues. */
  seconds: number;
  /** Of the whole process. */
  wall: number;
  eigenvalues: number[];
}

/** Runs a program that prints one JSON object, and adds its wall time. */
export function runJson<Result>(
  command: string,
  args: (string | number)[],
  env = process.env,
): Result & { wall: number } {
  const start = performance.now();
  const run = spawnSync(command, args.map(String), { encoding: 'utf8', env, maxBuffer: 1 << 28 });
  const wall = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command} failed: ${run.error?.message ?? run.stderr}\n${INSTALL}`);
  return { ...JSON.parse(run.stdout), wall };
}

/** The lower triangle in compressed columns, without zeros: size, entries, starts, rows, values. */
function lowerTriangle({ size, start, column, values }: SparseMatrix): Buffer[] {
  const kept: number[] = [];
  const starts = new Int32Array(size + 1);
  for (let j = 0; j < size; starts[++j] = kept.length) {
    const entries = Array.from({ length: start[j + 1] - start[j] }, (_, e) => start[j] + e);
    kept.push(...entries.filter((e) => column[e] >= j && values[e] !== 0).sort((a, b) => column[a] - column[b]));
  }
  const arrays = [
    Int32Array.of(size, kept.length),
    starts,
    Int32Array.from(kept, (e) => column[e]),
    Float64Array.from(kept, (e) => values[e]),
  ];
  return arrays.map(({ buffer }) => Buffer.from(buffer));
}

/** Writes a model's K and M for the peers, and returns the file's path. */
export function writePencil(name: string, model: Model): string {
  mkdirSync(WORK, { recursive: true });
  withScratch((scratch) => {
    const { stiffness, mass } = Assembly.of(scratch, model).matrices;
    writeFileSync(`${WORK}/${name}.pencil`, Buffer.concat([stiffness, mass].flatMap(lowerTriangle)));
  });
  return `${WORK}/${name}.pencil`;
}

export function spectra(pencil: string, count: number, runs: number): PeerSolve {
  const source = `${PEERS}/spectra.cpp`;
  const program = `${WORK}/spectra`;
  if (!existsSync(program) || statSync(program).mtimeMs < statSync(source).mtimeMs) {
    const flags = ['-O3', '-march=native', '-DNDEBUG', '-w', '-I/usr/include/eigen3', '-I/usr/include/suitesparse'];
    const build = spawnSync('g++', [...flags, source, '-o', program, '-lcholmod', '-lopenblas'], { encoding: 'utf8' });
    if (build.status !== 0)
      throw new Error(`The Spectra peer does not build: ${build.error?.message ?? build.stderr}\n${INSTALL}`);
  }
  return runJson(program, [pencil, count, runs]);
}

/** Runs a script of test/bench/peers on the first Python that has SciPy. */
export function python<Result>(script: string, ...args: (string | number)[]): Result & { wall: number } {
  const found = ['python3', '/usr/bin/python3'].find(
    (command) => spawnSync(command, ['-c', 'import scipy']).status === 0,
  );
  if (!found) throw new Error(`No Python with SciPy was found.\n${INSTALL}`);
  return runJson(found, ['-B', `${PEERS}/${script}`, ...args]);
}

export const eigsh = (pencil: string, count: number, runs: number): PeerSolve =>
  python('eigsh.py', pencil, count, runs);
