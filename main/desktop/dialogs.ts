// The system's file dialogs.
import { existsSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { LIMITS } from '../../core/model/limits';
import type { DesktopMethods, FileFilter } from '../service/contract';
import { readBytes, writeAtomically } from '../service/disk';
import type { Handlers } from '../service/service';

type DialogMethods = Pick<DesktopMethods, 'choosePathToOpen' | 'choosePathToSave' | 'pickFiles' | 'saveExport'>;

export function dialogMethods(window: BrowserWindow): Handlers<DialogMethods> {
  /** Where the last dialog ended. Electron would start each one in Downloads. */
  let folder: string | undefined;
  const near = (path = ''): string => resolve(folder ?? app.getPath('home'), path);

  async function pathsToOpen(
    title: string,
    filters: FileFilter[],
    several: boolean,
    start?: string,
  ): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      filters,
      defaultPath: near(start),
      properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (filePaths.length) folder = dirname(filePaths[0]);
    return filePaths;
  }

  async function choosePathToSave(
    title: string,
    suggestion: string,
    filters: FileFilter[],
  ): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath: near(suggestion),
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    folder = dirname(filePath);
    const { extensions } = filters[0];
    if (extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath;
    // Linux dialogs add no extension, and so have not asked about replacing the file that has it.
    const path = `${filePath}.${extensions[0]}`;
    return existsSync(path) ? choosePathToSave(title, path, filters) : path;
  }

  return {
    choosePathToSave,
    choosePathToOpen: async (title, beside, filters) => (await pathsToOpen(title, filters, false, dirname(beside)))[0],
    async pickFiles(title, filters, several) {
      const paths = await pathsToOpen(title, filters, several);
      return paths.map((path) => ({ name: basename(path), bytes: readBytes(path, LIMITS.modelFileBytes) }));
    },
    async saveExport({ name, bytes }, filters) {
      const path = await choosePathToSave('Export', basename(name), filters);
      if (path) writeAtomically(path, bytes);
      return path !== undefined;
    },
  };
}
