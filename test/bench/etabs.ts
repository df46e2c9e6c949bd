// Reading an ETABS file takes a time in proportion to its size.
import { importModel } from '../../core/formats/import-model';
import { etabsBuilding } from '../models/etabs-files';
import { against, duration, printTable } from './harness/measure';

/** The first is this process's first run, as a user's would be. */
const rows = [52, 104, 208].map((storeys, at) => {
  const bytes = new TextEncoder().encode(etabsBuilding({ storeys, bays: 14 }));
  const start = performance.now();
  const { model } = importModel('tower.e2k', bytes)!;
  const seconds = (performance.now() - start) / 1000;
  const megabytes = bytes.length / 1e6;
  return [
    megabytes.toFixed(1),
    model.members.length,
    duration(seconds),
    against((0.4 * megabytes) / seconds, at ? undefined : 1),
  ];
});

printTable('Reading an ETABS file', ['MB', 'Members', 'Time', 'Against 5 MB in 2 s'], rows);
