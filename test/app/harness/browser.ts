// The browser host, started as `modeshift serve` and driven in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.MODESHIFT_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Install Chromium, or set MODESHIFT_CHROMIUM to its path.');
  return found;
}

export async function launchBrowser({ env, args, watch }) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
  const server = spawn(process.execPath, ['main/cli/launcher.cjs', 'serve', '--no-open', ...args], { env });
  const exited = once(server, 'exit');
  let said = '';
  server.stderr.on('data', (text) => (said += text));
  const end = async (signal) => {
    server.kill(signal);
    await Promise.all([exited, browser.close()]);
  };

  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, permissions, reducedMotion: 'reduce' });
  watch(page);
  try {
    const failed = exited.then(() => Promise.reject(new Error(`modeshift serve ended: ${said}`)));
    const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), failed]);
    await page.goto(url);
  } catch (error) {
    await end('SIGKILL');
    throw error;
  }

  return {
    page,
    quit: () => end('SIGTERM'),
    crash: () => end('SIGKILL'),
    resize: (width, height) => page.setViewportSize({ width, height }),
    async menu(title, label) {
      // The Model menu loads late, and moves the titles after it.
      await page.getByRole('menubar').getByRole('menuitem', { name: 'Model', exact: true }).waitFor();
      await page.getByRole('menubar').getByRole('menuitem', { name: title, exact: true }).click();
      const name = { name: label, exact: true };
      const menu = page.getByRole('menu', { name: title });
      await menu.getByRole('menuitem', name).or(menu.getByRole('menuitemcheckbox', name)).click();
    },
    async choosePath(path, open) {
      await open();
      await page.getByLabel('File name').fill(path);
      await page.getByLabel('File name').press('Enter');
    },
    async pickFiles(paths, open) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
      await chooser.setFiles(paths);
    },
    async exportTo(path, start) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      await download.saveAs(path);
    },
    async solverPids() {
      const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
      return rows
        .map((row) => row.trim().split(/\s+/).map(Number))
        .flatMap(([pid, parent]) => (parent === server.pid ? [pid] : []));
    },
  };
}
