// What the app remembers for one user. The file is read afresh each time, since several programs may share it.
import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import type { Json } from '../../core/model/project';
import { writeAtomically } from './disk';

const MOST_RECENT_FILES = 10;

const settingsSchema = z.looseObject({
  preferences: z.record(z.string(), z.json()).catch({}),
  recentFiles: z.array(z.string()).catch([]),
});
type Stored = { preferences: Record<string, Json>; recentFiles: string[] };

/** Where Electron would put it, so that the desktop and the browser host share one. */
export function dataFolder(): string {
  const { MODESHIFT_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (MODESHIFT_DATA_DIR) return resolve(MODESHIFT_DATA_DIR);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Modeshift');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Modeshift');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Modeshift');
}

export class Settings {
  constructor(private readonly folder: string) {}

  /** A missing or damaged file gives the defaults. */
  read(): Stored {
    try {
      return settingsSchema.parse(JSON.parse(readFileSync(join(this.folder, 'settings.json'), 'utf8')));
    } catch {
      return { preferences: {}, recentFiles: [] };
    }
  }

  setPreference(key: string, value: Json): void {
    this.#update(({ preferences }) => ({ preferences: { ...preferences, [key]: value } }));
  }

  addRecentFile(path: string): void {
    this.#update(({ recentFiles }) => ({
      recentFiles: [...new Set([path, ...recentFiles])].slice(0, MOST_RECENT_FILES),
    }));
  }

  clearRecentFiles(): void {
    this.#update(() => ({ recentFiles: [] }));
  }

  #update(change: (stored: Stored) => Partial<Stored>): void {
    const stored = this.read();
    try {
      mkdirSync(this.folder, { recursive: true });
      writeAtomically(join(this.folder, 'settings.json'), JSON.stringify({ ...stored, ...change(stored) }, null, 2));
    } catch {
      // Settings are a convenience: failing to keep them must not fail the open or the save that changed them.
    }
  }
}
