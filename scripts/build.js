// Builds the product into build/. Name parts to build those alone: node scripts/build.js kernels programs renderer
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildApiFaces } from './build-api.js';
import { buildKernels } from './build-kernels.js';
import { writeLicences } from './licences.js';

const PROGRAMS = {
  api: 'main/api/index.ts',
  report: 'renderer/report/bundle.ts',
  solver: 'main/solver/main.ts',
  'kernel-thread': 'main/solver/kernel-thread.ts',
  desktop: 'main/desktop/main.ts',
  preload: 'main/desktop/preload.ts',
};

const BUNDLING = {
  metafile: true,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['electron', 'better-sqlite3', 'node/package.json'],
  logLevel: 'warning',
};

/** What CommonJS gives each file, with build/ as its folder. */
const AS_COMMONJS = `import { createRequire as requireFrom } from 'node:module';
const __dirname = import.meta.dirname.slice(0, -'/cli'.length);
const __filename = __dirname + '/cli.cjs';
const require = requireFrom(__filename);`;

/** The ETABS and SAP2000 readers are large and their callers cannot await, so stand-ins load them on the first call. */
const READERS_ON_DEMAND = {
  name: 'readers-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /\/csi\/programs$/ }, () => ({ path: 'readers', namespace: 'on-demand' }));
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: ['readCsi', 'importCsi', 'exportChanges']
        .map(
          (name) => `export const ${name} = (...values) => require(__dirname + '/cli/readers.mjs').${name}(...values);`,
        )
        .join('\n'),
    }));
  },
};

/** In pieces, so that a command loads only its own. That takes ES modules, which build/cli.cjs starts. */
function buildCommandLine() {
  rmSync('build/cli', { recursive: true, force: true });
  writeFileSync('build/cli.cjs', "require('./cli/main.mjs');\n");
  return build({
    ...BUNDLING,
    entryPoints: { main: 'main/cli/main.ts', readers: 'core/formats/csi/programs.ts' },
    plugins: [READERS_ON_DEMAND],
    outdir: 'build/cli',
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    splitting: true,
    target: 'node22',
    banner: { js: AS_COMMONJS },
  });
}

async function buildPrograms() {
  const builds = await Promise.all([
    // CommonJS for Node 18, so that one build runs on every Electron from 25 on.
    build({
      ...BUNDLING,
      entryPoints: PROGRAMS,
      outdir: 'build',
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
      target: 'node18',
    }),
    buildCommandLine(),
  ]);
  writeLicences(
    'build/licences.txt',
    builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  );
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
