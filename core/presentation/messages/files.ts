// Model, drawing and matrix files.
import { mebibytes, type Quote, type Quoted } from '../phrases';

type Detail = string | number;

const DAMAGE = {
  empty: () => 'the file is empty',
  cutShort: () => 'the file is cut short',
  noVersion: () => 'it has no file version',
  viewOrTrigger: () => 'it holds a view or a trigger',
  integrity: () => "it fails SQLite's checks",
  checksum: (table?: Detail) => `a checksum in its ${table} table does not match`,
  modelCount: (count?: Detail) => `it holds ${count} models`,
  unreadable: (librarysWords?: Detail) => librarysWords,
};

/** By the system's error code. */
const DISK_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of its path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  ENAMETOOLONG: 'its name is too long. Choose a shorter one',
  EACCES: 'permission is denied. Check that the file and its folder are open to you, and not read-only',
  EPERM: 'it is read-only, or open in another program',
  EBUSY: 'it is open in another program. Close it there',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space, or choose another place',
  EDQUOT: 'your disk quota is used up. Free some space, or choose another place',
  EFBIG: 'the disk does not take a file this large. Choose another place',
};

export const FILES = {
  'files.repeatedName': ({ list }: { list: string }): string => `${list}: two entries have the same name.`,
  'files.notBase64': ({ name }: { name: string }): string => `Record "${name}" is not valid base64.`,
  'files.atLine': ({ line, column, said }: { line: number; column?: string; said: Quoted }, quote: Quote): string =>
    `Line ${line}${column ? `, ${column}` : ''}: ${quote(said)}`,
  'files.modelTooLarge': ({ limit }: { limit: number }): string =>
    `The file is larger than ${mebibytes(limit)}, the limit for a model.`,
  'files.repeatedField': ({ name, line }: { name: string; line: number }): string =>
    `The field "${name}" is given a second time at line ${line}. Keep one.`,
  'files.invalidJson': ({ line, column, fault }: { line: number; column: number; fault: string }): string =>
    `Not valid JSON at line ${line}, column ${column}: ${fault.replace(/(?<!^)[A-Z]/g, ' $&').toLowerCase()}.`,
  'files.emptyModel': (): string => 'The file is empty. A model is a JSON object with "kind", "units" and "nodes".',
  'files.nestedTooDeeply': (): string => 'Not a model: its brackets nest too deeply.',
  'files.guessedEncoding': ({ encoding }: { encoding: string }): string =>
    `The file was read as ${encoding}${encoding === 'UTF-8' ? ' with some damaged letters' : ''}. If its names look wrong, save it as UTF-8.`,
  'files.damagedProject': ({ cause, detail }: { cause: keyof typeof DAMAGE; detail?: Detail }): string =>
    `The project is damaged: ${DAMAGE[cause](detail)}. Open a backup or another copy of it.`,
  'files.notAProject': (): string => 'This is not a Modeshift project. If it is a JSON model, name it .json.',
  'files.foreignDatabase': (): string => "This is another program's database, not a Modeshift project.",
  'files.newerProject': ({ version, newest }: { version: number; newest: number }): string =>
    `The project was saved by a newer Modeshift (file version ${version}; this one reads up to ` +
    `${newest}). Update Modeshift to open it.`,
  'files.diskRefused': ({
    verb,
    path,
    errno,
    systemsWords,
  }: {
    verb: 'read' | 'write' | 'list' | 'make the folder';
    path: string;
    errno: string;
    systemsWords: string;
  }): string => `Cannot ${verb} "${path}": ${DISK_CAUSES[errno] ?? systemsWords}.`,
  'files.tooLargeToRead': ({ path, limit }: { path: string; limit: number }): string =>
    `Cannot read "${path}": it is larger than the limit of ${mebibytes(limit)}.`,
  'files.notAFile': ({ path, name }: { path: string; name: string }): string =>
    `Cannot write "${path}": "${name}" is not a file.`,
  'files.inFile': ({ name, said }: { name: string; said: Quoted }, quote: Quote): string => `${name}: ${quote(said)}`,
  'files.unknownOutputFormat': ({ path, extensions }: { path: string; extensions: readonly string[] }): string =>
    `Cannot tell which format to write "${path}" in. End its name in ${extensions.join(' or ')}.`,
  'files.projectTooLarge': ({ limit }: { limit: number }): string =>
    `The project is over the limit of ${mebibytes(limit)}. Remove some records.`,
  'files.projectExtension': ({ extension }: { extension: string }): string =>
    `A project's name must end in ${extension}.`,
};
