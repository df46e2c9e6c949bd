// The desktop host: one instance with one window, which opens whatever file the system hands it.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { app, dialog, Menu } from 'electron';
import { worded } from '../../core/presentation/message';
import { storageProblem } from '../../db/sqlite';
import { MODEL_FILTERS } from '../service/model-files';
import { Service } from '../service/service';
import { dataFolder } from '../service/settings';
import { setWindowlessMenus } from './menus';
import { confinePages, servePages } from './security';
import { launchUtilityProcess } from './utility-process';
import { AppWindow } from './window';

/** Run from source, the first argument that is no switch is the app's own folder. */
function namedFile(): string | undefined {
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))[process.defaultApp ? 1 : 0];
  return path && resolve(path);
}

function run(): void {
  const root = join(__dirname, '..');
  const service = new Service({ root, dataFolder: dataFolder(), launchSolver: launchUtilityProcess });
  let window: AppWindow | undefined;

  async function show(path?: string): Promise<void> {
    await served;
    if (!window || window.closed) window = new AppWindow(service);
    window.show(path);
  }

  function waitWithoutWindow(): void {
    const recentFiles = service.settings.read().recentFiles.filter((path) => existsSync(path));
    async function chooseFile(): Promise<void> {
      const defaultPath = recentFiles.length > 0 ? dirname(recentFiles[0]) : app.getPath('home');
      const { filePaths } = await dialog.showOpenDialog({
        defaultPath,
        filters: MODEL_FILTERS,
        properties: ['openFile'],
      });
      if (filePaths.length > 0) await show(filePaths[0]);
    }
    setWindowlessMenus({ recentFiles, show, chooseFile });
  }

  confinePages();
  // Without a GPU, as over a remote desktop, the model view needs WebGL in software. It is off by default because
  // web sites could abuse it, and only the app's own page is ever loaded.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  Menu.setApplicationMenu(process.platform === 'darwin' ? Menu.buildFromTemplate([{ role: 'appMenu' }]) : null);
  const served = app.whenReady().then(() => {
    servePages(root);
    const problem = storageProblem();
    if (problem) dialog.showErrorBox('Modeshift cannot save projects', worded(problem));
  });
  app.on('second-instance', (_event, _argv, _folder, data) => void show((data as { path?: string } | null)?.path));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });
  app.on('activate', () => void show());
  app.on('window-all-closed', () => (process.platform === 'darwin' ? waitWithoutWindow() : app.quit()));
  app.on('will-quit', () => service.close());
  void show(namedFile());
}

// Electron throws if the folder is not there.
mkdirSync(dataFolder(), { recursive: true });
app.setPath('userData', dataFolder());
// Chromium reorders the arguments that it passes to the first instance, so the path goes as data.
if (app.requestSingleInstanceLock({ path: namedFile() ?? '' })) run();
else app.quit();
