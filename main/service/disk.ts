// Reading and writing whole files, with the system's refusals put in the user's words.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../core/model/problems';
import type { MessageOf } from '../../core/presentation/message';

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

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const DRAFT = /^\.modeshift-(\d+)-[0-9a-f]{8}\.saving$/;
/** A younger draft may be another machine's, in a shared folder. */
const DRAFT_MILLISECONDS = 60_000;

/** Makes the rename last through a power cut, and clears the drafts of programs that were killed in mid-save. */
function settleFolder(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder)) {
      const pid = DRAFT.exec(name)?.[1];
      if (!pid || isRunning(Number(pid))) continue;
      if (Date.now() - fs.statSync(join(folder, name)).mtimeMs > DRAFT_MILLISECONDS) fs.rmSync(join(folder, name));
    }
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
    const name = join(dirname(target), `.modeshift-${process.pid}-${randomUUID().slice(0, 8)}.saving`);
    const handle = fs.openSync(name, 'wx');
    draft = name;
    try {
      if (old && fs.fstatSync(handle).mode !== old.mode) fs.fchmodSync(handle, old.mode);
      fs.writeFileSync(handle, content);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    fs.renameSync(draft, target);
    settleFolder(dirname(target));
  } catch (error) {
    if (draft) fs.rmSync(draft, { force: true });
    throw diskRefusal('write', path, error);
  }
}
