// Starts the desktop app or, where Electron cannot run, says why and serves the same interface to the browser.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const DOWNLOAD_SECONDS = 300;
/** Electron that fails this soon never showed its window. */
const START_SECONDS = 10;

const root = fileURLToPath(new URL('..', import.meta.url));
const args = process.argv.slice(2);
// Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };

/** Resolves to the status, and to the start of what the command said on standard error, which is passed on. */
async function run(command, commandArgs) {
  // npm runs scripts in the package's folder, and a file's path is meant from the user's.
  const child = spawn(command, commandArgs, { stdio: ['inherit', 'inherit', 'pipe'], env, cwd: env.INIT_CWD });
  let said = '';
  child.stderr.on('data', (text) => (said = (said + text).slice(0, 10_000))).pipe(process.stderr);
  const hasSaidAll = new Promise((resolve) => child.on('close', resolve));
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (interrupted = child.kill(signal) || true));
  const [status, signal] = await once(child, 'exit').catch((error) => [error.code]);
  // A helper process may keep the pipe open.
  await Promise.race([hasSaidAll, sleep(1000)]);
  return { status: interrupted ? 0 : (status ?? signal), said };
}

/** Where user namespaces are withheld, Chromium falls back on a helper that must belong to root. */
function sandboxRemedy(electron) {
  const helper = `'${join(dirname(electron), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return (
    "Chromium's sandbox was refused, as AppArmor does on Ubuntu 24.04 and later. To allow it, run\n" +
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}\n` +
    'and start again'
  );
}

/** Resolves to the reason that the desktop app cannot run, or exits when the app has run and closed. */
async function runDesktop() {
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return 'there is no display to draw on';
  // Loading the package fetches the runtime, the first time, and gives its path.
  console.error("Looking for Electron's runtime, which is downloaded the first time.");
  const found = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: DOWNLOAD_SECONDS * 1000,
  });
  if (found.status !== 0) {
    const cause = found.error ? 'timed out' : (/^\w*Error: (.*)/m.exec(found.stderr)?.[1] ?? 'no reason given');
    return `Electron's runtime could not be downloaded (${cause}). Behind a proxy, set ELECTRON_GET_USE_PROXY=true and HTTPS_PROXY; for a mirror, set ELECTRON_MIRROR`;
  }
  const started = performance.now();
  // Chromium refuses to run its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const electron = found.stdout.trim().split('\n').at(-1);
  const { status, said } = await run(electron, [...switches, root, ...args]);
  if (status === 0 || performance.now() - started >= START_SECONDS * 1000) process.exit(status === 0 ? 0 : 1);
  const failure = `Electron failed to start (${status})`;
  return /SUID sandbox helper|No usable sandbox/.test(said) ? `${failure}. ${sandboxRemedy(electron)}` : failure;
}

console.error(`The desktop app cannot run here: ${await runDesktop()}.\nServing the same interface to your browser.`);
const { status } = await run(process.execPath, [`${root}main/cli/launcher.cjs`, 'serve', ...args]);
process.exit(typeof status === 'number' ? status : 1);
