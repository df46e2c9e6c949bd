import type { Database } from 'better-sqlite3';

/**
 * Entry n takes a project from schema version n to n + 1. A released entry is never edited.
 * Each row carries a checksum of its other columns, since SQLite's own checks pass a changed digit.
 */
export const PROJECT_MIGRATIONS: readonly ((database: Database) => void)[] = [
  (database) =>
    database.exec(`
      CREATE TABLE model (document TEXT NOT NULL, checksum TEXT NOT NULL);
      CREATE TABLE studies (
        name TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, settings TEXT NOT NULL, checksum TEXT NOT NULL
      );
      CREATE TABLE records (
        name TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, settings TEXT NOT NULL,
        file_name TEXT NOT NULL, bytes BLOB NOT NULL, checksum TEXT NOT NULL
      );
    `),
  (database) =>
    database.exec('CREATE TABLE screens (name TEXT NOT NULL UNIQUE, settings TEXT NOT NULL, checksum TEXT NOT NULL)'),
];

/** Brings the database to the last version, whole or not at all. */
export function migrate(database: Database, migrations = PROJECT_MIGRATIONS): void {
  const version = database.pragma('user_version', { simple: true }) as number;
  if (version >= migrations.length) return;
  database.transaction(() => {
    for (const migration of migrations.slice(version)) migration(database);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
