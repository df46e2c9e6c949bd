// The scripting API's declarations, and its ES module. That one re-exports build/api.cjs, so both give the same classes.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const TYPES = 'build/types';
const ENTRY = 'main/api/index';

/** Only the files that the entry's declarations lead to. */
function writeDeclarations(ts) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram([`${ENTRY}.ts`], { ...options, ...emit, rootDir: '.', outDir: TYPES });
  const sources = new Set([`${ENTRY}.ts`]);
  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      ts.sys.writeFile(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith('.'))
          sources.add(ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule.resolvedFileName);
    });
    // The file is then left out, and a user's compiler would find it missing.
    if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

export async function buildApiFaces() {
  rmSync(TYPES, { recursive: true, force: true });
  mkdirSync(TYPES);
  writeDeclarations((await import('typescript')).default);
  // Their imports have no extensions, which TypeScript allows in CommonJS alone.
  writeFileSync(`${TYPES}/package.json`, '{ "type": "commonjs" }\n');
  writeFileSync('build/api.d.mts', `export * from './types/${ENTRY}.js';\n`);
  const names = Object.keys(createRequire(import.meta.url)('../build/api.cjs'));
  writeFileSync('build/api.mjs', `export { ${names.join(', ')} } from './api.cjs';\n`);
}
