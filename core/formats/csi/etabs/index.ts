// ETABS .e2k and .$et files, of versions 9 to 23.
import type { CsiReader } from '../reader';
import { readEtabsFile } from './read';

export const readEtabs: CsiReader = (source) => {
  const reading = readEtabsFile(source);
  const { file, model } = reading;
  return {
    program: 'ETABS',
    version: file.version,
    model,
    ledger: file.ledger.entries(),
    patchesFor: () => ({ patches: [], notes: [] }),
  };
};
