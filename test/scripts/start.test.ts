// `npm start`, with a shell script in the place of Electron's runtime.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratch } from '../fixtures/scratch';

function start(runtime, DISPLAY, preload = '') {
  const at = scratch();
  writeFileSync(at('electron'), `#!/bin/sh\n${runtime}\n`, { mode: 0o755 });
  writeFileSync(at('preload.cjs'), preload);
  const env = { ...process.env, DISPLAY, WAYLAND_DISPLAY: '', INIT_CWD: at(), MODESHIFT_DATA_DIR: at('data') };
  const child = spawn(process.execPath, ['scripts/start.js', '--no-open'], {
    env: { ...env, ELECTRON_OVERRIDE_DIST_PATH: at(), NODE_OPTIONS: `--require ${at('preload.cjs')}` },
  });
  onTestFinished(() => void child.kill());
  return { at, child, said: text(child.stderr) };
}

describe.skipIf(process.platform !== 'linux')('npm start', () => {
  test('runs Electron on the checkout, from the folder that the user is in', async () => {
    const { at, child } = start('echo "$@" > arguments', ':0');
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(readFileSync(at('arguments'), 'utf8')).toContain(`${resolve('.')}/ --no-open`);
  });

  const NO_SANDBOX =
    'echo "FATAL: The SUID sandbox helper binary was found, but is not configured correctly." >&2; exit 133';
  const NO_DOWNLOAD = "if (process.execArgv.includes('-p')) throw new Error('fetch failed');";

  test.each([
    [/there is no display/, '', 'exit 127'],
    [/Electron failed to start \(127\)\.\n/, ':0', 'exit 127'],
    [/FATAL[^]*AppArmor.*\n.*sudo chmod 4755 '.*\/chrome-sandbox'/, ':0', NO_SANDBOX],
    [/downloaded \(fetch failed\).*ELECTRON_GET_USE_PROXY/, ':0', '', NO_DOWNLOAD],
  ])('says %s, and serves the interface', async (reason, display, runtime, preload = '') => {
    const { child, said } = start(runtime, display, preload);
    const [url] = await once(createInterface(child.stdout), 'line');
    expect(await (await fetch(url)).text()).toContain('<title>Modeshift</title>');
    child.kill();
    expect(await said).toMatch(reason);
    await expect(fetch(url)).rejects.toThrow();
  });
});
