// The open project: the document's model, its studies and records, and the file that holds them.
import type { Carrier } from '../../core/editing/carry-over';
import type { ImportedRecord, Project, SavedStudy } from '../../core/model/project';
import { carriedSettings } from '../../core/studies/carry-studies';
import type { OpenedProject, ProjectFile } from '../../main/service/contract';
import { doc } from '../document/document.svelte';
import { sameInput } from '../results/input';

const withEntry = <Entry extends { name: string }>(list: readonly Entry[], entry: Entry): Entry[] =>
  list.some(({ name }) => name === entry.name)
    ? list.map((other) => (other.name === entry.name ? entry : other))
    : [...list, entry];

class OpenProject {
  name = $state('Untitled');
  file = $state.raw<ProjectFile>();
  studies = $state.raw<readonly SavedStudy[]>([]);
  records = $state.raw<readonly ImportedRecord[]>([]);
  /** Rises when another project takes this one's place. */
  loads = $state(0);
  #saved = $state.raw<Omit<Project, 'model'>>({ studies: this.studies, records: this.records });
  #open = new AbortController();

  /** Aborts when another project takes this one's place. */
  get signal(): AbortSignal {
    return this.#open.signal;
  }

  get content(): Project {
    return { model: doc.model, studies: this.studies, records: this.records };
  }

  get dirty(): boolean {
    return doc.dirty || this.studies !== this.#saved.studies || this.records !== this.#saved.records;
  }

  /** Adds the study, or replaces the one of its name. */
  putStudy(study: SavedStudy): void {
    this.studies = withEntry(this.studies, study);
  }

  removeStudy(name: string): void {
    this.studies = this.studies.filter((study) => study.name !== name);
  }

  carry(carrier: Carrier): void {
    const studies = this.studies.map((study) => ({
      ...study,
      settings: carriedSettings(study.kind, study.settings, carrier),
    }));
    this.studies = sameInput(studies, this.#saved.studies) ? this.#saved.studies : studies;
  }

  /** Adds the record, or replaces the one of its name. */
  putRecord(record: ImportedRecord): void {
    this.records = withEntry(this.records, record);
  }

  removeRecord(name: string): void {
    this.records = this.records.filter((record) => record.name !== name);
  }

  load({ project, name, file }: OpenedProject, { dirty = false } = {}): void {
    this.#open.abort();
    this.#open = new AbortController();
    this.name = name;
    this.file = file;
    this.studies = project.studies;
    this.records = project.records;
    this.#saved = project;
    this.loads++;
    doc.load(project.model, { dirty });
  }

  /** Pass what was written: edits made during the save stay unsaved. */
  markSaved(written: Project, file: ProjectFile, name: string): void {
    this.name = name;
    this.file = file;
    this.#saved = written;
    doc.markSaved(written.model);
  }
}

export const project = new OpenProject();
doc.onCarry((carrier) => project.carry(carrier));
