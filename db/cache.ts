// The per-user cache of eigenpairs and prepared bases. It is derived data: every fault ends in a miss, never in an
// error, and nothing is returned unless its checksum holds. Any number of programs may share it.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import type { DerivedStore, StoredArrays } from '../core/structure/store';

const CACHE_BYTES = 2 ** 30;
/** Longer than this, solving again is no slower than waiting. */
const LOCK_WAIT_MILLISECONDS = 1000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, bytes INTEGER NOT NULL, checksum TEXT NOT NULL, used INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS arrays (
    key TEXT NOT NULL REFERENCES entries ON DELETE CASCADE, name TEXT NOT NULL, data BLOB NOT NULL, UNIQUE (key, name));`;
const NEXT_USE = '(SELECT coalesce(max(used), 0) + 1 FROM entries)';

const bytesOf = (view: ArrayBufferView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** Copies only where the bytes are not aligned for doubles. */
function doublesOf(bytes: Uint8Array): Float64Array {
  const { buffer, byteOffset, length } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  return new Float64Array(buffer, byteOffset, length >> 3);
}

function digest(parts: readonly (string | ArrayBufferView)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) {
    const bytes = typeof part === 'string' ? Buffer.from(part) : bytesOf(part);
    hash.update(`${bytes.length}:`).update(bytes);
  }
  return hash.digest('hex');
}

type Blobs = Readonly<Record<string, ArrayBufferView>>;

const checksum = (key: string, arrays: Blobs): string =>
  digest([
    key,
    ...Object.keys(arrays)
      .sort()
      .flatMap((name) => [name, arrays[name]]),
  ]);

export class EigenpairCache implements DerivedStore {
  constructor(
    private readonly path: string,
    private readonly capacity: number = CACHE_BYTES,
  ) {}

  readonly key = digest;

  load(key: string): StoredArrays | undefined {
    const blobs = this.read(key);
    return blobs && Object.fromEntries(Object.entries(blobs).map(([name, data]) => [name, doublesOf(data)]));
  }

  save(key: string, arrays: StoredArrays): void {
    this.write(key, arrays);
  }

  loadJson(key: string): unknown {
    const json = this.read(key)?.json;
    return json && JSON.parse(json.toString());
  }

  /** A value that JSON would alter, by an infinite number in it, is not kept. */
  saveJson(key: string, value: unknown): void {
    let isExact = true;
    const text = JSON.stringify(value, (_, field: unknown) => {
      if (typeof field === 'number' && !Number.isFinite(field)) isExact = false;
      return field;
    });
    if (isExact) this.write(key, { json: Buffer.from(text) });
  }

  private read(key: string): Record<string, Buffer> | undefined {
    return this.using((db) => {
      const { expected, rows } = db.transaction(() => ({
        expected: db.prepare('SELECT checksum FROM entries WHERE key = ?').pluck().get(key),
        rows: db.prepare('SELECT name, data FROM arrays WHERE key = ?').all(key) as { name: string; data: Buffer }[],
      }))();
      const arrays = Object.fromEntries(rows.map(({ name, data }) => [name, data]));
      if (expected !== checksum(key, arrays)) return undefined;
      try {
        db.pragma('busy_timeout = 0');
        db.prepare(`UPDATE entries SET used = ${NEXT_USE} WHERE key = ?`).run(key);
      } catch {
        // A busy or read-only cache still serves; the entry only ages sooner.
      }
      return arrays;
    });
  }

  private write(key: string, arrays: Blobs): void {
    const bytes = Object.values(arrays).reduce((sum, array) => sum + array.byteLength, 0);
    if (bytes > this.capacity / 2) return;
    const write = (db: Database.Database): true => {
      db.transaction(() => {
        db.prepare('DELETE FROM entries WHERE key = ?').run(key);
        // The least recently used go first. A tenth of the room is left for SQLite's own pages.
        db.prepare(
          'DELETE FROM entries WHERE key IN (SELECT key FROM (SELECT key, sum(bytes) OVER (ORDER BY used DESC) AS total FROM entries) WHERE total > ?)',
        ).run(0.9 * this.capacity - bytes);
        db.prepare(`INSERT INTO entries VALUES (?, ?, ?, ${NEXT_USE})`).run(key, bytes, checksum(key, arrays));
        const insert = db.prepare("INSERT INTO arrays VALUES (?, ?, coalesce(?, x''))");
        for (const [name, array] of Object.entries(arrays)) insert.run(key, name, bytesOf(array));
      }).immediate();
      return true;
    };
    this.using(write);
  }

  /** A connection lasts for one call, so the file may be deleted or rebuilt by anyone at any time. */
  private using<Result>(work: (db: Database.Database) => Result): Result | undefined {
    let db: Database.Database | undefined;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      db = new Database(this.path, { timeout: LOCK_WAIT_MILLISECONDS });
      // No syncing: after a power cut the checksum rejects whatever was torn.
      db.exec('PRAGMA synchronous = OFF; PRAGMA foreign_keys = ON');
      if (db.pragma('page_count', { simple: true }) === 0)
        db.exec('PRAGMA page_size = 16384; PRAGMA auto_vacuum = FULL');
      db.exec(SCHEMA);
      return work(db);
    } catch (error) {
      db?.close();
      if (
        db &&
        !/^SQLITE_(BUSY|LOCKED|READONLY|FULL|IOERR|CANTOPEN|TOOBIG)/.test(String((error as { code?: string }).code))
      )
        this.discard();
      return undefined;
    } finally {
      db?.close();
    }
  }

  private discard(): void {
    try {
      for (const suffix of ['', '-journal']) rmSync(this.path + suffix, { force: true });
    } catch {
      // It stays damaged, and so keeps missing.
    }
  }
}
