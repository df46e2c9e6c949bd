// Finds or makes what the app tests run on: the packaged app, and a display.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

function packagedPath() {
  const arch = process.arch === 'x64' ? '' : `-${process.arch}`;
  if (process.platform === 'win32') return `dist/win${arch}-unpacked/modeshift.exe`;
  if (process.platform === 'darwin') return `dist/mac${arch}/Modeshift.app/Contents/MacOS/Modeshift`;
  return `dist/linux${arch}-unpacked/modeshift`;
}

export default async function setup() {
  const { env } = process;
  if (env.MODESHIFT_HOSTS === 'browser') return;
  if (!env.MODESHIFT_APP) {
    try {
      execSync('electron-builder --dir', { stdio: 'inherit' });
    } catch {
      const cause = 'The app could not be packaged, and MODESHIFT_APP names no packaged executable.';
      if (env.CI || env.MODESHIFT_HOSTS) throw new Error(cause);
      console.warn(`${cause} The desktop tests are SKIPPED.`);
      env.MODESHIFT_HOSTS = 'browser';
      return;
    }
  }
  env.MODESHIFT_APP = resolve(env.MODESHIFT_APP || packagedPath());

  if (process.platform !== 'linux' || env.DISPLAY) return;
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(display, 'spawn');
  env.DISPLAY = `:${String(await once(display.stdout, 'data')).trim()}`;
  return () => void display.kill();
}
