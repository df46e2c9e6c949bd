// Runs the benchmarks, each bundled as the product is and pinned to one core: npm run bench [-- paper buildings ...]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';

const FIRST = ['paper', 'buildings'];
const found = readdirSync('test/bench').flatMap((name) => (name.endsWith('.ts') ? name.slice(0, -3) : []));
const all = [...new Set([...FIRST, ...found])];
const suites = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = suites.find((suite) => !all.includes(suite));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

// The peers get one thread, and the BLAS kernels that suit this processor.
const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MODESHIFT_PROCESSES: '1' };
delete env.OPENBLAS_CORETYPE;
delete env.OPENBLAS_L2_SIZE;
const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;
console.log(
  `${cpus()[0].model}, Node ${process.versions.node}, ${canPin ? 'one core' : 'NOT pinned to one core (no taskset)'}`,
);

for (const suite of suites) {
  const outfile = `test/bench/.work/${suite}.cjs`;
  const external = ['better-sqlite3', 'electron', 'playwright-core'];
  buildSync({
    entryPoints: [`test/bench/${suite}.ts`],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external,
  });
  // The slider's benchmark is of the whole app, whose window and solver are meant to run side by side.
  const [command, ...args] = [
    ...(canPin && suite !== 'slider' ? ['taskset', '-c', '0'] : []),
    process.execPath,
    outfile,
  ];
  if (spawnSync(command, args, { stdio: 'inherit', env }).status !== 0) process.exitCode = 1;
}
