// A lock that the system itself lifts when its holder ends, however that happens. A process id could not tell as much:
// ids are used again, and after Windows' Fast Startup not even the uptime shows that the machine was off.
import { rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { openDatabase } from './sqlite';

/** An empty database, in a transaction that never ends. */
export class FileLock {
  readonly #database?: Database;

  /** Where the disk has no locks, nothing is held. */
  constructor(private readonly path: string) {
    try {
      this.#database = openDatabase(path);
      this.#database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch {
      this.#database?.close();
    }
  }

  release(): void {
    this.#database?.close();
    try {
      rmSync(this.path, { force: true });
    } catch {
      // Another program is looking at it. Unlocked, it means nothing.
    }
  }
}

/** By this process or another. */
export function isLocked(path: string): boolean {
  let database: Database | undefined;
  try {
    database = openDatabase(path, { readonly: true, timeout: 0 });
    database.pragma('schema_version');
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'SQLITE_BUSY';
  } finally {
    database?.close();
  }
}
