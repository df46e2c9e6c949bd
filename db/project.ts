// A project as the bytes of one SQLite database. All SQL runs on a copy in memory, so reading, refusing or
// migrating a file never touches it, and no journal is left beside it.
import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { InputError } from '../core/model/problems';
import type { Project } from '../core/model/project';
import type { MessageOf } from '../core/presentation/message';
import { migrate, PROJECT_MIGRATIONS } from './project-migrations';
import { openDatabase } from './sqlite';

/** A project whose model has not been checked. */
export interface StoredProject extends Omit<Project, 'model'> {
  readonly document: unknown;
}

type Row = (string | Uint8Array)[];

/** "MSHF" */
const APPLICATION_ID = 0x4d534846;
const HEADER = { magic: 'SQLite format 3\0', bytes: 100, journalAt: 18, versionAt: 60, applicationAt: 68 };

function checksum(row: Row): string {
  const hash = createHash('sha256');
  for (const value of row) hash.update(`${Buffer.byteLength(value)}:`).update(value);
  return hash.digest('hex');
}

export const isSqlite = (bytes: Uint8Array): boolean =>
  Buffer.from(bytes.subarray(0, HEADER.magic.length)).toString('latin1') === HEADER.magic;

export function encodeProject({ document, studies, records, screens = {} }: StoredProject): Uint8Array {
  const database = openDatabase(':memory:');
  const insert = (table: string, row: Row): void =>
    void database.prepare(`INSERT INTO ${table} VALUES (${'?, '.repeat(row.length)}?)`).run(...row, checksum(row));
  // SQLite would store half a surrogate pair as other bytes than those that were summed.
  const text = (value: string): string => Buffer.from(value).toString();
  try {
    database.pragma(`application_id = ${APPLICATION_ID}`);
    migrate(database);
    insert('model', [JSON.stringify(document)]);
    for (const { name, kind, settings } of studies) insert('studies', [text(name), kind, JSON.stringify(settings)]);
    for (const { name, kind, settings, fileName, bytes } of records) {
      insert('records', [text(name), kind, JSON.stringify(settings), text(fileName), Buffer.from(bytes)]);
    }
    for (const [name, settings] of Object.entries(screens)) insert('screens', [text(name), JSON.stringify(settings)]);
    return database.serialize();
  } finally {
    database.close();
  }
}

type Damage = Omit<MessageOf<'files.damagedProject'>, 'code'>;
const damaged = (damage: Damage): InputError => new InputError({ code: 'files.damagedProject', ...damage });

function readTables(database: Database): StoredProject {
  const rows = <Columns extends Row>(table: string): Columns[] =>
    (database.prepare(`SELECT * FROM ${table} ORDER BY rowid`).raw().all() as Row[]).map((row) => {
      if (row.pop() !== checksum(row)) throw damaged({ cause: 'checksum', detail: table });
      return row as Columns;
    });
  // A view or a trigger could run without end.
  if (database.prepare("SELECT 1 FROM sqlite_schema WHERE type NOT IN ('table', 'index')").get()) {
    throw damaged({ cause: 'viewOrTrigger' });
  }
  if (database.pragma('integrity_check(1)', { simple: true }) !== 'ok') throw damaged({ cause: 'integrity' });
  migrate(database);
  const models = rows<[string]>('model');
  if (models.length !== 1) throw damaged({ cause: 'modelCount', detail: models.length });
  const screens = rows<string[]>('screens').map(([name, settings]) => [name, JSON.parse(settings)]);
  return {
    document: JSON.parse(models[0][0]),
    screens: screens.length ? Object.fromEntries(screens) : undefined,
    studies: rows<string[]>('studies').map(([name, kind, settings]) => ({
      name,
      kind,
      settings: JSON.parse(settings),
    })),
    records: rows<[string, string, string, string, Uint8Array]>('records').map(
      ([name, kind, settings, fileName, bytes]) => ({
        name,
        kind,
        settings: JSON.parse(settings),
        fileName,
        bytes: new Uint8Array(bytes),
      }),
    ),
  };
}

/** Refuses a foreign, a newer or a damaged file with an InputError that says which it is. */
export function decodeProject(bytes: Uint8Array): StoredProject {
  if (bytes.length === 0) throw damaged({ cause: 'empty' });
  if (!isSqlite(bytes)) throw new InputError({ code: 'files.notAProject' });
  if (bytes.length < HEADER.bytes) throw damaged({ cause: 'cutShort' });
  const copy = Buffer.from(bytes);
  if (copy.readInt32BE(HEADER.applicationAt) !== APPLICATION_ID) {
    throw new InputError({ code: 'files.foreignDatabase' });
  }
  const version = copy.readInt32BE(HEADER.versionAt);
  if (version > PROJECT_MIGRATIONS.length) {
    throw new InputError({ code: 'files.newerProject', version, newest: PROJECT_MIGRATIONS.length });
  }
  if (version < 1) throw damaged({ cause: 'noVersion' });
  // A database browser may have left the file in WAL mode, which a database in memory cannot take.
  copy.fill(1, HEADER.journalAt, HEADER.journalAt + 2);

  let database: Database | undefined;
  try {
    return readTables((database = openDatabase(copy)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    // An addon that fails to load says nothing about the file.
    throw database || (error as Error).name === 'SqliteError'
      ? damaged({ cause: 'unreadable', detail: (error as Error).message })
      : error;
  } finally {
    database?.close();
  }
}
