// Compiles the AssemblyScript kernels and embeds them in a module, so that core needs no file access to load them.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';

const SOURCE = 'core/kernels/assembly';
const TARGET = 'core/kernels/generated/binary.ts';
const OPTIONS = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--enable', 'simd,relaxed-simd,threads'],
  ...['--importMemory', '--sharedMemory', '--initialMemory', '16', '--maximumMemory', '65536'],
];

export async function buildKernels() {
  const newest = Math.max(...readdirSync(SOURCE).map((name) => statSync(`${SOURCE}/${name}`).mtimeMs));
  if (existsSync(TARGET) && statSync(TARGET).mtimeMs > newest) return;

  const { main: compile } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await compile([`${SOURCE}/index.ts`, '--outFile', 'kernels.wasm', ...OPTIONS], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);
  mkdirSync('core/kernels/generated', { recursive: true });
  writeFileSync(TARGET, `export const KERNELS_BASE64 =\n  '${Buffer.from(binary).toString('base64')}';\n`);
}
