// A save writes a draft beside the file. One that is killed leaves the draft behind, and its name tells whose it was.
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

/** The first release did not name the machine. */
const DRAFT = /^\.modeshift-(?<pid>\d+)-[0-9a-f]{8}(?:-(?<machine>[0-9a-f]{8}))?\.saving$/;
/** In a shared folder, another machine's draft is left this long. */
const FOREIGN_MILLISECONDS = 60_000;
/** No save takes this long, so by then a running process with the draft's id is some other program. */
const LONGEST_MILLISECONDS = 600_000;

const thisMachine = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

export const draftIn = (folder: string): string =>
  join(folder, `.modeshift-${process.pid}-${randomUUID().slice(0, 8)}-${thisMachine()}.saving`);

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isLeftBehind(folder: string, name: string): boolean {
  const { pid, machine } = DRAFT.exec(name)?.groups ?? {};
  if (!pid) return false;
  const age = Date.now() - statSync(join(folder, name)).mtimeMs;
  // This process finishes one save before it does anything else.
  if (Number(pid) !== process.pid && isRunning(Number(pid))) return age > LONGEST_MILLISECONDS;
  return machine === thisMachine() || age > FOREIGN_MILLISECONDS;
}

/** Tidying must never fail the open or the save that it comes with. */
export function attempt(tidying: () => void): void {
  try {
    tidying();
  } catch {
    // It is tried again the next time.
  }
}

export function clearDrafts(folder: string): void {
  attempt(() => {
    for (const name of readdirSync(folder)) attempt(() => isLeftBehind(folder, name) && rmSync(join(folder, name)));
  });
}
