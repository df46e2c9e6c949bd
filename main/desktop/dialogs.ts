// The system's file dialogs.
import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { LIMITS } from '../../core/model/limits';
import type { DesktopMethods, FileFilter } from '../service/contract';
import { readBytes, writeAtomically } from '../service/disk';
import type { Handlers } from '../service/service';

type DialogMethods = Pick<DesktopMethods, 'choosePathToOpen' | 'choosePathToSave' | 'pickFiles' | 'saveExport'>;

export function dialogMethods(window: BrowserWindow): Handlers<DialogMethods> {
  async function pathsToOpen(
    title: string,
    filters: FileFilter[],
    several: boolean,
    defaultPath?: string,
  ): Promise<string[]> {
    const properties = several ? (['openFile', 'multiSelections'] as const) : (['openFile'] as const);
    return (await dialog.showOpenDialog(window, { title, filters, defaultPath, properties: [...properties] }))
      .filePaths;
  }

  async function choosePathToSave(
    title: string,
    suggestion: string,
    filters: FileFilter[],
  ): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath: suggestion,
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    const { extensions } = filters[0];
    if (extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath;
    // Linux dialogs add no extension, and so have not asked about replacing the file that has it.
    const path = `${filePath}.${extensions[0]}`;
    return existsSync(path) ? choosePathToSave(title, path, filters) : path;
  }

  return {
    choosePathToSave,
    choosePathToOpen: async (title, near, filters) =>
      (await pathsToOpen(title, filters, false, near ? dirname(near) : undefined))[0],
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
