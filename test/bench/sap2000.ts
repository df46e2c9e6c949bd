// Reading a SAP2000 file takes a time in proportion to its size.
import { importModel } from '../../core/formats/import-model';
import { BASICS, sapBuilding, sapText } from '../models/sap2000-files';
import { against, duration, printTable } from './harness/measure';

/** The first is this process's first run, as a user's would be. */
const rows = [52, 104, 208].map((storeys, at) => {
  const bytes = new TextEncoder().encode(sapText(BASICS, sapBuilding(storeys, 14)));
  const start = performance.now();
  const { model } = importModel('tower.s2k', bytes)!;
  const seconds = (performance.now() - start) / 1000;
  const megabytes = bytes.length / 1e6;
  return [
    megabytes.toFixed(1),
    model.members.length,
    duration(seconds),
    against((0.4 * megabytes) / seconds, at ? undefined : 1),
  ];
});

printTable('Reading a SAP2000 file', ['MB', 'Members', 'Time', 'Against 5 MB in 2 s'], rows);
