// The open project: the document's model, its studies and records, what its screens are set to, and the file that holds them.
import type { Carrier } from '../../core/editing/carry-over';
import { existingParts, toParts } from '../../core/editing/selection';
import type { ImportedRecord, Json, Project, SavedStudy, Screens } from '../../core/model/project';
import { worded } from '../../core/presentation/message';
import { carriedSettings } from '../../core/studies/carry-studies';
import { carriedScreens, isView, readScreens, viewName } from '../../core/studies/screen-settings';
import { partIds, partIdsSchema } from '../../core/studies/sweep/slider-cards';
import type { OpenedProject, ProjectFile } from '../../main/service/contract';
import { doc } from '../document/document.svelte';
import { notify } from '../host/notices.svelte';
import { sameInput } from '../results/input';

const withEntry = <Entry extends { name: string }>(list: readonly Entry[], entry: Entry): Entry[] =>
  list.some(({ name }) => name === entry.name)
    ? list.map((other) => (other.name === entry.name ? entry : other))
    : [...list, entry];

const SELECTION = viewName('selection');

class OpenProject {
  name = $state('Untitled');
  file = $state.raw<ProjectFile>();
  studies = $state.raw<readonly SavedStudy[]>([]);
  records = $state.raw<readonly ImportedRecord[]>([]);
  screens = $state.raw<Screens>({});
  /** Rises when another project takes this one's place. */
  loads = $state(0);
  #saved = $state.raw<Omit<Project, 'model'>>({ studies: this.studies, records: this.records });
  #open = new AbortController();
  readonly #selected = $derived(partIds(doc.selection));
  readonly #screensChanged = $derived.by(() => {
    const { screens = {} } = this.#saved;
    return Object.keys({ ...screens, ...this.screens }).some(
      (name) => !isView(name) && !sameInput(this.screens[name] ?? {}, screens[name] ?? {}),
    );
  });

  /** Aborts when another project takes this one's place. */
  get signal(): AbortSignal {
    return this.#open.signal;
  }

  get content(): Project {
    const screens = { ...this.screens, [SELECTION]: this.#selected };
    return { model: doc.model, studies: this.studies, records: this.records, screens };
  }

  get dirty(): boolean {
    return (
      doc.dirty || this.studies !== this.#saved.studies || this.records !== this.#saved.records || this.#screensChanged
    );
  }

  /** Undefined puts the field back to its default. */
  setOnScreen(group: string, field: string, value: Json | undefined): void {
    this.screens = { ...this.screens, [group]: { ...this.screens[group], [field]: value } };
  }

  /** For a setting that a screen makes by itself, and would make again: it leaves an unedited project unedited. */
  unasked(change: () => void): void {
    const wasChanged = this.#screensChanged;
    change();
    if (!wasChanged) this.#saved = { ...this.#saved, screens: this.screens };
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
    this.screens = carriedScreens(this.screens, carrier);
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
    const { screens, warnings } = readScreens(project.screens);
    this.screens = screens;
    this.#saved = { ...project, screens };
    this.loads++;
    doc.load(project.model, { dirty });
    const selected = partIdsSchema.safeParse(screens[SELECTION]).data;
    if (selected) doc.selection.select(existingParts(project.model, toParts(selected)));
    for (const warning of warnings) notify(worded(warning), 'warning');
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
