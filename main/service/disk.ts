// Reading and writing whole files, with the system's refusals put in the user's words.
import * as fs from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../../core/model/problems';
import type { MessageOf } from '../../core/presentation/message';
import { attempt, clearDrafts, draftIn } from './drafts';

export function diskRefusal(verb: MessageOf<'files.diskRefused'>['verb'], path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({ code: 'files.diskRefused', verb, path, errno: code, systemsWords: message });
}

export function readBytes(path: string, limit: number): Uint8Array {
  try {
    if (fs.statSync(path).size <= limit) return fs.readFileSync(path);
  } catch (error) {
    throw diskRefusal('read', path, error);
  }
  throw new InputError({ code: 'files.tooLargeToRead', path, limit });
}

/** On Windows a virus scanner, an indexer or a sync client opens each new file for a moment, and blocks a rename. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800, 1400];

export function renamePatiently(from: string, to: string): void {
  for (const wait of RETRY_MILLISECONDS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fs.renameSync(from, to);
}

/** Makes a rename last through a power cut. */
function syncFolder(folder: string): void {
  try {
    const handle = fs.openSync(folder, 'r');
    try {
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
  } catch {
    // Windows cannot sync a folder. The file itself is saved.
  }
}

/** Writes a draft beside the file and renames it into place, so the path always holds the old bytes or the new. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  let draft: string | undefined;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A rename would replace a link rather than its target, and would pass over a read-only mark.
    const target = old ? fs.realpathSync(path) : path;
    if (old) fs.accessSync(target, fs.constants.W_OK);
    if (old && !old.isFile()) throw new InputError({ code: 'files.notAFile', path, name: basename(path) });
    // First, since they may be what fills the disk.
    clearDrafts(dirname(target));
    const name = draftIn(dirname(target));
    const handle = fs.openSync(name, 'wx');
    draft = name;
    try {
      if (old && fs.fstatSync(handle).mode !== old.mode) fs.fchmodSync(handle, old.mode);
      fs.writeFileSync(handle, content);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    renamePatiently(draft, target);
    syncFolder(dirname(target));
  } catch (error) {
    attempt(() => draft && fs.rmSync(draft));
    throw diskRefusal('write', path, error);
  }
}
