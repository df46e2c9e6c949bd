import { homedir } from 'node:os';
import { join } from 'node:path';

function cacheFolder({ MODESHIFT_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME }: NodeJS.ProcessEnv): string {
  if (MODESHIFT_CACHE_DIR) return MODESHIFT_CACHE_DIR;
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Modeshift', 'Cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Modeshift');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'modeshift');
}

export const cachePath = (): string => join(cacheFolder(process.env), 'eigenpairs.sqlite');
