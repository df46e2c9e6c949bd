// Taking ground motions into the project.
import {
  previewRecord,
  RECORD_EXTENSIONS,
  recordChannels,
  settingsToStore,
  usualChannel,
  type RecordSettings,
} from '../../core/formats/records';
import { syntheticRecord } from '../../core/formats/records/synthetic';
import { RECORD_KIND, usualComponent, usualSource } from '../../core/studies/earthquake/motions';
import type { NamedBytes } from '../../main/service/contract';
import { attempt, pickFiles } from '../host';
import { project } from '../project';
import { choices, earthquake } from './state.svelte';

const SYNTHETIC_NAME = 'Synthetic';
const FILTERS = [
  { name: 'All files', extensions: ['*'] },
  { name: 'Ground motions', extensions: [...RECORD_EXTENSIONS] },
];

class Importing {
  /** The first is in the preview. */
  files = $state.raw<readonly NamedBytes[]>([]);

  async pick(): Promise<void> {
    const picked = await attempt('The record could not be opened', () =>
      pickFiles('Import Ground Motion', FILTERS, { several: true }),
    );
    for (const file of picked ?? []) {
      const isReadable = await attempt(`“${file.name}” cannot be imported`, () =>
        previewRecord(file.bytes, { channel: usualChannel(recordChannels(file.bytes)) }),
      );
      if (isReadable) this.files = [...this.files, file];
    }
  }

  next(): void {
    this.files = this.files.slice(1);
  }
}

export const importing = new Importing();

/** It becomes the motion along x or y, or along z if it is vertical, unless several directions have been set up. */
export function addRecord(name: string, file: NamedBytes, settings: RecordSettings): void {
  const record = {
    name,
    kind: RECORD_KIND,
    fileName: file.name,
    bytes: file.bytes,
    settings: settingsToStore(settings),
  };
  const { ground } = earthquake;
  project.putRecord(record);
  Object.assign(choices.spectra, usualSource(record));
  if (ground.components.length > 1) return;
  const added = usualComponent(record, ground.components[0]?.direction === 'y' ? 'y' : 'x');
  const kept = ground.components.filter((other) => other.direction !== added.direction && other.record !== name);
  choices.ground.components = added.direction === 'z' ? [...kept, added] : [added, ...kept];
}

export function addSynthetic(): void {
  const { fileName, bytes } = syntheticRecord();
  addRecord(SYNTHETIC_NAME, { name: fileName, bytes }, {});
}

export function removeRecord(name: string): void {
  const kept = choices.ground.components?.filter(({ record }) => record !== name);
  choices.ground.components = kept?.length ? kept : undefined;
  project.removeRecord(name);
}
