// SAP2000 .s2k and .$2k files in the table format, which version 8 brought in.
import type { CsiReader } from '../reader';
import { readSapFile } from './read';
import { patchesFor } from './write-objects';

export const readSap2000: CsiReader = (source) => {
  const reading = readSapFile(source);
  const { file, model } = reading;
  return {
    program: 'SAP2000',
    version: file.version,
    model,
    ledger: file.ledger.entries(),
    patchesFor: (changes) => patchesFor(reading, changes),
  };
};
