// The packaged app. The system's file dialogs cannot be driven, so each is given its answer beforehand.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { _electron } from 'playwright-core';
import { expect } from 'vitest';

export const DESKTOP_SWITCHES = ['--ignore-gpu-blocklist', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

/** Runs in the page. Its listener comes after the app's own, so a command that is counted has been run. */
function countCommands() {
  if (window.commandsHeard !== undefined) return window.commandsHeard;
  window.modeshift.listen((bytes) => {
    if (new TextDecoder().decode(bytes.subarray(4, 64)).includes('"event":"command"')) window.commandsHeard++;
  });
  return (window.commandsHeard = 0);
}

export async function launchDesktop({ env, args, watch }) {
  const executablePath = process.env.MODESHIFT_APP;
  const launched = await _electron.launch({ executablePath, args: [...DESKTOP_SWITCHES, ...args], env });
  const main = launched.process();
  const exited = once(main, 'exit');
  const page = await launched.firstWindow();
  watch(page);
  // Playwright finds the electron module by a call that older versions of Electron lack.
  const electron = await launched.evaluateHandle((found) =>
    found.app ? found : process.mainModule.require('electron'),
  );

  async function crash() {
    main.kill('SIGKILL');
    await exited;
  }
  /** Waits until the app has asked, so that the next dialog's answer cannot take this one's place. */
  async function pickFiles(paths, open) {
    const asked = await electron.evaluateHandle(({ dialog }, filePaths) => {
      const asked = { yet: false };
      const answering = (answer) => async () => ((asked.yet = true), { canceled: false, ...answer });
      dialog.showOpenDialog = answering({ filePaths });
      dialog.showSaveDialog = answering({ filePath: filePaths[0] });
      return asked;
    }, paths);
    await open();
    await expect.poll(() => asked.evaluate(({ yet }) => yet), { message: 'a file dialog' }).toBe(true);
  }

  return {
    page,
    electron,
    crash,
    pickFiles,
    // Under a debugger some Electron versions linger after quitting, so the process is ended once it has quit.
    async quit() {
      const quit = electron.evaluate(
        ({ app }) => new Promise((done) => (app.once('will-quit', () => done()), app.quit())),
      );
      await Promise.race([quit.catch(() => {}), exited]);
      await crash();
    },
    async resize(width, height) {
      await electron.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
        [width, height],
      );
      // Without a window manager, the menu bar's height can be missed.
      await page.setViewportSize({ width, height });
    },
    async menu(title, label) {
      const click = ({ Menu }, [title, label]) => {
        const within = (menu) => menu?.items.flatMap((item) => [item, ...within(item.submenu)]) ?? [];
        const menu = Menu.getApplicationMenu()?.items.find((item) => item.label.replace('&', '') === title);
        const item = within(menu?.submenu).find((item) => item.label.replaceAll('&&', '&') === label && item.enabled);
        item?.click();
        return item !== undefined;
      };
      const before = await page.evaluate(countCommands).catch(() => undefined);
      await expect.poll(() => electron.evaluate(click, [title, label]), { message: `${title} > ${label}` }).toBe(true);
      // The next click could overtake the command. A system item sends none, and a dead page hears none.
      if (before === undefined) return;
      await page
        .waitForFunction((count) => window.commandsHeard !== count, before, { timeout: 3000, polling: 10 })
        .catch(() => {});
    },
    choosePath: (path, open) => pickFiles([path], open),
    async exportTo(path, start) {
      await pickFiles([path], start);
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    solverPids: () =>
      electron.evaluate(({ app }) =>
        app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Modeshift solver' ? [pid] : [])),
      ),
  };
}
