// Builds the product into build/. Name parts to build those alone: node scripts/build.js kernels programs renderer
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildApiFaces } from './build-api.js';
import { buildKernels } from './build-kernels.js';
import { writeLicences } from './licences.js';

const PROGRAMS = {
  api: 'main/api/index.ts',
  cli: 'main/cli/main.ts',
  report: 'renderer/report/bundle.ts',
  solver: 'main/solver/main.ts',
  desktop: 'main/desktop/main.ts',
  preload: 'main/desktop/preload.ts',
};

/** CommonJS for Node 18, so that one build runs on every Electron from 25 on. */
async function buildPrograms() {
  const { metafile } = await build({
    metafile: true,
    entryPoints: PROGRAMS,
    outdir: 'build',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node18',
    mainFields: ['module', 'main'],
    external: ['electron', 'better-sqlite3', 'node/package.json'],
    logLevel: 'warning',
  });
  writeLicences('build/licences.txt', Object.keys(metafile.inputs));
}

async function buildRenderer() {
  const vite = await import('vite');
  let modules;
  const listModules = {
    name: 'list-modules',
    buildEnd() {
      modules = [...this.getModuleIds()];
    },
  };
  await vite.build({ configFile: 'renderer/vite.config.js', logLevel: 'warn', plugins: [listModules] });
  writeLicences('build/renderer/licences.txt', modules);
}

const PARTS = { kernels: buildKernels, programs: buildPrograms, renderer: buildRenderer, api: buildApiFaces };
const named = process.argv.slice(2);
mkdirSync('build', { recursive: true });
for (const [name, buildPart] of Object.entries(PARTS)) if (!named.length || named.includes(name)) await buildPart();
if (!named.length) writeFileSync('build/stamp', '');
