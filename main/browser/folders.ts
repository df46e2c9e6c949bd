// What the page's own file dialog needs, since a browser tells a page nothing of paths.
import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { BrowserMethods } from '../service/contract';
import { diskRefusal } from '../service/disk';

function kindAt(path: string): 'file' | 'folder' | 'absent' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return 'absent';
  }
}

const absolute = (path: string, base = '.'): string =>
  resolve(
    base,
    path.replace(/^~(?=$|[\\/])/, () => homedir()),
  );
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export const folderMethods: BrowserMethods = {
  listFolder(wanted, base) {
    let path = absolute(wanted, base);
    while (kindAt(path) !== 'folder' && dirname(path) !== path) path = dirname(path);
    try {
      const entries = readdirSync(path)
        .filter((name) => !name.startsWith('.'))
        .map((name) => ({ name, path: join(path, name), folder: kindAt(join(path, name)) === 'folder' }))
        .sort((a, b) => Number(b.folder) - Number(a.folder) || byName(a.name, b.name));
      return { path, parent: dirname(path) === path ? undefined : dirname(path), entries };
    } catch (error) {
      throw diskRefusal('list', path, error);
    }
  },
  resolvePath(wanted, base) {
    const path = absolute(wanted, base);
    return { path, is: kindAt(path) };
  },
};
