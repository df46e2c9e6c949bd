// The desktop host on a mock of Electron, for what the app tests cannot reach on Linux.
import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../fixtures/scratch';

async function startOn(platform, problem = undefined) {
  const at = scratch();
  writeFileSync(at('A&B.modeshift'), '');
  writeFileSync(at('settings.json'), JSON.stringify({ recentFiles: [at('A&B.modeshift'), at('gone.modeshift')] }));
  const app = Object.assign(new EventEmitter(), {
    commandLine: { appendSwitch() {} },
    whenReady: async () => {},
    requestSingleInstanceLock: () => true,
    setPath() {},
    quit: vi.fn(),
  });
  const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() };
  const dialog = { showOpenDialog: vi.fn(), showErrorBox: vi.fn() };
  const windows = [];
  class AppWindow {
    closed = false;
    show(path) {
      this.path = path;
      windows.push(this);
    }
  }
  vi.resetModules();
  vi.doMock('electron', () => ({ app, Menu, dialog }));
  vi.doMock('../../../main/desktop/window', () => ({ AppWindow }));
  vi.doMock('../../../main/desktop/security', () => ({ confinePages() {}, servePages() {} }));
  vi.doMock('../../../db/sqlite', () => ({ storageProblem: () => problem }));
  vi.stubEnv('MODESHIFT_DATA_DIR', at());
  const pretend = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(() => {
    pretend.mockRestore();
    vi.unstubAllEnvs();
  });
  await import('../../../main/desktop/main');
  await expect.poll(() => windows).toHaveLength(1);

  const closeWindow = () => {
    windows.at(-1).closed = true;
    app.emit('window-all-closed');
  };
  const fileItem = (label) =>
    Menu.setApplicationMenu.mock.lastCall[0]
      .find((menu) => menu.label === 'File')
      .submenu.find((item) => item.label === label);
  return { at, app, dialog, windows, closeWindow, fileItem };
}

test('on macOS, each item of the File menu opens a window once the last is closed', async () => {
  const { at, app, dialog, windows, closeWindow, fileItem } = await startOn('darwin');
  closeWindow();
  await fileItem('New Window').click();

  closeWindow();
  dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] }).mockResolvedValueOnce({ filePaths: ['/a.json'] });
  await fileItem('Open…').click();
  await fileItem('Open…').click();

  closeWindow();
  const recent = fileItem('Open Recent').submenu;
  expect(recent.map(({ label }) => label)).toEqual(['A&&B.modeshift']);
  await recent[0].click();

  expect(windows.slice(1).map(({ path }) => path)).toEqual([undefined, '/a.json', at('A&B.modeshift')]);
  expect(new Set(windows).size).toBe(4);
  expect(app.quit).not.toHaveBeenCalled();
  expect(dialog.showErrorBox).not.toHaveBeenCalled();
});

test('on an old Linux it says at the start that projects cannot be saved, and it ends with its window', async () => {
  const { app, dialog, closeWindow } = await startOn('linux', { code: 'hosts.oldLinux' });
  expect(dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), expect.stringContaining('glibc 2.34'));
  closeWindow();
  expect(app.quit).toHaveBeenCalled();
});
