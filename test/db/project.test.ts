import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/model/problems';
import { decodeProject, encodeProject } from '../../db/project';
import { migrate, PROJECT_MIGRATIONS } from '../../db/project-migrations';
import { sampleProject } from '../fixtures/sample-project';

const bytes = Buffer.from(encodeProject(sampleProject));
const altered = (sql) => new Sqlite(bytes).exec(sql).serialize();

test('the version 1 file opens with all that it holds', () => {
  expect(decodeProject(readFileSync('test/fixtures/version-1.modeshift'))).toEqual(sampleProject);
});

test('a project is a SQLite database with an application id and a schema version', () => {
  const database = new Sqlite(bytes);
  expect(database.pragma('application_id', { simple: true })).toBe(Buffer.from('MSHF').readInt32BE());
  expect(database.pragma('user_version', { simple: true })).toBe(PROJECT_MIGRATIONS.length);
});

test('any names, settings and bytes come back, in order', () => {
  const name = fc.string({ unit: 'binary' });
  const entry = { name, kind: name, settings: fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value))) };
  const list = (fields) => fc.uniqueArray(fc.record(fields), { selector: (item) => item.name, maxLength: 4 });
  const projects = fc.record({
    document: fc.constant(sampleProject.document),
    studies: list(entry),
    records: list({ ...entry, fileName: name, bytes: fc.uint8Array() }),
  });
  fc.assert(
    fc.property(projects, (project) => void expect(decodeProject(encodeProject(project))).toEqual(project)),
    { seed: 2 },
  );
});

test.each([
  ['newer', altered('PRAGMA user_version = 99'), /newer Modeshift \(file version 99/],
  ['another database', new Sqlite(':memory:').exec('CREATE TABLE t (x)').serialize(), /another program's database/],
  ['text', Buffer.from('{"kind": "plane"}'), /not a Modeshift project/],
  ['empty', Buffer.alloc(0), /damaged: the file is empty/],
  ['cut in its header', bytes.subarray(0, 50), /damaged/],
  ['cut in half', bytes.subarray(0, bytes.length / 2), /damaged/],
  ['changed by one digit', altered("UPDATE model SET document = replace(document, '2400', '2500')"), /checksum/],
  ['without its model', altered('DELETE FROM model'), /damaged: it holds 0 models/],
  ['given a view', altered('DROP TABLE studies; CREATE VIEW studies AS SELECT 1'), /damaged: it holds a view/],
])('a file that is %s is refused as such', (_name, file, message) => {
  expect(() => decodeProject(file)).toThrow(InputError);
  expect(() => decodeProject(file)).toThrow(message);
});

test('with any bytes changed, a project is refused or read exactly', () => {
  const used = [...bytes.keys()].filter((at) => at % 4096 < 120 || bytes[at] !== 0);
  const changes = fc.array(fc.tuple(fc.nat(used.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const read = (file) => {
    try {
      return decodeProject(file);
    } catch (error) {
      if (error instanceof InputError) return sampleProject;
      throw error;
    }
  };
  fc.assert(
    fc.property(changes, (list) => {
      const file = Buffer.from(bytes);
      for (const [index, value] of list) file[used[index]] = value;
      expect(read(file)).toEqual(sampleProject);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

describe('migrations', () => {
  const addNotes = (database) => database.exec('CREATE TABLE notes (text TEXT)');
  const version = (database) => database.pragma('user_version', { simple: true });

  test('only those after the file’s version run, once', () => {
    const database = new Sqlite(bytes);
    migrate(database, [...PROJECT_MIGRATIONS, addNotes]);
    migrate(database, [...PROJECT_MIGRATIONS, addNotes]);
    expect(version(database)).toBe(PROJECT_MIGRATIONS.length + 1);
    expect(database.prepare('SELECT count(*) FROM studies').pluck().get()).toBe(2);
  });

  test('one that fails undoes those before it', () => {
    const database = new Sqlite(bytes);
    expect(() => migrate(database, [...PROJECT_MIGRATIONS, addNotes, addNotes])).toThrow(/already exists/);
    expect(version(database)).toBe(PROJECT_MIGRATIONS.length);
    expect(database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'notes'").get()).toBeUndefined();
  });
});
