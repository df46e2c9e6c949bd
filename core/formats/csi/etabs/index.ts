// ETABS .e2k and .$et files, of versions 9 to 23.
import type { ModelChanges } from '../changes';
import type { CsiReader, Patching } from '../reader';
import { SourceText } from '../source-text';
import { Patcher } from './patcher';
import { readEtabsFile, type EtabsReading } from './read';
import { writeLinks, writeMasses } from './write-joints';
import { keepEndOffsets, writeAreas, writeFrames } from './write-objects';
import { PropertyWriter } from './write-properties';

function patchesFor(reading: EtabsReading, changes: ModelChanges): Patching {
  const patcher = new Patcher(reading.file);
  const properties = new PropertyWriter(reading, changes, patcher);
  const writing = { reading, changes, patcher, properties };
  for (const write of [writeFrames, writeAreas, writeMasses, writeLinks]) write(writing);
  const { patches } = patcher;
  const { notes } = properties;
  const copy = patches.length ? readEtabsFile(new SourceText(reading.file.source.patched(patches))) : reading;
  const count = keepEndOffsets(writing, copy.frames);
  return { patches, notes: count ? [...notes, { code: 'etabs.offsetsKept', count }] : notes };
}

export const readEtabs: CsiReader = (source) => {
  const reading = readEtabsFile(source);
  const { file, model } = reading;
  return {
    program: 'ETABS',
    version: file.version,
    model,
    ledger: file.ledger.entries(),
    patchesFor: (changes) => patchesFor(reading, changes),
  };
};
