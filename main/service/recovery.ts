// Copies of unsaved work, one per window. A copy whose window has gone is offered for recovery.
// Each is a whole project file, with a note beside it of its name and of the file that it came from,
// and a lock that its window holds.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { patched, type Patch } from '../../core/formats/patch';
import { InputError } from '../../core/model/problems';
import { FileLock, isLocked } from '../../db/file-lock';
import type { OpenedProject, UnsavedWork } from './contract';
import { renamePatiently, writeAtomically } from './disk';
import { attempt, clearDrafts } from './drafts';
import { PROJECT_EXTENSION } from './model-files';
import { openProject, saveProject } from './projects';

const COPY = /^(\d+-[0-9a-f]{8})\.modeshift$/;
const noteSchema = z.object({
  name: z.string(),
  file: z.object({ path: z.string(), fingerprint: z.string() }).optional(),
});

export class Recovery {
  readonly #id = `${process.pid}-${randomUUID().slice(0, 8)}`;
  #work: OpenedProject | null = null;
  #lock?: FileLock;

  constructor(private readonly folder: string) {}

  keep(work: OpenedProject | null): void {
    this.#work = work;
    if (!work) {
      this.#remove(this.#id);
      return this.close();
    }
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    this.#hold();
    const note = { name: work.name, file: work.file };
    const isNew = JSON.stringify(note) !== JSON.stringify(this.#note(this.#id));
    // A new note last: an old copy under it could be saved over a file that it never came from.
    if (isNew) rmSync(this.#path(this.#id, '.json'), { force: true });
    saveProject(work.project, this.#path(this.#id));
    if (isNew) writeAtomically(this.#path(this.#id, '.json'), JSON.stringify(note));
  }

  keepChange(patch: Patch): void {
    this.keep(patched(this.#work, patch) as OpenedProject);
  }

  abandoned(): UnsavedWork[] {
    clearDrafts(this.folder);
    const names = statSync(this.folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(this.folder) : [];
    return names
      .flatMap((name) => {
        const id = COPY.exec(name)?.[1];
        const time = id && statSync(this.#path(id), { throwIfNoEntry: false })?.mtimeMs;
        if (!time || id === this.#id || isLocked(this.#path(id, '.lock'))) return [];
        return [{ id, time, name: this.#note(id).name }];
      })
      .sort((a, b) => b.time - a.time);
  }

  /** The copy becomes this window's, so the work is never without one. */
  recover(id: string): OpenedProject {
    this.#mustBeAbandoned(id);
    const { name, file } = this.#note(id);
    const work = { ...openProject({ path: this.#path(id) }), name, file };
    this.#hold();
    rmSync(this.#path(this.#id, '.json'), { force: true });
    renamePatiently(this.#path(id), this.#path(this.#id));
    if (statSync(this.#path(id, '.json'), { throwIfNoEntry: false })) {
      renamePatiently(this.#path(id, '.json'), this.#path(this.#id, '.json'));
    }
    this.#remove(id);
    return work;
  }

  discard(id: string): void {
    this.#mustBeAbandoned(id);
    this.#remove(id);
  }

  /** The window has gone. Its copy, if it left one, stays. */
  close(): void {
    this.#lock?.release();
    this.#lock = undefined;
  }

  #hold(): void {
    this.#lock ??= new FileLock(this.#path(this.#id, '.lock'));
  }

  #mustBeAbandoned(id: string): void {
    if (!this.abandoned().some((work) => work.id === id)) throw new InputError({ code: 'hosts.workTaken' });
  }

  #path(id: string, extension = PROJECT_EXTENSION): string {
    return join(this.folder, id + extension);
  }

  #note(id: string): z.output<typeof noteSchema> {
    try {
      return noteSchema.parse(JSON.parse(readFileSync(this.#path(id, '.json'), 'utf8')));
    } catch {
      return { name: 'Recovered' };
    }
  }

  #remove(id: string): void {
    for (const extension of [PROJECT_EXTENSION, '.json']) rmSync(this.#path(id, extension), { force: true });
    if (id !== this.#id) attempt(() => rmSync(this.#path(id, '.lock')));
  }
}
