// Reading an ETABS or SAP2000 file takes a time in proportion to its size.
import { importModel } from '../../core/formats/import-model';
import { etabsBuilding } from '../models/etabs-files';
import { BASICS, sapBuilding, sapText } from '../models/sap2000-files';
import { against, duration, printTable } from './harness/measure';

const TOWERS = {
  'tower.e2k': (storeys: number) => etabsBuilding({ storeys, bays: 14 }),
  'tower.s2k': (storeys: number) => sapText(BASICS, sapBuilding(storeys, 14)),
};

for (const [name, textOf] of Object.entries(TOWERS)) {
  /** The first is this reader's first run, as a user's would be. */
  const rows = [52, 104, 208].map((storeys, at) => {
    const bytes = new TextEncoder().encode(textOf(storeys));
    const start = performance.now();
    const { model } = importModel(name, bytes)!;
    const seconds = (performance.now() - start) / 1000;
    const megabytes = bytes.length / 1e6;
    return [
      megabytes.toFixed(1),
      model.members.length,
      duration(seconds),
      against((0.4 * megabytes) / seconds, at ? undefined : 1),
    ];
  });
  printTable(`Reading ${name}`, ['MB', 'Members', 'Time', 'Against 5 MB in 2 s'], rows);
}
