// The SQLite addon. It is loaded on first use, so a command that reads JSON does not wait for it.
import type { Database, Options } from 'better-sqlite3';
import { InputError } from '../core/model/problems';
import type { Message } from '../core/presentation/message';

/** The addon comes prebuilt. Linux's loader names the version of a library that it lacks, in any language. */
const LACKS_LIBRARY = /\bGLIBC(XX)?_\d/;

export function openDatabase(source: string | Buffer, options?: Options): Database {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const Sqlite = require('better-sqlite3') as typeof import('better-sqlite3');
    return new Sqlite(source, options);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'ERR_DLOPEN_FAILED' && LACKS_LIBRARY.test(message)
      ? new InputError({ code: 'hosts.oldLinux' })
      : error;
  }
}

/** Why no project could be opened or saved on this system, if so. The user should hear it before starting work. */
export function storageProblem(): Message | undefined {
  try {
    openDatabase(':memory:').close();
    return undefined;
  } catch (error) {
    return error instanceof InputError
      ? error.reason
      : { code: 'hosts.noStorage', systemsWords: (error as Error).message };
  }
}
